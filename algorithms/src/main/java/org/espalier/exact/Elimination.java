package org.espalier.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination over GF(2), one equation at a time. A row is packed 64 columns to a word, and only its words
 * that are not zero are stored. Its highest column is its pivot. Column 0 is the constant 1. Cubic time at worst.
 */
final class Elimination {
    private static final class Row {
        final int[] places;
        final long[] words;

        Row(int[] places, long[] words) {
            this.places = places;
            this.words = words;
        }
    }

    private final Effort effort;
    /** By pivot. */
    private final @Nullable Row[] rows;

    private final long[] pivots;
    /** The row at work, and which of its words may be set. */
    private final long[] sum;

    private final BitSet touched = new BitSet();
    private final IntList places = new IntList();
    private long storedWords;
    private long workSinceRefresh;

    Elimination(int columns, Effort effort) {
        this.effort = effort;
        rows = new Row[columns];
        pivots = new long[columns / Long.SIZE + 1];
        sum = new long[pivots.length];
    }

    /** Adds a term to the equation that is being written. */
    void flip(int column) {
        sum[column / Long.SIZE] ^= 1L << column;
        touched.set(column / Long.SIZE);
    }

    /** Demands that the terms written sum to zero. Returns false if that contradicts the earlier equations. */
    boolean commit() {
        Row row = reduced();
        if (row.places.length > 0) {
            int pivot = highest(row.places[0], row.words[0]);
            if (pivot == 0) {
                return false;
            }
            store(pivot, row);
        }
        if (workSinceRefresh > 8 * (storedWords + pivots.length)) {
            refresh();
        }
        return true;
    }

    /** Returns the columns that are 1 in the solution in which every free unknown is 0. */
    BitSet solution() {
        long[] values = new long[pivots.length];
        values[0] = 1;
        for (int pivot = 1; pivot < rows.length; pivot++) {
            Row row = rows[pivot];
            long ones = 0;
            for (int i = 0; row != null && i < row.places.length; i++) {
                ones ^= row.words[i] & values[row.places[i]];
            }
            values[pivot / Long.SIZE] |= (Long.bitCount(ones) & 1L) << pivot;
        }
        return BitSet.valueOf(values);
    }

    /** Clears later pivots out of the stored rows, so that an equation need not follow long chains of them. */
    private void refresh() {
        Arrays.fill(pivots, 0);
        storedWords = 0;
        for (int pivot = 1; pivot < rows.length; pivot++) {
            Row row = rows[pivot];
            if (row != null) {
                add(row);
                store(pivot, reduced());
            }
        }
        workSinceRefresh = 0;
    }

    private void store(int pivot, Row row) {
        rows[pivot] = row;
        pivots[pivot / Long.SIZE] |= 1L << pivot;
        storedWords += row.places.length;
    }

    /** Takes the row at work, cleared of all pivots, with its highest word first. */
    private Row reduced() {
        long before = workSinceRefresh;
        places.truncate(0);
        for (int place = touched.length() - 1; place >= 0; place = touched.previousSetBit(place - 1)) {
            while ((sum[place] & pivots[place]) != 0) {
                add(rows[highest(place, sum[place] & pivots[place])]);
            }
            if (sum[place] != 0) {
                places.add(place);
            }
        }
        touched.clear();
        long[] words = new long[places.size()];
        for (int i = 0; i < words.length; i++) {
            words[i] = sum[places.get(i)];
            sum[places.get(i)] = 0;
        }
        effort.spend(20 + workSinceRefresh - before);
        return new Row(places.toArray(), words);
    }

    private void add(@Nullable Row row) {
        for (int i = 0; row != null && i < row.places.length; i++) {
            sum[row.places[i]] ^= row.words[i];
            touched.set(row.places[i]);
            workSinceRefresh++;
        }
    }

    private static int highest(int place, long word) {
        return Long.SIZE * (place + 1) - 1 - Long.numberOfLeadingZeros(word);
    }
}
