package org.espalier.theorem;

import java.util.OptionalInt;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.Embedding;

/**
 * What a construction is given. It places the free nodes that are no groups, and routes the edges that the embedding
 * covers.
 *
 * @param diagram the input, perhaps with scaffolding after its own nodes and edges
 * @param skeleton of that diagram
 * @param embedding the one to realise
 * @param realEdges the edges from this index on are scaffolding, which ties components together so that their nesting is
 *     kept. They count in the embedding and need not be drawn
 * @param outerDart if nothing but nodes is fixed, a dart whose left face (the corner after it, counter-clockwise) must
 *     be the outer one; empty if any face will do
 */
public record Problem(Diagram diagram, Skeleton skeleton, Embedding embedding, int realEdges, OptionalInt outerDart) {}
