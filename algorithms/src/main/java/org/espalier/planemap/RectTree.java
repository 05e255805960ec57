package org.espalier.planemap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A static tree of bounding rectangles over some entries of an array, halved at the median along the longer side. */
final class RectTree {
    private static final int LEAF_SIZE = 8;

    private final Rect[] rects;
    private final int[] items;

    /** In heap order, with the root at 1. */
    private final Rect[] bounds;

    RectTree(Rect[] rects, int[] items) {
        this.rects = rects;
        this.items = items.clone();
        bounds = new Rect[4 * (items.length / LEAF_SIZE + 1)];
        if (items.length > 0) {
            build(1, 0, items.length);
        }
    }

    /**
     * Returns whether a wanted item has a rectangle in reach, and stops at the first. What holds a rectangle in reach
     * must be in reach too.
     */
    boolean anyMatch(Predicate<Rect> inReach, IntPredicate wanted) {
        return items.length > 0 && search(1, 0, items.length, inReach, wanted);
    }

    /** Returns the items whose rectangles are in reach. */
    int[] all(Predicate<Rect> inReach) {
        IntList found = new IntList();
        anyMatch(inReach, item -> {
            found.add(item);
            return false;
        });
        return found.toArray();
    }

    private boolean search(int node, int from, int to, Predicate<Rect> inReach, IntPredicate wanted) {
        if (!inReach.test(bounds[node])) {
            return false;
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            return search(2 * node, from, middle, inReach, wanted) || search(2 * node + 1, middle, to, inReach, wanted);
        }
        for (int i = from; i < to; i++) {
            if (inReach.test(rects[items[i]]) && wanted.test(items[i])) {
                return true;
            }
        }
        return false;
    }

    private void build(int node, int from, int to) {
        Rect all = rects[items[from]];
        for (int i = from + 1; i < to; i++) {
            all = all.union(rects[items[i]]);
        }
        bounds[node] = all;
        if (to - from > LEAF_SIZE) {
            sortAlongLongerSide(from, to, all);
            int middle = (from + to) >>> 1;
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /** Sorts by a rough place, packed with the item into a long. The order affects only the speed of a search. */
    private void sortAlongLongerSide(int from, int to, Rect all) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            Rect rect = rects[items[i]];
            double place = all.width() > all.height()
                    ? (rect.minX() + rect.width() / 2 - all.minX()) / all.width()
                    : (rect.minY() + rect.height() / 2 - all.minY()) / all.height();
            keys[i - from] = (long) Float.floatToIntBits((float) place) << Integer.SIZE | items[i];
        }
        Arrays.sort(keys);
        for (int i = from; i < to; i++) {
            items[i] = (int) keys[i - from];
        }
    }
}
