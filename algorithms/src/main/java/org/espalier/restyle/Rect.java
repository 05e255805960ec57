package org.espalier.restyle;

import java.util.List;
import org.espalier.geometry.Predicates;
import org.espalier.model.Box;
import org.espalier.model.Point;

/** A closed upright rectangle. Axis 0 is x and axis 1 is y; headings 0 to 3 are +x, +y, -x and -y. */
record Rect(double left, double top, double right, double bottom) {
    static Rect of(Box box) {
        return new Rect(box.x(), box.y(), box.right(), box.bottom());
    }

    static Rect of(Point a, Point b) {
        return new Rect(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    static Rect around(List<Point> points) {
        Rect all = of(points.get(0), points.get(0));
        for (Point point : points) {
            all = all.with(of(point, point));
        }
        return all;
    }

    double low(int axis) {
        return axis == 0 ? left : top;
    }

    double high(int axis) {
        return axis == 0 ? right : bottom;
    }

    double size(int axis) {
        return high(axis) - low(axis);
    }

    /** Returns the coordinate of the side that faces this way. */
    double side(int heading) {
        return heading < 2 ? high(heading) : low(heading - 2);
    }

    /** Returns the corner between the side that faces this way and the next. */
    Point corner(int heading) {
        return Paths.point(heading % 2, side(heading), side((heading + 1) % 4));
    }

    boolean isPoint() {
        return left == right && top == bottom;
    }

    Rect grown(double by) {
        return new Rect(left - by, top - by, right + by, bottom + by);
    }

    Rect with(Rect other) {
        return new Rect(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    boolean spans(int axis, double value) {
        return low(axis) <= value && value <= high(axis);
    }

    boolean holds(Point point) {
        return spans(0, point.x()) && spans(1, point.y());
    }

    boolean holds(Rect other) {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }

    /** Returns the length of the range that both cover; negative if they are apart. */
    double shared(int axis, Rect other) {
        return Math.min(high(axis), other.high(axis)) - Math.max(low(axis), other.low(axis));
    }

    boolean meets(Rect other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    boolean overlaps(Rect other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean isTouchedBy(Point a, Point b) {
        if (!meets(of(a, b))) {
            return false;
        }
        int sides = cornerSides(a, b);
        return sides != 0b001 && sides != 0b100;
    }

    /** Returns whether a segment meets the inside, or the place of a rectangle that is a point. */
    boolean isPiercedBy(Point a, Point b) {
        return isPoint() ? isTouchedBy(a, b) : overlaps(of(a, b)) && (cornerSides(a, b) & 0b101) == 0b101;
    }

    /** Returns the last point in this rectangle of a segment that meets it and ends outside, exactly on a side. */
    Point exit(Point from, Point to) {
        int first = 0;
        double soonest = Double.POSITIVE_INFINITY;
        for (int heading = 0; heading < 4; heading++) {
            int axis = heading % 2;
            double run = Paths.at(to, axis) - Paths.at(from, axis);
            double share = (side(heading) - Paths.at(from, axis)) / run;
            if ((heading < 2 ? run > 0 : run < 0) && share < soonest) {
                soonest = share;
                first = heading;
            }
        }
        int across = 1 - first % 2;
        // The share overflows on a segment that is too short to have a direction.
        double place = Paths.at(Double.isFinite(soonest) ? Paths.between(from, to, soonest) : to, across);
        return Paths.point(first % 2, side(first), Math.max(low(across), Math.min(high(across), place)));
    }

    /** Returns a bit each for corners right of a line, on it, and left of it. */
    private int cornerSides(Point a, Point b) {
        int sides = 0;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner < 2 ? left : right;
            double y = corner % 2 == 0 ? top : bottom;
            sides |= 1 << (1 + Predicates.orientation(a.x(), a.y(), b.x(), b.y(), x, y));
        }
        return sides;
    }
}
