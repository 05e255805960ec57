package org.espalier;

import java.util.Optional;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.readable.ReadableLayout;
import org.espalier.rule.CrossingRule;

/** The layout in which no edge is crossed twice. */
final class OneCrossing {
    private final RuledJob job;

    OneCrossing(Diagram input, Options options) {
        job = new RuledJob(input, options, CrossingRule.onePlanar(input), "no edge is crossed twice");
    }

    Result draw() {
        Diagram drawn = ReadableLayout.draft(job.input, job.rule, job.options, job.pace);
        return job.accepts(drawn)
                ? job.readable(drawn, "")
                : job.imperfect(drawn, Optional.empty(), "No drawing was found.");
    }
}
