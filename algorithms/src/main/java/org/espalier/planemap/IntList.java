package org.espalier.planemap;

import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    void clear() {
        size = 0;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Returns the table's entry for each value. */
    int[] mappedBy(int[] table) {
        int[] mapped = new int[size];
        for (int i = 0; i < size; i++) {
            mapped[i] = table[values[i]];
        }
        return mapped;
    }
}
