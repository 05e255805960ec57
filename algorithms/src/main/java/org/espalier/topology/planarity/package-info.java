/** Planarity of abstract graphs, on int arrays. Nothing here knows of diagrams. Internal. */
@NullMarked
package org.espalier.topology.planarity;

import org.jspecify.annotations.NullMarked;
