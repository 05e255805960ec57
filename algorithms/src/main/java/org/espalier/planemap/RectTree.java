package org.espalier.planemap;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A static tree of bounding rectangles over some entries of an array, halved at the median along the longer side.
 *
 * <p>Searches come in no spatial order, so their time goes into fetching memory. Hence the rectangles lie in flat arrays,
 * four sides each.
 */
final class RectTree {
    private static final int LEAF_SIZE = 8;
    private static final int SIDES = 4;

    private final int[] items;
    /** By place in {@link #items}. */
    private final double[] itemSides;
    /** By node, in heap order with the root at 1. */
    private final double[] nodeSides;

    RectTree(Rect[] rects, int[] items) {
        this.items = items.clone();
        itemSides = new double[SIDES * items.length];
        nodeSides = new double[SIDES * 4 * (items.length / LEAF_SIZE + 1)];
        for (int place = 0; place < items.length; place++) {
            put(itemSides, place, rects[items[place]]);
        }
        if (items.length > 0) {
            build(1, 0, items.length, -1);
        }
    }

    /** Returns whether a wanted item has a rectangle that touches the window, and stops at the first. */
    boolean anyMatch(Rect window, IntPredicate wanted) {
        return anyMatch(window, bounds -> true, wanted);
    }

    /** As the other, but may skip the items within any bounds that are not in reach. */
    boolean anyMatch(Rect window, Predicate<Rect> inReach, IntPredicate wanted) {
        return items.length > 0 && search(1, 0, items.length, window, inReach, wanted);
    }

    private boolean search(int node, int from, int to, Rect window, Predicate<Rect> inReach, IntPredicate wanted) {
        if (!touches(nodeSides, node, window) || (isSmaller(node, window) && !inReach.test(get(nodeSides, node)))) {
            return false;
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            return search(2 * node, from, middle, window, inReach, wanted)
                    || search(2 * node + 1, middle, to, window, inReach, wanted);
        }
        for (int place = from; place < to; place++) {
            if (touches(itemSides, place, window) && wanted.test(items[place])) {
                return true;
            }
        }
        return false;
    }

    /** Few of the larger nodes touch the window, so a closer look at them does not pay. */
    private boolean isSmaller(int node, Rect window) {
        int at = SIDES * node;
        return nodeSides[at + 2] - nodeSides[at] + nodeSides[at + 3] - nodeSides[at + 1]
                <= window.width() + window.height();
    }

    private void build(int node, int from, int to, int sortedAxis) {
        Rect all = boundsOf(from, to);
        put(nodeSides, node, all);
        if (to - from > LEAF_SIZE) {
            int axis = all.width() > all.height() ? 0 : 1;
            if (axis != sortedAxis) {
                sortAlong(axis, from, to, axis == 0 ? all.minX() : all.minY(), axis == 0 ? all.width() : all.height());
            }
            int middle = (from + to) >>> 1;
            build(2 * node, from, middle, axis);
            build(2 * node + 1, middle, to, axis);
        }
    }

    private Rect boundsOf(int from, int to) {
        double[] all = Arrays.copyOfRange(itemSides, SIDES * from, SIDES * (from + 1));
        for (int at = SIDES * from; at < SIDES * to; at += SIDES) {
            for (int axis = 0; axis < 2; axis++) {
                all[axis] = itemSides[at + axis] < all[axis] ? itemSides[at + axis] : all[axis];
                all[axis + 2] = itemSides[at + axis + 2] > all[axis + 2] ? itemSides[at + axis + 2] : all[axis + 2];
            }
        }
        return get(all, 0);
    }

    /** Sorts by a rough place, packed with the index into a long. The order affects only the speed of a search. */
    private void sortAlong(int axis, int from, int to, double start, double length) {
        int[] oldItems = Arrays.copyOfRange(items, from, to);
        double[] oldSides = Arrays.copyOfRange(itemSides, SIDES * from, SIDES * to);
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            double centre = oldSides[SIDES * i + axis] / 2 + oldSides[SIDES * i + axis + 2] / 2;
            keys[i] = (long) Float.floatToIntBits((float) ((centre - start) / length)) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            items[from + i] = oldItems[(int) keys[i]];
            System.arraycopy(oldSides, SIDES * (int) keys[i], itemSides, SIDES * (from + i), SIDES);
        }
    }

    private static boolean touches(double[] sides, int index, Rect window) {
        int at = SIDES * index;
        return sides[at] <= window.maxX()
                && window.minX() <= sides[at + 2]
                && sides[at + 1] <= window.maxY()
                && window.minY() <= sides[at + 3];
    }

    private static Rect get(double[] sides, int index) {
        int at = SIDES * index;
        return new Rect(sides[at], sides[at + 1], sides[at + 2], sides[at + 3]);
    }

    private static void put(double[] sides, int index, Rect rect) {
        int at = SIDES * index;
        sides[at] = rect.minX();
        sides[at + 1] = rect.minY();
        sides[at + 2] = rect.maxX();
        sides[at + 3] = rect.maxY();
    }
}
