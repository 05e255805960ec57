package org.espalier.protect;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/** Holds an embedding against its contract. */
final class ProtectCheck {
    private ProtectCheck() {}

    static List<String> faults(Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding) {
        PlaneGraph graph = embedding.graph();
        int nodes = diagram.nodes().size();
        if (graph.vertexCount() != nodes
                || !embedding.edges().equals(protectedEdges.stream().sorted().toList())) {
            return List.of("wrong nodes or edges");
        }
        int[] faceOf = graph.firstDartsOfFaces();
        DisjointSets pieces = new DisjointSets(nodes);
        DisjointSets faces = new DisjointSets(faceOf.length);
        for (int i = 0; i < graph.edgeCount(); i++) {
            pieces.join(graph.origin(2 * i), graph.target(2 * i));
            if (i >= protectedEdges.size()) {
                faces.join(faceOf[2 * i], faceOf[2 * i + 1]);
                continue;
            }
            Edge edge = diagram.edge(embedding.edges().get(i));
            if (edge.source() != graph.origin(2 * i) || edge.target() != graph.target(2 * i)) {
                return List.of("wrong ends of " + i);
            }
        }
        if (IntStream.range(0, nodes).anyMatch(v -> pieces.find(v) != 0)) {
            return List.of("not connected");
        }
        if (faceOf.length > 0
                && nodes - graph.edgeCount() + Arrays.stream(faceOf).distinct().count() != 2) {
            return List.of("not plane");
        }
        return IntStream.range(0, diagram.edges().size())
                .filter(e -> {
                    Set<Integer> seen = new HashSet<>();
                    Edge edge = diagram.edge(e);
                    Arrays.stream(graph.around(edge.source())).forEach(dart -> seen.add(faces.find(faceOf[dart])));
                    return !edge.isLoop()
                            && Arrays.stream(graph.around(edge.target()))
                                    .noneMatch(dart -> seen.contains(faces.find(faceOf[dart])));
                })
                .mapToObj(e -> "no face for edge " + e)
                .toList();
    }
}
