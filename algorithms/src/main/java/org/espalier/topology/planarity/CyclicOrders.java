package org.espalier.topology.planarity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Operations on cyclic orders of the items 0 to n - 1, or of some of them. An order is an array, from any start. */
public final class CyclicOrders {
    private CyclicOrders() {}

    /** Returns the items whose key is not negative, by ascending key and then by number. */
    public static int[] sorted(int count, IntUnaryOperator keyOf) {
        long[] keyed = new long[count];
        int size = 0;
        for (int item = 0; item < count; item++) {
            long key = keyOf.applyAsInt(item);
            if (key >= 0) {
                keyed[size++] = key << Integer.SIZE | item;
            }
        }
        Arrays.sort(keyed, 0, size);
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = (int) keyed[i];
        }
        return order;
    }

    /**
     * Returns the items of both orders: the first in its order, and each other item behind the shared item that it
     * follows in the second. If the two agree on the shared items, the result agrees with both.
     */
    public static int[] merge(int count, int[] first, int[] second) {
        int[] placeInSecond = IntList.unset(count);
        for (int i = 0; i < second.length; i++) {
            placeInSecond[second[i]] = i;
        }
        boolean[] inFirst = new boolean[count];
        for (int item : first) {
            inFirst[item] = true;
        }
        IntList merged = new IntList();
        boolean shares = false;
        for (int item : first) {
            merged.add(item);
            if (placeInSecond[item] >= 0) {
                shares = true;
                for (int i = placeInSecond[item] + 1; !inFirst[second[i % second.length]]; i++) {
                    merged.add(second[i % second.length]);
                }
            }
        }
        for (int i = 0; !shares && i < second.length; i++) {
            merged.add(second[i]);
        }
        return merged.toArray();
    }

    /** Returns whether the keys that are not negative ascend along an order, from some start. */
    static boolean ascends(int[] order, IntUnaryOperator keyOf) {
        int first = -1;
        int last = -1;
        int descents = 0;
        for (int item : order) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                descents += key < last ? 1 : 0;
                first = first < 0 ? key : first;
                last = key;
            }
        }
        return descents + (first < last ? 1 : 0) <= 1;
    }

    /** Returns the darts round a vertex of a rotation, from the given one on. */
    public static int[] ring(int[] rotation, int first) {
        int size = 1;
        for (int dart = rotation[first]; dart != first; dart = rotation[dart]) {
            size++;
        }
        int[] ring = new int[size];
        ring[0] = first;
        for (int i = 1; i < size; i++) {
            ring[i] = rotation[ring[i - 1]];
        }
        return ring;
    }
}
