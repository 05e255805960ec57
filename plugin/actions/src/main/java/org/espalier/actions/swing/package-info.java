/** The dialog parts that both editors share. The command line never loads them. */
@NullMarked
package org.espalier.actions.swing;

import org.jspecify.annotations.NullMarked;
