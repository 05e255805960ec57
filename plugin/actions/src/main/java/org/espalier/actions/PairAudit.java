package org.espalier.actions;

import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Result;
import org.espalier.rule.CrossingRule;
import org.espalier.verify.Verifier;

/** Counts the crossings in a drawing of two graphs that are not between a red and a blue edge. */
public final class PairAudit {
    private PairAudit() {}

    /** Counts them in the result of a layout with these settings. A construction has been verified to have none. */
    public static int violations(Result.Drawn drawn, Settings settings) {
        boolean verified = drawn.exact().isPresent() && !settings.options().bestEffort();
        return verified ? 0 : violations(drawn.diagram(), drawn.exact(), settings.layers());
    }

    /** Counts them among the free edges of a drawing. */
    public static int violations(Diagram drawing, Optional<ExactDrawing> exact, List<Layer> edgeLayers) {
        CrossingRule rule = CrossingRule.betweenLayers(edgeLayers, CrossingRule.UNLIMITED);
        return exact.map(digits -> Verifier.audit(drawing, digits, rule, Pace.unhurried()))
                .orElseGet(() -> Verifier.audit(drawing, rule, Pace.unhurried()))
                .violations();
    }
}
