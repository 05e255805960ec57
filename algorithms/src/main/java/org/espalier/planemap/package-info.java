/** The fixed part of a diagram as a plane graph with its faces. Internal. */
@NullMarked
package org.espalier.planemap;

import org.jspecify.annotations.NullMarked;
