/** 1-planarity of abstract graphs, with nothing fixed. Nothing here knows of diagrams. Internal. */
@NullMarked
package org.espalier.oneplanar.whole;

import org.jspecify.annotations.NullMarked;
