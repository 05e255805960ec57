package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Lemma 3 of Chan et al.: a multigraph with some fixed vertices is drawn close to a tree that has them as leaves, with
 * fewer than 12|V(T)| bends an edge. It costs as much as its output.
 *
 * <p>The paper expands each contracted vertex by a convex drawing in a disc. That drawing need not exist: the part in
 * the disc may have loops and parallel edges, and the fixed vertex, which must not move, lies outside the hull of the
 * points where the edges leave. So the chords of a block stay loops of the contracted graph, and only its path is
 * expanded, along the leaf's edge, in the disc that reaches half way. Edges go straight from there to their first bends,
 * which are in the same order on a bisector. That adds no bend, and leaves the fixed vertex open to the buffer zone.
 */
final class TreeDrawing {
    private final ContractedCycle cycle;
    private final Tree tree;
    private final CycleRoutes links;
    private final ChordRoutes chords;
    private final int[] blockSizes;

    TreeDrawing(ContractedCycle cycle, LevelCurves curves) {
        this.cycle = cycle;
        tree = curves.tree();
        links = new CycleRoutes(cycle, curves);
        chords = new ChordRoutes(cycle, curves);
        blockSizes = new int[tree.leaves().size()];
        for (int vertex = 0; vertex < cycle.graph().vertexCount(); vertex++) {
            blockSizes[cycle.blockOf(vertex)]++;
        }
    }

    DecimalPoint place(int vertex) {
        int block = cycle.blockOf(vertex);
        DecimalPoint leaf = tree.leaf(block);
        BigDecimal share = Decimals.shortQuotient(Decimals.HALF, blockSizes[block])
                .multiply(BigDecimal.valueOf(cycle.stepsToFixed(vertex)));
        return Decimals.plus(leaf, Decimals.times(Decimals.minus(tree.parentOfLeaf(block), leaf), share));
    }

    /** Returns the bends of an edge that Lemma 4 or 8 has made into this path. */
    List<DecimalPoint> bends(int[] path) {
        List<DecimalPoint> bends = new ArrayList<>();
        for (int i = 0; i < path.length; i++) {
            int dart = path[i];
            if (i > 0) {
                bends.add(place(cycle.graph().origin(dart)));
            }
            if (!cycle.isContracted(dart)) {
                bends.addAll(cycle.isLink(dart) ? links.bends(dart) : chords.bends(dart));
            }
        }
        return bends;
    }

    /** Returns whether a dart that is not contracted leaves its leaf clockwise round the tree. */
    boolean leavesClockwise(int dart) {
        return cycle.isLink(dart) ? links.leavesClockwise(dart) : cycle.isOnRight(dart);
    }
}
