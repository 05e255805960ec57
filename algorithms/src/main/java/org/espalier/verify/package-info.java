/** The exact check of a drawing, which shares only the predicates with the solvers. Internal. */
@NullMarked
package org.espalier.verify;

import org.jspecify.annotations.NullMarked;
