/** What every front end shares: snapshots of a graph, the rules for what is fixed, and the layout actions. */
@NullMarked
package org.espalier.actions;

import org.jspecify.annotations.NullMarked;
