package org.espalier.oneplanar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.exact.Effort;

/**
 * Tries the cells for the new nodes in turn, the first step of Section 3 in Eiben et al., "Extending nearly complete
 * 1-planar drawings in polynomial time". The {@link FlowNetwork} cuts off or routes each branch. There are n^κ of them,
 * so it stops after a fixed amount of work, and what it has refuted goes to the search.
 */
final class CellBranching {
    private static final int MOST_FLOWS = 400;
    private static final long MOST_WAYS_SEEN = 3_000_000;
    private static final int MOST_PLANS = 12;
    /** With more new nodes, only whole branches are worth a flow. */
    private static final int FEW_NODES = 12;

    private final AddedPart added;
    private final List<List<Way>> ways;
    private final Effort effort;
    private final CellChoice choice;
    private final List<Map<Integer, Integer>> refuted = new ArrayList<>();
    private final List<Plan> tangled = new ArrayList<>();
    private int[] firstCrowd = new int[0];
    private boolean finished;

    CellBranching(AddedPart added, List<List<Way>> ways, Effort effort) {
        this.added = added;
        this.ways = ways;
        this.effort = effort;
        choice = new CellChoice(added);
    }

    /** Returns a plan that can be drawn, if the flow finds one. */
    Optional<Plan> run() {
        int[] nodes = added.newNodes();
        long wayCount = ways.stream().mapToLong(List::size).sum();
        long flowsLeft = Math.min(MOST_FLOWS, 1 + MOST_WAYS_SEEN / (1 + wayCount));
        long stepsLeft = nodes.length + 2L * MOST_FLOWS;
        Deque<int[]> branches = new ArrayDeque<>();
        branches.push(new int[] {0, -1});
        int placed = 0;
        while (!branches.isEmpty() && flowsLeft > 0 && stepsLeft-- > 0) {
            effort.spend(1);
            int[] branch = branches.pop();
            while (placed > branch[0]) {
                choice.put(nodes[--placed], -1);
            }
            placed = branch[0];
            if (placed > 0) {
                choice.put(nodes[placed - 1], branch[1]);
            }
            if (placed == nodes.length || nodes.length <= FEW_NODES) {
                flowsLeft--;
                FlowNetwork flow = new FlowNetwork(added, ways, choice::agrees, effort);
                if (flow.crowd().length > 0) {
                    firstCrowd = refuted.isEmpty() ? flow.crowd() : firstCrowd;
                    refuted.add(choice.atEndsOf(flow.crowd()));
                    continue;
                }
                if (placed == nodes.length && tangled.size() < MOST_PLANS) {
                    Plan plan = flow.confined().plan();
                    if (new CellTest(added, effort).fits(plan)) {
                        return Optional.of(plan);
                    }
                    tangled.add(plan);
                }
            }
            int[] cells = placed < nodes.length ? choice.candidates(nodes[placed], ways) : new int[0];
            for (int i = cells.length - 1; i >= 0; i--) {
                branches.push(new int[] {placed + 1, cells[i]});
            }
        }
        finished = branches.isEmpty();
        return Optional.empty();
    }

    /** Returns whether the run has refuted every branch. */
    boolean refutesAll() {
        return finished && tangled.isEmpty();
    }

    /** Returns the edges that refuted the most promising branch, if any did. */
    int[] firstCrowd() {
        return firstCrowd.clone();
    }

    /** Returns choices of cells, by node, that leave too few edges to cross. */
    List<Map<Integer, Integer>> refuted() {
        return refuted;
    }

    /** Returns the best plan in which only added edges are in each other's way. */
    Optional<Plan> nearMiss() {
        return tangled.stream().min(Comparator.comparingInt(Plan::crossingCount));
    }
}
