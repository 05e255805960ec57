package org.espalier.readable;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Options;
import org.espalier.model.PairStyle;
import org.espalier.planarise.Planariser;
import org.espalier.readable.membrane.PlaneSketch;
import org.espalier.readable.strands.CleanEdges;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.PairTest;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/**
 * Draws two graphs so that only a red and a blue edge cross. As for one graph, geometry chooses first: a draft of the
 * union often keeps the rule as it is. If not, one graph is given its half of a simultaneous embedding. The other then
 * extends the drawing of what they share, and the two are polished together. The embedding is one that differs little
 * from the draft; where that is of no help, a planarisation of the union is drawn.
 */
public final class PairLayout {
    /** A repair that leaves more bends an edge than this is worth comparing with a fresh drawing. */
    private static final double FEW_BENDS = 0.15;
    /** Up to this many edges, every way is tried. */
    private static final int SMALL = 400;
    /** Beyond this share of edges with forbidden crossings, straight lines say little. */
    private static final double HOPELESS = 0.5;

    private static final int MANY = 150;
    /** With more forbidden crossings than this a draft is folded over, and repairing it would wind edges round the fold. */
    private static final int FOLDED = 30;

    private static final int STARTS = 4;

    private final Diagram input;
    private final List<Layer> layers;
    private final Studio studio;
    private final Pace pace;

    private PairLayout(Studio studio, List<Layer> layers) {
        this.studio = studio;
        this.layers = layers;
        input = studio.input();
        pace = studio.pace();
    }

    /**
     * Returns the best drawing found, which may still break the rule.
     *
     * @param known an embedding, if the graphs are known to have one
     */
    public static Diagram draw(
            Diagram input, List<Layer> layers, Optional<PairEmbedding> known, Options options, Pace pace) {
        return Studio.run(
                input,
                CrossingRule.betweenLayers(layers, CrossingRule.UNLIMITED),
                options,
                pace,
                studio -> new PairLayout(studio, layers).draw(known));
    }

    private Diagram draw(Optional<PairEmbedding> known) {
        if (known.isEmpty() || input.edges().stream().anyMatch(Edge::isFixed)) {
            return studio.ruled(input).drafted().finishedAsFarAsPossible().drawing();
        }
        Stages draft = studio.ruled(input).sketched();
        boolean hopeless = isHopeless(draft.crossedEdges(), layers.size()) && layers.size() > SMALL;
        if (!hopeless) {
            draft = studio.ruled(input).drafted();
        }
        if (studio.options().pairStyle() == PairStyle.STRAIGHT_RED) {
            return withStraightRed(draft.drawing(), known.get());
        }
        int crossed = draft.crossedEdges();
        boolean folded = hopeless || (studio.isLoose() && crossed > FOLDED);
        Optional<Stages> repaired = crossed == 0
                ? Optional.empty()
                : repaired(draft.drawing(), known.get(), folded).filter(best -> best.crossedEdges() < crossed);
        Stages chosen = repaired.orElse(draft);
        // A drawing that the last resort will replace is not worth polishing.
        return (studio.isLoose() && !studio.options().bestEffort() && chosen.crossedEdges() > MANY
                        ? chosen
                        : chosen.finished(1))
                .drawing();
    }

    /** Returns whether a construction can step in, and would do better than winding so many edges round the rest. */
    private boolean isHopeless(int crossedEdges, int edges) {
        return studio.isLoose() && crossedEdges > MANY && crossedEdges > HOPELESS * edges;
    }

    private Optional<Stages> repaired(Diagram drafted, PairEmbedding known, boolean folded) {

        PairEmbedding embedding = PairTest.nearest(drafted, layers, pace).orElse(known);
        Layer larger = Collections.frequency(layers, Layer.RED) >= Collections.frequency(layers, Layer.BLUE)
                ? Layer.RED
                : Layer.BLUE;
        Contest contest = new Contest();
        for (Layer first : List.of(larger, other(larger))) {
            if (!folded && wantsMore(contest)) {
                conformed(drafted, new Half(embedding, first, false))
                        .ifPresent(drawn -> contest.enter(completed(drawn, first)));
            }
            if (studio.isLoose() && first == larger && wantsMore(contest)) {
                Planariser.pair(input, layers, embedding, STARTS, pace)
                        .ifPresent(plan -> contest.enter(studio.sketched(plan).finished(0.15)));
            }
        }
        if (studio.isLoose()
                && contest.winner().map(best -> best.crossedEdges() > 0).orElse(true)) {
            contest.enter(completed(sketched(new Half(embedding, larger, true)), larger));
        }
        return contest.winner();
    }

    private boolean wantsMore(Contest contest) {
        return contest.winner()
                .map(best -> best.crossedEdges() > 0 || (best.bends() > FEW_BENDS * layers.size() && pace.inTime()))
                .orElse(true);
    }

    private Optional<Diagram> conformed(Diagram drafted, Half half) {
        Stages stages = studio.plane(half.of(drafted, true));
        return stages.conform(half.graph()) ? Optional.of(half.into(drafted, stages.drawing())) : Optional.empty();
    }

    private Diagram sketched(Half half) {
        List<Edge> ties = IntStream.range(0, layers.size())
                .filter(e -> layers.get(e) == other(half.layer()))
                .mapToObj(input::edge)
                .toList();
        return half.into(
                input,
                new PlaneSketch(half.of(input, false), half.graph(), studio.spacing())
                        .draw(half.graph().longestFaces(1).get(0), ties, pace));
    }

    /** Draws the second graph round the first's drawing of what they share. */
    private Diagram withSecond(Diagram kept, Layer first) {
        EdgeSubset second = new EdgeSubset(kept, e -> layers.get(e) != first);
        return isHopeless(studio.plane(second.diagram()).crossedEdges(), Collections.frequency(layers, other(first)))
                ? kept
                : second.wholeWith(studio.uncrossed(second.diagram()));
    }

    private Stages completed(Diagram drawn, Layer first) {
        Stages both = studio.ruled(withSecond(keeping(drawn, first), first).withFixedPartOf(input))
                .asGiven();
        return both.crossedEdges() > MANY ? both : both.finished(0.15);
    }

    /** Red stays as the draft or a sketch has it, and only blue is polished. */
    private Diagram withStraightRed(Diagram drafted, PairEmbedding known) {
        Diagram straight = Diagram.of(
                drafted.nodes(),
                IntStream.range(0, layers.size())
                        .mapToObj(e -> layers.get(e) == Layer.BLUE ? drafted.edge(e) : input.edge(e))
                        .toList());
        Diagram red = new EdgeSubset(straight, e -> layers.get(e) != Layer.BLUE).diagram();
        boolean usable = studio.plane(red).isClean()
                && ExtensionTest.run(
                                new EdgeSubset(keeping(straight, Layer.RED), e -> layers.get(e) != Layer.RED).diagram(),
                                pace)
                        instanceof Verdict.Extends;
        if (!usable && studio.isLoose()) {
            Half half = new Half(PairTest.nearest(drafted, layers, pace).orElse(known), Layer.RED, true);
            straight = sketched(half);
        }
        Diagram kept = keeping(straight, Layer.RED);
        return studio.ruled(withSecond(kept, Layer.RED))
                .asGiven()
                .finished(1)
                .drawing()
                .withFixedPartOf(input);
    }

    /** Fixes the edges of one graph and their ends. */
    private Diagram keeping(Diagram drawn, Layer first) {
        return CleanEdges.fixedIn(drawn, e -> layers.get(e) != other(first));
    }

    private static Layer other(Layer layer) {
        return layer == Layer.RED ? Layer.BLUE : Layer.RED;
    }
}
