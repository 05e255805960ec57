package org.espalier.topology.planarity;

import org.espalier.control.Pace;

/**
 * A depth-first search forest with lowpoints (Tarjan, "Depth-first search and linear graph algorithms"). Tree edges
 * point away from the root and fronds back to an ancestor; loops are left out. Linear time.
 */
final class PalmTree {
    final DartGraph graph;
    /** The vertices in order of discovery. */
    final int[] preorder;
    /** By vertex: its distance from the root. */
    final int[] height;
    /** By vertex: the tree edge that enters it, or -1 at a root. */
    final int[] parentEdge;
    /** By edge: the dart along which it points, or -1 for a loop. */
    final int[] forward;
    /** By edge: the lowest height reached by it or by a frond above it; at most the height of its tail. */
    final int[] low;
    /** By edge: the second lowest such height; at most the height of its tail. */
    final int[] secondLow;

    PalmTree(DartGraph graph, Pace pace) {
        this.graph = graph;
        int vertexCount = graph.vertexCount();
        preorder = new int[vertexCount];
        height = IntList.unset(vertexCount);
        parentEdge = IntList.unset(vertexCount);
        forward = IntList.unset(graph.edgeCount());
        low = new int[graph.edgeCount()];
        secondLow = new int[graph.edgeCount()];
        int[] tried = new int[vertexCount];
        int found = 0;
        for (int root = 0; root < vertexCount; root++) {
            if (height[root] < 0) {
                found = search(root, found, tried, pace);
            }
        }
    }

    int tail(int edge) {
        return graph.origin(forward[edge]);
    }

    int head(int edge) {
        return graph.target(forward[edge]);
    }

    boolean isTreeEdge(int edge) {
        return parentEdge[head(edge)] == edge;
    }

    /** Returns the edges that leave each vertex, by ascending key. The keys of loops are ignored. */
    Exits exitsBy(int keyCount, int[] keys) {
        Buckets sorted = new Buckets(keyCount, keys);
        int[] first = IntList.unset(graph.vertexCount());
        int[] next = new int[keys.length];
        for (int place = sorted.itemCount() - 1; place >= 0; place--) {
            int edge = sorted.at(place);
            if (forward[edge] >= 0) {
                next[edge] = first[tail(edge)];
                first[tail(edge)] = edge;
            }
        }
        return new Exits(first, next);
    }

    private int search(int root, int foundBefore, int[] tried, Pace pace) {
        int found = foundBefore;
        height[root] = 0;
        preorder[found++] = root;
        int vertex = root;
        while (vertex != root || tried[root] < graph.degree(root)) {
            if (tried[vertex] == graph.degree(vertex)) {
                int edge = parentEdge[vertex];
                vertex = tail(edge);
                passDown(edge, parentEdge[vertex]);
                continue;
            }
            int dart = graph.dart(vertex, tried[vertex]++);
            int edge = dart >> 1;
            int other = graph.target(dart);
            if (forward[edge] >= 0 || other == vertex) {
                continue;
            }
            forward[edge] = dart;
            secondLow[edge] = height[vertex];
            if (height[other] < 0) {
                pace.poll();
                low[edge] = height[vertex];
                parentEdge[other] = edge;
                height[other] = height[vertex] + 1;
                preorder[found++] = other;
                vertex = other;
            } else {
                low[edge] = height[other];
                passDown(edge, parentEdge[vertex]);
            }
        }
        return found;
    }

    private void passDown(int edge, int parent) {
        if (parent < 0) {
            return;
        }
        if (low[edge] < low[parent]) {
            secondLow[parent] = Math.min(low[parent], secondLow[edge]);
            low[parent] = low[edge];
        } else {
            secondLow[parent] = Math.min(secondLow[parent], low[edge] > low[parent] ? low[edge] : secondLow[edge]);
        }
    }

    /** For each vertex, a linked list of the edges that leave it, ended by -1. */
    static final class Exits {
        final int[] first;
        final int[] next;

        private Exits(int[] first, int[] next) {
            this.first = first;
            this.next = next;
        }
    }
}
