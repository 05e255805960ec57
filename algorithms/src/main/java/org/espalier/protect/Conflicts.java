package org.espalier.protect;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.topology.Shrinker;
import org.espalier.topology.Wording;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Shrinks a graph whose protected edges cannot all stay uncrossed, by deleting edges, and says what is wrong. */
final class Conflicts {
    /** What the systems of all trials together may cost: a few seconds' worth. */
    private static final long STEPS = 1_000_000_000;

    private final MarkedGraph marked;
    private final Wording wording;
    private final Pace pace;
    private final int[] scratch;

    Conflicts(Diagram diagram, MarkedGraph marked, Pace pace) {
        this.marked = marked;
        this.pace = pace;
        wording = new Wording(diagram);
        scratch = IntList.unset(marked.graph().vertexCount());
    }

    /** Returns a part that still fails, looking first near the given edge. */
    Obstruction near(int edge) {
        int start = marked.graph().origin(2 * edge);
        if (isNotPlanar(marked.protectedEdges())) {
            int[] edges = shrunk(marked.protectedEdges(), start, this::isNotPlanar);
            DartGraph graph = marked.graphOf(edges);
            return obstruction(
                    edges,
                    "The protected edges cross each other however they are drawn: "
                            + wording.kuratowski(graph).orElseGet(() -> wording.tooDense(graph)));
        }
        Effort effort = new Effort(STEPS, pace);
        int[] edges = shrunk(IntStream.range(0, marked.graph().edgeCount()).toArray(), start, trial -> {
            try {
                effort.spend(trial.length);
                return new ProtectSolver(effort)
                        .solve(marked.part(trial, scratch))
                        .isEmpty();
            } catch (Effort.Exhausted e) {
                return false;
            }
        });
        return obstruction(edges, separation(edges));
    }

    private boolean isNotPlanar(int[] edges) {
        return LeftRightPlanarity.embed(marked.part(edges, scratch).graph(), pace)
                .isEmpty();
    }

    private int[] shrunk(int[] edges, int start, Predicate<int[]> fails) {
        return Shrinker.near(marked.graphOf(edges), edges, start, fails, pace);
    }

    private String separation(int[] edges) {
        int[] guarded = Arrays.stream(edges).filter(marked::isProtected).toArray();
        int[] others = Arrays.stream(edges).filter(e -> !marked.isProtected(e)).toArray();
        String start = "However the " + guarded.length + " protected edges among " + wording.names(ends(guarded))
                + " are drawn, ";
        return others.length == 1
                ? start + "they separate " + wording.names(ends(others))
                        + ", so the unprotected edge between these two must cross one."
                : start + "one is crossed by one of the " + others.length + " unprotected edges among "
                        + wording.names(ends(others)) + ".";
    }

    private int[] ends(int[] edges) {
        DartGraph graph = marked.graphOf(edges);
        return IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.degree(v) > 0)
                .toArray();
    }

    private Obstruction obstruction(int[] edges, String reason) {
        return new Obstruction(boxed(ends(edges)), boxed(edges), reason);
    }

    private static List<Integer> boxed(int[] items) {
        return Arrays.stream(items).boxed().toList();
    }
}
