/** Chooses which edges cross, and in which order, under a rule and with few crossings. Internal. */
@NullMarked
package org.espalier.planarise;

import org.jspecify.annotations.NullMarked;
