package org.espalier.readable;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.planarise.Planarisation;
import org.espalier.readable.membrane.PlaneSketch;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Spacing;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;
import org.espalier.topology.planarity.PlaneGraph;

/** What all attempts at one drawing under a rule share. */
record Studio(Diagram input, CrossingRule rule, Spacing spacing, Options options, Pace pace) {
    /** Runs a layout that takes the frames of groups as fixed. */
    static Diagram run(Diagram input, CrossingRule rule, Options options, Pace pace, Function<Studio, Diagram> layout) {
        Spacing spacing = Spacing.of(input, new Adjacency(input), options.gap());
        return ReadableLayout.framed(
                input, spacing, options, pace, part -> layout.apply(new Studio(part, rule, spacing, options, pace)));
    }

    /** Returns whether every node may go anywhere. */
    boolean isLoose() {
        return input.nodes().stream().noneMatch(node -> node.isFixed() || node.isGroup());
    }

    /** Returns the stages for a diagram of the whole graph. */
    Stages ruled(Diagram diagram) {
        return new Stages(diagram, rule, spacing, options, pace);
    }

    /** Returns the stages for a drawn part in which nothing may cross. Where other ways are open, they give up early. */
    Stages plane(Diagram part) {
        Stages stages = new Stages(part, CrossingRule.PLANE, spacing, options, pace).asGiven();
        return isLoose() ? stages.hurried() : stages;
    }

    /** Removes the crossings of a drawn part, if its fixed part extends. */
    Diagram uncrossed(Diagram part) {
        Stages stages = plane(part).rerouted();
        if (stages.crossedEdges() > 0 && ExtensionTest.run(part, pace) instanceof Verdict.Extends) {
            stages.uncross();
        }
        return stages.drawing();
    }

    /** Draws a planarisation of a loose input. */
    Stages sketched(Planarisation plan) {
        PlaneGraph graph = plan.graph();
        Diagram pieces = Diagram.of(
                IntStream.range(0, graph.vertexCount())
                        .mapToObj(v -> v < input.nodes().size() ? input.node(v) : Node.free("", 0, 0))
                        .toList(),
                IntStream.range(0, graph.edgeCount())
                        .mapToObj(e -> Edge.free(graph.origin(2 * e), graph.target(2 * e)))
                        .toList());
        Diagram drawn = new PlaneSketch(pieces, graph, plan.paths(), spacing)
                .draw(graph.longestFaces(1).get(0), List.of(), pace);
        return Splice.joined(input, drawn, plan.paths(), spacing.gap(), this::ruled)
                .simplified();
    }
}
