package org.espalier;

import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.readable.PairLayout;
import org.espalier.rule.CrossingRule;
import org.espalier.verify.Verifier;

/** One call of the simultaneous layout. */
final class TwoGraphs {
    private final Diagram input;
    private final CrossingRule rule;
    private final Options options;
    private final Pace pace;

    TwoGraphs(Diagram input, List<Layer> layers, Options options) {
        this.input = input;
        this.options = options;
        rule = CrossingRule.betweenLayers(layers, 16);
        pace = new Pace(options);
    }

    Result draw() {
        Diagram drawn = PairLayout.draw(input, rule, options, pace);
        Inspection inspection = Verifier.inspect(drawn, pace);
        return new Result.Drawn(
                drawn,
                inspection,
                "readable",
                "shared nodes and edges are drawn once",
                Optional.empty(),
                Warnings.of(input, pace, drawn, inspection));
    }
}
