/** The drawing in progress, and the price of everything that makes it hard to read. Internal. */
@NullMarked
package org.espalier.readable.scene;

import org.jspecify.annotations.NullMarked;
