package org.espalier.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Options;
import org.espalier.planarise.Planariser;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.readable.strands.CleanEdges;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Draws a graph so that some edges are not crossed. Where all nodes are free, a draft competes with the drawing of a
 * planarisation. Where some stay, the protected edges are given an embedding that leaves a way for every other edge,
 * and the edges that have not found theirs are led along it one by one.
 */
public final class ProtectedLayout {
    private static final int STARTS = 4;
    /** Beyond this many edges, a sketch with straight lines is mostly wrong or mostly right, and says which. */
    private static final int SMALL = 200;

    private static final double HOPELESS = 0.3;

    private final Studio studio;
    private final Diagram input;
    private final Set<Integer> guarded;

    private ProtectedLayout(Studio studio, Set<Integer> guarded) {
        this.studio = studio;
        this.guarded = guarded;
        input = studio.input();
    }

    /** Returns the best drawing found, which may still break the rule. */
    public static Diagram draw(
            Diagram input, Set<Integer> guarded, ProtectedEmbedding known, Options options, Pace pace) {
        return Studio.run(
                input,
                CrossingRule.protecting(guarded, CrossingRule.UNLIMITED),
                options,
                pace,
                studio -> new ProtectedLayout(studio, guarded).draw(known));
    }

    private Diagram draw(ProtectedEmbedding known) {
        return (studio.isLoose() ? loose(known) : held(known)).finished(1).drawing();
    }

    private Stages loose(ProtectedEmbedding known) {
        Contest contest = new Contest();
        int edges = input.edges().size();
        if (edges <= SMALL || studio.ruled(input).sketched().crossedEdges() < HOPELESS * edges) {
            Stages draft = studio.ruled(input).drafted().finished(0.15);
            if (draft.isFlawless()) {
                return draft;
            }
            contest.enter(draft);
        }
        Planariser.protecting(input, guarded, known, STARTS, studio.pace())
                .ifPresent(plan -> contest.enter(studio.sketched(plan).finished(0.15)));
        return contest.winner().orElseThrow();
    }

    private Stages held(ProtectedEmbedding known) {
        Stages draft = studio.ruled(input).drafted();
        if (draft.crossedEdges() == 0 || input.edges().stream().anyMatch(Edge::isFixed)) {
            return draft;
        }
        EdgeSubset own = new EdgeSubset(draft.drawing(), guarded::contains);
        Stages first = withTheOthers(own.wholeWith(studio.uncrossed(own.diagram())));
        if (first.crossedEdges() == 0) {
            return first;
        }
        List<Edge> edges = new ArrayList<>(own.diagram().edges());
        PlaneGraph graph = known.graph();
        for (int e = edges.size(); e < graph.edgeCount(); e++) {
            edges.add(Edge.free(graph.origin(2 * e), graph.target(2 * e)));
        }
        Stages conformed = studio.plane(Diagram.of(own.diagram().nodes(), edges));
        return conformed.conform(graph) ? withTheOthers(own.wholeWith(conformed.drawing())) : first;
    }

    /** Routes the other edges round the protected ones as they are drawn. */
    private Stages withTheOthers(Diagram drawn) {
        Diagram kept = CleanEdges.fixedIn(
                Diagram.of(
                        drawn.nodes().stream().map(node -> node.withFixed(true)).toList(), drawn.edges()),
                guarded::contains);
        Stages routed = studio.ruled(kept).asGiven().rerouted();
        kept = routed.drawing();
        for (int stuck : routed.breachingEdges()) {
            EdgeSubset one = new EdgeSubset(kept, e -> e == stuck || guarded.contains(e));
            kept = one.wholeWith(studio.uncrossed(one.diagram()));
        }
        return studio.ruled(kept.withFixedPartOf(input)).asGiven().finished(0.15);
    }
}
