package org.espalier;

import java.util.Optional;
import java.util.Set;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.protect.ProtectTest;
import org.espalier.protect.ProtectVerdict;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.readable.ProtectedLayout;
import org.espalier.readable.ReadableLayout;
import org.espalier.rule.CrossingRule;
import org.espalier.theorem.protect.ProtectedConstruction;

/** The layout with protected edges: the exact test, then the engine, with Corollary 1 on request or as the last resort. */
final class Protection {
    private static final String TOO_LARGE = "One piece of the graph is too large for the exact system of equations.";

    private final RuledJob job;
    private final Set<Integer> guarded;

    Protection(Diagram input, Set<Integer> guarded, Options options) {
        this.guarded = guarded;
        job = new RuledJob(
                input,
                options,
                CrossingRule.protecting(guarded, CrossingRule.UNLIMITED),
                "no protected edge is crossed");
    }

    Result draw() {
        boolean byTheorem = job.asksForConstruction();
        job.pace.progress("Testing", 0);
        ProtectVerdict verdict = ProtectTest.run(job.input, guarded, job.pace);
        if (verdict instanceof ProtectVerdict.Conflict conflict) {
            return job.impossible(conflict.obstruction(), this::draft, "No such drawing exists.");
        }
        if (!(verdict instanceof ProtectVerdict.Embedded yes)) {
            Diagram draft = draft();
            return !byTheorem && job.accepts(draft)
                    ? job.readable(draft, "")
                    : job.imperfect(draft, Optional.empty(), job.pace.ranOut() ? RuledJob.OUT_OF_TIME : TOO_LARGE);
        }
        if (byTheorem) {
            return constructed(yes.embedding());
        }
        Diagram drawn = ProtectedLayout.draw(job.input, guarded, yes.embedding(), job.options, job.pace);
        return job.accepts(drawn)
                ? job.readable(drawn, "")
                : job.lastResort(
                        drawn,
                        () -> constructed(yes.embedding()),
                        loose -> new Protection(loose, guarded, job.optionsForAPart()).draw());
    }

    private Diagram draft() {
        return ReadableLayout.draft(job.input, job.rule, job.options, job.pace);
    }

    private Result.Drawn constructed(ProtectedEmbedding embedding) {
        job.pace.progress("Constructing", 0.3);
        CrossingRule bound = CrossingRule.protecting(guarded, 1);
        return job.constructed(
                ProtectedConstruction.draw(job.input, guarded, embedding, job.referee(bound), job.pace), bound);
    }
}
