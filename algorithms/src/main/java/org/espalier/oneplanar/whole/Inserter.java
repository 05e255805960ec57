package org.espalier.oneplanar.whole;

import java.util.PriorityQueue;
import java.util.Random;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.DartGraph;

/** Draws chains into a sheet along cheap paths in its dual. A chain may be overloaded, at its fine. */
final class Inserter {
    static final int CROSSING_PRICE = 10;

    private static final int NOISE = 4;
    private static final int STEPS_PER_DART = 10;

    /** A path that has just come into the face of a dart: over that dart, or from its origin if it has no crossings. */
    private record Step(int dart, long price, int crossings) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return price == other.price ? Integer.compare(dart, other.dart) : Long.compare(price, other.price);
        }
    }

    private final Sheet sheet;
    private final Chains chains;
    private final DartGraph kernel;
    private final int[] fines;
    private final Random random;
    private final Effort effort;

    Inserter(Sheet sheet, Chains chains, int[] fines, Random random, Effort effort) {
        this.sheet = sheet;
        this.chains = chains;
        kernel = chains.kernel;
        this.fines = fines;
        this.random = random;
        this.effort = effort;
    }

    /** Draws the chains, first those whose ends are both in place. */
    void insert(int[] missing) {
        for (int done = 0; done < missing.length; done++) {
            int best = done;
            for (int i = done + 1; i < missing.length && placedEnds(missing[best]) < 2; i++) {
                best = placedEnds(missing[i]) > placedEnds(missing[best]) ? i : best;
            }
            int chain = missing[best];
            missing[best] = missing[done];
            missing[done] = chain;
            insert(chain);
        }
    }

    private int placedEnds(int chain) {
        return (isPlaced(kernel.origin(2 * chain)) ? 1 : 0) + (isPlaced(kernel.target(2 * chain)) ? 1 : 0);
    }

    private boolean isPlaced(int node) {
        return sheet.cornerAt(node) >= 0;
    }

    private void insert(int chain) {
        int dart = isPlaced(kernel.origin(2 * chain)) ? 2 * chain : 2 * chain + 1;
        int goal = kernel.target(dart);
        Step[] reached = search(dart);
        int last = isPlaced(goal) ? reachedCorner(goal, reached) : bestFace(goal, reached);
        if (last < 0) {
            // The ends are in different components, and any two corners can be made to face each other.
            sheet.draw(
                    chain,
                    sheet.cornerAt(kernel.origin(2 * chain)),
                    new int[0],
                    sheet.cornerAt(kernel.target(2 * chain)));
            return;
        }
        boolean forward = dart == 2 * chain;
        Step step = reached[last];
        int[] over = new int[step.crossings];
        for (int i = 0; i < over.length; i++) {
            over[forward ? over.length - 1 - i : i] = forward ? step.dart ^ 1 : step.dart;
            step = reached[step.dart ^ 1];
        }
        int end = isPlaced(goal) ? last : ~goal;
        sheet.draw(chain, forward ? step.dart : end, over, forward ? end : step.dart);
    }

    private int reachedCorner(int node, Step[] reached) {
        int first = sheet.cornerAt(node);
        int dart = first;
        while (reached[dart] == null) {
            dart = sheet.nextAround(dart);
            if (dart == first) {
                return -1;
            }
        }
        return dart;
    }

    /** Returns a dart of the reached face from which a node gets to its neighbours most cheaply, or -1. */
    private int bestFace(int node, Step[] reached) {
        long[] sums = new long[reached.length];
        for (int dart : kernel.darts(node)) {
            Step[] steps = search(dart ^ 1);
            for (int d = 0; d < sums.length; d++) {
                sums[d] += steps[d] == null ? 0 : steps[d].price;
            }
        }
        int best = -1;
        int shift = random.nextInt(sums.length + 1);
        for (int i = 0; i < sums.length; i++) {
            int d = (i + shift) % sums.length;
            best = reached[d] != null && (best < 0 || sums[d] < sums[best]) ? d : best;
        }
        return best;
    }

    /** Returns by dart the step into its face, or null. Starts at a chain's one end and stops at the other. */
    private Step[] search(int chainDart) {
        effort.spend((long) STEPS_PER_DART * sheet.dartCount());
        Step[] reached = new Step[sheet.dartCount()];
        PriorityQueue<Step> queue = new PriorityQueue<>();
        int first = sheet.cornerAt(kernel.origin(chainDart));
        for (int dart = first; dart >= 0; dart = sheet.nextAround(dart) == first ? -1 : sheet.nextAround(dart)) {
            queue.add(new Step(dart, random.nextInt(NOISE), 0));
        }
        boolean arrived = false;
        while (!arrived && !queue.isEmpty()) {
            Step step = queue.remove();
            long price = step.price + CROSSING_PRICE + fine(chainDart >> 1, step.crossings);
            for (int dart = step.dart; reached[dart] == null; dart = sheet.nextInFace(dart)) {
                reached[dart] = step;
                arrived |= sheet.origin(dart) == kernel.target(chainDart);
                if (reached[dart ^ 1] == null) {
                    int crossed = sheet.chain(dart);
                    int toll = fine(crossed, sheet.load(crossed)) + random.nextInt(NOISE);
                    queue.add(new Step(dart ^ 1, price + toll, step.crossings + 1));
                }
            }
        }
        return reached;
    }

    private int fine(int chain, int load) {
        return load < chains.length(chain) ? 0 : fines[chain];
    }
}
