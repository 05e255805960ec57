package org.espalier;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.espalier.model.Diagram;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.oneplanar.Crossing;
import org.espalier.oneplanar.OnePlanarTest;
import org.espalier.oneplanar.OnePlanarVerdict;
import org.espalier.readable.EdgeSubset;
import org.espalier.readable.ReadableLayout;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.planarity.IntList;
import org.espalier.verify.Verifier;

/**
 * The 1-planar layout. The exact test says which edges cross. With a node at each crossing the diagram extends without
 * any, so {@link Espalier#extend} draws it; the edges are then joined again and polished.
 */
final class OneCrossing {
    private final RuledJob job;

    OneCrossing(Diagram input, Options options) {
        if (options.method() == Method.THEOREM) {
            throw new UnsuitableInputException(
                    "Eiben et al. give no drawing method, so one-planar has no construction");
        }
        job = new RuledJob(
                input,
                options,
                CrossingRule.onePlanar(input),
                "no edge is crossed twice, nor by one with a common end");
    }

    Result draw() {
        job.pace.progress("Testing", 0);
        OnePlanarVerdict verdict = OnePlanarTest.run(job.input, job.pace);
        if (verdict instanceof OnePlanarVerdict.Conflict conflict) {
            return job.impossible(conflict.obstruction(), this::draft, "No such drawing exists.");
        }
        String why = RuledJob.OUT_OF_TIME;
        if (verdict instanceof OnePlanarVerdict.Extends yes) {
            Optional<Diagram> drawn = planned(yes.crossings());
            if (drawn.isPresent()) {
                return job.readable(drawn.get(), "");
            }
            why = "Such a drawing exists for points, but none was found: groups or boxes may be in the way.";
        }
        Diagram draft = draft();
        return job.accepts(draft) ? job.readable(draft, "") : job.imperfect(draft, Optional.empty(), why);
    }

    /** A fixed edge that is crossed already is not to be crossed again. */
    private Diagram draft() {
        EdgeSubset fixed = new EdgeSubset(job.input, e -> job.input.edge(e).isFixed());
        BitSet used = new BitSet();
        Verifier.inspectAll(fixed.diagram(), job.pace).crossedEdges().forEach(e -> used.set(fixed.edgeOfWhole(e)));
        return ReadableLayout.draft(
                job.input,
                job.rule.restrictedTo((edge, other) -> !used.get(edge) && !used.get(other)),
                job.options,
                job.pace);
    }

    private Optional<Diagram> planned(List<Crossing> crossings) {
        CrossingPlan plan = new CrossingPlan(job.input, crossings);
        if (!(Espalier.extend(plan.diagram(), job.optionsForAPart().withStrict(true)) instanceof Result.Drawn plane)) {
            return Optional.empty();
        }
        if (crossings.isEmpty()) {
            return Optional.of(plane.diagram()).filter(job::accepts);
        }
        int[] partner = IntList.unset(job.input.edges().size());
        crossings.forEach(crossing -> partner[crossing.edge()] = crossing.other());
        CrossingRule asPlanned =
                job.rule.restrictedTo((edge, other) -> partner[edge] == other || partner[other] == edge);
        return ReadableLayout.spliced(
                job.input, plane.diagram(), plan.paths(), asPlanned, job.options, job.pace, job::accepts);
    }
}
