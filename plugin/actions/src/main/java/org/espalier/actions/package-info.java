/** What every front end shares: a host's graph as a snapshot, and the rules for what is fixed. */
@NullMarked
package org.espalier.actions;

import org.jspecify.annotations.NullMarked;
