package org.espalier.graphml;

import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** The part of a polyline between the boxes of its ends, measured by length. It only serves to place labels. */
final class Track {
    private final List<Point> points;
    private final double[] lengths;
    private final int first;
    private final int last;

    Track(Route route, Box source, Box target) {
        points = route.points(source, target);
        int from = 0;
        int to = points.size() - 1;
        while (from + 1 < to && holds(source, points.get(from + 1))) {
            from++;
        }
        while (to - 1 > from && holds(target, points.get(to - 1))) {
            to--;
        }
        first = from;
        last = to;
        Point start = exit(source, points.get(first), points.get(first + 1));
        Point end = exit(target, points.get(last), points.get(last - 1));
        points.set(first, start);
        points.set(last, end);
        lengths = new double[points.size()];
        for (int i = first + 1; i <= last; i++) {
            lengths[i] = lengths[i - 1] + points.get(i - 1).distanceTo(points.get(i));
        }
    }

    private static boolean holds(Box box, Point point) {
        return point.x() >= box.x() && point.x() <= box.right() && point.y() >= box.y() && point.y() <= box.bottom();
    }

    private static Point exit(Box box, Point from, Point to) {
        if (!holds(box, from) || holds(box, to)) {
            return from;
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double alongX = dx == 0 ? 1 : ((dx > 0 ? box.right() : box.x()) - from.x()) / dx;
        double alongY = dy == 0 ? 1 : ((dy > 0 ? box.bottom() : box.y()) - from.y()) / dy;
        return Curve.between(from, to, Math.min(alongX, alongY));
    }

    Point start() {
        return points.get(first);
    }

    double length() {
        return lengths[last];
    }

    /** Returns the segment at this distance from the start, counted on the whole route. */
    int segmentAt(double distance) {
        int segment = first;
        while (segment + 1 < last && lengths[segment + 1] <= distance) {
            segment++;
        }
        return segment;
    }

    /** Returns how far along its segment this distance lies, from 0 to 1. */
    double ratioAt(double distance) {
        int segment = segmentAt(distance);
        double span = lengths[segment + 1] - lengths[segment];
        return span > 0 ? clamp((distance - lengths[segment]) / span) : 0;
    }

    Point pointAt(double distance) {
        int segment = segmentAt(distance);
        return Curve.between(points.get(segment), points.get(segment + 1), ratioAt(distance));
    }

    /** Returns the unit vector to the left of the way, as seen on the screen. */
    Point leftAt(double distance) {
        int segment = segmentAt(distance);
        Point a = points.get(segment);
        Point b = points.get(segment + 1);
        double span = a.distanceTo(b);
        return span > 0 ? new Point((b.y() - a.y()) / span, (a.x() - b.x()) / span) : new Point(0, -1);
    }

    /** Returns the distance from the start of a place given as yEd does: a negative segment counts from the end. */
    double distanceOf(int segment, double ratio) {
        int own = Math.max(first, Math.min(last - 1, segment < 0 ? points.size() - 1 + segment : segment));
        return lengths[own] + clamp(ratio) * (lengths[own + 1] - lengths[own]);
    }

    /** Returns the distance from the start of the place nearest to this point. */
    double distanceNearest(Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        double distance = 0;
        for (int i = first; i < last; i++) {
            Point a = points.get(i);
            Point b = points.get(i + 1);
            double span = a.distanceTo(b);
            double dot = (point.x() - a.x()) * (b.x() - a.x()) + (point.y() - a.y()) * (b.y() - a.y());
            double ratio = span > 0 ? clamp(dot / span / span) : 0;
            double away = point.distanceTo(Curve.between(a, b, ratio));
            if (away < nearest) {
                nearest = away;
                distance = lengths[i] + ratio * span;
            }
        }
        return distance;
    }

    private static double clamp(double ratio) {
        return Math.max(0, Math.min(1, ratio));
    }
}
