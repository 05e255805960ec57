package org.espalier.simultaneous;

import java.util.List;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A combinatorial simultaneous embedding on the sphere. Rotations alone do not say how components nest, so scaffolding
 * is added: red and blue edges after the real ones. With it, the red and shared edges form a connected plane graph on
 * all vertices, and so do the blue and shared ones. The two agree on the face of the shared graph in which each vertex
 * lies. How red and blue darts interleave between two shared ones means nothing.
 *
 * @param union vertex v is node v of the diagram; dart 2e leaves the source of edge e, and 2e + 1 its target
 * @param layers one for each edge of the union, scaffolding included
 * @param realEdges the edges from this index on are scaffolding
 */
public record PairEmbedding(PlaneGraph union, List<Layer> layers, int realEdges) {
    public PairEmbedding {
        layers = List.copyOf(layers);
    }
}
