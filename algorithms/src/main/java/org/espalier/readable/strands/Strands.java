package org.espalier.readable.strands;

/** For each edge of a {@link Task}, the portals that it passes from its source to its target. No two of them cross. */
final class Strands {
    private static final int MOST_WEIGHT = 300;

    private final int[][] portals;
    private final int edgeCount;
    private long passages;
    private int longest;

    Strands(Task task) {
        portals = new int[task.edgeLimit()][];
        edgeCount = task.edges.length;
    }

    void set(int edge, int[] path) {
        portals[edge] = path;
        passages += path.length;
        longest = Math.max(longest, path.length);
    }

    int[] of(int edge) {
        return portals[edge];
    }

    long passages() {
        return passages;
    }

    /** Returns how winding the edges are, in portals passed. The longest counts about as much as all the others. */
    long tangle() {
        return passages + (long) Math.min(edgeCount, MOST_WEIGHT) * longest;
    }
}
