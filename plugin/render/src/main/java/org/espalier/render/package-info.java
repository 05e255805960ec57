/** Pictures of a drawing. One scene of plain marks is composed, and then written as SVG or PNG. */
@NullMarked
package org.espalier.render;

import org.jspecify.annotations.NullMarked;
