package org.espalier.verify;

/** Counts by unordered pair of edges, in a hash table without boxes, since there can be millions of pairs. */
final class PairCounts {
    private long[] pairs = new long[16];

    /** Zero marks a free slot. */
    private int[] counts = new int[pairs.length];

    private int size;

    /** Adds one to a pair's count, and returns the new count. */
    int increment(int edge, int other) {
        if (2 * size >= pairs.length) {
            grow();
        }
        long pair = (long) Math.min(edge, other) << Integer.SIZE | Math.max(edge, other);
        int slot = slotOf(pair);
        pairs[slot] = pair;
        size += counts[slot] == 0 ? 1 : 0;
        return ++counts[slot];
    }

    private int slotOf(long pair) {
        int mask = pairs.length - 1;
        int slot = (int) ((pair * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (counts[slot] != 0 && pairs[slot] != pair) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldPairs = pairs;
        int[] oldCounts = counts;
        pairs = new long[2 * oldPairs.length];
        counts = new int[pairs.length];
        for (int old = 0; old < oldPairs.length; old++) {
            if (oldCounts[old] != 0) {
                int slot = slotOf(oldPairs[old]);
                pairs[slot] = oldPairs[old];
                counts[slot] = oldCounts[old];
            }
        }
    }
}
