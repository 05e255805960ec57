package org.espalier.topology.planarity;

import java.util.Arrays;

/** The items 0, 1, 2, ... grouped by a small key, by a stable counting sort. */
public final class Buckets {
    private final int[] start;
    private final int[] items;

    /** Groups item i under {@code keys[i]}. An item with a negative key is left out. */
    public Buckets(int keyCount, int[] keys) {
        start = new int[keyCount + 1];
        for (int key : keys) {
            if (key >= 0) {
                start[key]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            start[key + 1] += start[key];
        }
        items = new int[start[keyCount]];
        for (int item = keys.length - 1; item >= 0; item--) {
            if (keys[item] >= 0) {
                items[--start[keys[item]]] = item;
            }
        }
    }

    public int keyCount() {
        return start.length - 1;
    }

    public int itemCount() {
        return items.length;
    }

    /** Returns the place of the first item with this key. */
    public int start(int key) {
        return start[key];
    }

    /** Returns the place after the last item with this key. */
    public int end(int key) {
        return start[key + 1];
    }

    public int size(int key) {
        return start[key + 1] - start[key];
    }

    public int at(int place) {
        return items[place];
    }

    /** Returns the items with this key, ascending. */
    public int[] get(int key) {
        return Arrays.copyOfRange(items, start[key], start[key + 1]);
    }
}
