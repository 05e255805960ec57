package org.espalier.theorem.pair;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * The coordinates of Step 4 of Lemma 9 in a star-shaped polygon: the origin is p*, and the y-axis ρ* passes through the
 * middle of a side. The paper only rotates. An affine frame also makes a thin polygon round, without which the digits
 * would multiply from one nested face to the next; here they add up.
 */
final class KernelFrame {
    private final Vector origin;
    private final Vector xAxis;
    private final Vector yAxis;
    private final Rational area;
    private final int topSide;
    private final Rational radius;

    /** Makes the frame of a counter-clockwise polygon, at a point in the interior of its kernel. */
    KernelFrame(List<Vector> polygon, Vector origin) {
        this.origin = origin;
        int count = polygon.size();
        List<Vector> spokes =
                polygon.stream().map(corner -> corner.minus(origin)).toList();
        List<Rational> sectors = IntStream.range(0, count)
                .mapToObj(i -> spokes.get(i).cross(spokes.get((i + 1) % count)))
                .toList();
        topSide = sectors.indexOf(Collections.max(sectors));
        Vector up = spokes.get(topSide).plus(spokes.get((topSide + 1) % count)).times(Rational.of(1, 2));
        yAxis = up;
        xAxis = Collections.max(spokes, Comparator.comparing(spoke -> spoke.cross(up)));
        area = xAxis.cross(yAxis);
        Rational least = Rational.ONE;
        for (int i = 0; i < count; i++) {
            Vector side = toLocal(polygon.get((i + 1) % count)).minus(toLocal(polygon.get(i)));
            least = Digits.min(least, sectors.get(i).dividedBy(area.times(Digits.taxicabLength(side))));
        }
        radius = Rational.of(Digits.roughly(least));
    }

    /** Returns the side that the y-axis crosses, as the index of the corner at which it starts. */
    int topSide() {
        return topSide;
    }

    /** Returns a bound such that a point is in the kernel if both its coordinates are within it. */
    Rational radius() {
        return radius;
    }

    Vector toLocal(Vector point) {
        Vector spoke = point.minus(origin);
        return new Vector(spoke.cross(yAxis).dividedBy(area), xAxis.cross(spoke).dividedBy(area));
    }

    Vector toWorld(Vector local) {
        return origin.plus(xAxis.times(local.x())).plus(yAxis.times(local.y()));
    }

    /** Returns how far a point may move in the world so that it moves by no more than this in the frame. */
    Rational toWorld(Rational room) {
        return room.times(area).dividedBy(Digits.taxicabLength(xAxis).plus(Digits.taxicabLength(yAxis)));
    }
}
