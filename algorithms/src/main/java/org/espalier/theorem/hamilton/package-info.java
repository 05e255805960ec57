/** Makes a plane multigraph Hamiltonian by subdividing and adding edges, as both constructions need. Internal. */
@NullMarked
package org.espalier.theorem.hamilton;

import org.jspecify.annotations.NullMarked;
