/** The benchmarks behind docs/performance.md. */
@NullMarked
package org.espalier.benchmarks;

import org.jspecify.annotations.NullMarked;
