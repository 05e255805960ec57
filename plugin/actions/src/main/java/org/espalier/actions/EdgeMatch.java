package org.espalier.actions;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.espalier.model.Edge;

/**
 * Says which edge of another graph each edge of a graph is. Parallel edges are paired by label and direction, then by
 * label, then by direction, then in their order.
 */
final class EdgeMatch {
    private final Snapshot own;
    private final Snapshot other;
    private final NodeMatch nodes;
    private final int[] partners;
    private final boolean[] taken;

    /** What two edges must share to be partners. */
    private record Likeness(int first, int second, Object mark) {}

    private EdgeMatch(Snapshot own, Snapshot other, NodeMatch nodes) {
        this.own = own;
        this.other = other;
        this.nodes = nodes;
        partners = new int[own.edges().size()];
        Arrays.fill(partners, NodeMatch.NONE);
        taken = new boolean[other.edges().size()];
    }

    /** Returns each edge's partner among those that the other graph draws, or {@link NodeMatch#NONE}. */
    static int[] amongDrawn(Snapshot own, Snapshot other, NodeMatch nodes) {
        EdgeMatch match = new EdgeMatch(own, other, nodes);
        for (int f = 0; f < match.taken.length; f++) {
            match.taken[f] = !other.diagram().edge(f).isFixed();
        }
        return match.pairTheRest();
    }

    /** Returns each edge's partner among all. A fixed edge prefers one with its own bends, which cannot contradict it. */
    static int[] amongAll(Snapshot own, Snapshot other, NodeMatch nodes) {
        EdgeMatch match = new EdgeMatch(own, other, nodes);
        match.pair(
                Edge::isFixed,
                (graph, e) -> Set.copyOf(graph.diagram().edge(e).route().bends()),
                false);
        return match.pairTheRest();
    }

    /** Returns each edge's partner among all, however they are drawn. */
    static int[] byEnds(Snapshot own, Snapshot other, NodeMatch nodes) {
        return new EdgeMatch(own, other, nodes).pairTheRest();
    }

    private int[] pairTheRest() {
        BiFunction<Snapshot, Integer, Object> label =
                (graph, e) -> Words.oneLine(graph.edges().get(e).label());
        pair(edge -> true, label, true);
        pair(edge -> true, label, false);
        pair(edge -> true, (graph, e) -> "", true);
        pair(edge -> true, (graph, e) -> "", false);
        return partners;
    }

    private void pair(Predicate<Edge> chosen, BiFunction<Snapshot, Integer, Object> mark, boolean byDirection) {
        Map<Likeness, Queue<Integer>> waiting = new HashMap<>();
        for (int f = 0; f < taken.length; f++) {
            if (!taken[f]) {
                Edge edge = other.diagram().edge(f);
                Likeness likeness = likeness(edge.source(), edge.target(), mark.apply(other, f), byDirection);
                waiting.computeIfAbsent(likeness, unused -> new ArrayDeque<>(1)).add(f);
            }
        }
        for (int e = 0; e < partners.length; e++) {
            Edge edge = own.diagram().edge(e);
            if (partners[e] == NodeMatch.NONE && chosen.test(edge)) {
                Queue<Integer> alike = waiting.get(likeness(
                        nodes.partner(edge.source()), nodes.partner(edge.target()), mark.apply(own, e), byDirection));
                if (alike != null && !alike.isEmpty()) {
                    partners[e] = alike.remove();
                    taken[partners[e]] = true;
                }
            }
        }
    }

    private static Likeness likeness(int source, int target, Object mark, boolean byDirection) {
        boolean swap = !byDirection && source > target;
        return new Likeness(swap ? target : source, swap ? source : target, mark);
    }
}
