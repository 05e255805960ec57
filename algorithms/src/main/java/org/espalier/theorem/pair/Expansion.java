package org.espalier.theorem.pair;

import java.util.List;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * Lemmas 3 and 5. The vertices of a contracted component go clockwise, in the order ρ, on a small strictly convex curve that
 * faces up and right. The curve is a parabola and not the paper's circle, so that evenly spaced points are rational. Its
 * slope stays between -5/3 and -3/5, so the steep red and the flat blue rays leave it outwards and meet no chord.
 */
final class Expansion {
    /** The curve spans a square of side 1 / 8 round the contracted vertex, as {@link PageDrawing} allows. */
    private static final int SQUARES_PER_UNIT = 8;

    private Expansion() {}

    static void expand(List<Integer> order, Vector centre, Figure figure) {
        int count = order.size();
        for (int i = 0; i < count; i++) {
            Rational along = Rational.of(2L * i + 1 - count, 2L * count);
            Rational bulge = along.times(along).times(Rational.of(-1, 4));
            Vector offset = new Vector(bulge.plus(along), bulge.minus(along));
            figure.put(order.get(i), centre.plus(offset.times(Rational.of(1, SQUARES_PER_UNIT))));
        }
    }

    /** Returns about the least distance between one of so many vertices and a chord. */
    static Rational room(int count) {
        return Rational.of(1, 4L * SQUARES_PER_UNIT * count * count);
    }

    /** Returns a length of the unit at which boxes of side 1 on the curve stay apart. */
    static Rational unitForBoxes(int count) {
        return Rational.of(count == 1 ? 2 : 2L * SQUARES_PER_UNIT * count);
    }
}
