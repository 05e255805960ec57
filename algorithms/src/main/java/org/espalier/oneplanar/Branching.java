package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The choices of Section 3 in Eiben et al., "Extending nearly complete 1-planar drawings in polynomial time": a cell for
 * each new node, a way for each added edge, and the crossings among added edges, within the {@link CrossingBound}.
 *
 * <p>The paper tries them all, as {@link CellBranching} does for the cells. Here they are variables of a formula, so
 * one refuted branch cuts off all that fail for the same reason. A crossing of two added edges gets its variable when a
 * conflict first calls for it.
 */
final class Branching {
    private final AddedPart added;
    private final List<List<Way>> ways;
    private final Formula formula;
    /** By new node and cell. */
    private final Map<Integer, Map<Integer, Integer>> homeLiterals = new LinkedHashMap<>();

    private final Map<Way, Integer> wayLiterals = new HashMap<>();
    private final Map<Pairing, Integer> pairLiterals = new LinkedHashMap<>();
    /** By some ways of one edge: it takes one of them. */
    private final Map<List<Way>, Integer> rangeLiterals = new HashMap<>();

    private final Map<Way, List<Integer>> rangesOf = new HashMap<>();
    /** By edge: it passes a gate. */
    private final int[] passes;
    /** By edge: it passes a gate, or crosses a greater added edge. */
    private final int[] pays;

    private final List<Formula.Limit> perAddedEdge = new ArrayList<>();
    private final Map<List<Integer>, Formula.Limit> perPairOfNodes = new HashMap<>();
    private final Formula.@Nullable Limit amongAdded;
    private Formula.@Nullable Limit inAll;

    Branching(AddedPart added, List<List<Way>> ways, Effort effort) {
        this.added = added;
        this.ways = ways;
        formula = new Formula(effort);
        for (int node : added.newNodes()) {
            addNode(node);
        }
        passes = new int[ways.size()];
        pays = new int[ways.size()];
        Map<Integer, Formula.Limit> perFixedEdge = new HashMap<>();
        for (int edge = 0; edge < ways.size(); edge++) {
            addEdge(edge, perFixedEdge);
        }
        long bound = CrossingBound.total(added);
        amongAdded = added.cells().isConnected() && bound < ways.size() / 2 ? formula.newLimit((int) bound) : null;
    }

    /** Returns a branch that nothing has refuted yet, near the one last wished for. */
    Optional<Plan> next() {
        if (!formula.solve()) {
            return Optional.empty();
        }
        Plan plan = new Plan(ways.stream()
                .map(own -> own.stream()
                        .filter(way -> formula.holds(literal(way)))
                        .findFirst()
                        .orElseThrow())
                .toArray(Way[]::new));
        pairLiterals.forEach((pairing, literal) -> {
            if (formula.holds(literal)) {
                plan.ways[pairing.one().edge()] = pairing.one();
                plan.ways[pairing.other().edge()] = pairing.other();
                plan.pair(pairing.one().edge(), pairing.other().edge());
            }
        });
        return Optional.of(plan);
    }

    void wish(Plan plan) {
        BitSet literals = new BitSet();
        for (Way way : plan.ways) {
            int edge = way.edge();
            literals.set(literal(way));
            rangesOf.getOrDefault(way, List.of()).forEach(literals::set);
            literals.set(passes[edge], !way.isDirect());
            literals.set(pays[edge], plan.pays(edge));
            Arrays.stream(homesOf(way)).forEach(literals::set);
            if (plan.partners[edge] > edge) {
                literals.set(literal(way, plan.ways[plan.partners[edge]]));
            }
        }
        formula.wish(literals);
    }

    /** Refutes all branches that give these nodes these cells. */
    void refuteCells(Map<Integer, Integer> cells) {
        formula.add(cells.entrySet().stream()
                .mapToInt(entry -> Formula.not(home(entry.getKey(), entry.getValue())))
                .toArray());
    }

    /** Refutes all branches in which these edges lie in a cell as in the plan, and cross each other as they do there. */
    void refuteWays(Plan plan, int cell, int[] edges) {
        IntList clause = new IntList();
        Widening.alike(added, ways, plan, cell, edges).forEach(alike -> clause.add(Formula.not(anyOf(alike))));
        for (int edge : edges) {
            Way way = plan.ways[edge];
            for (int other : edges) {
                if (edge < other
                        && way.isDirect()
                        && plan.ways[other].isDirect()
                        && added.mayCross(edge, added.original(other))) {
                    int crosses = literal(way, plan.ways[other]);
                    clause.add(plan.partners[edge] == other ? Formula.not(crosses) : crosses);
                }
            }
        }
        formula.add(clause.toArray());
    }

