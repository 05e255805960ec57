package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.exact.Effort;
import org.espalier.topology.Shrinker;
import org.espalier.topology.planarity.IntList;

/**
 * The exact search for a plan whose cells can all be drawn. It stands in for the base regions and interfaces of Eiben et
 * al., and is exponential at worst.
 *
 * <p>The {@link Branching} proposes a plan. In a cell that fails the {@link CellTest}, a few edges fail by themselves,
 * and refute every branch that treats them alike.
 */
final class Search {
    private static final int STEPS_PER_WAY = 20;

    private final Branching branching;
    private final Effort effort;
    private final CellTest test;
    private final long wayCount;
    /** By cell: what last fitted in it. */
    private final Map<Integer, List<Piece>> fitted = new HashMap<>();

    /** Takes choices of cells, by node, that are known to fail. */
    Search(AddedPart added, List<List<Way>> ways, List<Map<Integer, Integer>> refuted, Effort effort) {
        this.effort = effort;
        test = new CellTest(added, effort);
        wayCount = ways.stream().mapToLong(List::size).sum();
        branching = new Branching(added, ways, effort);
        refuted.forEach(branching::refuteCells);
    }

    /** Returns a plan that can be drawn, if there is one. */
    Optional<Plan> find(Optional<Plan> start) {
        start.ifPresent(branching::wish);
        while (true) {
            effort.spend(STEPS_PER_WAY * wayCount);
            Optional<Plan> next = branching.next();
            if (next.isEmpty() || fitsOrLearn(next.get())) {
                return next;
            }
        }
    }

    /** Returns a plan that can be drawn and has fewer crossings than this one, if there is one. */
    Optional<Plan> improve(Plan plan) {
        branching.allowCrossings(plan.crossingCount() - 1);
        return find(Optional.of(plan));
    }

    private boolean fitsOrLearn(Plan plan) {
        boolean fits = true;
        for (Map.Entry<Integer, IntList> entry : plan.edgesByCell().entrySet()) {
            int cell = entry.getKey();
            int[] edges = entry.getValue().toArray();
            List<Piece> content = Arrays.stream(edges)
                    .mapToObj(edge -> new Piece(plan.ways[edge], plan.partners[edge]))
                    .toList();
            if (content.equals(fitted.get(cell)) || test.fits(plan, cell, edges)) {
                fitted.put(cell, content);
            } else {
                fits = false;
                learn(plan, cell, edges);
            }
        }
        if (!fits) {
            branching.wish(plan);
        }
        return fits;
    }

    /** Learns from conflicts that share no edge, until the rest fits. */
    private void learn(Plan plan, int cell, int[] edges) {
        int[] rest = edges;
        do {
            Shrinker shrinker =
                    new Shrinker(rest, kept -> kept, kept -> !test.fits(plan, cell, kept), 0, effort.pace());
            shrinker.deleteByHalves();
            int[] conflict = shrinker.kept();
            branching.refuteWays(plan, cell, conflict);
            rest = Arrays.stream(rest)
                    .filter(edge -> Arrays.binarySearch(conflict, edge) < 0)
                    .toArray();
        } while (!test.fits(plan, cell, rest));
    }

    private record Piece(Way way, int partner) {}
}
