package org.espalier.simultaneous;

import java.util.function.IntPredicate;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/** A spanning tree of one side of a pair, or a spanning forest of the shared graph, grown breadth first. */
final class SpanningTree {
    /** Parents come before their children. */
    final int[] order;
    /** By vertex: the dart to its parent, or -1. */
    final int[] up;
    /** By vertex: its parent, or -1. */
    final int[] parent;

    final int[] depth;
    private final DartGraph graph;
    private int size;

    /** Grows a tree of allowed edges that has all the required ones, which must form a forest. */
    private SpanningTree(DartGraph graph, IntPredicate allowed, IntPredicate required) {
        this.graph = graph;
        order = new int[graph.vertexCount()];
        up = IntList.unset(order.length);
        parent = IntList.unset(order.length);
        depth = IntList.unset(order.length);
        int done = 0;
        for (int root = 0; root < order.length; root++) {
            if (depth[root] < 0) {
                depth[root] = 0;
                order[size++] = root;
                flood(required);
            }
            while (done < size) {
                for (int dart : graph.darts(order[done++])) {
                    if (allowed.test(dart >> 1) && follow(dart)) {
                        flood(required);
                    }
                }
            }
        }
    }

    static SpanningTree ofShared(Pair pair) {
        return new SpanningTree(pair.union(), pair::isShared, edge -> false);
    }

    /** Returns a tree of a connected side that contains this forest. */
    SpanningTree extended(Pair pair, Layer side) {
        return new SpanningTree(graph, edge -> pair.has(side, edge), this::has);
    }

    boolean has(int edge) {
        return up[graph.origin(2 * edge)] == 2 * edge || up[graph.target(2 * edge)] == 2 * edge + 1;
    }

    /** Takes all that the required edges join to the latest vertex. */
    private void flood(IntPredicate required) {
        for (int at = size - 1; at < size; at++) {
            for (int dart : graph.darts(order[at])) {
                if (required.test(dart >> 1)) {
                    follow(dart);
                }
            }
        }
    }

    private boolean follow(int dart) {
        int child = graph.target(dart);
        if (depth[child] >= 0) {
            return false;
        }
        up[child] = dart ^ 1;
        parent[child] = graph.origin(dart);
        depth[child] = depth[parent[child]] + 1;
        order[size++] = child;
        return true;
    }
}
