package org.espalier.simultaneous;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.exact.SatSolver;
import org.espalier.topology.planarity.CyclicOrders;
import org.espalier.topology.planarity.IntList;

/**
 * The unknown order of one graph's darts round one vertex. It is cut open at an anchor, which is a shared dart if there
 * is one, so that both graphs use the same unknowns for the order of two shared darts.
 */
final class Ring {
    /** Up to this degree, every three darts are kept transitive from the start. */
    private static final int EAGER_DEGREE = 12;

    /** The anchor, and then the others in the order that is tried first. */
    private final int[] darts;
    /** For places 0 < i < j, at [j][i]: the literal which says that i comes first. */
    private final int[][] before;

    private final Triples triples;

    Ring(int[] hint, Pair pair, Triples triples, Effort effort) {
        this.triples = triples;
        int anchor = IntStream.range(0, hint.length)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(i -> !pair.isShared(hint[i] >> 1))
                        .thenComparingInt(i -> hint[i]))
                .orElse(0);
        darts = new int[hint.length];
        Arrays.setAll(darts, i -> hint[(anchor + i) % hint.length]);
        before = new int[darts.length][];
        for (int j = 0; j < darts.length; j++) {
            effort.spend(50L * j);
            before[j] = new int[j];
            for (int i = 1; i < j; i++) {
                before[j][i] = triples.literal(darts[0], darts[i], darts[j]);
            }
        }
    }

    int anchor() {
        return darts[0];
    }

    /** Returns, ascending and each once, the literals that together say that the order is the hinted one. */
    int[] hinted() {
        IntList literals = new IntList();
        for (int j = 2; j < darts.length; j++) {
            for (int i = 1; i < j; i++) {
                literals.add(literal(i, j));
            }
        }
        return literals.toSortedSet();
    }

    /**
     * Reports triangles of literals, which must not all be equal. At a high degree these are only the ones with two
     * neighbours of the hint: enough to see that the order is rigid, if it is.
     */
    void forEachTriangle(Consumer<int[]> action) {
        for (int span = 2; span < darts.length; span++) {
            int step = darts.length <= EAGER_DEGREE ? 1 : Math.max(1, span - 2);
            for (int i = 1; i + span < darts.length; i++) {
                for (int j = i + 1; j < i + span; j += step) {
                    action.accept(new int[] {literal(i, j), literal(j, i + span), literal(i + span, i)});
                }
            }
        }
    }

    /** Returns the darts in the order of the solver's solution. It is the solution's only if {@link #mend} agrees. */
    int[] read(SatSolver solver) {
        return Arrays.stream(ranking(solver)).map(place -> darts[place]).toArray();
    }

    /** Forbids cycles that the solution has among these darts, and returns whether there were any. */
    boolean mend(SatSolver solver) {
        if (darts.length <= EAGER_DEGREE) {
            return false;
        }
        int[] ranking = ranking(solver);
        int found = 0;
        for (int span = 1; span < darts.length; span++) {
            for (int i = 1; i + span < darts.length; i++) {
                int early = ranking[i];
                int late = ranking[i + span];
                if (found < 8 * darts.length && !solver.holds(literal(early, late))) {
                    forbidCycleThrough(early, late, solver);
                    found++;
                }
            }
        }
        // The next search starts from the nearest true order, and so does not break what is whole.
        for (int j = 2; j < darts.length; j++) {
            for (int i = 1; i < j; i++) {
                solver.prefer(literal(ranking[i], ranking[j]));
            }
        }
        return found > 0;
    }

    /** The early dart precedes at least as many as the late one, yet follows it: so a third closes a cycle. */
    private void forbidCycleThrough(int early, int late, SatSolver solver) {
        for (int k = 1; k < darts.length; k++) {
            if (k != early && k != late && solver.holds(literal(early, k)) && solver.holds(literal(k, late))) {
                solver.add(literal(early, k), literal(k, late), literal(late, early));
                solver.add(literal(k, early), literal(late, k), literal(early, late));
                return;
            }
        }
    }

    private int[] ranking(SatSolver solver) {
        int[] predecessors = new int[darts.length];
        for (int j = 1; j < darts.length; j++) {
            predecessors[j]++;
            for (int i = 1; i < j; i++) {
                predecessors[solver.holds(literal(i, j)) ? j : i]++;
            }
        }
        return CyclicOrders.sorted(darts.length, place -> predecessors[place]);
    }

    private int literal(int first, int second) {
        return triples.classes.find(first < second ? before[second][first] : before[first][second] ^ 1);
    }
}
