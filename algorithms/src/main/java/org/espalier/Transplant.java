package org.espalier;

import java.util.Optional;
import java.util.function.Function;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.planemap.CrossingNodes;
import org.espalier.readable.ReadableLayout;

/**
 * The last resort where nodes must stay. Any drawing can be bent until its nodes lie at given places, and its crossings
 * stay the same. So this draws with all nodes free, turns the crossings into nodes, and has that plane graph extended
 * from the fixed nodes with the same embedding.
 */
final class Transplant {
    private Transplant() {}

    /** Returns a drawing that the job accepts, if doubles can hold one. */
    static Optional<Diagram> of(RuledJob job, Function<Diagram, Result> layout) {
        Diagram input = job.input;
        if (input.nodes().stream().noneMatch(Node::isFixed)
                || input.nodes().stream().anyMatch(Node::isGroup)) {
            return Optional.empty();
        }
        Diagram points = Diagram.of(
                input.nodes().stream().map(node -> Node.free(node.name(), 0, 0)).toList(), input.edges());
        if (!(layout.apply(points) instanceof Result.Drawn free) || !free.holdsInDoubles()) {
            return Optional.empty();
        }
        CrossingNodes plane = CrossingNodes.of(free.diagram(), job.pace);
        try {
            Options options = job.optionsForAPart().withPorts(false).withEmbedding(plane.drawing());
            return Espalier.extend(plane.roundNodesOf(input), options) instanceof Result.Drawn pinned
                    ? ReadableLayout.spliced(
                            input, pinned.diagram(), plane.paths(), job.rule, job.options, job.pace, job::accepts)
                    : Optional.empty();
        } catch (UnsuitableInputException nodesCoincide) {
            return Optional.empty();
        }
    }
}
