/** Local search: moves that lower the price of a scene. Internal. */
@NullMarked
package org.espalier.readable.search;

import org.jspecify.annotations.NullMarked;
