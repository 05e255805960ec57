/** A small editor for GraphML files, on JUNG. It is a host for the layout actions, and knows nothing of OSGi. */
@NullMarked
package org.espalier.editor;

import org.jspecify.annotations.NullMarked;
