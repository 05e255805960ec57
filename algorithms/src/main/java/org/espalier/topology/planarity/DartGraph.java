package org.espalier.topology.planarity;

/**
 * An undirected graph that may have loops and parallel edges. Edge e has the darts 2e and 2e + 1, one leaving each end.
 * An embedding is a <em>rotation</em>: an array that gives for each dart the next one round its origin.
 */
public final class DartGraph {
    private final int[] origins;
    private final Buckets darts;

    /** Makes the graph in which dart d leaves vertex {@code origins[d]}. The array must not change afterwards. */
    public DartGraph(int vertexCount, int[] origins) {
        this.origins = origins;
        darts = new Buckets(vertexCount, origins);
    }

    public int vertexCount() {
        return darts.keyCount();
    }

    public int edgeCount() {
        return origins.length / 2;
    }

    public int dartCount() {
        return origins.length;
    }

    public int origin(int dart) {
        return origins[dart];
    }

    public int target(int dart) {
        return origins[dart ^ 1];
    }

    public int degree(int vertex) {
        return darts.size(vertex);
    }

    /** Returns one of the darts that leave a vertex; the index is below its degree. */
    public int dart(int vertex, int index) {
        return darts.at(darts.start(vertex) + index);
    }

    public int[] darts(int vertex) {
        return darts.get(vertex);
    }

    /**
     * Returns the graph of the given origins with its vertices renumbered from 0, in order of appearance.
     *
     * @param scratch holds -1 for every vertex, before and after
     */
    public static DartGraph compact(int[] origins, int[] scratch) {
        int[] renumbered = new int[origins.length];
        int count = 0;
        for (int dart = 0; dart < origins.length; dart++) {
            if (scratch[origins[dart]] < 0) {
                scratch[origins[dart]] = count++;
            }
            renumbered[dart] = scratch[origins[dart]];
        }
        for (int vertex : origins) {
            scratch[vertex] = -1;
        }
        return new DartGraph(count, renumbered);
    }
}
