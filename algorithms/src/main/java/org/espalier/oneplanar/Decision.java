package org.espalier.oneplanar;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;

/**
 * Decides one set of free edges against a fixed drawing. {@link Accessibility} lists the ways of the edges, {@link
 * CellBranching} tries cells for the nodes with a flow for each choice, and the {@link Search} settles what is left.
 */
final class Decision {
    private static final long STEPS_TO_TIDY = 200_000_000;

    /** A refutation, or a solution. */
    sealed interface Result permits Refutation, Solution {}

    /** A plan that can be drawn, with what it takes to improve it. */
    record Solution(AddedPart added, List<List<Way>> ways, Plan plan) implements Result {}

    private Decision() {}

    /**
     * Decides edges that are all attached to the fixed part.
     *
     * @throws Effort.Exhausted if the effort ends first
     */
    static Result decide(AddedPart added, Effort effort) {
        Accessibility access = new Accessibility(added, effort);
        if (access.homeless() >= 0) {
            return Refutation.homeless(added, access.homeless());
        }
        List<List<Way>> ways =
                IntStream.range(0, added.edgeCount()).mapToObj(access::ways).toList();
        for (int edge = 0; edge < ways.size(); edge++) {
            if (ways.get(edge).isEmpty()) {
                return Refutation.unreachable(added, edge);
            }
        }
        CellBranching branching = new CellBranching(added, ways, effort);
        Optional<Plan> plan = branching.run();
        if (plan.isEmpty() && branching.refutesAll()) {
            return Refutation.crowded(added, branching.firstCrowd());
        }
        if (plan.isEmpty()) {
            plan = new Search(added, ways, branching.refuted(), effort).find(branching.nearMiss());
        }
        return plan.isPresent() ? new Solution(added, ways, plan.get()) : Refutation.tangled(added);
    }

    /** Returns the plan of a solution, or one with fewer crossings if so many steps of search find it. */
    static Plan withFewCrossings(Solution solution, long steps, Pace pace) {
        AddedPart added = solution.added();
        List<List<Way>> ways = solution.ways();
        long unavoidable = ways.stream().filter(own -> !own.get(0).isDirect()).count();
        Effort tidying = new Effort(STEPS_TO_TIDY, pace);
        Plan best = solution.plan();
        try {
            Tidying.tidy(added, ways, best, tidying);
            if (best.crossingCount() == unavoidable) {
                return best;
            }
            Search search = new Search(added, ways, List.of(), new Effort(steps, pace));
            while (best.crossingCount() > unavoidable) {
                Optional<Plan> better = search.improve(best);
                if (better.isEmpty()) {
                    break;
                }
                best = better.get();
                Tidying.tidy(added, ways, best, tidying);
            }
        } catch (Effort.Exhausted e) {
            // The best plan so far stands.
        }
        return best;
    }
}
