/** A layout for programs that use JUNG 2.1. */
@NullMarked
package org.espalier.jung;

import org.jspecify.annotations.NullMarked;
