/** Frati, Hoffmann and Kusters' simultaneous drawings with few bends and crossings. The y-axis points up. Internal. */
@NullMarked
package org.espalier.theorem.pair;

import org.jspecify.annotations.NullMarked;
