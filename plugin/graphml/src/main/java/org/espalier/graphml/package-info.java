/** GraphML files: read as a snapshot, and written back with nothing changed but geometry. */
@NullMarked
package org.espalier.graphml;

import org.jspecify.annotations.NullMarked;
