package org.espalier.protect;

import java.util.List;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * An embedding of the protected edges in which the two ends of every other edge lie on one face.
 *
 * @param graph plane and connected; vertex v is node v. Its first edges are the protected ones. The rest are
 *     scaffolding, which only fixes the nesting and may be crossed
 * @param edges all protected edges of the diagram, ascending: edge i of the graph is the i-th, with dart 2i at its source
 */
public record ProtectedEmbedding(PlaneGraph graph, List<Integer> edges) {
    public ProtectedEmbedding {
        edges = List.copyOf(edges);
    }
}
