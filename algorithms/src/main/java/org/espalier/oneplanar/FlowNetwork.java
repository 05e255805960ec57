package org.espalier.oneplanar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.IntList;

/**
 * Routes the added edges once each new node has its cell: the flow network of Lemma 21 in Eiben et al., "Extending
 * nearly complete 1-planar drawings in polynomial time".
 *
 * <p>A unit flows from each edge that cannot stay in one cell, through a gate that leads to its other end, to that
 * gate's fixed edge, which takes one. If not all can flow, there is no extension with these cells. Otherwise the edges
 * of one node that enter the same cell swap gates until they do not cross. That is a solution if no cell is shared by
 * different nodes, which is what the lemma's labels λ ensure; shared cells are left to the search. O(k w) time for k
 * edges with w ways in all.
 */
final class FlowNetwork {
    private static final int STEPS_PER_WAY = 10;

    private final AddedPart added;
    private final Cells cells;
    private final List<List<Way>> options;
    private final Effort effort;
    private final Way[] chosen;
    /** By fixed edge: the added edge that crosses it. */
    private final Map<Integer, Integer> users = new HashMap<>();

    private int[] crowd = new int[0];

    /** Takes the ways of each added edge, best first, and a test of those that may be used. */
    FlowNetwork(AddedPart added, List<List<Way>> ways, Predicate<Way> allowed, Effort effort) {
        this.added = added;
        effort.spend(ways.stream().mapToLong(List::size).sum());
        options =
                ways.stream().map(own -> own.stream().filter(allowed).toList()).toList();
        this.effort = effort;
        cells = added.cells();
        chosen = new Way[options.size()];
        for (int edge = 0; edge < chosen.length && crowd.length == 0; edge++) {
            if (!options.get(edge).isEmpty() && options.get(edge).get(0).isDirect()) {
                chosen[edge] = options.get(edge).get(0);
            } else {
                augment(edge);
            }
        }
    }

    /** Returns edges that have fewer fixed edges to cross than they need; none if all could flow. */
    int[] crowd() {
        return crowd.clone();
    }

    /** Returns a full flow that keeps to the {@link BaseRegions} if there is one, or else this full one. */
    FlowNetwork confined() {
        FlowNetwork within = new FlowNetwork(added, options, new BaseRegions(added, options)::allows, effort);
        return within.crowd.length == 0 ? within : this;
    }

    /** Returns the ways of a full flow, untangled. */
    Plan plan() {
        Plan plan = new Plan(chosen.clone());
        Fans.untangle(added, options, plan, effort);
        return plan;
    }

    private void augment(int first) {
        Map<Integer, Way> askedBy = new HashMap<>();
        IntList queue = new IntList();
        queue.add(first);
        for (int i = 0; i < queue.size(); i++) {
            for (Way way : options.get(queue.get(i))) {
                Integer user = users.get(cells.edgeOfGate(way.gate()));
                if (user == null) {
                    for (Way step = way; step != null; step = askedBy.get(step.edge())) {
                        chosen[step.edge()] = step;
                        users.put(cells.edgeOfGate(step.gate()), step.edge());
                    }
                    return;
                }
                if (askedBy.putIfAbsent(user, way) == null) {
                    queue.add(user);
                }
            }
            effort.spend((long) STEPS_PER_WAY * options.get(queue.get(i)).size());
        }
        crowd = queue.toArray();
    }
}
