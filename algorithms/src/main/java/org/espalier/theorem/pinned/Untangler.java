package org.espalier.theorem.pinned;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Removes the crossings of tours through distinct points by 2-opt moves, after van Leeuwen and Schoone, "Untangling a
 * travelling salesman tour in the plane". In general position there are O(n³) moves, each found in O(n²) time.
 *
 * <p>A point may also lie on an edge. If its tour turns there, it is moved into that edge. Every move makes the tours
 * shorter, or fewer and no longer, so the moves end. Then the tours are disjoint, and each is a simple polygon or lies
 * on one line.
 */
final class Untangler {
    private final List<DecimalPoint> points;
    private final int[] next;
    private final int[] previous;
    private final int[] tourOf;

    private Untangler(List<DecimalPoint> points, List<List<Integer>> tours) {
        this.points = points;
        next = new int[points.size()];
        previous = new int[next.length];
        tourOf = new int[next.length];
        for (int t = 0; t < tours.size(); t++) {
            List<Integer> tour = tours.get(t);
            for (int i = 0; i < tour.size(); i++) {
                link(tour.get(i), tour.get((i + 1) % tour.size()));
                tourOf[tour.get(i)] = t;
            }
        }
    }

    static List<List<Integer>> untangle(List<DecimalPoint> points, List<List<Integer>> tours, Pace pace) {
        Untangler untangler = new Untangler(points, tours);
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int u = 0; u < points.size(); u++) {
                pace.poll();
                for (int w = 0; w < points.size(); w++) {
                    moved |= untangler.improve(u, w);
                }
            }
        }
        return untangler.tours();
    }

    /** Makes a move if the edge out of u holds w or crosses the edge out of w, and returns whether it did. */
    private boolean improve(int u, int w) {
        int v = next[u];
        int x = next[w];
        if (w == u || w == v) {
            return false;
        }
        boolean touches = isBetween(u, w, v);
        if (!touches && !(turn(u, v, w) * turn(u, v, x) < 0 && turn(w, x, u) * turn(w, x, v) < 0)) {
            return false;
        }
        if (tourOf[u] != tourOf[w]) {
            walk(w, previous[w]).forEach(point -> tourOf[point] = tourOf[u]);
            link(u, x);
            link(w, v);
        } else if (turn(u, v, x) != 0) {
            List<Integer> reversed = walk(v, w);
            for (int i = 1; i < reversed.size(); i++) {
                link(reversed.get(i), reversed.get(i - 1));
            }
            link(u, w);
            link(v, x);
        } else if (!isBetween(previous[w], w, x)) {
            link(previous[w], x);
            link(u, w);
            link(w, v);
        } else {
            // Two straight stretches overlap. The move is made where one of them ends.
            return false;
        }
        return true;
    }

    private int turn(int a, int b, int c) {
        return Decimals.turn(points.get(a), points.get(b), points.get(c));
    }

    private boolean isBetween(int a, int b, int c) {
        return Decimals.isBetween(points.get(a), points.get(b), points.get(c));
    }

    private void link(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    private List<Integer> walk(int first, int last) {
        List<Integer> passed = new ArrayList<>();
        for (int point = first; point != last; point = next[point]) {
            passed.add(point);
        }
        passed.add(last);
        return passed;
    }

    private List<List<Integer>> tours() {
        List<List<Integer>> tours = new ArrayList<>();
        boolean[] listed = new boolean[next.length];
        for (int point = 0; point < next.length; point++) {
            if (!listed[tourOf[point]]) {
                listed[tourOf[point]] = true;
                tours.add(walk(point, previous[point]));
            }
        }
        return tours;
    }
}
