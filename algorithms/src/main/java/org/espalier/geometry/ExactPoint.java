package org.espalier.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable point with rational coordinates, ordered by x and then by y. Equality, order and orientation are exact.
 *
 * <p>It carries the nearest doubles, which settle almost every question. Big integers are kept only for a point that is
 * not the sum of two double points.
 */
public final class ExactPoint implements Comparable<ExactPoint> {
    /** Bounds the error in a difference of two rounded coordinates, relative to the larger, twice over. */
    private static final double ROUNDING = 0x1p-51;

    private final double x;
    private final double y;

    // What rounding took from each coordinate; NaN if only the fraction knows.
    private final double restX;
    private final double restY;
    private final @Nullable Homogeneous fraction;

    private ExactPoint(double x, double y, double restX, double restY, @Nullable Homogeneous fraction) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point needs finite coordinates, not (" + x + ", " + y + ")");
        }
        // Adding zero turns -0.0 into 0.0, so that equal points have equal hash codes.
        this.x = x + 0.0;
        this.y = y + 0.0;
        this.restX = restX;
        this.restY = restY;
        this.fraction = fraction;
    }

    public static ExactPoint of(double x, double y) {
        return new ExactPoint(x, y, 0, 0, null);
    }

    /** Returns (x / unit, y / unit), for a positive unit. Points with the same unit are the cheapest to compare. */
    public static ExactPoint scaled(BigInteger x, BigInteger y, BigInteger unit) {
        return new ExactPoint(
                Homogeneous.nearest(x, unit),
                Homogeneous.nearest(y, unit),
                Double.NaN,
                Double.NaN,
                new Homogeneous(x, y, unit));
    }

    /** Returns the point with exactly these decimal coordinates. */
    public static ExactPoint ofDecimals(BigDecimal x, BigDecimal y) {
        int scale = Math.max(0, Math.max(x.scale(), y.scale()));
        return of(new Homogeneous(
                x.movePointRight(scale).toBigIntegerExact(),
                y.movePointRight(scale).toBigIntegerExact(),
                BigInteger.TEN.pow(scale)));
    }

    private static ExactPoint of(Homogeneous point) {
        double x = Homogeneous.nearest(point.x(), point.w());
        double y = Homogeneous.nearest(point.y(), point.w());
        Homogeneous rounded = Homogeneous.of(x, y);
        boolean exactX = point.compareX(rounded) == 0;
        boolean exactY = point.compareY(rounded) == 0;
        return exactX && exactY
                ? of(x, y)
                : new ExactPoint(x, y, exactX ? 0 : Double.NaN, exactY ? 0 : Double.NaN, point);
    }

    /**
     * Returns the point where the line through a and b meets the line through c and d.
     *
     * @throws IllegalArgumentException if the lines are parallel, or meet beyond the range of doubles
     */
    public static ExactPoint intersection(ExactPoint a, ExactPoint b, ExactPoint c, ExactPoint d) {
        if (isUpright(a, b) && isLevel(c, d)) {
            return of(a.x, c.y);
        }
        if (isLevel(a, b) && isUpright(c, d)) {
            return of(c.x, a.y);
        }
        Homogeneous common = a.exact().cross(b.exact()).cross(c.exact().cross(d.exact()));
        if (common.w().signum() == 0) {
            throw new IllegalArgumentException(
                    "the lines " + a + "-" + b + " and " + c + "-" + d + " do not meet in one point");
        }
        return of(common.reduced());
    }

    /** Returns the sign of (b - a) x (c - a): 1 if c is left of the line from a to b, -1 if right, 0 if on it. */
    public static int orientation(ExactPoint a, ExactPoint b, ExactPoint c) {
        if (a.isDouble() && b.isDouble() && c.isDouble()) {
            return Predicates.orientation(a.x, a.y, b.x, b.y, c.x, c.y);
        }
        double ux = b.x - a.x;
        double uy = b.y - a.y;
        double vx = c.x - a.x;
        double vy = c.y - a.y;
        double errorX = differenceError(a.x, b.x, c.x);
        double errorY = differenceError(a.y, b.y, c.y);
        double bound = Predicates.DETERMINANT_ERROR * (Math.abs(ux * vy) + Math.abs(uy * vx))
                + errorX * (Math.abs(uy) + Math.abs(vy) + errorY)
                + errorY * (Math.abs(ux) + Math.abs(vx) + errorX)
                + Predicates.UNDERFLOW;
        double determinant = ux * vy - uy * vx;
        if (Math.abs(determinant) > bound) {
            return determinant > 0 ? 1 : -1;
        }
        int leftSign = b.compareX(a) * c.compareY(a);
        int rightSign = b.compareY(a) * c.compareX(a);
        if (leftSign != rightSign || leftSign == 0) {
            return Integer.signum(leftSign - rightSign);
        }
        return b.equals(c) ? 0 : Homogeneous.orientation(a.exact(), b.exact(), c.exact());
    }

    /** Returns the double nearest to its x. */
    public double x() {
        return x;
    }

    /** Returns the double nearest to its y. */
    public double y() {
        return y;
    }

    /** Returns whether {@link #x} and {@link #y} are known to be exact; never for a {@link #scaled} point. */
    public boolean isDouble() {
        return restX == 0 && restY == 0;
    }

    /** Returns this point moved by (dx, dy), without rounding. */
    public ExactPoint plus(double dx, double dy) {
        if (dx == 0 && dy == 0) {
            return this;
        }
        double errorX = Predicates.sumError(x, dx);
        double errorY = Predicates.sumError(y, dy);
        if (Predicates.sumError(errorX, restX) != 0 || Predicates.sumError(errorY, restY) != 0) {
            return of(exact().plus(Homogeneous.of(dx, dy)));
        }
        double sumX = x + dx;
        double sumY = y + dy;
        double smallX = errorX + restX;
        double smallY = errorY + restY;
        return new ExactPoint(
                sumX + smallX,
                sumY + smallY,
                Predicates.sumError(sumX, smallX),
                Predicates.sumError(sumY, smallY),
                null);
    }

    /** Returns this point moved by half of (dx, dy), without rounding even where these are subnormal. */
    public ExactPoint plusHalf(double dx, double dy) {
        return dx / 2 * 2 == dx && dy / 2 * 2 == dy
                ? plus(dx / 2, dy / 2)
                : of(exact().plus(Homogeneous.of(dx, dy).halved()));
    }

    /** Returns the sign of its x minus the other's. */
    public int compareX(ExactPoint other) {
        if (x != other.x) {
            return x < other.x ? -1 : 1;
        }
        return Double.isNaN(restX + other.restX)
                ? exact().compareX(other.exact())
                : Predicates.compare(restX, other.restX);
    }

    /** Returns the sign of its y minus the other's. */
    public int compareY(ExactPoint other) {
        if (y != other.y) {
            return y < other.y ? -1 : 1;
        }
        return Double.isNaN(restY + other.restY)
                ? exact().compareY(other.exact())
                : Predicates.compare(restY, other.restY);
    }

    @Override
    public int compareTo(ExactPoint other) {
        int byX = compareX(other);
        return byX != 0 ? byX : compareY(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ExactPoint that && y == that.y && compareTo(that) == 0);
    }

    @Override
    public int hashCode() {
        // Lattice coordinates differ only in their high bits, which a plain sum of hash codes would not spread.
        long mixed = (Long.reverseBytes(Double.doubleToLongBits(x)) * 0x9E3779B97F4A7C15L
                        + Long.reverseBytes(Double.doubleToLongBits(y)))
                * 0xC2B2AE3D27D4EB4FL;
        return Long.hashCode(mixed);
    }

    @Override
    public String toString() {
        return (isDouble() ? "(" : "~(") + x + ", " + y + ")";
    }

    private Homogeneous exact() {
        if (fraction != null) {
            return fraction;
        }
        return isDouble() ? Homogeneous.of(x, y) : Homogeneous.of(x, y).plus(Homogeneous.of(restX, restY));
    }

    private static double differenceError(double a, double b, double c) {
        return ROUNDING * Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c))) + Predicates.UNDERFLOW;
    }

    private static boolean isUpright(ExactPoint a, ExactPoint b) {
        return a.x == b.x && a.y != b.y && a.restX == 0 && b.restX == 0;
    }

    private static boolean isLevel(ExactPoint a, ExactPoint b) {
        return a.y == b.y && a.x != b.x && a.restY == 0 && b.restY == 0;
    }
}
