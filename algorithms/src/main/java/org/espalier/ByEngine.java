package org.espalier;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Obstruction;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.readable.ReadableLayout;
import org.espalier.restyle.GridRoutes;
import org.espalier.restyle.OrthogonalRoutes;
import org.espalier.restyle.Squaring;
import org.espalier.topology.Embedding;
import org.espalier.topology.Prescription;
import org.espalier.verify.Verifier;

/** The default method: the geometry engine, then the style, and the last resort if the verifier is not satisfied. */
final class ByEngine {
    /** Schaefer's Theorem 11 allows this many times the least total length, for each node. */
    private static final int LENGTHS_PER_NODE = 18;

    private ByEngine() {}

    /** Draws a diagram whose fixed part does not extend. */
    static Result withCrossings(Job job, Obstruction obstruction) {
        Diagram drawn = styled(job, ReadableLayout.draw(job.input, false, job.options, job.pace))
                .orElseThrow(() -> noRoom(job));
        return Outcome.ofReadable(job, drawn, Verifier.inspect(drawn, job.pace), Optional.of(obstruction));
    }

    /** Draws a diagram that extends with this embedding. */
    static Result plane(Job job, Embedding embedding) {
        Optional<Diagram> attempt =
                polylines(job).flatMap(lines -> styled(job, lines)).filter(lines -> isAsPrescribed(job, lines));
        LastResort lastResort = new LastResort(job);
        boolean constructible = job.unconstructible().isEmpty();
        if (attempt.isEmpty()) {
            if (!constructible) {
                throw noRoom(job);
            }
            return lastResort.redrawAll(embedding);
        }
        job.pace.progress("Verifying", 0.95);
        Seams.Inspected best = Seams.mended(job, Seams.Inspected.of(attempt.get(), job.pace));
        Diagram drawn = best.drawing();
        Inspection inspection = best.inspection();
        List<Integer> offenders = lastResort.offenders(drawn, inspection);
        boolean mayCross = job.options.crossingCost().isPresent()
                && job.options.embedding().isEmpty();
        if (!offenders.isEmpty() && constructible && !mayCross) {
            try {
                Result.Drawn mended = lastResort.mend(drawn, offenders);
                if (job.options.strict()
                        || mended.inspection().counts().strays()
                                <= inspection.counts().strays()) {
                    return mended;
                }
            } catch (UnsuitableInputException refused) {
                // The user asked for no construction, so its refusal must not cost the drawing that there is.
                return Outcome.ofReadable(job, drawn, inspection, Optional.empty());
            }
        }
        return Outcome.ofReadable(job, drawn, inspection, Optional.empty());
    }

    private static Optional<Diagram> polylines(Job job) {
        if (job.options.embedding().isEmpty()) {
            return Optional.of(ReadableLayout.draw(job.input, true, job.options, job.pace));
        }

        Prescription asked = job.prescription(true);
        return ReadableLayout.realise(job.input, asked, job.options, job.pace).map(job::withoutScaffolding);
    }

    private static boolean isAsPrescribed(Job job, Diagram drawn) {
        return job.options
                .embedding()
                .map(reference -> Prescription.sameEmbedding(drawn, reference, job.pace))
                .orElse(true);
    }

    private static Optional<Diagram> styled(Job job, Diagram drawn) {
        return switch (job.options.style()) {
            case POLYLINE -> Optional.of(job.options.embedding().isPresent() ? drawn : squared(job, drawn));
            case GRID -> GridRoutes.of(drawn, job.pace);
            case ORTHOGONAL ->
                Optional.of(OrthogonalRoutes.of(drawn, job.options.embedding().isPresent(), job.options, job.pace))
                        .filter(OrthogonalRoutes::holds);
            case SHORT -> Optional.of(drawn).filter(same -> isShort(job, same));
        };
    }

    /** Follows the style of an orthogonal fixed part, unless the verifier finds that this adds a fault. */
    private static Diagram squared(Job job, Diagram drawn) {
        Diagram squared = Squaring.of(drawn, job.options, job.pace);
        if (squared.edges().equals(drawn.edges())) {
            return drawn;
        }
        Counts before = Verifier.inspect(drawn, job.pace).counts();
        Counts after = Verifier.inspect(squared, job.pace).counts();
        return after.crossings() <= before.crossings() && after.hits() <= before.hits() ? squared : drawn;
    }

    /** No drawing is shorter than its straight lines, so this is a sufficient test. */
    private static boolean isShort(Job job, Diagram drawn) {
        double straight = IntStream.range(0, drawn.edges().size())
                .mapToObj(drawn::edge)
                .filter(edge -> !edge.isFixed())
                .mapToDouble(edge -> drawn.node(edge.source())
                        .box()
                        .centre()
                        .distanceTo(drawn.node(edge.target()).box().centre()))
                .sum();
        return straight == 0
                || Verifier.inspect(drawn, job.pace).counts().length()
                        <= LENGTHS_PER_NODE * straight * drawn.nodes().size();
    }

    private static UnsuitableInputException noRoom(Job job) {
        String asked = job.options.embedding().isPresent() ? "with that embedding" : "in the style " + job.styleName();
        return new UnsuitableInputException("no drawing " + asked + " was found"
                + job.unconstructible().map(why -> ", and " + why).orElse(""));
    }
}
