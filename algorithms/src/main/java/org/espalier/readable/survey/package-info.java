/** Finds routes and places with few crossings by searching a whole region. Internal. */
@NullMarked
package org.espalier.readable.survey;

import org.jspecify.annotations.NullMarked;
