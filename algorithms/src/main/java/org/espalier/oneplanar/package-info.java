/** Whether a fixed drawing extends so that no edge is crossed twice, and with which crossings. Internal. */
@NullMarked
package org.espalier.oneplanar;

import org.jspecify.annotations.NullMarked;
