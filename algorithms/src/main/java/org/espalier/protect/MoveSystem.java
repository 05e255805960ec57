package org.espalier.protect;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.exact.ParitySystem;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.SpanningTree;

/**
 * The system P(D, F) of Schaefer, "Picking planar edges; or, drawing a graph with a planar subgraph", Lemma 2, for a
 * connected simple graph. It is solvable exactly if some drawing has no crossing on a protected edge. The unknown
 * x(e, v) says whether edge e is pulled over vertex v, and each protected edge uv and each edge st independent of it give
 *
 * <pre>i_D(uv, st) + x(uv, s) + x(uv, t) + x(st, u) + x(st, v) = 0 (mod 2).</pre>
 *
 * <p>Pulling all edges at u over v and all edges at v over u changes no equation. So for each two vertices one unknown
 * may be taken as 0: that of the later vertex's tree edge and the earlier vertex. Most equations then have two terms.
 * There are nm unknowns and O(nm) equations; the time is O((nm)³) at worst, and near nm in practice.
 */
final class MoveSystem {
    /** The drawing D' that the moves of a solution make of D: each protected edge is independently even. */
    final class EvenDrawing {
        private final IntPredicate moved;

        private EvenDrawing(IntPredicate moved) {
            this.moved = moved;
        }

        /** Returns the parity of i_D'(e, f) for two different edges, by Lemma 1. */
        boolean crosses(int e, int f) {
            return start.crosses(e, f) ^ passesOneEnd(e, f) ^ passesOneEnd(f, e);
        }

        /**
         * Returns whether three darts at one vertex are counter-clockwise once they have been twisted round each other
         * there so that each two cross evenly.
         */
        boolean inOrder(int a, int b, int c) {
            return StartDrawing.inOrder(a, b, c)
                    ^ crosses(a >> 1, b >> 1)
                    ^ crosses(b >> 1, c >> 1)
                    ^ crosses(a >> 1, c >> 1);
        }

        private boolean passesOneEnd(int e, int f) {
            return moved.test(x(e, graph.origin(2 * f))) ^ moved.test(x(e, graph.target(2 * f)));
        }
    }

    private final MarkedGraph marked;
    private final DartGraph graph;
    private final StartDrawing start;
    /** The tree's edges from the root down, and then the others: the order in which elimination fills in least. */
    private final int[] edges;

    private final int[] edgeRank;
    private final int[] vertexRank;

    MoveSystem(MarkedGraph marked) {
        this.marked = marked;
        graph = marked.graph();
        start = new StartDrawing(marked);
        SpanningTree tree = start.tree;
        edges = IntStream.concat(
                        Arrays.stream(tree.order).skip(1).map(v -> tree.up[v] >> 1),
                        IntStream.range(0, graph.edgeCount()).filter(edge -> !tree.has(edge)))
                .toArray();
        edgeRank = inverse(edges);
        vertexRank = inverse(tree.order);
    }

    static long unknowns(DartGraph graph) {
        return (long) graph.edgeCount() * graph.vertexCount();
    }

    /** Returns the drawing that a solution gives, or empty if there is no solution. */
    Optional<EvenDrawing> solve(Effort effort) {
        ParitySystem system = new ParitySystem(unknowns(graph), effort);
        for (int i = 0; i < edges.length; i++) {
            effort.spend(10L * i);
            int e = edges[i];
            int u = graph.origin(2 * e);
            int v = graph.target(2 * e);
            for (int j = 0; j < i; j++) {
                int f = edges[j];
                int s = graph.origin(2 * f);
                int t = graph.target(2 * f);
                boolean independent = u != s && u != t && v != s && v != t;
                if (independent && (marked.isProtected(e) || marked.isProtected(f))) {
                    system.add(x(e, s), x(e, t), x(f, u), x(f, v), start.crosses(e, f));
                }
            }
        }
        return system.solve().map(EvenDrawing::new);
    }

    /** Returns the unknown x(e, v). The tree edge of rank r leads down to the vertex of rank r + 1. */
    private int x(int edge, int vertex) {
        int row = edgeRank[edge];
        int column = vertexRank[vertex];
        boolean takenAsZero = row < vertexRank.length - 1 && column <= row;
        return takenAsZero ? ParitySystem.ZERO : 1 + row * vertexRank.length + column;
    }

    private static int[] inverse(int[] order) {
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        return rank;
    }
}
