package org.espalier.theorem.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.topology.planarity.IntList;

/**
 * Puts each free vertex of a connected graph at the mean of its neighbours (Tutte, "How to Draw a Graph"). Vertices are
 * eliminated by least degree. That only adds and multiplies positive weights, so no digits cancel. About O(n^1.5)
 * operations on a planar graph.
 */
final class Barycentres {
    private record Candidate(int degree, int vertex) {}

    private final List<TreeMap<Integer, BigDecimal>> weights = new ArrayList<>();
    private final List<DecimalPoint> pinned;
    private final MathContext precision;

    private Barycentres(List<int[]> edges, int vertexCount, List<DecimalPoint> pinned, MathContext precision) {
        this.pinned = pinned;
        this.precision = precision;
        for (int v = 0; v < vertexCount; v++) {
            weights.add(new TreeMap<>());
        }
        for (int[] edge : edges) {
            weights.get(edge[0]).put(edge[1], BigDecimal.ONE);
            weights.get(edge[1]).put(edge[0], BigDecimal.ONE);
        }
    }

    /** Returns the places of all vertices, of which the first ones are pinned. An edge may be listed twice. */
    static List<DecimalPoint> solve(
            List<int[]> edges, int vertexCount, List<DecimalPoint> pinned, MathContext precision, Pace pace) {
        Barycentres system = new Barycentres(edges, vertexCount, pinned, precision);
        return system.substitute(system.eliminateAll(pace), pace);
    }

    private IntList eliminateAll(Pace pace) {
        TreeSet<Candidate> waiting =
                new TreeSet<>(Comparator.comparingInt(Candidate::degree).thenComparingInt(Candidate::vertex));
        for (int v = pinned.size(); v < weights.size(); v++) {
            waiting.add(candidate(v));
        }
        IntList order = new IntList();
        while (!waiting.isEmpty()) {
            pace.poll();
            int vertex = waiting.first().vertex();
            waiting.remove(candidate(vertex));
            order.add(vertex);
            TreeMap<Integer, BigDecimal> shares = weights.get(vertex);
            BigDecimal total = shares.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            shares.replaceAll((neighbour, weight) -> weight.divide(total, precision));
            for (int neighbour : shares.tailMap(pinned.size()).keySet()) {
                waiting.remove(candidate(neighbour));
                bypass(vertex, neighbour);
                waiting.add(candidate(neighbour));
            }
        }
        return order;
    }

    private Candidate candidate(int vertex) {
        return new Candidate(weights.get(vertex).size(), vertex);
    }

    /** Hands a neighbour's pull towards an eliminated vertex on to the vertices of which that is a mean. */
    private void bypass(int vertex, int neighbour) {
        Map<Integer, BigDecimal> row = weights.get(neighbour);
        BigDecimal pull = Objects.requireNonNull(row.remove(vertex));
        weights.get(vertex).forEach((other, share) -> {
            if (other != neighbour) {
                row.merge(other, pull.multiply(share, precision), (one, more) -> one.add(more, precision));
            }
        });
    }

    private List<DecimalPoint> substitute(IntList order, Pace pace) {
        // Offsets from one pinned point, so that a tiny polygon far from the origin needs no more precision.
        DecimalPoint base = pinned.get(0);
        List<DecimalPoint> places = new ArrayList<>(pinned);
        places.addAll(Collections.nCopies(order.size(), base));
        while (!order.isEmpty()) {
            pace.poll();
            int vertex = order.pop();
            BigDecimal x = BigDecimal.ZERO;
            BigDecimal y = BigDecimal.ZERO;
            for (Map.Entry<Integer, BigDecimal> share : weights.get(vertex).entrySet()) {
                DecimalPoint other = places.get(share.getKey());
                x = x.add(other.x().subtract(base.x()).multiply(share.getValue()), precision);
                y = y.add(other.y().subtract(base.y()).multiply(share.getValue()), precision);
            }
            places.set(vertex, new DecimalPoint(base.x().add(x), base.y().add(y)));
        }
        return places;
    }
}
