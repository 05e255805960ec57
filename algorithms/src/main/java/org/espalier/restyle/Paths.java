package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.geometry.Predicates;
import org.espalier.model.Point;

/** Points, segments and polylines, with axes and headings as in {@link Rect}. */
final class Paths {
    static final int SLOPED = -1;

    private Paths() {}

    static double at(Point point, int axis) {
        return axis == 0 ? point.x() : point.y();
    }

    static Point point(int axis, double along, double across) {
        return axis == 0 ? new Point(along, across) : new Point(across, along);
    }

    static Point between(Point a, Point b, double share) {
        return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
    }

    /** Returns the axis along which a segment runs, or {@link #SLOPED}. */
    static int axis(Point a, Point b) {
        return a.y() == b.y() ? 0 : a.x() == b.x() ? 1 : SLOPED;
    }

    /** Returns the heading of a segment that is not sloped. */
    static int heading(Point a, Point b) {
        int axis = axis(a, b);
        return at(b, axis) > at(a, axis) ? axis : axis + 2;
    }

    static int turn(Point a, Point b, Point c) {
        return Predicates.orientation(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
    }

    static boolean meet(Point a, Point b, Point c, Point d) {
        return Predicates.segmentsMeet(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
    }

    /** Returns whether two segments that meet share more than a point. */
    static boolean runTogether(Point a, Point b, Point c, Point d) {
        Rect first = Rect.of(a, b);
        Rect second = Rect.of(c, d);
        return turn(a, b, c) == 0 && turn(a, b, d) == 0 && first.shared(0, second) + first.shared(1, second) > 0;
    }

    /** Returns the one point that two segments share: exact if it is an end of either, else rounded. */
    static Point meeting(Point a, Point b, Point c, Point d) {
        for (Point end : List.of(a, b)) {
            if (meet(end, end, c, d)) {
                return end;
            }
        }
        for (Point end : List.of(c, d)) {
            if (meet(end, end, a, b)) {
                return end;
            }
        }
        double dx = d.x() - c.x();
        double dy = d.y() - c.y();
        double share = ((c.x() - a.x()) * dy - (c.y() - a.y()) * dx) / ((b.x() - a.x()) * dy - (b.y() - a.y()) * dx);
        return between(a, b, share > 0 ? Math.min(1, share) : 0);
    }

    static double distance(Point point, Point a, Point b) {
        return point.distanceTo(nearest(point, a, b));
    }

    /** Returns the distance of two segments that do not meet. */
    static double distance(Point a, Point b, Point c, Point d) {
        return Math.min(Math.min(distance(a, c, d), distance(b, c, d)), Math.min(distance(c, a, b), distance(d, a, b)));
    }

    /** Returns the point of a segment that is nearest to a given one. */
    static Point nearest(Point point, Point a, Point b) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double share = ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / (dx * dx + dy * dy);
        return share >= 1 ? b : share > 0 ? between(a, b, share) : a;
    }

    static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    /** Drops repeated points, and those at which a path goes on, or back, along the same axis. */
    static List<Point> tidy(List<Point> path) {
        List<Point> kept = new ArrayList<>(path.size());
        for (Point point : path) {
            while (kept.size() >= 2 && inOneTrack(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            if (kept.isEmpty() || !kept.get(kept.size() - 1).equals(point)) {
                kept.add(point);
            }
        }
        return kept;
    }

    /** Returns how often a closed polygon winds round a point. */
    static int winding(List<Point> polygon, Point point) {
        int winding = 0;
        Point from = polygon.get(polygon.size() - 1);
        for (Point to : polygon) {
            boolean rises = to.y() > point.y();
            if (rises != (from.y() > point.y()) && turn(from, to, point) == (rises ? 1 : -1)) {
                winding += rises ? 1 : -1;
            }
            from = to;
        }
        return winding;
    }

    private static boolean inOneTrack(Point a, Point b, Point c) {
        return (a.x() == b.x() && b.x() == c.x()) || (a.y() == b.y() && b.y() == c.y());
    }
}
