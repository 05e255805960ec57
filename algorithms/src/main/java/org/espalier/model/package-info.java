/** Immutable inputs and results. Public API. */
@NullMarked
package org.espalier.model;

import org.jspecify.annotations.NullMarked;
