package org.espalier.topology;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Shrinks a list of items that fails a test to a minimal one that still does, preferring the items at its front. It
 * stops early, with a list that fails, when the time or a fixed amount of work is used up.
 *
 * <p>This is delta debugging (Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input") for a test that
 * fails on every superset of a failing list. Keeping k of n items takes O(k log n) trials.
 */
public final class Shrinker {
    /** What all trials together may cost: a few seconds' worth. */
    private static final long WORK_LIMIT = 2_000_000;

    private static final int LONG_LIST = 200;
    private static final int WAYS_TO_HALVE = 5;

    private final UnaryOperator<int[]> expand;
    private final Predicate<int[]> fails;
    private final int overhead;
    private final Pace pace;
    private int[] kept;
    private long work;

    /** The test gets the edges and nodes that the items expand to, and costs their number plus the overhead. */
    public Shrinker(int[] failing, UnaryOperator<int[]> expand, Predicate<int[]> fails, int overhead, Pace pace) {
        kept = failing;
        this.expand = expand;
        this.fails = fails;
        this.overhead = overhead;
        this.pace = pace;
    }

    /** Returns, ascending, few of the named edges of a graph that still fail, looking first near a vertex. */
    public static int[] near(DartGraph graph, int[] edges, int start, Predicate<int[]> fails, Pace pace) {
        Shrinker shrinker = new Shrinker(nearestFirst(graph, edges, start), items -> items, fails, 0, pace);
        shrinker.cutToPrefix();
        shrinker.deleteByHalves();
        return Arrays.stream(shrinker.kept()).sorted().toArray();
    }

    /** Orders the names of the edges of a graph so that each prefix is a ball round the start. */
    public static int[] nearestFirst(DartGraph graph, int[] edges, int start) {
        int[] rank = new int[graph.vertexCount()];
        Arrays.fill(rank, Integer.MAX_VALUE);
        IntList queue = new IntList();
        queue.add(start);
        rank[start] = 0;
        for (int at = 0; at < queue.size(); at++) {
            for (int dart : graph.darts(queue.get(at))) {
                if (rank[graph.target(dart)] == Integer.MAX_VALUE) {
                    rank[graph.target(dart)] = queue.size();
                    queue.add(graph.target(dart));
                }
            }
        }
        return IntStream.range(0, edges.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.max(rank[graph.origin(2 * i)], rank[graph.target(2 * i)])))
                .mapToInt(i -> edges[i])
                .toArray();
    }

    public int[] kept() {
        return kept;
    }

    int[] expanded() {
        return expand.apply(kept);
    }

    /** Keeps the first of ever longer prefixes that fails, at a cost that goes by its length. */
    public void cutToPrefix() {
        for (int length = 1; length < kept.length; length *= 2) {
            tryToKeep(Arrays.copyOf(kept, length));
        }
    }

    /**
     * Halves a long list for as long as some half fails. A local cause lies in a stretch of the list. One that is spread
     * out can mostly do with every other item, where {@link #deleteByHalves} would try each stretch at full cost.
     */
    void thinOut() {
        int[] before;
        do {
            before = kept;
            for (int way = 0; way < WAYS_TO_HALVE && before.length > LONG_LIST && kept.length == before.length; way++) {
                tryToKeep(half(before, way));
            }
        } while (kept.length < before.length);
    }

    /** Returns the front, back or middle half, or the items at even or at odd places. */
    private static int[] half(int[] items, int way) {
        int size = (items.length + 1) / 2;
        if (way < 3) {
            int start = way == 0 ? 0 : (items.length - size) / way;
            return Arrays.copyOfRange(items, start, start + size);
        }
        return IntStream.iterate(way - 3, place -> place < items.length, place -> place + 2)
                .map(place -> items[place])
                .toArray();
    }

    /** Deletes halves, then quarters, and so on down to single items, each time from the back. */
    public void deleteByHalves() {
        int run = kept.length;
        while (run > 1) {
            run = (Math.min(run, kept.length) + 1) / 2;
            for (int end = kept.length; end > 0 && mayGoOn(); end -= run) {
                int start = Math.max(0, end - run);
                int[] rest = Arrays.copyOf(kept, kept.length - (end - start));
                System.arraycopy(kept, end, rest, start, kept.length - end);
                tryToKeep(rest);
            }
        }
    }

    /** Keeps only these items if they fail. */
    public void tryToKeep(int[] items) {
        if (mayGoOn()) {
            int[] trial = expand.apply(items);
            work += trial.length + overhead;
            kept = fails.test(trial) ? items : kept;
        }
    }

    private boolean mayGoOn() {
        return work < WORK_LIMIT && pace.inTime();
    }
}
