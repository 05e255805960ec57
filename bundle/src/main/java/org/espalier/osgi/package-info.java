/** What runs inside a framework: the bundle's activator and its services. */
@NullMarked
package org.espalier.osgi;

import org.jspecify.annotations.NullMarked;
