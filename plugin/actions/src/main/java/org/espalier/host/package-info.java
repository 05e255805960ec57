/** What an editor implements, and the actions that it then gets. Public API. */
@NullMarked
package org.espalier.host;

import org.jspecify.annotations.NullMarked;
