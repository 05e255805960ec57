package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.espalier.exact.Effort;
import org.espalier.exact.SatSolver;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.IntList;

/**
 * The exact search for a simultaneous embedding of two connected graphs.
 *
 * <p>{@link CycleSides} gives equations between triples of darts. What remains is that the triples at each vertex come
 * from a cyclic order: {@link OrderRules} settles what it can, and the SAT solver the rest, with transitivity added on
 * demand at high degrees. The set-up is quadratic; no polynomial bound is known for the search.
 */
final class OrderSearch {
    /** So many rings on one side of a choice outvote fewer on the other without a search. */
    private static final int CLEAR_MAJORITY = 4;

    private final Pair pair;
    private final Effort effort;
    private final Triples triples = new Triples();
    /** The red ones by vertex, and then the blue ones. */
    private final List<Ring> rings = new ArrayList<>();

    private final SatSolver solver;
    private final OptionalInt trouble;

    /** The hints are rings of each side, which are tried first. */
    OrderSearch(Pair pair, int[][] redHint, int[][] blueHint, Effort effort) {
        this.pair = pair;
        this.effort = effort;
        solver = new SatSolver(effort);
        trouble = CycleSides.state(pair, triples, effort);
        if (trouble.isEmpty()) {
            for (int[][] hints : List.of(redHint, blueHint)) {
                Arrays.stream(hints).forEach(hint -> rings.add(new Ring(hint, pair, triples, effort)));
            }
            stateRules();
            preferHints();
        }
    }

    /** Returns a vertex near a contradiction among the equations, if they have one. */
    OptionalInt trouble() {
        return trouble;
    }

    /** Returns the rings of a simultaneous embedding, or empty if there is none. */
    Optional<int[][]> any() {
        return solve() ? Optional.of(read()) : Optional.empty();
    }

    /**
     * As {@link #any}, but keeps the hinted order at a set of vertices that cannot be enlarged, or at as many as the
     * effort allows.
     */
    Optional<int[][]> nearest() {
        if (!solve()) {
            return Optional.empty();
        }
        int[][] best = read();
        try {
            IntList dropped = new IntList();
            int[] kept = wishes();
            preferHints();
            while (!solve(kept)) {
                int[] core = solver.core();
                int[] lost = core.length == 0 ? kept : core;
                Arrays.stream(lost).forEach(dropped::add);
                kept = Arrays.stream(kept)
                        .filter(wish -> Arrays.binarySearch(lost, wish) < 0)
                        .toArray();
            }
            best = read();
            for (int wish : dropped.toArray()) {
                int[] more = Arrays.copyOf(kept, kept.length + 1);
                more[kept.length] = wish;
                if (solve(more)) {
                    kept = more;
                    best = read();
                }
            }
            return Optional.of(best);
        } catch (Effort.Exhausted e) {
            return Optional.of(best);
        }
    }

    /**
     * Returns, ascending, literals that each force some rings into their hinted orders. Rings that ask for the same
     * share one, so a rigid region is one wish. A rigid ring that goes against the majority of its region has none.
     */
    private int[] wishes() {
        int[] votes = votes();
        IntList wishes = new IntList();
        int fresh = 2 * triples.count();
        for (Ring ring : rings) {
            int[] literals = Arrays.stream(ring.hinted())
                    .filter(literal -> votes[literal] >= votes[literal ^ 1] || votes[literal ^ 1] < CLEAR_MAJORITY)
                    .toArray();
            if (literals.length == 1) {
                wishes.add(literals[0]);
            } else if (literals.length > 1) {
                for (int literal : literals) {
                    solver.add(fresh ^ 1, literal);
                }
                wishes.add(fresh);
                fresh += 2;
            }
        }
        return wishes.toSortedSet();
    }

    private void stateRules() {
        OrderRules rules = new OrderRules(triples.classes, effort);
        rings.forEach(ring -> ring.forEachTriangle(rules::add));
        for (int variable = 0; variable < triples.count(); variable++) {
            int a = triples.dart(variable, 0);
            int b = triples.dart(variable, 1);
            int c = triples.dart(variable, 2);
            boolean red = pair.has(Layer.RED, a >> 1) && pair.has(Layer.RED, b >> 1) && pair.has(Layer.RED, c >> 1);
            int anchor = rings.get(pair.union().origin(a) + (red ? 0 : pair.vertexCount()))
                    .anchor();
            if (anchor != a && anchor != b && anchor != c) {
                // Seen from the anchor, a counter-clockwise triple takes two steps forward, and another takes one.
                rules.add(
                        triples.literal(anchor, a, b),
                        triples.literal(anchor, b, c),
                        triples.literal(anchor, c, a),
                        2 * variable + 1);
            }
        }
        rules.simplify();
        if (!triples.classes.isContradictory()) {
            rules.addTo(solver);
        }
    }

    /** Returns, by literal, how many rings' hints ask for it. */
    private int[] votes() {
        int[] votes = new int[2 * triples.count()];
        for (Ring ring : rings) {
            Arrays.stream(ring.hinted()).forEach(literal -> votes[literal]++);
        }
        return votes;
    }

    private void preferHints() {
        int[] votes = votes();
        for (int literal = 0; literal < votes.length; literal += 2) {
            solver.prefer(votes[literal] >= votes[literal + 1] ? literal : literal + 1);
        }
    }

    private boolean solve(int... assumptions) {
        while (!triples.classes.isContradictory() && solver.solve(assumptions)) {
            effort.spend(triples.count());
            boolean mended = false;
            for (Ring ring : rings) {
                mended |= ring.mend(solver);
            }
            if (!mended) {
                return true;
            }
        }
        return false;
    }

    private int[][] read() {
        int[][] all = rings.stream().map(ring -> ring.read(solver)).toArray(int[][]::new);
        int half = pair.vertexCount();
        return pair.merged(Arrays.copyOf(all, half), Arrays.copyOfRange(all, half, all.length));
    }
}
