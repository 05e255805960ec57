package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Refutes 1-planarity by counting edges, in O(m log m) time. A simple 1-planar graph has at most 4n - 8, and 4n - 9 if
 * n is 7 or 9 (Bodendiek, Schumacher and Wagner); a bipartite one has at most 3n - 8, and 3n - 9 if n is odd (Karpov).
 */
final class Density {
    /** Up to K6, every graph is 1-planar. */
    private static final int FEWEST_VERTICES = 7;

    private static final int CUT_PASSES = 5;

    private Density() {}

    /** Returns the edges of a subgraph that has too many, if it finds one. The graph has no loops. */
    static Optional<int[]> excess(DartGraph graph, Pace pace) {
        Set<Answer.Pair> seen = new HashSet<>();
        int[] simple = IntStream.range(0, graph.edgeCount())
                .filter(edge -> seen.add(Answer.Pair.of(graph.origin(2 * edge), graph.target(2 * edge))))
                .toArray();
        Subgraph part = new Subgraph(graph, simple);
        return peel(graph, simple, n -> n == 7 || n == 9 ? 4 * n - 9 : 4 * n - 8, pace)
                .or(() -> Bicliques.forbidden(part.graph, pace).map(part::lift))
                .or(() -> peel(graph, part.lift(largeCut(part.graph)), n -> 3 * n - 8 - n % 2, pace));
    }

    /** Deletes vertices of least degree, and returns the last remainder that is over the bound. */
    private static Optional<int[]> peel(DartGraph whole, int[] edges, IntUnaryOperator bound, Pace pace) {
        Subgraph part = new Subgraph(whole, edges);
        DartGraph graph = part.graph;
        int count = graph.vertexCount();
        int[] degrees = IntStream.range(0, count).map(graph::degree).toArray();
        PriorityQueue<Long> queue = new PriorityQueue<>();
        IntStream.range(0, count).forEach(v -> queue.add((long) degrees[v] * count + v));
        // By vertex: how many were left when it went.
        int[] rank = new int[count];
        int left = count;
        int edgesLeft = edges.length;
        int smallest = 0;
        while (left >= FEWEST_VERTICES) {
            pace.poll();
            int vertex = (int) (queue.remove() % count);
            if (rank[vertex] == 0) {
                smallest = edgesLeft > bound.applyAsInt(left) ? left : smallest;
                rank[vertex] = left--;
                edgesLeft -= degrees[vertex];
                for (int dart : graph.darts(vertex)) {
                    int other = graph.target(dart);
                    queue.add((long) --degrees[other] * count + other);
                }
            }
        }
        int size = smallest;
        return size == 0
                ? Optional.empty()
                : Optional.of(part.lift(IntStream.range(0, edges.length)
                        .filter(e -> Math.max(rank[graph.origin(2 * e)], rank[graph.target(2 * e)]) <= size)
                        .toArray()));
    }

    /** Returns the edges of a bipartite subgraph: all of them, if the graph is bipartite and connected. */
    private static int[] largeCut(DartGraph graph) {
        int[] side = IntList.unset(graph.vertexCount());
        IntList queue = new IntList();
        queue.add(0);
        side[0] = 0;
        for (int i = 0; i < queue.size(); i++) {
            for (int dart : graph.darts(queue.get(i))) {
                if (side[graph.target(dart)] < 0) {
                    side[graph.target(dart)] = 1 - side[queue.get(i)];
                    queue.add(graph.target(dart));
                }
            }
        }
        Arrays.setAll(side, vertex -> Math.max(0, side[vertex]));
        for (int i = 0; i < CUT_PASSES * side.length; i++) {
            int vertex = i % side.length;
            int opposite = Arrays.stream(graph.darts(vertex))
                    .map(dart -> side[graph.target(dart)] ^ side[vertex])
                    .sum();
            side[vertex] ^= 2 * opposite < graph.degree(vertex) ? 1 : 0;
        }
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> side[graph.origin(2 * edge)] != side[graph.target(2 * edge)])
                .toArray();
    }
}
