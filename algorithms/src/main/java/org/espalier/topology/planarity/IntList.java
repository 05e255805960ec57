package org.espalier.topology.planarity;

import java.util.Arrays;

/** A growing list of ints that also serves as a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int last() {
        return items[size - 1];
    }

    public int pop() {
        return items[--size];
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** Returns the items ascending, each once. */
    public int[] toSortedSet() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int item : sorted) {
            if (count == 0 || sorted[count - 1] != item) {
                sorted[count++] = item;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Returns an array of this length that holds -1, which stands for "none" throughout. */
    public static int[] unset(int length) {
        int[] array = new int[length];
        Arrays.fill(array, -1);
        return array;
    }
}
