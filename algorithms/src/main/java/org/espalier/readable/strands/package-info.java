/** Draws edges as an embedding prescribes, so that they cannot cross. Internal. */
@NullMarked
package org.espalier.readable.strands;

import org.jspecify.annotations.NullMarked;
