package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.Excerpt;
import org.espalier.topology.Obstructions;
import org.espalier.topology.Shrinker;

/**
 * Shrinks a refuted diagram to a small part that is refuted by itself: first the free edges, against the whole fixed
 * part, and then the fixed part. A trial that takes too much work counts as failed, so the part may not be minimal.
 */
final class Blame {
    private static final long STEPS_PER_TRIAL = 3_000_000;
    private static final int MOST_HARD_TRIALS = 4;
    /** In the shrinker's units, which allow each stage some hundred trials of a small diagram. */
    private static final int TRIAL_OVERHEAD = 12_000;

    private static final int OVERHEAD_PER_FREE_EDGE = 300;

    private final Cells cells;
    private final Pace pace;
    private Refutation refutation;
    private int hardTrials;

    private Blame(Cells cells, Refutation refutation, Pace pace) {
        this.cells = cells;
        this.refutation = refutation;
        this.pace = pace;
    }

    static Obstruction explain(Cells cells, int[] free, Refutation refutation, Pace pace) {
        Blame blame = new Blame(cells, refutation, pace);
        int[] items = blame.withNeededFixedItems(blame.neededFreeEdges(free));
        return blame.refutation.of(cells.diagram(), items);
    }

    private int[] neededFreeEdges(int[] free) {
        int[] suspects =
                refutation.suspects().stream().mapToInt(edge -> edge).sorted().toArray();
        int[] rest = Arrays.stream(free)
                .filter(edge -> Arrays.binarySearch(suspects, edge) < 0)
                .toArray();
        Predicate<int[]> fails = kept -> isRefuted(cells, kept);
        Shrinker others = new Shrinker(rest, kept -> both(suspects, kept), fails, overhead(free), pace);
        others.cutToPrefix();
        int[] fewer = both(suspects, others.kept());
        Shrinker shrinker = new Shrinker(fewer, kept -> kept, fails, overhead(fewer), pace);
        shrinker.deleteByHalves();
        return shrinker.kept();
    }

    private int[] withNeededFixedItems(int[] free) {
        hardTrials = 0;
        int[] near = Obstructions.fixedItemsNear(cells.diagram(), free);
        Shrinker shrinker = new Shrinker(near, fixed -> both(free, fixed), this::isRefutedAlone, overhead(free), pace);
        shrinker.tryToKeep(Arrays.stream(near).filter(item -> item >= 0).toArray());
        shrinker.cutToPrefix();
        shrinker.deleteByHalves();
        return both(free, shrinker.kept());
    }

    private static int overhead(int[] free) {
        return TRIAL_OVERHEAD + OVERHEAD_PER_FREE_EDGE * Math.min(free.length, TRIAL_OVERHEAD);
    }

    private static int[] both(int[] some, int[] more) {
        return IntStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray();
    }

    /** A backdrop that has turned solid without the nodes on it is no proof. */
    private boolean isRefutedAlone(int[] items) {
        if (hardTrials >= MOST_HARD_TRIALS) {
            return false;
        }
        Excerpt excerpt = new Excerpt(cells.diagram(), items);
        Diagram part = excerpt.diagram();
        Skeleton skeleton = Skeleton.of(part, pace);
        List<Integer> nodes = excerpt.nodes();
        return IntStream.range(0, nodes.size()).allMatch(i -> skeleton.isOpen(i) == cells.isOpen(nodes.get(i)))
                && isRefuted(
                        new Cells(part, skeleton, new FixedCrossings(part, pace), pace), AddedPart.freeEdges(part));
    }

    private boolean isRefuted(Cells fixed, int[] free) {
        if (hardTrials >= MOST_HARD_TRIALS) {
            return false;
        }
        AddedPart all = new AddedPart(fixed, AddedPart.core(fixed, free));
        int[] attached = IntStream.range(0, all.edgeCount())
                .filter(all::isAttached)
                .map(all::original)
                .toArray();
        try {
            if (Decision.decide(new AddedPart(fixed, attached), new Effort(STEPS_PER_TRIAL, pace))
                    instanceof Refutation found) {
                refutation = found;
                return true;
            }
        } catch (Effort.Exhausted e) {
            hardTrials++;
        }
        return false;
    }
}
