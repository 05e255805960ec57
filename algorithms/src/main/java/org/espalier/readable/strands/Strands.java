package org.espalier.readable.strands;

/** For each edge of a {@link Task}, the portals that it passes from its source to its target. No two of them cross. */
final class Strands {
    /** The longest edge matters more than its share of the total. */
    private static final int WEIGHT_OF_LONGEST = 40;

    private final int[][] portals;
    private long passages;
    private int longest;

    Strands(Task task) {
        portals = new int[task.edgeLimit()][];
    }

    void set(int edge, int[] path) {
        portals[edge] = path;
        passages += path.length;
        longest = Math.max(longest, path.length);
    }

    int[] of(int edge) {
        return portals[edge];
    }

    /** Returns a measure of how winding the edges are, in portals passed. */
    long tangle() {
        return passages + (long) WEIGHT_OF_LONGEST * longest;
    }
}
