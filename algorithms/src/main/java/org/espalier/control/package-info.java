/** Cancellation and time limits inside a run. Internal. */
@NullMarked
package org.espalier.control;

import org.jspecify.annotations.NullMarked;
