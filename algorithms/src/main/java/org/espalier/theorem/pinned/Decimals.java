package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;

/** Exact arithmetic on decimal points and directions. */
final class Decimals {
    static final BigDecimal HALF = new BigDecimal("0.5");

    private static final MathContext ONE_DIGIT_DOWN = new MathContext(1, RoundingMode.DOWN);

    private Decimals() {}

    static DecimalPoint point(long x, long y) {
        return new DecimalPoint(BigDecimal.valueOf(x), BigDecimal.valueOf(y));
    }

    static BigDecimal times(BigDecimal length, long factor) {
        return length.multiply(BigDecimal.valueOf(factor));
    }

    static DecimalPoint times(DecimalPoint direction, BigDecimal factor) {
        return moved(DecimalPoint.ORIGIN, direction, factor);
    }

    /** Returns start + factor · direction. */
    static DecimalPoint moved(DecimalPoint start, DecimalPoint direction, BigDecimal factor) {
        return new DecimalPoint(
                start.x().add(direction.x().multiply(factor)),
                start.y().add(direction.y().multiply(factor)));
    }

    static DecimalPoint minus(DecimalPoint a, DecimalPoint b) {
        return new DecimalPoint(a.x().subtract(b.x()), a.y().subtract(b.y()));
    }

    /** Returns the direction a quarter turn counter-clockwise. */
    static DecimalPoint leftOf(DecimalPoint direction) {
        return new DecimalPoint(direction.y().negate(), direction.x());
    }

    static DecimalPoint rightOf(DecimalPoint direction) {
        return new DecimalPoint(direction.y(), direction.x().negate());
    }

    static BigDecimal dot(DecimalPoint a, DecimalPoint b) {
        return a.x().multiply(b.x()).add(a.y().multiply(b.y()));
    }

    static BigDecimal cross(DecimalPoint a, DecimalPoint b) {
        return a.x().multiply(b.y()).subtract(a.y().multiply(b.x()));
    }

    /** Returns the larger of the sizes of x and y: between 0.7 and 1 times the length. */
    static BigDecimal norm(DecimalPoint direction) {
        return direction.x().abs().max(direction.y().abs());
    }

    static double distance(DecimalPoint a, DecimalPoint b) {
        DecimalPoint way = minus(a, b);
        return StrictMath.hypot(way.x().doubleValue(), way.y().doubleValue());
    }

    /** Returns 1 if c lies to the left of the line from a to b, -1 if to the right, and 0 if on it. */
    static int turn(DecimalPoint a, DecimalPoint b, DecimalPoint c) {
        return b.x().subtract(a.x())
                .multiply(c.y().subtract(a.y()))
                .compareTo(b.y().subtract(a.y()).multiply(c.x().subtract(a.x())));
    }

    /** Returns whether b lies on the segment from a to c and is neither of its ends. */
    static boolean isBetween(DecimalPoint a, DecimalPoint b, DecimalPoint c) {
        return turn(a, b, c) == 0 && dot(minus(b, a), minus(c, b)).signum() > 0;
    }

    /** Returns the largest number of the form 1, 2 or 5 times a power of ten that is at most room / parts. */
    static BigDecimal roundShare(BigDecimal room, BigDecimal parts) {
        BigDecimal share = room.divide(parts, ONE_DIGIT_DOWN);
        int digit = share.unscaledValue().intValueExact();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), share.scale());
    }

    /** Returns the inner points at which a polyline really turns. */
    static List<DecimalPoint> bendsOf(List<DecimalPoint> polyline) {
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
