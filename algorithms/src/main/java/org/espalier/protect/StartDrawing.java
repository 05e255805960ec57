package org.espalier.protect;

import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.SpanningTree;

/**
 * The drawing D from which Lemma 2 starts, for a connected graph. The darts ascend round each vertex. A spanning tree,
 * with as many protected edges as it can have, is not crossed. The other edges run round it, and two of them cross once
 * if their ends alternate on a walk round the tree.
 */
final class StartDrawing {
    final SpanningTree tree;
    /** By dart outside the tree: when the walk passes it. It is 0 for the darts of the tree. */
    private final int[] time;

    StartDrawing(MarkedGraph marked) {
        DartGraph graph = marked.graph();
        tree = new SpanningTree(graph, edge -> true, marked::isProtected);
        time = new int[graph.dartCount()];
        Rings rings = Rings.ascending(graph);
        int dart = 0;
        for (int step = 1; step <= time.length; step++) {
            boolean along = tree.has(dart >> 1);
            time[dart] = along ? 0 : step;
            dart = rings.next(along ? dart ^ 1 : dart);
        }
    }

    /** Returns the parity of i_D(e, f) for two different edges. */
    boolean crosses(int e, int f) {
        int from = time[2 * e];
        int to = time[2 * e + 1];
        return (from < time[2 * f]) ^ (to < time[2 * f]) ^ (from < time[2 * f + 1]) ^ (to < time[2 * f + 1]);
    }

    /** Returns whether three darts at one vertex follow each other counter-clockwise. */
    static boolean inOrder(int a, int b, int c) {
        return (a < b) ^ (b < c) ^ (a < c);
    }
}
