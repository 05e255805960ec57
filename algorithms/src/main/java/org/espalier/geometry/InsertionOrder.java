package org.espalier.geometry;

import java.util.Arrays;
import java.util.Random;

/**
 * Orders that look random and are the same on every run. Points go in rounds of growing size, each along a Hilbert
 * curve, as in Amenta, Choi and Rote, "Incremental Constructions con BRIO". The curve runs over the ranks of the
 * coordinates, so that dense clusters are resolved too.
 */
final class InsertionOrder {
    private static final int GRID_BITS = 15;
    private static final int ROUND_GROWTH = 4;

    private InsertionOrder() {}

    /** Returns the numbers from 0 up to the count, shuffled. */
    static int[] shuffled(int count) {
        Random random = new Random(0);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Returns the indices of the points, without the first few. */
    static int[] ofPoints(ExactPoint[] points, int skipped) {
        int[] columns = ranks(Arrays.stream(points).mapToDouble(ExactPoint::x).toArray());
        int[] rows = ranks(Arrays.stream(points).mapToDouble(ExactPoint::y).toArray());
        long[] keys = Arrays.stream(shuffled(points.length - skipped))
                .map(i -> i + skipped)
                .mapToLong(v -> hilbertIndex(columns[v], rows[v]) << Integer.SIZE | v)
                .toArray();
        for (int end = keys.length; end > 0; end /= ROUND_GROWTH) {
            Arrays.sort(keys, end / ROUND_GROWTH, end);
        }
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private static int[] ranks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[values.length];
        Arrays.setAll(ranks, i -> (int) (((long) Arrays.binarySearch(sorted, values[i]) << GRID_BITS) / values.length));
        return ranks;
    }

    private static long hilbertIndex(int column, int row) {
        long index = 0;
        int x = column;
        int y = row;
        for (int bit = GRID_BITS - 1; bit >= 0; bit--) {
            int right = (x >> bit) & 1;
            int up = (y >> bit) & 1;
            index = 4 * index + ((3 * right) ^ up);
            if (up == 0) {
                // The lower quadrants hold the curve mirrored in one of the diagonals.
                int mirroredY = x ^ -right;
                x = y ^ -right;
                y = mirroredY;
            }
        }
        return index;
    }
}
