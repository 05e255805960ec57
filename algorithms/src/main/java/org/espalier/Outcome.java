package org.espalier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Inspection;
import org.espalier.model.Method;
import org.espalier.model.Obstruction;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.theorem.Construction;
import org.espalier.verify.Verifier;

/** Turns a drawing into a result. Whatever the result claims comes from the verifier, not from the engine. */
final class Outcome {
    static final String READABLE = "readable";

    private static final String KEPT = "the fixed part is unchanged";
    private static final String NOT_FOUND = "No obstruction was found, but neither was a drawing without crossings:"
            + " groups, boxes in the way or the number of bends needed can rule it out.";

    private Outcome() {}

    static Result ofReadable(Job job, Diagram drawn, Inspection inspection, Optional<Obstruction> obstruction) {
        List<String> warnings = Warnings.of(job.input, job.pace, drawn, inspection);
        int curveCrossings = Verifier.curveCrossings(drawn, job.pace);
        boolean crossed = inspection.counts().crossings() + curveCrossings > 0;
        if (crossed && obstruction.isEmpty() && job.options.crossingCost().isEmpty()) {
            if (job.options.strict()) {
                return new Result.Undecided(NOT_FOUND, warnings);
            }
            warnings.add(NOT_FOUND);
        }
        if (curveCrossings > 0) {
            warnings.add("New edges cross curved edges at " + Warnings.count(curveCrossings, "point")
                    + "; the count of crossings takes a curve as the polyline of its control points.");
        }
        if (obstruction.isPresent() && job.options.method() == Method.THEOREM) {
            warnings.add("The constructions draw only without crossings, so the readable method was used.");
        }
        return new Result.Drawn(
                drawn, inspection, READABLE, crossed ? KEPT : plainGuarantee(job, inspection), obstruction, warnings);
    }

    static Result.Drawn ofTheorem(Job job, Construction built) {
        return exactly(job, job.input, built, built.source(), false);
    }

    /** The construction drew the free items of the given part, and the engine the others. */
    static Result.Drawn ofLastResort(Job job, Diagram part, Construction built) {
        return exactly(job, part, built, READABLE + ", then " + built.source(), true);
    }

    /** The engine has improved on a construction. */
    static Result.Drawn ofTidied(Job job, Diagram drawn, Construction built) {
        Inspection inspection = Verifier.inspect(drawn, job.pace);
        String method = READABLE + ", then " + built.source() + ", simplified";
        return new Result.Drawn(
                drawn,
                inspection,
                method,
                plainGuarantee(job, inspection),
                Optional.empty(),
                Warnings.of(job.input, job.pace, drawn, inspection));
    }

    private static Result.Drawn exactly(Job job, Diagram part, Construction built, String method, boolean lastResort) {
        job.pace.progress("Verifying", 0.9);
        Diagram rounded = built.drawing().roundedInto(part).withFixedPartOf(job.input);
        ExactDrawing exact = completed(built.drawing(), rounded);
        Inspection inspection = Verifier.inspect(rounded, exact, job.pace);
        if (inspection.counts().crossings() > 0
                || (!lastResort && inspection.counts().maxBends() > built.mostBends())) {
            throw new IllegalStateException(built.source() + " broke its guarantee: " + inspection.counts());
        }
        boolean holds = Verifier.isPlane(rounded, job.pace);
        List<String> warnings = Warnings.of(job.input, job.pace, rounded, inspection);
        if (!holds) {
            warnings.add(Warnings.NEEDS_DIGITS);
        }
        String guarantee = lastResort ? plainGuarantee(job, inspection) : KEPT + "; " + built.guarantee();
        return new Result.Drawn(
                rounded,
                inspection,
                method,
                guarantee,
                Optional.empty(),
                warnings,
                holds,
                Optional.of(exact).filter(digits -> !holds || !isWrittenBy(digits, rounded)));
    }

    /** Returns whether the doubles of a diagram are written with just these digits. */
    static boolean isWrittenBy(ExactDrawing digits, Diagram rounded) {
        return digits.equals(completed(new ExactDrawing(Map.of(), Map.of()), rounded));
    }

    /** Adds the free nodes and edges that an exact drawing lacks, as the diagram has them. */
    private static ExactDrawing completed(ExactDrawing partial, Diagram drawn) {
        Map<Integer, DecimalPoint> centres = new HashMap<>(partial.centres());
        Map<Integer, DecimalRoute> routes = new HashMap<>(partial.routes());
        for (int v = 0; v < drawn.nodes().size(); v++) {
            if (!drawn.node(v).isFixed()) {
                centres.computeIfAbsent(
                        v, node -> DecimalPoint.centreOf(drawn.node(node).box()));
            }
        }
        for (int e = 0; e < drawn.edges().size(); e++) {
            Route route = drawn.edge(e).route();
            if (!drawn.edge(e).isFixed()) {
                routes.computeIfAbsent(
                        e,
                        edge -> new DecimalRoute(
                                DecimalPoint.of(route.sourcePort()),
                                route.bends().stream().map(DecimalPoint::of).toList(),
                                DecimalPoint.of(route.targetPort())));
            }
        }
        return new ExactDrawing(centres, routes);
    }

    private static String plainGuarantee(Job job, Inspection inspection) {
        return inspection.counts().maxBends() > job.bendBound()
                ? KEPT + ", and nothing new is crossed"
                : KEPT + ", nothing new is crossed, and no new edge has more than " + job.bendBound() + " bends";
    }
}
