/** Exact predicates, rational points and the constrained triangulation. Internal. */
@NullMarked
package org.espalier.geometry;

import org.jspecify.annotations.NullMarked;
