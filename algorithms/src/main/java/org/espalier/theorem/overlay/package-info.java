/** Theorem 2 of Chan et al.: two graphs drawn together, with one of them straight or both on a grid. Internal. */
@NullMarked
package org.espalier.theorem.overlay;

import org.jspecify.annotations.NullMarked;
