package org.espalier.readable.survey;

import java.util.Arrays;

/** A binary heap of unboxed numbers, the least first. */
final class LongHeap {
    private long[] items = new long[256];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void push(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        for (; at > 0 && items[(at - 1) / 2] > item; at = (at - 1) / 2) {
            items[at] = items[(at - 1) / 2];
        }
        items[at] = item;
    }

    long pop() {
        long least = items[0];
        long item = items[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && items[child + 1] < items[child] ? 1 : 0;
            if (items[child] >= item) {
                break;
            }
            items[at] = items[child];
            at = child;
        }
        items[at] = item;
        return least;
    }
}
