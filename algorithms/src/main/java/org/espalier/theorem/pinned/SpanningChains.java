package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Disjoint polygonal chains through the pins, with each cluster on one chain: Schaefer's Lemma 10. A depth-first walk
 * turns each cluster's minimum spanning tree into a tour, the tours are untangled, and each loses its longest edge. The
 * trees take quadratic time, and the {@link Untangler} O(n⁵).
 *
 * @param chains together at most twice as long as the trees
 * @param forestLength the length of the trees, which no drawing of connected clusters can beat
 */
record SpanningChains(List<List<Integer>> chains, double forestLength) {
    static SpanningChains of(List<DecimalPoint> points, List<List<Integer>> clusters, Pace pace) {
        List<List<Integer>> tours = new ArrayList<>();
        double length = 0;
        for (List<Integer> cluster : clusters) {
            List<DecimalPoint> own = cluster.stream().map(points::get).toList();
            int[] parents = spanningTree(own, pace);
            for (int v = 1; v < parents.length; v++) {
                length += Decimals.distance(own.get(v), own.get(parents[v]));
            }
            tours.add(depthFirst(parents).stream().map(cluster::get).toList());
        }
        return new SpanningChains(
                Untangler.untangle(points, tours, pace).stream()
                        .map(tour -> opened(points, tour))
                        .toList(),
                length);
    }

    /** Returns the parents in a minimum spanning tree with the root 0, by Prim's algorithm. */
    private static int[] spanningTree(List<DecimalPoint> points, Pace pace) {
        int[] parents = new int[points.size()];
        boolean[] inTree = new boolean[parents.length];
        BigDecimal[] costs = new BigDecimal[parents.length];
        Arrays.setAll(costs, v -> squaredDistance(points.get(0), points.get(v)));
        int newest = 0;
        while (newest >= 0) {
            pace.poll();
            inTree[newest] = true;
            int nearest = -1;
            for (int v = 0; v < parents.length; v++) {
                if (!inTree[v]) {
                    BigDecimal cost = squaredDistance(points.get(newest), points.get(v));
                    if (cost.compareTo(costs[v]) < 0) {
                        costs[v] = cost;
                        parents[v] = newest;
                    }
                    if (nearest < 0 || costs[v].compareTo(costs[nearest]) < 0) {
                        nearest = v;
                    }
                }
            }
            newest = nearest;
        }
        return parents;
    }

    private static List<Integer> depthFirst(int[] parents) {
        List<Integer> order = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
        while (!waiting.isEmpty()) {
            int vertex = waiting.pop();
            order.add(vertex);
            IntStream.range(1, parents.length).filter(v -> parents[v] == vertex).forEach(waiting::push);
        }
        return order;
    }

    private static List<Integer> opened(List<DecimalPoint> points, List<Integer> tour) {
        List<Integer> chain = new ArrayList<>(tour);
        List<DecimalPoint> own = tour.stream().map(points::get).toList();
        if (own.size() < 3 || own.stream().allMatch(point -> Decimals.turn(own.get(0), own.get(1), point) == 0)) {
            // A tour on one line runs back along itself. One way of it is enough.
            chain.sort(Comparator.comparing(
                    points::get, Comparator.comparing(DecimalPoint::x).thenComparing(DecimalPoint::y)));
        } else {
            int longest = IntStream.range(0, own.size())
                    .boxed()
                    .max(Comparator.comparing(i -> squaredDistance(own.get(i), own.get((i + 1) % own.size()))))
                    .orElseThrow();
            Collections.rotate(chain, -longest - 1);
        }
        return List.copyOf(chain);
    }

    private static BigDecimal squaredDistance(DecimalPoint a, DecimalPoint b) {
        DecimalPoint way = Decimals.minus(a, b);
        return Decimals.dot(way, way);
    }

    List<Integer> order() {
        return chains.stream().flatMap(List::stream).toList();
    }
}
