package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Lemmas 1 and 2 of Chan et al.: each walk of a face is moved into the face by ε along the bisectors of its corners, and
 * becomes a simple polygon of at most max(3, |W|) vertices. Those for different ε are nested. Linear time.
 */
final class InnerApproximation {
    /** Offsets stay apart while they are at most the clearance of the figure over this. */
    static final int SHARE_OF_CLEARANCE = 8;

    private InnerApproximation() {}

    /** Lemma 1. Isolated vertices stay as they are, as in Section 2.3. */
    static List<FacialWalk> ofFace(List<FacialWalk> walks, BigDecimal epsilon) {
        return walks.stream()
                .map(walk -> walk.isPoint() ? walk : ofWalk(walk, epsilon))
                .toList();
    }

    /** Lemma 2. The polygon starts on the bisector of the walk's first corner. */
    static FacialWalk ofWalk(FacialWalk walk, BigDecimal epsilon) {
        List<DecimalPoint> polygon = new ArrayList<>();
        for (int corner = 0; corner < walk.size(); corner++) {
            polygon.add(walk.bisector(corner).at(epsilon));
        }
        if (walk.size() == 2) {
            // A lone edge gets a triangle: its far end is split to both sides.
            DecimalPoint beyond = polygon.remove(1);
            DecimalPoint onward = Decimals.times(Decimals.minus(beyond, walk.at(1)), Decimals.HALF);
            DecimalPoint middle = Decimals.plus(walk.at(1), onward);
            DecimalPoint left = Decimals.leftOf(onward);
            polygon.add(Decimals.minus(middle, left));
            polygon.add(Decimals.plus(middle, left));
        }
        return new FacialWalk(polygon);
    }
}
