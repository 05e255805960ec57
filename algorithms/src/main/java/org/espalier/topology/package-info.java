/** The exact test of whether a fixed drawing extends without crossings, with an embedding or an obstruction. Internal. */
@NullMarked
package org.espalier.topology;

import org.jspecify.annotations.NullMarked;
