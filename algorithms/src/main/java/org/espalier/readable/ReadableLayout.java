package org.espalier.readable;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Spacing;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.Prescription;

/**
 * Draws the free part of a diagram for people to read. An arbitrary valid embedding makes an ugly drawing, so geometry
 * chooses first and topology only overrules it where it must:
 *
 * <ol>
 *   <li>draft: sketch the nodes, route the edges and mend the worst, from several seeds;
 *   <li>uncross: if crossings are left and need not be, redraw round them as the exact test prescribes;
 *   <li>polish: rebuild what is still bent or squeezed, and let everything settle.
 * </ol>
 */
public final class ReadableLayout {
    private ReadableLayout() {}

    /**
     * Returns the diagram with all free nodes placed and all free edges routed.
     *
     * @param extendsPlane the exact test's verdict on this diagram
     */
    public static Diagram draw(Diagram diagram, boolean extendsPlane, Options options, Pace pace) {
        Spacing spacing = Spacing.of(diagram, new Adjacency(diagram), options.gap());
        return framed(
                diagram,
                spacing,
                options,
                pace,
                part -> tiled(part, extendsPlane, spacing, options, pace)
                        .orElseGet(
                                () -> new Stages(part, CrossingRule.PLANE, spacing, options, pace).draw(extendsPlane)));
    }

    private static Optional<Diagram> tiled(
            Diagram diagram, boolean extendsPlane, Spacing spacing, Options options, Pace pace) {
        if (!mayBeTiled(diagram, options)) {
            return Optional.empty();
        }
        pace.progress("Sketching", 0.05);
        return Optional.of(new Tiles(new Stages(diagram, CrossingRule.PLANE, spacing, options, pace).placed(), spacing))
                .filter(Tiles::suit)
                .map(tiles -> tiles.draw(
                        window -> new Stages(window, CrossingRule.PLANE, spacing, options, pace)
                                .asGiven()
                                .drawTile(extendsPlane),
                        pace));
    }

    /** Returns whether a diagram is so large that it is drawn in tiles if its edges are short. */
    public static boolean mayBeTiled(Diagram diagram, Options options) {
        return Tiles.areWorthIt(diagram)
                && options.crossingCost().isEmpty()
                && diagram.nodes().stream().noneMatch(GroupFrames::isFreeGroup);
    }

    /** Removes the crossings of a complete drawing whose fixed part extends. */
    public static Diagram uncross(Diagram drawn, Options options, Pace pace) {
        return new Stages(
                        drawn,
                        CrossingRule.PLANE,
                        Spacing.of(drawn, new Adjacency(drawn), options.gap()),
                        options,
                        pace)
                .asGiven()
                .finish(true);
    }

    /** Gives free groups their frames, and leaves the rest to a layout that takes every frame as fixed. */
    static Diagram framed(Diagram diagram, Spacing spacing, Options options, Pace pace, UnaryOperator<Diagram> layout) {
        if (diagram.nodes().stream().noneMatch(GroupFrames::isFreeGroup)) {
            return layout.apply(diagram);
        }
        return new GroupFrames(diagram, spacing)
                .draw(part -> new Stages(part, CrossingRule.PLANE, spacing, options, pace).draw(false), layout);
    }

    /**
     * Draws a diagram with a prescribed embedding, starting from the places of its free nodes.
     *
     * @param input the diagram without scaffolding
     * @return the drawing with its scaffolding; empty if the edges would wind too much
     */
    public static Optional<Diagram> realise(Diagram input, Prescription asked, Options options, Pace pace) {
        Spacing spacing = Spacing.of(input, new Adjacency(input), options.gap());
        Stages stages =
                new Stages(asked.diagram(), CrossingRule.PLANE, spacing, options.withPorts(false), pace).asGiven();
        return stages.realise(asked) ? Optional.of(stages.tidy(true)) : Optional.empty();
    }

    /** Draws with few crossings that a rule forbids, and with no regard to its limits. */
    public static Diagram draft(Diagram diagram, CrossingRule rule, Options options, Pace pace) {
        return Studio.run(
                diagram,
                rule,
                options,
                pace,
                studio -> studio.ruled(studio.input())
                        .drafted()
                        .finishedAsFarAsPossible()
                        .drawing());
    }

    /**
     * Turns a plane drawing with a node at each crossing into the best drawing of the input that the referee accepts.
     *
     * @param paths for each edge of the input its darts in that drawing
     */
    public static Optional<Diagram> spliced(
            Diagram input,
            Diagram pieces,
            List<List<Integer>> paths,
            CrossingRule rule,
            Options options,
            Pace pace,
            Predicate<Diagram> referee) {
        // The frames of groups are settled by now.
        Diagram framed = Diagram.of(
                IntStream.range(0, input.nodes().size())
                        .mapToObj(v -> input.node(v).isGroup() ? pieces.node(v).withFixed(true) : input.node(v))
                        .toList(),
                input.edges());
        Studio studio = new Studio(framed, rule, Spacing.of(input, new Adjacency(input), options.gap()), options, pace);
        Stages joined = Splice.joined(framed, pieces, paths, studio.spacing().gap(), studio::ruled);
        Diagram rough = joined.drawing();
        Diagram simple = joined.simplified().drawing();
        return Stream.of(joined.finished(1).drawing(), simple, rough)
                .map(drawn -> drawn.withFixedPartOf(input))
                .filter(referee)
                .findFirst();
    }

    /** Simplifies and spreads out a drawing that has no crossing, and keeps it so. */
    public static Diagram tidy(Diagram drawn, boolean keepRotations, Options options, Pace pace) {
        Spacing spacing = Spacing.of(drawn, new Adjacency(drawn), options.gap());
        return new Stages(drawn, CrossingRule.PLANE, spacing, keepRotations ? options.withPorts(false) : options, pace)
                .asGiven()
                .tidy(keepRotations);
    }
}
