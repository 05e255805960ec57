package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Lemma 6 of Chan et al.: a chord p_i p_j follows a curve of block i to the root, bends once, and follows a curve of
 * block j back. Chords to the right of the cycle go clockwise round the tree and the others counter-clockwise. Each has
 * at most 4|E(T)| - 1 bends, and passes a leaf at most twice.
 *
 * <p>The paper turns at p_1, which leaves no room for loops at p_1. Here the root is a leaf of its own.
 */
record ChordRoutes(ContractedCycle cycle, LevelCurves curves) {
    List<DecimalPoint> bends(int dart) {
        List<DecimalPoint> bends = toRoot(dart);
        List<DecimalPoint> back = toRoot(dart ^ 1);
        Collections.reverse(back);
        int span = Math.abs(cycle.level(dart) - cycle.level(dart ^ 1));
        bends.add(turn(bends.get(bends.size() - 1), back.get(0), span));
        bends.addAll(back);
        return bends;
    }

    private List<DecimalPoint> toRoot(int dart) {
        int block = cycle.blockOf(cycle.graph().origin(dart));
        int root = cycle.isOnRight(dart) ? 0 : curves.end();
        return curves.between(curves.positionOf(block), root, block, cycle.level(dart));
    }

    /** The turns are similar triangles over the last bisector, so they nest as their levels do. */
    private DecimalPoint turn(DecimalPoint one, DecimalPoint other, int span) {
        Tree tree = curves.tree();
        DecimalPoint along = Decimals.minus(tree.points().get(tree.root()), tree.parentOfLeaf(0));
        BigDecimal share =
                Decimals.shortQuotient(BigDecimal.ONE, cycle.topLevel()).multiply(BigDecimal.valueOf(span));
        return Decimals.plus(Decimals.times(Decimals.plus(one, other), Decimals.HALF), Decimals.times(along, share));
    }
}
