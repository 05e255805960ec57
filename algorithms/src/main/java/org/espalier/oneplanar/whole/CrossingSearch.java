package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.exact.SatSolver;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Decides 1-planarity of a graph without loops exactly, in exponential time at worst. A SAT solver chooses the pairs of
 * edges that cross, and each choice that gives no drawing earns it a {@link Kuratowski} clause.
 *
 * <p>Only drawings with the fewest crossings need be found. In those, edges with a common end do not cross, and a chain
 * that joins the ends of two crossing edges is not crossed, since it could run beside them.
 */
final class CrossingSearch {
    private static final int MOST_EDGES_FOR_SYMMETRY = 100;
    private static final int MOST_COMPARED = 100;
    private static final int LONGEST_KITE_SIDE = 6;
    private static final int MOST_EDGES_FOR_ALL_PAIRS = 800;
    private static final long MOST_STEPS_ON_LARGE_GRAPHS = 200_000_000;

    private final DartGraph graph;
    private final Effort effort;
    private final SatSolver solver;
    /** Pairs get their literals when a clause first names them. */
    private final Map<Pair, Integer> literals = new LinkedHashMap<>();
    /** By edge: a literal that each of its pairs so far implies, or -1. */
    private final int[] taken;

    private int variables;

    private CrossingSearch(DartGraph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        solver = new SatSolver(effort);
        variables = graph.edgeCount();
        taken = IntList.unset(graph.edgeCount());
    }

    /**
     * Returns open if the steps or the time end first. An impossible answer names all edges. A large graph gets few
     * steps, since the clauses for all its pairs would fill the memory.
     */
    static Answer decide(DartGraph graph, long steps, Pace pace) {
        boolean large = graph.edgeCount() > MOST_EDGES_FOR_ALL_PAIRS;
        Effort effort = new Effort(large ? Math.min(steps, MOST_STEPS_ON_LARGE_GRAPHS) : steps, pace);
        try {
            return new CrossingSearch(graph, effort).search();
        } catch (Effort.Exhausted e) {
            return new Answer.Open();
        }
    }

    private Answer search() {
        if (graph.edgeCount() <= MOST_EDGES_FOR_SYMMETRY) {
            fillChainsFromTheFront();
            Twins.swaps(graph).forEach(this::breakSymmetry);
        }
        Random random = new Random(1);
        while (solver.solve()) {
            List<Pair> chosen = new ArrayList<>();
            literals.forEach((pair, literal) -> {
                if (solver.holds(literal)) {
                    chosen.add(pair);
                }
            });
            Kuratowski planarisation = new Kuratowski(graph, chosen, effort);
            if (planarisation.isPlanar()) {
                return new Answer.Drawable(chosen);
            }
            learn(planarisation.lesson(random));
        }
        return Answer.Impossible.of(Subgraph.allEdges(graph));
    }

    private void learn(Kuratowski.Lesson lesson) {
        IntList clause = new IntList();
        lesson.crossings().forEach(pair -> clause.add(literal(pair) ^ 1));
        lesson.remedies().stream().filter(this::mayCross).forEach(pair -> clause.add(literal(pair)));
        solver.add(clause.toArray());
    }

    /** Vertices of degree 2 can slide until the crossed edges of each chain come first. */
    private void fillChainsFromTheFront() {
        Chains chains = new Chains(graph);
        for (int chain = 0; chain < chains.count(); chain++) {
            for (int i = 1; i < chains.length(chain); i++) {
                int earlier = chains.edge(chain, i - 1);
                IntList clause = new IntList();
                clause.add(crossed(chains.edge(chain, i)) ^ 1);
                for (int other = 0; other < graph.edgeCount(); other++) {
                    if (mayCross(Pair.of(earlier, other))) {
                        clause.add(literal(Pair.of(earlier, other)));
                    }
                }
                solver.add(clause.toArray());
            }
        }
    }

    /** Of a choice and its image under a symmetry that swaps edges, allows only the lexicographically greater. */
    private void breakSymmetry(int[] image) {
        int equalSoFar = 2 * variables++;
        solver.add(equalSoFar);
        int compared = 0;
        for (int edge = 0; edge < image.length; edge++) {
            for (int other = edge + 1; other < image.length && compared < MOST_COMPARED; other++) {
                Pair pair = new Pair(edge, other);
                Pair swapped = Pair.of(image[edge], image[other]);
                if (mayCross(pair) && Pair.ORDER.compare(pair, swapped) < 0) {
                    int stillEqual = 2 * variables++;
                    solver.add(equalSoFar ^ 1, literal(pair), literal(swapped) ^ 1);
                    solver.add(equalSoFar ^ 1, literal(pair), stillEqual);
                    solver.add(equalSoFar ^ 1, literal(swapped) ^ 1, stillEqual);
                    equalSoFar = stillEqual;
                    compared++;
                }
            }
        }
    }

    private boolean mayCross(Pair pair) {
        return !Subgraph.adjacent(graph, pair.edge(), pair.other());
    }

    private static int crossed(int edge) {
        return 2 * edge;
    }

    private int literal(Pair pair) {
        Integer known = literals.get(pair);
        if (known != null) {
            return known;
        }
        int literal = 2 * variables++;
        literals.put(pair, literal);
        occupy(pair.edge(), literal);
        occupy(pair.other(), literal);
        for (int end = 2 * pair.edge(); end <= 2 * pair.edge() + 1; end++) {
            for (int dart : graph.darts(graph.origin(end))) {
                for (int edge : kiteSide(dart, pair)) {
                    solver.add(literal ^ 1, crossed(edge) ^ 1);
                }
            }
        }
        return literal;
    }

    /** Returns the short path over vertices of degree 2 by which a dart leads to the pair's other edge, or nothing. */
    private int[] kiteSide(int first, Pair pair) {
        IntList path = new IntList();
        int dart = first;
        while ((dart >> 1) != pair.edge() && path.size() < LONGEST_KITE_SIDE) {
            path.add(dart >> 1);
            if (Subgraph.endsAt(graph, pair.other(), graph.target(dart))) {
                return path.toArray();
            }
            if (graph.degree(graph.target(dart)) != 2) {
                break;
            }
            dart = Chains.onward(graph, dart);
        }
        return new int[0];
    }

    /** Adds a rung to the ladder that allows an edge one crossing. */
    private void occupy(int edge, int literal) {
        solver.add(literal ^ 1, crossed(edge));
        int rung = 2 * variables++;
        solver.add(literal ^ 1, rung);
        if (taken[edge] >= 0) {
            solver.add(taken[edge] ^ 1, literal ^ 1);
            solver.add(taken[edge] ^ 1, rung);
        }
        taken[edge] = rung;
    }
}
