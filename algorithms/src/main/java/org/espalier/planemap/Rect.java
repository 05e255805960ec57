package org.espalier.planemap;

import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;

/** A closed upright rectangle, given by its sides. */
record Rect(double minX, double minY, double maxX, double maxY) {
    static Rect of(Box box) {
        return new Rect(box.x(), box.y(), box.right(), box.bottom());
    }

    /** Returns the bounds of the rounded points. They touch every rectangle that the exact segment meets. */
    static Rect around(ExactPoint a, ExactPoint b) {
        return new Rect(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    double width() {
        return maxX - minX;
    }

    double height() {
        return maxY - minY;
    }

    Rect intersection(Rect other) {
        return new Rect(
                Math.max(minX, other.minX),
                Math.max(minY, other.minY),
                Math.min(maxX, other.maxX),
                Math.min(maxY, other.maxY));
    }

    boolean touches(Rect other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    boolean holds(Rect other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    /** Returns whether a double point is inside and not on the outline. */
    boolean surrounds(ExactPoint point) {
        return minX < point.x() && point.x() < maxX && minY < point.y() && point.y() < maxY;
    }

    boolean contains(ExactPoint point) {
        return column(point) == 0 && row(point) == 0;
    }

    /** Returns whether it shares a point with the closed segment. */
    boolean meets(ExactPoint a, ExactPoint b) {
        if (column(a) * column(b) > 0 || row(a) * row(b) > 0) {
            return false;
        }
        return contains(a)
                || contains(b)
                || (a.compareX(b) * a.compareY(b) > 0
                        ? separates(a, b, ExactPoint.of(minX, maxY), ExactPoint.of(maxX, minY))
                        : separates(a, b, ExactPoint.of(minX, minY), ExactPoint.of(maxX, maxY)));
    }

    /** Returns its first point on the way from a, which is outside, to b. The segment must {@link #meets meet} it. */
    ExactPoint entry(ExactPoint a, ExactPoint b) {
        ExactPoint nearCorner = ExactPoint.of(column(a) < 0 ? minX : maxX, row(a) < 0 ? minY : maxY);
        ExactPoint alongUprightSide = ExactPoint.of(nearCorner.x(), row(a) < 0 ? maxY : minY);
        ExactPoint alongLevelSide = ExactPoint.of(column(a) < 0 ? maxX : minX, nearCorner.y());
        boolean byUprightSide = column(a) != 0 && separates(a, b, nearCorner, alongUprightSide);
        ExactPoint sideEnd = byUprightSide ? alongUprightSide : alongLevelSide;
        return ExactPoint.intersection(a, b, nearCorner, sideEnd);
    }

    private static boolean separates(ExactPoint a, ExactPoint b, ExactPoint p, ExactPoint q) {
        return ExactPoint.orientation(a, b, p) * ExactPoint.orientation(a, b, q) <= 0;
    }

    private int column(ExactPoint point) {
        if (point.x() == minX || point.x() == maxX) {
            return outside(point.compareX(ExactPoint.of(minX, 0)), point.compareX(ExactPoint.of(maxX, 0)));
        }
        return point.x() < minX ? -1 : point.x() > maxX ? 1 : 0;
    }

    private int row(ExactPoint point) {
        if (point.y() == minY || point.y() == maxY) {
            return outside(point.compareY(ExactPoint.of(0, minY)), point.compareY(ExactPoint.of(0, maxY)));
        }
        return point.y() < minY ? -1 : point.y() > maxY ? 1 : 0;
    }

    private static int outside(int againstMin, int againstMax) {
        return againstMin < 0 ? -1 : againstMax > 0 ? 1 : 0;
    }
}
