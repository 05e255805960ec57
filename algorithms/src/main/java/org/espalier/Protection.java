package org.espalier;

import java.util.Optional;
import java.util.Set;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.readable.ReadableLayout;
import org.espalier.rule.CrossingRule;

/** The layout in which no protected edge is crossed. */
final class Protection {
    private final RuledJob job;

    Protection(Diagram input, Set<Integer> edges, Options options) {
        job = new RuledJob(
                input, options, CrossingRule.protecting(edges, CrossingRule.UNLIMITED), "no protected edge is crossed");
    }

    Result draw() {
        Diagram drawn = ReadableLayout.draft(job.input, job.rule, job.options, job.pace);
        return job.accepts(drawn)
                ? job.readable(drawn, "")
                : job.imperfect(drawn, Optional.empty(), "No drawing was found.");
    }
}
