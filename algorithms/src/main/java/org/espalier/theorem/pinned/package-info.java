/**
 * The constructions of Schaefer, "A New Algorithm for Embedding Plane Graphs at Fixed Vertex Locations". Internal.
 *
 * <p>Words follow the paper's figures, in which y grows upwards. No step divides, so every number is a finite decimal.
 */
@NullMarked
package org.espalier.theorem.pinned;

import org.jspecify.annotations.NullMarked;
