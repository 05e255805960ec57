package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * The routes between a walk W and its approximation W', after Section 2.3 and Remark 2 of Chan et al. The leaf v_i is a
 * corner of W', and a stalk joins it to that corner of W. Edges that would pass v_i go in beside the stalk, once round W,
 * and out on its other side, for |W| + 2 more bends. Edges that end on W follow lower levels to their corners.
 *
 * <p>The corner is the one at which the Hamiltonian cycle arrives, convex or not. Then the edges on either side of the
 * cycle reach their corners on that side of the stalk, in less than one round.
 */
final class BufferZone {
    private final FacialWalk walk;
    private final FacialWalk stalk;
    private final List<Ray> rays = new ArrayList<>();

    /** Takes the walk, begun at the stalk's corner, then v_i, and the vertex of the tree to which v_i is joined. */
    BufferZone(FacialWalk walk, DecimalPoint leaf, DecimalPoint parent) {
        this.walk = walk;
        DecimalPoint foot = walk.at(0);
        stalk = new FacialWalk(List.of(leaf, foot));
        rays.add(Ray.bisecting(leaf, parent, foot));
        rays.add(Ray.bisecting(foot, leaf, walk.at(1)));
        for (int corner = 1; corner < walk.size(); corner++) {
            rays.add(walk.bisector(corner));
        }
        rays.add(Ray.bisecting(foot, walk.at(-1), leaf));
        rays.add(Ray.bisecting(leaf, foot, parent));
    }

    FacialWalk stalk() {
        return stalk;
    }

    /** Returns the bisectors on which an edge goes round the walk. */
    List<Ray> detour() {
        return List.copyOf(rays);
    }

    /**
     * Returns the bends from a corner of the walk out to the tree.
     *
     * @param corner from 0 to |W|, which both mean the stalk's corner: its part after the stalk, and its part before
     * @param clockwise whether the edge goes on clockwise round the tree
     */
    List<DecimalPoint> exit(int corner, boolean clockwise, BigDecimal distance) {
        List<DecimalPoint> bends = new ArrayList<>();
        int way = clockwise ? -1 : 1;
        int next = corner + way;
        if (next > 0 && next < walk.size() && walk.at(next - 1).equals(walk.at(next + 1))) {
            // The bend beyond the end of a dangling edge is in line with that edge, so a straight way to it is blocked.
            DecimalPoint sum = Decimals.plus(
                    rays.get(corner + 1).at(distance), rays.get(next + 1).at(distance));
            bends.add(Decimals.times(sum, Decimals.HALF));
        }
        for (int i = next + 1; i >= 0 && i < rays.size(); i += way) {
            bends.add(rays.get(i).at(distance));
        }
        return bends;
    }
}
