package org.espalier;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.espalier.control.Pace;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Method;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.topology.Embedding;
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
     * @throws UnsuitableInputException if the method, style or embedding of the options does not suit the diagram
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result extend(Diagram diagram, Options options) {
        Pace pace = new Pace(options);
        Function<Diagram, Result> layout = part -> run(new Job(part, pace.withTimeLeft(options), false));
        return Locally.draw(diagram, options, layout).orElseGet(() -> layout.apply(diagram));
    }

    /**
     * Keeps every node that has a position, and routes every edge, as {@link #extend} does. A node with no position is
     * placed.
     */
    public static Result pin(Diagram diagram, Options options) {
        return run(new Job(
                Diagram.of(
                        diagram.nodes().stream()
                                .map(node -> node.withFixed(node.isPlaced()))
                                .toList(),
                        diagram.edges().stream()
                                .map(edge -> edge.withFixed(false))
                                .toList()),
                options,
                true));
    }

    /**
     * Draws two graphs so that neither crosses itself and what they share is drawn once. Only a red and a blue edge may
     * cross, and at most 16 times. Fixed nodes stay, and every edge is routed. If no such drawing exists the result is
     * impossible, unless the options ask for the {@linkplain Options#bestEffort best effort}.
     *
     * @param layers one for each edge
     * @throws UnsuitableInputException if the method or style of the options does not suit the diagram
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result simultaneous(Diagram diagram, List<Layer> layers, Options options) {
        if (layers.size() != diagram.edges().size()) {
            throw new IllegalArgumentException("there are " + layers.size() + " layers for "
                    + diagram.edges().size() + " edges");
        }
        return new TwoGraphs(withFreeEdges(diagram), List.copyOf(layers), options).draw();
    }

    /**
     * Draws a graph so that the protected edges are never crossed, with few crossings among the others. Fixed nodes stay,
     * and every edge is routed. If no such drawing exists the result is impossible, unless the options ask for the
     * {@linkplain Options#bestEffort best effort}.
     *
     * @param protectedEdges indices of edges
     * @throws UnsuitableInputException if the method of the options does not suit the diagram
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result protect(Diagram diagram, Set<Integer> protectedEdges, Options options) {
        for (int edge : protectedEdges) {
            if (edge < 0 || edge >= diagram.edges().size()) {
                throw new IllegalArgumentException("there is no edge " + edge + " to protect: there are "
                        + diagram.edges().size());
            }
        }
        return new Protection(
                        withFreeEdges(diagram), Collections.unmodifiableSet(new TreeSet<>(protectedEdges)), options)
                .draw();
    }

    /**
     * Keeps the fixed nodes and edges, and draws the rest so that no edge, fixed or not, is crossed more than once, and
     * edges with a common end do not cross. If no such drawing exists the result is impossible, unless the options ask for
     * the {@linkplain Options#bestEffort best effort}. The search is exact and may take long; a time limit bounds it.
     *
     * @throws UnsuitableInputException if the options ask for a construction, of which there is none
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result onePlanar(Diagram diagram, Options options) {
        return new OneCrossing(diagram, options).draw();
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

    private static Diagram withFreeEdges(Diagram diagram) {
        return Diagram.of(
                diagram.nodes(),
                diagram.edges().stream()
                        .map(edge -> Edge.free(edge.source(), edge.target()))
                        .toList());
    }

    private static Result run(Job job) {
        Diagram input = job.input;
        if (input.nodes().stream().allMatch(Node::isFixed)
                && input.edges().stream().allMatch(Edge::isFixed)
                && job.options.embedding().isEmpty()) {
            return Outcome.ofReadable(job, input, Verifier.inspect(input, job.pace), Optional.empty());
        }
        job.pace.progress("Testing", 0);
        // This throws if the embedding contradicts the fixed part, as every embedding does if that does not extend.
        job.options.embedding().ifPresent(reference -> job.prescription(true));
        Verdict verdict = ExtensionTest.run(input, job.skeleton, job.pace);
        if (verdict instanceof Verdict.Blocked blocked) {
            Obstruction obstruction = Obstructions.explain(input, job.skeleton, blocked, job.pace);
            return job.options.strict()
                    ? new Result.Impossible(obstruction, List.of())
                    : ByEngine.withCrossings(job, obstruction);
        }
        Embedding embedding = ((Verdict.Extends) verdict).embedding();
        if (job.options.method() == Method.AUTO) {
            return ByEngine.plane(job, embedding);
        }
        job.unconstructible().ifPresent(why -> {
            throw new UnsuitableInputException(why);
        });
        return Outcome.ofTheorem(job, ByTheorem.construct(job, input, job.problem(embedding)));
    }

    private static Optional<Obstruction> obstruction(Diagram diagram, Pace pace) {
        return ExtensionTest.run(diagram, pace) instanceof Verdict.Blocked blocked
                ? Optional.of(Obstructions.explain(diagram, blocked, pace))
                : Optional.empty();
    }
}
