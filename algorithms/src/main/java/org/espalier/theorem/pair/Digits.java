package org.espalier.theorem.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/** Rounds exact points to short decimals, so that the digits of one step do not multiply in the next. */
final class Digits {
    /** Rounding moves a point by less than a hundredth of the room that it has. */
    private static final int MARGIN = 2;

    private static final MathContext ONE_DIGIT = new MathContext(1, RoundingMode.DOWN);

    private Digits() {}

    /** Returns how many digits after the point keep apart things that have this much room between them. */
    static int toResolve(Rational room) {
        return Math.max(0, roughly(room).scale() + MARGIN);
    }

    /** Returns a positive number rounded down to one significant digit. */
    static BigDecimal roughly(Rational size) {
        return decimal(size, ONE_DIGIT);
    }

    static BigDecimal decimal(Rational number, MathContext precision) {
        return new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), precision);
    }

    static Vector rounded(Vector point, int digits) {
        return Vector.of(point.toDecimal(digits));
    }

    /** Returns a point that has been rounded before, digit for digit. */
    static DecimalPoint written(Vector point) {
        return new DecimalPoint(decimal(point.x(), MathContext.UNLIMITED), decimal(point.y(), MathContext.UNLIMITED));
    }

    static Rational taxicabLength(Vector vector) {
        return vector.x().abs().plus(vector.y().abs());
    }

    static Rational min(Rational one, Rational other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    static Rational max(Rational one, Rational other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
