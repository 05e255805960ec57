package org.espalier.geometry;

/**
 * Exact answers about points with finite double coordinates. "Left" and "counter-clockwise" mean a positive orientation
 * in the raw coordinates, whichever way a screen shows them.
 *
 * <p>Doubles decide wherever the error bound of Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust
 * Geometric Predicates", allows. Axis-parallel and lattice input is then settled without allocation, and the rest in
 * big integers.
 */
public final class Predicates {
    /** Bounds the rounding error of a 2 x 2 determinant of differences, relative to the size of its two products. */
    static final double DETERMINANT_ERROR = 0x1p-51;

    /** Below this size, a product may have lost digits to underflow. */
    static final double UNDERFLOW = 0x1p-900;

    private Predicates() {}

    /** Returns the sign of (b - a) x (c - a): 1 if c is left of the line from a to b, -1 if right, 0 if on it. */
    public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        double determinant = left - right;
        // An overflow makes the bound infinite or NaN, and the comparison false.
        if (Math.abs(determinant) > DETERMINANT_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW) {
            return determinant > 0 ? 1 : -1;
        }
        return closeOrientation(ax, ay, bx, by, cx, cy);
    }

    /** Returns whether the closed segments ab and cd share a point. Either may be a single point. */
    public static boolean segmentsMeet(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        return rangesMeet(ax, bx, cx, dx)
                && rangesMeet(ay, by, cy, dy)
                && orientation(ax, ay, bx, by, cx, cy) * orientation(ax, ay, bx, by, dx, dy) <= 0
                && orientation(cx, cy, dx, dy, ax, ay) * orientation(cx, cy, dx, dy, bx, by) <= 0;
    }

    private static boolean rangesMeet(double a, double b, double c, double d) {
        return Math.max(a, b) >= Math.min(c, d) && Math.max(c, d) >= Math.min(a, b);
    }

    private static int closeOrientation(double ax, double ay, double bx, double by, double cx, double cy) {
        int leftSign = compare(bx, ax) * compare(cy, ay);
        int rightSign = compare(by, ay) * compare(cx, ax);
        if (leftSign != rightSign || leftSign == 0) {
            return Integer.signum(leftSign - rightSign);
        }
        if (bx == cx && by == cy) {
            return 0;
        }
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        boolean exactDifferences =
                sumError(bx, -ax) == 0 && sumError(cy, -ay) == 0 && sumError(by, -ay) == 0 && sumError(cx, -ax) == 0;
        if (exactDifferences && Math.abs(left) > UNDERFLOW && Double.isFinite(left)) {
            return left != right
                    ? compare(left, right)
                    : compare(Math.fma(bx - ax, cy - ay, -left), Math.fma(by - ay, cx - ax, -right));
        }
        return Homogeneous.orientation(Homogeneous.of(ax, ay), Homogeneous.of(bx, by), Homogeneous.of(cx, cy));
    }

    /** Returns what rounding takes from a + b, exactly; not finite after an overflow. */
    static double sumError(double a, double b) {
        double sum = a + b;
        double shareOfB = sum - a;
        return (a - (sum - shareOfB)) + (b - shareOfB);
    }

    /** Unlike {@link Double#compare}, takes the two zeros as equal. */
    static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : 0;
    }
}
