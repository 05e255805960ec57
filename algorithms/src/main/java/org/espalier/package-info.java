/** The library's entry point. */
@NullMarked
package org.espalier;

import org.jspecify.annotations.NullMarked;
