package org.espalier.topology.planarity;

import java.util.function.IntPredicate;

/** A spanning tree of each component of a graph, grown breadth first. Linear time. */
public final class SpanningTree {
    /** Parents come before their children. */
    public final int[] order;
    /** By vertex: the dart to its parent, or -1. */
    public final int[] up;
    /** By vertex: its parent, or -1. */
    public final int[] parent;

    public final int[] depth;
    private final DartGraph graph;
    private int size;

    /** Grows trees of allowed edges that contain a spanning forest of the required ones. */
    public SpanningTree(DartGraph graph, IntPredicate allowed, IntPredicate required) {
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

    public boolean has(int edge) {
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
