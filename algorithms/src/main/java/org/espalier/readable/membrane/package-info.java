/** Straight-line drawings of a given embedding, spread out without ever crossing. Internal. */
@NullMarked
package org.espalier.readable.membrane;

import org.jspecify.annotations.NullMarked;
