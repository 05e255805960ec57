/** The drawing with straight protected edges that Schaefer proves to exist. Internal. */
@NullMarked
package org.espalier.theorem.protect;

import org.jspecify.annotations.NullMarked;
