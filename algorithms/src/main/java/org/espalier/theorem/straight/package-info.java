/** Straight-line drawings of plane graphs and planarisations on a small grid. Internal. */
@NullMarked
package org.espalier.theorem.straight;

import org.jspecify.annotations.NullMarked;
