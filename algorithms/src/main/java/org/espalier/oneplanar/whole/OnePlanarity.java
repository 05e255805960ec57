package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.Blocks;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Decides whether a graph has a drawing in which each edge is crossed at most once, and not by a neighbour. */
public final class OnePlanarity {
    private OnePlanarity() {}

    /** Loops and parallel edges are allowed. Only the time limit gives an open answer. */
    public static Answer test(DartGraph graph, Pace pace) {
        Blocks blocks = new Blocks(graph, pace);
        List<Pair> crossings = new ArrayList<>();
        for (int b = 0; b < blocks.count(); b++) {
            Subgraph block = new Subgraph(graph, blocks.edges(b));
            if (LeftRightPlanarity.embed(block.graph, pace).isEmpty()) {
                Answer answer = block.lift(CrossingSearch.decide(block.graph, Effort.unbounded(pace)));
                if (!(answer instanceof Answer.Drawable drawable)) {
                    return answer;
                }
                crossings.addAll(drawable.crossings());
            }
        }
        crossings.sort(Pair.ORDER);
        return new Answer.Drawable(crossings);
    }
}