    /** Refutes all branches with more crossings. The number may only fall from call to call. */
    void allowCrossings(int most) {
        if (inAll == null) {
            Formula.Limit limit = formula.newLimit(most);
            Arrays.stream(pays).forEach(limit::include);
            inAll = limit;
        }
        inAll.tighten(most);
    }

    private void addNode(int node) {
        Map<Integer, Integer> literals = new TreeMap<>();
        Formula.Limit one = formula.newLimit(1);
        for (int dart : added.graph().darts(node)) {
            for (Way way : ways.get(dart / 2)) {
                if (!literals.containsKey(way.cellAt(dart))) {
                    int literal = formula.newLiteral();
                    literals.put(way.cellAt(dart), literal);
                    one.include(literal);
                }
            }
        }
        homeLiterals.put(node, literals);
    }

    private int home(int node, int cell) {
        return Objects.requireNonNull(homeLiterals.getOrDefault(node, Map.of()).get(cell));
    }

    private void addEdge(int edge, Map<Integer, Formula.Limit> perFixedEdge) {
        passes[edge] = formula.newLiteral();
        pays[edge] = formula.newLiteral();
        formula.add(Formula.not(passes[edge]), pays[edge]);
        perAddedEdge.add(formula.newLimit(1));
        perAddedEdge.get(edge).include(passes[edge]);
        IntList any = new IntList();
        IntList directOrPassing = new IntList();
        directOrPassing.add(passes[edge]);
        Map<Integer, IntList> supports = new TreeMap<>();
        for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
            for (int home : homeLiterals
                    .getOrDefault(added.graph().origin(dart), Map.of())
                    .values()) {
                supports.computeIfAbsent(home, key -> new IntList()).add(Formula.not(home));
            }
        }
        for (Way way : ways.get(edge)) {
            int literal = formula.newLiteral();
            wayLiterals.put(way, literal);
            any.add(literal);
            for (int home : homesOf(way)) {
                formula.add(Formula.not(literal), home);
                Objects.requireNonNull(supports.get(home)).add(literal);
            }
            if (way.isDirect()) {
                directOrPassing.add(literal);
            } else {
                formula.add(Formula.not(literal), passes[edge]);
                perFixedEdge
                        .computeIfAbsent(added.cells().edgeOfGate(way.gate()), key -> formula.newLimit(1))
                        .include(literal);
            }
        }
        formula.add(any.toArray());
        formula.add(directOrPassing.toArray());
        supports.values().forEach(clause -> formula.add(clause.toArray()));
    }

    /** Returns the literals that put the new ends of an edge where this way needs them. */
    private int[] homesOf(Way way) {
        IntList homes = new IntList();
        for (int dart = 2 * way.edge(); dart <= 2 * way.edge() + 1; dart++) {
            if (added.isNew(added.graph().origin(dart))) {
                homes.add(home(added.graph().origin(dart), way.cellAt(dart)));
            }
        }
        return homes.toArray();
    }

    private int literal(Way way) {
        return Objects.requireNonNull(wayLiterals.get(way));
    }

    private int anyOf(List<Way> alike) {
        if (alike.size() == 1) {
            return literal(alike.get(0));
        }
        return rangeLiterals.computeIfAbsent(alike, key -> {
            int range = formula.newLiteral();
            for (Way way : alike) {
                formula.add(Formula.not(literal(way)), range);
                rangesOf.computeIfAbsent(way, each -> new ArrayList<>()).add(range);
            }
            return range;
        });
    }

    private int literal(Way one, Way other) {
        return pairLiterals.computeIfAbsent(new Pairing(one, other), key -> addPairing(one, other));
    }

    private int addPairing(Way one, Way other) {
        int literal = formula.newLiteral();
        for (Way way : List.of(one, other)) {
            formula.add(Formula.not(literal), literal(way));
            perAddedEdge.get(way.edge()).include(literal);
        }
        formula.add(Formula.not(literal), pays[one.edge()]);
        if (amongAdded != null) {
            amongAdded.include(literal);
        }
        int node = CrossingBound.onlyNewEnd(added, one.edge());
        int otherNode = CrossingBound.onlyNewEnd(added, other.edge());
        if (added.cells().isConnected() && node >= 0 && otherNode >= 0) {
            perPairOfNodes
                    .computeIfAbsent(
                            List.of(Math.min(node, otherNode), Math.max(node, otherNode)),
                            key -> formula.newLimit(CrossingBound.PER_PAIR_OF_NODES))
                    .include(literal);
        }
        return literal;
    }

    /** Two direct ways in one cell that cross, the lesser edge first. */
    private record Pairing(Way one, Way other) {}
}
