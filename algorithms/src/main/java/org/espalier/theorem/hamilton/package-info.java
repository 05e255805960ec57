/** Makes a plane multigraph Hamiltonian by subdividing and adding edges. Internal. */
@NullMarked
package org.espalier.theorem.hamilton;

import org.jspecify.annotations.NullMarked;
