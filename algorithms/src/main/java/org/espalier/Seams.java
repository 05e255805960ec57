package org.espalier;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Style;
import org.espalier.readable.ReadableLayout;
import org.espalier.readable.Vicinity;
import org.espalier.readable.Window;
import org.espalier.verify.Verifier;

/**
 * Mends the few faults that the tiles of a large drawing leave where they meet. What is free round each fault is drawn
 * again in a window; only if crossings are left after that is the whole drawing uncrossed.
 */
final class Seams {
    private static final int[] STEPS_FROM_A_FAULT = {2, 4};

    private Seams() {}

    /** A drawing with what the verifier found in it. */
    record Inspected(Diagram drawing, Inspection inspection) {
        static Inspected of(Diagram drawing, Pace pace) {
            return new Inspected(drawing, Verifier.inspect(drawing, pace));
        }

        long faults() {
            return (long) inspection.counts().crossings() * drawing.nodes().size()
                    + inspection.crowdedNodes().size();
        }
    }

    /** Takes a drawing whose fixed part extends. */
    static Inspected mended(Job job, Inspected first) {
        if (job.options.style() != Style.POLYLINE
                || job.options.embedding().isPresent()
                || !ReadableLayout.mayBeTiled(job.input, job.options)) {
            return first;
        }
        Inspected best = first;
        // The window's stages are not the caller's, so its monitor only cancels.
        Options options = job.pace
                .withTimeLeft(job.options)
                .withStrict(false)
                .withMonitor(() -> job.options.monitor().isCancelled());
        for (int i = 0; i < STEPS_FROM_A_FAULT.length && best.faults() > 0 && job.pace.inTime(); i++) {
            Diagram opened = withFaultsFree(best, STEPS_FROM_A_FAULT[i]);
            Optional<Inspected> again = Vicinity.of(opened)
                    .map(window -> Inspected.of(redrawn(opened, window, options).withFixedPartOf(job.input), job.pace));
            best = again.isPresent() && again.get().faults() < best.faults() ? again.get() : best;
        }
        return best.inspection().crossedEdges().isEmpty()
                ? best
                : Inspected.of(ReadableLayout.uncross(best.drawing(), job.options, job.pace), job.pace);
    }

    private static Diagram redrawn(Diagram whole, Window window, Options options) {
        return window.wholeWith(whole, ((Result.Drawn) Espalier.extend(window.diagram(), options)).diagram());
    }

    private static Diagram withFaultsFree(Inspected faulty, int steps) {
        Diagram drawn = faulty.drawing();
        BitSet near = new BitSet();
        faulty.inspection().crowdedNodes().forEach(near::set);
        faulty.inspection().crossedEdges().forEach(e -> near.set(drawn.edge(e).source()));
        for (int step = 0; step < steps; step++) {
            BitSet before = (BitSet) near.clone();
            for (Edge edge : drawn.edges()) {
                if (before.get(edge.source()) || before.get(edge.target())) {
                    near.set(edge.source());
                    near.set(edge.target());
                }
            }
        }
        return Diagram.of(
                IntStream.range(0, drawn.nodes().size())
                        .mapToObj(v -> drawn.node(v).withFixed(drawn.node(v).isFixed() || !near.get(v)))
                        .toList(),
                drawn.edges().stream()
                        .map(edge -> edge.withFixed(edge.isFixed() || !near.get(edge.source())))
                        .toList());
    }
}
