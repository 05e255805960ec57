package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.topology.Shrinker;
import org.espalier.topology.planarity.DartGraph;

/** Finds and shrinks parts of a block that are not 1-planar. Exact search refutes a small dense part far sooner. */
final class Refuter {
    private static final int FEWEST_EDGES = 18;
    private static final int SHARE_OF_LOCAL_SEARCH = 8;
    private static final long STEPS_PER_SHRINKING_TRIAL = 4_000_000;
    /** Makes the shrinker stop after about 60 trials. */
    private static final int TRIAL_OVERHEAD = 33_000;

    private Refuter() {}

    /** Tries ever larger dense parts round an edge, up to the second that so many steps leave open. */
    static Optional<int[]> near(DartGraph graph, int edge, long steps, Pace pace) {
        int[] order = DenseFirst.darts(graph, graph.origin(2 * edge));
        int open = 0;
        for (int size = FEWEST_EDGES; size < order.length && open < 2 && pace.inTime(); size += size / 4) {
            // A part ends with all the edges of its last vertex.
            while (size < order.length && graph.origin(order[size]) == graph.origin(order[size - 1])) {
                size++;
            }
            int[] edges = Arrays.stream(order, 0, size).map(dart -> dart >> 1).toArray();
            Verdict verdict = judge(graph, edges, steps, pace);
            if (verdict == Verdict.REFUTED) {
                return Optional.of(edges);
            }
            open += verdict == Verdict.OPEN ? 1 : 0;
        }
        return Optional.empty();
    }

    /** Returns some of the given edges, which are not 1-planar, that still are not. Bounded by a count. */
    static int[] shrink(DartGraph whole, int[] edges, Pace pace) {
        Subgraph part = new Subgraph(whole, edges);
        DartGraph graph = part.graph;
        int hub = Arrays.stream(Subgraph.allEdges(graph))
                .boxed()
                .max(Comparator.comparingInt(
                        e -> Math.min(graph.degree(graph.origin(2 * e)), graph.degree(graph.target(2 * e)))))
                .map(e -> graph.origin(2 * e))
                .orElseThrow();
        Shrinker shrinker = new Shrinker(
                Arrays.stream(DenseFirst.darts(graph, hub))
                        .map(dart -> dart >> 1)
                        .toArray(),
                UnaryOperator.identity(),
                trial -> judge(graph, trial, STEPS_PER_SHRINKING_TRIAL, pace) == Verdict.REFUTED,
                TRIAL_OVERHEAD,
                pace);
        shrinker.deleteByHalves();
        return part.lift(shrinker.kept());
    }

    private enum Verdict {
        DRAWN,
        REFUTED,
        OPEN
    }

    private static Verdict judge(DartGraph whole, int[] edges, long steps, Pace pace) {
        Verdict verdict = Verdict.DRAWN;
        for (Subgraph block : Subgraph.nonPlanarBlocks(new Subgraph(whole, edges).graph, pace)) {
            if (Density.excess(block.graph, pace).isPresent()) {
                return Verdict.REFUTED;
            }
            if (!new LocalSearch(block.graph).find(new Effort(steps / SHARE_OF_LOCAL_SEARCH, pace))) {
                Answer answer = CrossingSearch.decide(block.graph, steps, pace);
                if (answer instanceof Answer.Impossible) {
                    return Verdict.REFUTED;
                }
                verdict = answer instanceof Answer.Open ? Verdict.OPEN : verdict;
            }
        }
        return verdict;
    }
}
