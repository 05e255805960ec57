/** The command line: the host whose graphs are files. */
@NullMarked
package org.espalier.cli;

import org.jspecify.annotations.NullMarked;
