package org.espalier.readable.scene;

import org.espalier.model.Diagram;
import org.espalier.model.Edge;

/** The edges at each node of a diagram, in arrays. A loop is listed once. */
public final class Adjacency {
    private final int[] sources;
    private final int[] targets;
    private final int[][] edgesAt;

    public Adjacency(Diagram diagram) {
        sources = diagram.edges().stream().mapToInt(Edge::source).toArray();
        targets = diagram.edges().stream().mapToInt(Edge::target).toArray();
        int[] degree = new int[diagram.nodes().size()];
        for (int e = 0; e < sources.length; e++) {
            degree[sources[e]]++;
            degree[targets[e]] += isLoop(e) ? 0 : 1;
        }
        edgesAt = new int[degree.length][];
        for (int v = 0; v < degree.length; v++) {
            edgesAt[v] = new int[degree[v]];
        }
        for (int e = sources.length - 1; e >= 0; e--) {
            edgesAt[sources[e]][--degree[sources[e]]] = e;
            if (!isLoop(e)) {
                edgesAt[targets[e]][--degree[targets[e]]] = e;
            }
        }
    }

    public int nodeCount() {
        return edgesAt.length;
    }

    public int edgeCount() {
        return sources.length;
    }

    public int source(int edge) {
        return sources[edge];
    }

    public int target(int edge) {
        return targets[edge];
    }

    /** Returns the node of a dart: 2e is the source end of edge e, and 2e + 1 its target end. */
    public int origin(int dart) {
        return dart % 2 == 0 ? sources[dart / 2] : targets[dart / 2];
    }

    public int opposite(int edge, int node) {
        return sources[edge] == node ? targets[edge] : sources[edge];
    }

    public boolean isLoop(int edge) {
        return sources[edge] == targets[edge];
    }

    /** Returns the array itself, for speed: do not change it. */
    public int[] edgesAt(int node) {
        return edgesAt[node];
    }
}
