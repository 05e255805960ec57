package org.espalier.readable.strands;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.topology.Embedding;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the part of a drawing with crossings that can stay. It commits the clean edges and asks the exact test whether
 * the whole still extends. If not, it releases what lies round the failures, ever wider; at worst everything is
 * released, so no solution is lost. Then it commits again as much of that as the test allows, by halves.
 */
final class Commitment {
    /** The tests for committing again may look at about this many edges in all. */
    private static final int TESTED_EDGES = 60_000;

    private static final int LEAST_TESTS = 6;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final Pace pace;
    private final Diagram drawn;
    private final boolean[] committed;
    private @Nullable Plan plan;

    /** A diagram in which the committed part is fixed, and an embedding of the rest. */
    record Plan(Diagram diagram, Skeleton skeleton, Embedding embedding) {}

    private Commitment(Pricer pricer, Pace pace) {
        this.pricer = pricer;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
        drawn = scene.toDiagram();
        committed = new boolean[graph.edgeCount()];
    }

    /**
     * Returns a plan for a scene whose fixed part extends. The routes of edges that it leaves free are then undefined.
     *
     * @param keepShare the share of the clean edges, cheapest first, to try to keep
     */
    static Plan choose(Pricer pricer, double keepShare, SplittableRandom random, Pace pace) {
        return new Commitment(pricer, pace).choose(keepShare, random);
    }

    private Plan choose(double keepShare, SplittableRandom random) {
        List<Integer> clean = CleanEdges.of(pricer, random, pace);
        clean = clean.subList(0, (int) (keepShare * clean.size()));
        clean.forEach(e -> committed[e] = true);
        List<Integer> failures = test();
        for (int radius = 0; plan == null; radius = 2 * radius + 1) {
            if (radius / 2 > graph.nodeCount()) {
                throw new IllegalStateException("the fixed part does not extend");
            }
            if (release(failures, radius)) {
                failures = test();
            }
        }
        commitAgain(clean.stream().filter(e -> !committed[e]).toList());
        return Objects.requireNonNull(plan);
    }

    /** Releases the edges at the nodes within so many steps of the failures, and returns whether there were any. */
    private boolean release(List<Integer> failures, int radius) {
        int[] steps = new int[graph.nodeCount()];
        Arrays.fill(steps, radius >= graph.nodeCount() ? 0 : Integer.MAX_VALUE);
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        for (int e : failures) {
            steps[graph.source(e)] = 0;
            steps[graph.target(e)] = 0;
            queue.addAll(List.of(graph.source(e), graph.target(e)));
        }
        while (!queue.isEmpty()) {
            int v = queue.remove();
            for (int e : graph.edgesAt(v)) {
                int w = graph.opposite(e, v);
                if (steps[v] < radius && steps[w] == Integer.MAX_VALUE) {
                    steps[w] = steps[v] + 1;
                    queue.add(w);
                }
            }
        }
        boolean any = false;
        for (int e = 0; e < committed.length; e++) {
            if (committed[e] && Math.min(steps[graph.source(e)], steps[graph.target(e)]) <= radius) {
                committed[e] = false;
                any = true;
            }
        }
        return any;
    }

    private void commitAgain(List<Integer> released) {
        ArrayDeque<List<Integer>> batches = new ArrayDeque<>();
        splitOnto(batches, released);
        int tests = Math.max(LEAST_TESTS, TESTED_EDGES / (graph.edgeCount() + 50));
        for (int done = 0; done < tests && !batches.isEmpty() && pace.inTime(); done++) {
            List<Integer> batch = batches.pop();
            batch.forEach(e -> committed[e] = true);
            if (!test().isEmpty()) {
                batch.forEach(e -> committed[e] = false);
                splitOnto(batches, batch);
            }
        }
    }

    private static void splitOnto(ArrayDeque<List<Integer>> batches, List<Integer> failed) {
        if (failed.size() > 1) {
            batches.push(failed.subList(failed.size() / 2, failed.size()));
            batches.push(failed.subList(0, failed.size() / 2));
        }
    }

    /** Returns the edges that fail with what is committed now; if there is none, that is the new plan. */
    private List<Integer> test() {
        Diagram diagram = CleanEdges.fixedIn(drawn, e -> committed[e]);
        Skeleton skeleton = Skeleton.of(diagram, pace);
        Verdict verdict = ExtensionTest.run(diagram, skeleton, pace);
        if (verdict instanceof Verdict.Extends yes) {
            plan = new Plan(diagram, skeleton, yes.embedding());
        }
        return verdict instanceof Verdict.Blocked no ? no.edges() : List.of();
    }
}
