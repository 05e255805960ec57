/** Theorem 1 of Chan et al.: a partial drawing is extended with a linear number of bends an edge. Internal. */
@NullMarked
package org.espalier.theorem.partial;

import org.jspecify.annotations.NullMarked;
