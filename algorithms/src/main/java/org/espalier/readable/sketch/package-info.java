/** First positions for the free nodes. Internal. */
@NullMarked
package org.espalier.readable.sketch;

import org.jspecify.annotations.NullMarked;
