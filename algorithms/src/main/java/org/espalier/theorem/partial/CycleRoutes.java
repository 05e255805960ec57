package org.espalier.theorem.partial;

import java.util.List;
import org.espalier.model.DecimalPoint;

/**
 * Lemma 5 of Chan et al.: the edge from p_i to p_(i+1) follows Θ'_i, the way that does not pass the root, and has at
 * most 2|E(T)| - 1 bends. The edge that closes the cycle is the outermost of the {@link ChordRoutes}; it keeps this bound
 * because p_1 is next to the root.
 */
record CycleRoutes(ContractedCycle cycle, LevelCurves curves) {
    List<DecimalPoint> bends(int dart) {
        int from = blockAt(dart);
        int to = blockAt(dart ^ 1);
        return curves.between(curves.positionOf(from), curves.positionOf(to), Math.max(from, to), cycle.level(dart));
    }

    /** Returns whether a dart leaves its leaf clockwise round the tree. */
    boolean leavesClockwise(int dart) {
        return curves.positionOf(blockAt(dart ^ 1)) < curves.positionOf(blockAt(dart));
    }

    private int blockAt(int dart) {
        return cycle.blockOf(cycle.graph().origin(dart));
    }
}
