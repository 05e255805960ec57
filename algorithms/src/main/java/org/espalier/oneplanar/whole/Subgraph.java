package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;

/** Some edges of a graph as a graph of their own, without isolated vertices. Its edge i is the i-th of them. */
final class Subgraph {
    final DartGraph graph;
    private final int[] edges;

    Subgraph(DartGraph whole, int[] edges) {
        this.edges = edges;
        int[] ends = IntStream.range(0, 2 * edges.length)
                .map(dart -> whole.origin(2 * edges[dart >> 1] + (dart & 1)))
                .toArray();
        int[] vertices = Arrays.stream(ends).sorted().distinct().toArray();
        Arrays.setAll(ends, dart -> Arrays.binarySearch(vertices, ends[dart]));
        graph = new DartGraph(vertices.length, ends);
    }

    /** Returns an answer about this graph in the edge numbers of the whole. */
    Answer lift(Answer answer) {
        if (answer instanceof Answer.Drawable drawable) {
            List<Pair> crossings = drawable.crossings();
            return new Answer.Drawable(crossings.stream()
                    .map(pair -> Pair.of(edges[pair.edge()], edges[pair.other()]))
                    .toList());
        }
        if (answer instanceof Answer.Impossible impossible) {
            return new Answer.Impossible(
                    impossible.edges().stream().map(e -> edges[e]).sorted().toList());
        }
        return answer;
    }

    static int[] allEdges(DartGraph graph) {
        return IntStream.range(0, graph.edgeCount()).toArray();
    }

    static boolean adjacent(DartGraph graph, int edge, int other) {
        return endsAt(graph, edge, graph.origin(2 * other)) || endsAt(graph, edge, graph.target(2 * other));
    }

    static boolean endsAt(DartGraph graph, int edge, int vertex) {
        return graph.origin(2 * edge) == vertex || graph.target(2 * edge) == vertex;
    }
}
