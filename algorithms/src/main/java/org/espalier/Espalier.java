package org.espalier;

import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.readable.ReadableLayout;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Obstructions;
import org.espalier.topology.Verdict;
import org.espalier.verify.Verifier;

/**
 * The layouts, one call each. They keep no state and may run in several threads at once. The same input gives the same
 * result, unless a time limit cuts the work short. Every drawing has passed the verifier when it is returned.
 */
public final class Espalier {
    private Espalier() {}

    /**
     * Keeps the fixed nodes and edges, and places and routes the rest: without crossings if that is possible, and else
     * with few, or not at all if the options are {@linkplain Options#strict strict}.
     *
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result extend(Diagram diagram, Options options) {
        Pace pace = new Pace(options);
        boolean nothingFree = diagram.nodes().stream().allMatch(Node::isFixed)
                && diagram.edges().stream().allMatch(Edge::isFixed);
        pace.progress("Testing", 0);
        Optional<Obstruction> obstruction = nothingFree ? Optional.empty() : obstruction(diagram, pace);
        if (obstruction.isPresent() && options.strict()) {
            return new Result.Impossible(obstruction.get(), List.of());
        }
        Diagram drawn = nothingFree ? diagram : ReadableLayout.draw(diagram, obstruction.isEmpty(), options, pace);
        pace.progress("Verifying", 0.95);
        return Outcome.of(diagram, drawn, obstruction, options, pace);
    }

    /**
     * Keeps every node that has a position, and routes every edge, as {@link #extend} does. A node with no position is
     * placed.
     */
    public static Result pin(Diagram diagram, Options options) {
        return extend(
                Diagram.of(
                        diagram.nodes().stream()
                                .map(node -> node.withFixed(node.isPlaced()))
                                .toList(),
                        diagram.edges().stream()
                                .map(edge -> edge.withFixed(false))
                                .toList()),
                options);
    }

    /** Measures a diagram as it stands, and decides whether its fixed part extends to a drawing with no new crossing. */
    public static Check check(Diagram diagram, Options options) {
        Pace pace = new Pace(options);
        return new Check(Verifier.inspectAll(diagram, pace), obstruction(diagram, pace));
    }

    /** Measures all that is placed in a diagram, fixed or not. */
    public static Inspection inspect(Diagram diagram) {
        return Verifier.inspectAll(diagram, Pace.unhurried());
    }

    private static Optional<Obstruction> obstruction(Diagram diagram, Pace pace) {
        return ExtensionTest.run(diagram, pace) instanceof Verdict.Blocked blocked
                ? Optional.of(Obstructions.explain(diagram, blocked, pace))
                : Optional.empty();
    }
}
