package org.espalier.topology.planarity;

import org.espalier.control.Pace;

/** Splits the edges of a graph into its biconnected components. A loop is a block of its own. Linear time. */
public final class Blocks {
    private final int[] blockOfEdge;
    private final Buckets edges;

    public Blocks(DartGraph graph, Pace pace) {
        PalmTree tree = new PalmTree(graph, pace);
        blockOfEdge = new int[graph.edgeCount()];
        int count = 0;
        for (int vertex : tree.preorder) {
            int edge = tree.parentEdge[vertex];
            if (edge >= 0) {
                int parent = tree.tail(edge);
                blockOfEdge[edge] =
                        tree.low[edge] < tree.height[parent] ? blockOfEdge[tree.parentEdge[parent]] : count++;
            }
        }
        for (int edge = 0; edge < blockOfEdge.length; edge++) {
            if (tree.forward[edge] < 0) {
                blockOfEdge[edge] = count++;
            } else if (!tree.isTreeEdge(edge)) {
                blockOfEdge[edge] = blockOfEdge[tree.parentEdge[tree.tail(edge)]];
            }
        }
        edges = new Buckets(count, blockOfEdge);
    }

    public int count() {
        return edges.keyCount();
    }

    int ofDart(int dart) {
        return blockOfEdge[dart >> 1];
    }

    public int[] edges(int block) {
        return edges.get(block);
    }
}
