/** What the constructions of the papers share: rationals, plane graphs, and the search for a small enough ε. Internal. */
@NullMarked
package org.espalier.theorem;

import org.jspecify.annotations.NullMarked;
