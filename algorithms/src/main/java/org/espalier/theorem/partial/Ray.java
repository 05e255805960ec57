package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.math.MathContext;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * The bisector of a corner, on which Lemma 2 puts that corner of every approximation. Its direction is about 1 long.
 *
 * <p>The paper bisects in the taxicab norm. Lemma 5 also needs the two bisectors beside an edge to span less than a half
 * turn, which only true bisectors ensure, so these are true ones, rounded to a small share of the sharpest angle.
 */
record Ray(DecimalPoint origin, DecimalPoint direction) {
    private static final int SPARE_DIGITS = 2;

    /** Bisects the corner that runs counter-clockwise from the edge towards one point to the edge towards another. */
    static Ray bisecting(DecimalPoint vertex, DecimalPoint from, DecimalPoint to) {
        return bisecting(vertex, from, to, 0);
    }

    static Ray bisecting(DecimalPoint vertex, DecimalPoint from, DecimalPoint to, int leastDigits) {
        if (from.equals(to)) {
            // Curves pass the end of an edge on both sides only if this direction is exactly that of the edge.
            DecimalPoint onward = Decimals.minus(vertex, from);
            BigDecimal factor = Decimals.shortQuotient(BigDecimal.ONE, Decimals.taxicabLength(onward));
            return new Ray(vertex, Decimals.times(onward, factor));
        }
        DecimalPoint chord = chord(vertex, from, to);
        DecimalPoint normal = unit(Decimals.leftOf(chord), digitsToResolve(chord));
        return new Ray(vertex, Decimals.rounded(normal, Math.max(leastDigits, digitsToResolve(chord))));
    }

    /** Returns the digits with which a direction is known to a small share of this corner's angle. */
    static int digitsFor(DecimalPoint vertex, DecimalPoint from, DecimalPoint to) {
        return from.equals(to) ? 0 : digitsToResolve(chord(vertex, from, to));
    }

    DecimalPoint at(BigDecimal distance) {
        return Decimals.moved(origin, direction, distance);
    }

    private static DecimalPoint chord(DecimalPoint vertex, DecimalPoint from, DecimalPoint to) {
        DecimalPoint a = Decimals.minus(from, vertex);
        DecimalPoint b = Decimals.minus(to, vertex);
        BigDecimal cross = Decimals.cross(a, b).abs();
        BigDecimal lengths = Decimals.taxicabLength(a).multiply(Decimals.taxicabLength(b));
        int sharpness = cross.signum() == 0 ? 0 : Decimals.leadingPlace(Decimals.shortQuotient(cross, lengths));
        return Decimals.minus(unit(a, sharpness), unit(b, sharpness));
    }

    /** The usual digits cannot tell the sides of a corner apart whose angle has this many leading zeros. */
    private static DecimalPoint unit(DecimalPoint a, int sharpness) {
        if (2 * sharpness < Decimals.FINE.getPrecision()) {
            return Decimals.unit(a);
        }
        MathContext finer = new MathContext(2 * sharpness + Decimals.FINE.getPrecision());
        BigDecimal length = a.x().pow(2).add(a.y().pow(2)).sqrt(finer);
        return new DecimalPoint(a.x().divide(length, finer), a.y().divide(length, finer));
    }

    private static int digitsToResolve(DecimalPoint chord) {
        return Decimals.leadingPlace(Decimals.taxicabLength(chord)) + SPARE_DIGITS;
    }
}
