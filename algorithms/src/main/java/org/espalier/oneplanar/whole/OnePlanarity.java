package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;

/**
 * Decides whether a graph has a drawing in which each edge is crossed at most once, and not by a neighbour. The problem
 * is NP-complete, and the time exponential at worst.
 *
 * <p>Blocks are independent. Those that {@link Density} does not refute get rounds of doubling effort, in which {@link
 * LocalSearch} looks for a drawing, {@link Refuter} for a small part that has none, and {@link CrossingSearch} for
 * either. All blocks share the rounds, so a hard one cannot hide an easy refutation.
 */
public final class OnePlanarity {
    private static final long FIRST_STEPS = 20_000_000;
    private static final long MOST_STEPS = Long.MAX_VALUE / 4;
    private static final int POLISHING_MOVES_PER_CROSSING = 60;
    private static final long POLISHING_STEPS = 200_000_000;

    private record Task(Subgraph block, LocalSearch search) {}

    private OnePlanarity() {}

    /** Loops and parallel edges are allowed. Only the time limit gives an open answer. */
    public static Answer test(DartGraph graph, Pace pace) {
        List<Task> tasks = new ArrayList<>();
        for (Subgraph block : Subgraph.nonPlanarBlocks(graph, pace)) {
            Optional<int[]> excess = Density.excess(block.graph, pace);
            if (excess.isPresent()) {
                return shrunk(block, excess.get(), pace);
            }
            tasks.add(new Task(block, new LocalSearch(block.graph)));
        }
        long polishing = POLISHING_STEPS / Math.max(1, tasks.size());
        List<Pair> crossings = new ArrayList<>();
        for (long steps = FIRST_STEPS; !tasks.isEmpty(); steps = Math.min(2 * steps, MOST_STEPS)) {
            if (!pace.inTime()) {
                return new Answer.Open();
            }
            List<Task> open = new ArrayList<>();
            for (Task task : tasks) {
                Answer answer = attempt(task, steps, polishing, pace);
                if (answer instanceof Answer.Impossible impossible) {
                    return shrunk(task.block, impossible.toArray(), pace);
                } else if (answer instanceof Answer.Drawable drawable) {
                    crossings.addAll(task.block.lift(drawable.crossings()));
                } else {
                    open.add(task);
                }
            }
            tasks = open;
        }
        crossings.sort(Pair.ORDER);
        return new Answer.Drawable(crossings);
    }

    private static Answer attempt(Task task, long steps, long polishing, Pace pace) {
        if (task.search.find(new Effort(2 * steps, pace))) {
            return new Answer.Drawable(task.search.polished(POLISHING_MOVES_PER_CROSSING, new Effort(polishing, pace)));
        }
        DartGraph graph = task.block.graph;
        return Refuter.near(graph, task.search.troubledEdge(), steps / 2, pace)
                .<Answer>map(Answer.Impossible::of)
                .orElseGet(() -> CrossingSearch.decide(graph, steps, pace));
    }

    private static Answer shrunk(Subgraph block, int[] edges, Pace pace) {
        return Answer.Impossible.of(block.lift(Refuter.shrink(block.graph, edges, pace)));
    }
}
