package org.espalier.theorem.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/** The curve P of Lemma 11, as y = x² - 1. Every ray from the origin but the one straight up meets it once. */
final class Parabola {
    private Parabola() {}

    static Vector at(Rational x) {
        return new Vector(x, x.times(x).minus(Rational.ONE));
    }

    /** Returns the x at which a ray from the origin meets it, to so many significant digits. */
    static Rational hitBy(Vector direction, MathContext precision) {
        BigDecimal twiceX = Digits.decimal(direction.x().plus(direction.x()), precision);
        BigDecimal y = Digits.decimal(direction.y(), precision);
        BigDecimal root = y.pow(2).add(twiceX.pow(2), precision).sqrt(precision);
        // Of the two equal forms, the one in which nothing cancels.
        return Rational.of(
                y.signum() > 0 ? root.add(y).divide(twiceX, precision) : twiceX.divide(root.subtract(y), precision));
    }
}
