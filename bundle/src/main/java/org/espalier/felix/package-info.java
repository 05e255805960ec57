/** What runs outside a framework: starts Felix for the editor command. */
@NullMarked
package org.espalier.felix;

import org.jspecify.annotations.NullMarked;
