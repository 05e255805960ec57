/** The exact test of whether chosen edges of a graph can all be kept free of crossings. Internal. */
@NullMarked
package org.espalier.protect;

import org.jspecify.annotations.NullMarked;
