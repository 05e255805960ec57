package org.espalier.readable.sketch;

/**
 * Turns a sketch that nothing holds, so that its bounds are small and wider than tall, as a screen is. It tries every
 * whole degree, and then finer steps round the best, in O(n) time.
 */
public final class Orientation {
    private static final int STEPS = 90;
    private static final int REFINEMENTS = 5;

    private Orientation() {}

    /**
     * Turns all points about the origin.
     *
     * @param counted how many of them, from the first, decide the angle
     */
    public static void turnToLandscape(double[] xs, double[] ys, int counted) {
        double step = Math.PI / 2 / STEPS;
        Frame best = Frame.of(xs, ys, counted, 0);
        for (int i = 1; i < STEPS; i++) {
            best = best.orSmaller(Frame.of(xs, ys, counted, i * step));
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            step /= 2;
            best = best.orSmaller(Frame.of(xs, ys, counted, best.angle - step))
                    .orSmaller(Frame.of(xs, ys, counted, best.angle + step));
        }
        double angle = best.width >= best.height ? best.angle : best.angle + Math.PI / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int v = 0; v < xs.length; v++) {
            double x = xs[v];
            xs[v] = x * cos - ys[v] * sin;
            ys[v] = x * sin + ys[v] * cos;
        }
    }

    /** The size of the bounds after a turn. */
    private record Frame(double angle, double width, double height) {
        static Frame of(double[] xs, double[] ys, int counted, double angle) {
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            return new Frame(angle, extent(xs, ys, counted, cos, -sin), extent(xs, ys, counted, sin, cos));
        }

        private static double extent(double[] xs, double[] ys, int counted, double ux, double uy) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int v = 0; v < counted; v++) {
                double along = xs[v] * ux + ys[v] * uy;
                low = along < low ? along : low;
                high = along > high ? along : high;
            }
            return high - low;
        }

        Frame orSmaller(Frame other) {
            return other.width * other.height < width * height ? other : this;
        }
    }
}
