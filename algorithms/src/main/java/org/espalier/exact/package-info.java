/** Tools for exact search: a SAT solver, equations over GF(2), and a bound on their work. Internal. */
@NullMarked
package org.espalier.exact;

import org.jspecify.annotations.NullMarked;
