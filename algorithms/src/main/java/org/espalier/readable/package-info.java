/** The readable geometry engine: the order of its stages. Internal. */
@NullMarked
package org.espalier.readable;

import org.jspecify.annotations.NullMarked;
