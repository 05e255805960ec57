package org.espalier.model;

import org.jspecify.annotations.Nullable;

/** A place or an offset in the plane; y grows downwards, as in the editors. Both numbers are finite. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point needs finite coordinates, not (" + x + ", " + y + ")");
        }
        // Adding zero turns -0.0 into 0.0, so that equal places are equal records.
        x += 0.0;
        y += 0.0;
    }

    public double distanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    // Written out, because the generated methods are slow to link and slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point that && x == that.x && y == that.y;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }
}
