/** What the constructions of the papers share: their input, referee and result, and exact arithmetic. Internal. */
@NullMarked
package org.espalier.theorem;

import org.jspecify.annotations.NullMarked;
