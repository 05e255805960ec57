package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.espalier.model.DecimalPoint;

/**
 * Exact arithmetic on the rationals whose denominator is a power of ten. The construction rounds only where it is free
 * to choose (a bisector, an incentre, a step), so bends need no gcd and are written exactly as they were computed.
 */
final class Decimals {
    static final BigDecimal HALF = new BigDecimal("0.5");

    /** For lengths and quotients, from which only such choices are made. */
    static final MathContext FINE = new MathContext(60);

    private static final MathContext ONE_DIGIT_DOWN = new MathContext(1, RoundingMode.DOWN);

    private Decimals() {}

    static DecimalPoint plus(DecimalPoint a, DecimalPoint b) {
        return new DecimalPoint(a.x().add(b.x()), a.y().add(b.y()));
    }

    static DecimalPoint minus(DecimalPoint a, DecimalPoint b) {
        return new DecimalPoint(a.x().subtract(b.x()), a.y().subtract(b.y()));
    }

    static DecimalPoint times(DecimalPoint a, BigDecimal factor) {
        return new DecimalPoint(a.x().multiply(factor), a.y().multiply(factor));
    }

    static BigDecimal cross(DecimalPoint a, DecimalPoint b) {
        return a.x().multiply(b.y()).subtract(a.y().multiply(b.x()));
    }

    static BigDecimal taxicabLength(DecimalPoint a) {
        return a.x().abs().add(a.y().abs());
    }

    /** Takes two Newton steps from the root in doubles, which is many times quicker than BigDecimal's own. */
    static BigDecimal length(DecimalPoint a) {
        BigDecimal square = a.x().pow(2).add(a.y().pow(2));
        int shift = leadingPlace(square) / 2;
        double rough = Math.sqrt(
                square.scaleByPowerOfTen(2 * shift).round(MathContext.DECIMAL64).doubleValue());
        BigDecimal root = new BigDecimal(rough, MathContext.DECIMAL64).scaleByPowerOfTen(-shift);
        for (int step = 0; step < 2; step++) {
            root = root.add(square.divide(root, FINE)).multiply(HALF);
        }
        return root;
    }

    static DecimalPoint unit(DecimalPoint a) {
        return dividedBy(a, length(a));
    }

    static DecimalPoint dividedBy(DecimalPoint a, BigDecimal divisor) {
        return new DecimalPoint(a.x().divide(divisor, FINE), a.y().divide(divisor, FINE));
    }

    static DecimalPoint rounded(DecimalPoint a, int digits) {
        return new DecimalPoint(
                a.x().setScale(digits, RoundingMode.HALF_EVEN), a.y().setScale(digits, RoundingMode.HALF_EVEN));
    }

    /** Returns a number with one significant digit that is at most the quotient, and more than half of it. */
    static BigDecimal shortQuotient(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, ONE_DIGIT_DOWN);
    }

    static BigDecimal shortQuotient(BigDecimal dividend, long divisor) {
        return shortQuotient(dividend, BigDecimal.valueOf(divisor));
    }

    /** Returns the place after the point of the first digit of a positive number; 0 for the units. */
    static int leadingPlace(BigDecimal size) {
        return size.scale() - size.precision() + 1;
    }
}
