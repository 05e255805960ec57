/** Which crossings a drawing may have. Internal. */
@NullMarked
package org.espalier.rule;

import org.jspecify.annotations.NullMarked;
