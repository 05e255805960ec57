/** Test code that runs in a bundle of its own, and so sees Espalier as any other bundle does: by its exports. */
@NullMarked
package org.espalier.bundle.inside;

import org.jspecify.annotations.NullMarked;
