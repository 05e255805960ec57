package org.espalier.readable;

import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Spacing;
import org.espalier.rule.CrossingRule;

/** Draws two graphs. */
public final class PairLayout {
    private PairLayout() {}
    /** Draws. */
    public static Diagram draw(Diagram input, CrossingRule rule, Options options, Pace pace) {
        return new Stages(input, rule, Spacing.of(input, new Adjacency(input), options.gap()), options, pace)
                .drafted()
                .finished(1)
                .drawing();
    }
}
