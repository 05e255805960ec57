package org.espalier.model;

import org.jspecify.annotations.Nullable;

/**
 * An upright rectangle, given by its top-left corner and its size. These four numbers are the truth: the other sides
 * and the centre are rounded to doubles here, and the verifier computes them exactly. A box of size 0 is a point.
 */
public record Box(double x, double y, double width, double height) {
    public Box {
        if (!Double.isFinite(x + width) || !Double.isFinite(y + height) || width < 0 || height < 0) {
            throw new IllegalArgumentException("a box needs a finite place and a size of 0 or more, not " + width
                    + " x " + height + " at (" + x + ", " + y + ")");
        }
        x += 0.0;
        y += 0.0;
    }

    /** Returns the box of this size with this centre. */
    public static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean isPoint() {
        return width == 0 && height == 0;
    }

    // Written out, because the generated methods are slow to link and slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box that
                && x == that.x
                && y == that.y
                && Double.compare(width, that.width) == 0
                && Double.compare(height, that.height) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(width))
                + Double.hashCode(height);
    }
}
