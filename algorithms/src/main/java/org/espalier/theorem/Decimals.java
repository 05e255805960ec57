package org.espalier.theorem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;

/**
 * Exact arithmetic on the rationals whose denominator is a power of ten. A construction rounds only where it is free
 * to choose (a bisector, an incentre, a step), so bends need no gcd and are written exactly as they were computed.
 */
public final class Decimals {
    public static final BigDecimal HALF = new BigDecimal("0.5");

    /** For lengths and quotients, from which only such choices are made. */
    public static final MathContext FINE = new MathContext(60);

    private static final MathContext ONE_DIGIT_DOWN = new MathContext(1, RoundingMode.DOWN);

    private Decimals() {}

    public static DecimalPoint plus(DecimalPoint a, DecimalPoint b) {
        return new DecimalPoint(a.x().add(b.x()), a.y().add(b.y()));
    }

    public static DecimalPoint minus(DecimalPoint a, DecimalPoint b) {
        return new DecimalPoint(a.x().subtract(b.x()), a.y().subtract(b.y()));
    }

    public static DecimalPoint times(DecimalPoint a, BigDecimal factor) {
        return new DecimalPoint(a.x().multiply(factor), a.y().multiply(factor));
    }

    public static BigDecimal cross(DecimalPoint a, DecimalPoint b) {
        return a.x().multiply(b.y()).subtract(a.y().multiply(b.x()));
    }

    public static BigDecimal taxicabLength(DecimalPoint a) {
        return a.x().abs().add(a.y().abs());
    }

    /** Takes two Newton steps from the root in doubles, which is many times quicker than BigDecimal's own. */
    public static BigDecimal length(DecimalPoint a) {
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

    public static DecimalPoint unit(DecimalPoint a) {
        return dividedBy(a, length(a));
    }

    public static DecimalPoint dividedBy(DecimalPoint a, BigDecimal divisor) {
        return new DecimalPoint(a.x().divide(divisor, FINE), a.y().divide(divisor, FINE));
    }

    public static DecimalPoint rounded(DecimalPoint a, int digits) {
        return new DecimalPoint(
                a.x().setScale(digits, RoundingMode.HALF_EVEN), a.y().setScale(digits, RoundingMode.HALF_EVEN));
    }

    /** Returns a number with one significant digit that is at most the quotient, and more than half of it. */
    public static BigDecimal shortQuotient(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, ONE_DIGIT_DOWN);
    }

    public static BigDecimal shortQuotient(BigDecimal dividend, long divisor) {
        return shortQuotient(dividend, BigDecimal.valueOf(divisor));
    }

    /** Returns the place after the point of the first digit of a positive number; 0 for the units. */
    public static int leadingPlace(BigDecimal size) {
        return size.scale() - size.precision() + 1;
    }

    public static DecimalPoint point(long x, long y) {
        return new DecimalPoint(BigDecimal.valueOf(x), BigDecimal.valueOf(y));
    }

    public static BigDecimal times(BigDecimal length, long factor) {
        return length.multiply(BigDecimal.valueOf(factor));
    }

    /** Returns start + factor · direction. */
    public static DecimalPoint moved(DecimalPoint start, DecimalPoint direction, BigDecimal factor) {
        return new DecimalPoint(
                start.x().add(direction.x().multiply(factor)),
                start.y().add(direction.y().multiply(factor)));
    }

    /** Returns the direction a quarter turn counter-clockwise. */
    public static DecimalPoint leftOf(DecimalPoint direction) {
        return new DecimalPoint(direction.y().negate(), direction.x());
    }

    public static DecimalPoint rightOf(DecimalPoint direction) {
        return new DecimalPoint(direction.y(), direction.x().negate());
    }

    public static BigDecimal dot(DecimalPoint a, DecimalPoint b) {
        return a.x().multiply(b.x()).add(a.y().multiply(b.y()));
    }

    /** Returns the larger of the sizes of x and y: between 0.7 and 1 times the length. */
    public static BigDecimal norm(DecimalPoint direction) {
        return direction.x().abs().max(direction.y().abs());
    }

    public static double distance(DecimalPoint a, DecimalPoint b) {
        DecimalPoint way = minus(a, b);
        return StrictMath.hypot(way.x().doubleValue(), way.y().doubleValue());
    }

    /** Returns 1 if c lies to the left of the line from a to b, -1 if to the right, and 0 if on it. */
    public static int turn(DecimalPoint a, DecimalPoint b, DecimalPoint c) {
        return b.x().subtract(a.x())
                .multiply(c.y().subtract(a.y()))
                .compareTo(b.y().subtract(a.y()).multiply(c.x().subtract(a.x())));
    }

    /** Returns whether b lies on the segment from a to c and is neither of its ends. */
    public static boolean isBetween(DecimalPoint a, DecimalPoint b, DecimalPoint c) {
        return turn(a, b, c) == 0 && dot(minus(b, a), minus(c, b)).signum() > 0;
    }

    /** Returns the largest number of the form 1, 2 or 5 times a power of ten that is at most room / parts. */
    public static BigDecimal roundShare(BigDecimal room, BigDecimal parts) {
        BigDecimal share = room.divide(parts, ONE_DIGIT_DOWN);
        int digit = share.unscaledValue().intValueExact();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), share.scale());
    }

    /** Returns the inner points at which a polyline really turns. */
    public static List<DecimalPoint> bendsOf(List<DecimalPoint> polyline) {
        List<DecimalPoint> kept = new ArrayList<>(polyline.size());
        for (DecimalPoint point : polyline) {
            int last = kept.size() - 1;
            if (last >= 1 && isBetween(kept.get(last - 1), kept.get(last), point)) {
                kept.set(last, point);
            } else if (last < 0 || !kept.get(last).equals(point)) {
                kept.add(point);
            }
        }
        return kept.subList(1, kept.size() - 1);
    }
}
