package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Obstruction;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * Decides scattered additions one by one. Each bridge starts as a group of its own, and groups whose plans get in each
 * other's way are merged and decided again. A group that is refuted refutes the whole.
 */
final class Groups {
    /** What the search for fewer crossings may cost in one round: some tenths of a second. */
    private static final long STEPS_TO_MINIMISE = 8_000_000;

    private static final long LEAST_STEPS_PER_GROUP = 200_000;
    /** So few bridges are decided together from the start. */
    private static final int FEW_BRIDGES = 4;

    private final AddedPart added;
    private final Pace pace;
    private final DisjointSets sets;
    private final Plan plan;
    /** By the edge that stands for a group: how many edges it had when it was last decided. */
    private final int[] decidedSizes;

    private Groups(AddedPart added, Pace pace) {
        this.added = added;
        this.pace = pace;
        sets = new DisjointSets(added.edgeCount());
        plan = new Plan(new Way[added.edgeCount()]);
        decidedSizes = new int[added.edgeCount()];
        for (int node : added.newNodes()) {
            merge(Arrays.stream(added.graph().darts(node)).map(dart -> dart / 2).toArray());
        }
        if (groups().size() <= FEW_BRIDGES) {
            merge(IntStream.range(0, added.edgeCount()).toArray());
        }
    }

    /**
     * Decides edges that are all attached to the fixed part.
     *
     * @throws Effort.Exhausted at the time limit
     */
    static OnePlanarVerdict decide(AddedPart added, Pace pace) {
        Groups groups = new Groups(added, pace);
        while (true) {
            List<int[]> all = groups.groups();
            for (int[] group : all) {
                Optional<Obstruction> obstruction =
                        groups.settle(group, Math.max(LEAST_STEPS_PER_GROUP, STEPS_TO_MINIMISE / all.size()));
                if (obstruction.isPresent()) {
                    return new OnePlanarVerdict.Conflict(obstruction.get());
                }
            }
            if (all.size() <= 1 || !groups.mergeRivals()) {
                return new OnePlanarVerdict.Extends(groups.plan.crossings(added));
            }
        }
    }

    private List<int[]> groups() {
        int count = added.edgeCount();
        Buckets members =
                new Buckets(count, IntStream.range(0, count).map(sets::find).toArray());
        return IntStream.range(0, count)
                .filter(edge -> members.size(edge) > 0)
                .mapToObj(members::get)
                .sorted(Comparator.comparingInt(group -> group.length))
                .toList();
    }

    /** Writes a group's part of the plan, unless it is there already, or returns why there is none. */
    private Optional<Obstruction> settle(int[] group, long stepsToMinimise) {
        if (decidedSizes[sets.find(group[0])] == group.length) {
            return Optional.empty();
        }
        decidedSizes[sets.find(group[0])] = group.length;
        int[] edges = Arrays.stream(group).map(added::original).toArray();
        Decision.Result result = Decision.decide(new AddedPart(added.cells(), edges), Effort.unbounded(pace));
        if (result instanceof Refutation refutation) {
            return Optional.of(Blame.explain(added.cells(), edges, refutation, pace));
        }
        Plan own = Decision.withFewCrossings((Decision.Solution) result, stepsToMinimise, pace);
        for (int i = 0; i < group.length; i++) {
            Way way = own.ways[i];
            plan.ways[group[i]] = new Way(group[i], way.from(), way.to(), way.gate(), way.length());
            plan.partners[group[i]] = own.partners[i] < 0 ? -1 : group[own.partners[i]];
        }
        return Optional.empty();
    }

    /** Merges groups that cross the same fixed edge or do not fit in a cell, and returns whether there were any. */
    private boolean mergeRivals() {
        boolean merged = false;
        Map<Integer, Integer> users = new HashMap<>();
        for (Way way : plan.ways) {
            Integer rival = way.isDirect() ? null : users.put(added.cells().edgeOfGate(way.gate()), way.edge());
            if (rival != null) {
                sets.join(rival, way.edge());
                merged = true;
            }
        }
        CellTest test = new CellTest(added, Effort.unbounded(pace));
        for (Map.Entry<Integer, IntList> cell : plan.edgesByCell().entrySet()) {
            int[] edges = cell.getValue().toArray();
            if (!test.fits(plan, cell.getKey(), edges)) {
                merge(edges);
                merged = true;
            }
        }
        return merged;
    }

    private void merge(int[] edges) {
        Arrays.stream(edges).forEach(edge -> sets.join(edges[0], edge));
    }
}
