/** Whether two graphs can be drawn together, and with which embedding. Internal. */
@NullMarked
package org.espalier.simultaneous;

import org.jspecify.annotations.NullMarked;
