package org.espalier.planemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.espalier.geometry.ExactPoint;

/** Sorts by points: first by x as a float, which needs no object fetched, and then exactly where that ties. */
final class PointOrder {
    private PointOrder() {}

    /** Returns the items in the order of their points. Those with equal points keep their order. */
    static <T> List<T> sorted(List<T> items, Function<T, ExactPoint> pointOf) {
        long[] keys = new long[items.size()];
        for (int i = 0; i < keys.length; i++) {
            // Adding zero removes -0, and flipping the negative floats makes the bits ascend as ints.
            int bits = Float.floatToIntBits((float) pointOf.apply(items.get(i)).x() + 0f);
            keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        Comparator<T> exactly = (a, b) -> pointOf.apply(a).compareTo(pointOf.apply(b));
        List<T> sorted = new ArrayList<>(keys.length);
        int tieStart = 0;
        for (int i = 0; i < keys.length; i++) {
            sorted.add(items.get((int) keys[i]));
            if (i + 1 == keys.length || keys[i + 1] >> Integer.SIZE != keys[i] >> Integer.SIZE) {
                if (i > tieStart) {
                    sorted.subList(tieStart, i + 1).sort(exactly);
                }
                tieStart = i + 1;
            }
        }
        return sorted;
    }
}
