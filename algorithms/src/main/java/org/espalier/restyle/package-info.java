/** Turns a finished polyline drawing into a readable one of another style, with no new crossing. Internal. */
@NullMarked
package org.espalier.restyle;

import org.jspecify.annotations.NullMarked;
