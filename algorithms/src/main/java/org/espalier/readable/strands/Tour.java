package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.espalier.control.Pace;
import org.espalier.model.Point;

/**
 * A short open path through some places: nearest neighbour from a random start, then 2-opt (Croes, "A Method for
 * Solving Traveling-Salesman Problems"), at O(n²) a sweep.
 */
final class Tour {
    private Tour() {}

    static <T> List<T> through(List<T> items, Function<T, Point> placeOf, SplittableRandom random, Pace pace) {
        List<T> order = new ArrayList<>(items);
        Collections.swap(order, 0, random.nextInt(order.size()));
        List<Point> places = new ArrayList<>(order.stream().map(placeOf).toList());
        for (int i = 1; i < order.size(); i++) {
            pace.poll();
            int nearest = i;
            for (int j = i + 1; j < order.size(); j++) {
                nearest = leg(places, i - 1, j) < leg(places, i - 1, nearest) ? j : nearest;
            }
            Collections.swap(order, i, nearest);
            Collections.swap(places, i, nearest);
        }
        boolean shortened = true;
        while (shortened) {
            shortened = false;
            for (int i = 0; i < order.size(); i++) {
                pace.poll();
                for (int j = i + 1; j < order.size(); j++) {
                    double now = leg(places, i - 1, i) + leg(places, j, j + 1);
                    if (leg(places, i - 1, j) + leg(places, i, j + 1) < 0.999 * now) {
                        Collections.reverse(order.subList(i, j + 1));
                        Collections.reverse(places.subList(i, j + 1));
                        shortened = true;
                    }
                }
            }
        }
        return order;
    }

    private static double leg(List<Point> places, int from, int to) {
        return from < 0 || to >= places.size() ? 0 : places.get(from).distanceTo(places.get(to));
    }
}
