/** The Cytoscape 3.10 host. Cytoscape's jars are not on Maven Central, so its API is bound at run time. */
@NullMarked
package org.espalier.cytoscape;

import org.jspecify.annotations.NullMarked;
