package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;

/**
 * How an edge's stored points become the line that is seen.
 *
 * @param parameter a quadratic curve's straightness, or the height of an arc that stores no point
 */
record Curve(Kind kind, double parameter) {
    static final Curve NONE = new Curve(Kind.POLYLINE, 0);

    private static final int MAX_STEPS = 32;

    /** The ways in which yEd and yEd Live draw an edge. */
    enum Kind {
        POLYLINE,
        /** Each corner is rounded from about the middle of one segment to the middle of the next. */
        QUADRATIC,
        /** Cubic pieces, two control points each, joined halfway between control points. */
        BEZIER,
        /** Cubic pieces in which every third point is on the curve. */
        BEZIER_CHAIN,
        /** The natural cubic spline through the points. */
        SPLINE,
        /** The circle through the ends and one point. */
        ARC
    }

    /** Returns the inner points of a fine polyline along the curve; none if it is just the polyline given. */
    List<Point> along(List<Point> points) {
        List<Point> line = new ArrayList<>();
        if (kind == Kind.ARC) {
            arc(points, line);
        } else if (points.size() > 2) {
            switch (kind) {
                case QUADRATIC -> quadratic(points, line);
                case BEZIER -> bezier(points, line);
                case BEZIER_CHAIN -> chain(points, line);
                case SPLINE -> spline(points, line);
                default -> {}
            }
        }
        List<Point> inner = new ArrayList<>();
        for (Point point : line) {
            if (!point.equals(inner.isEmpty() ? points.get(0) : inner.get(inner.size() - 1))) {
                inner.add(point);
            }
        }
        if (!inner.isEmpty() && inner.get(inner.size() - 1).equals(points.get(points.size() - 1))) {
            inner.remove(inner.size() - 1);
        }
        return inner;
    }

    /** Returns whether an edge is curved just as this curve would draw its route. An arc's height would go stale. */
    boolean shows(Dialect.Span span) {
        List<Point> wanted = span.edge().curve();
        return kind != Kind.ARC
                && !wanted.isEmpty()
                && wanted.equals(along(span.edge().route().points(span.source(), span.target())));
    }

    private void quadratic(List<Point> points, List<Point> line) {
        double reach = (1 - Math.max(0, Math.min(1, parameter))) / 2;
        for (int i = 1; i + 1 < points.size(); i++) {
            Point corner = points.get(i);
            Point from = between(corner, points.get(i - 1), reach);
            if (line.isEmpty() || from.distanceTo(line.get(line.size() - 1)) > 1e-6) {
                line.add(from);
            }
            piece(List.of(from, corner, between(corner, points.get(i + 1), reach)), line);
        }
    }

    private static void bezier(List<Point> points, List<Point> line) {
        int last = points.size() - 1;
        Point from = points.get(0);
        for (int i = 1; i < last; i += 2) {
            Point to = i + 2 < last ? between(points.get(i + 1), points.get(i + 2), 0.5) : points.get(last);
            piece(
                    i + 1 < last
                            ? List.of(from, points.get(i), points.get(i + 1), to)
                            : List.of(from, points.get(i), to),
                    line);
            from = to;
        }
    }

    private static void chain(List<Point> points, List<Point> line) {
        for (int i = 0; i + 1 < points.size(); i += 3) {
            piece(points.subList(i, Math.min(i + 4, points.size())), line);
        }
    }

    /** Solves the tridiagonal system for the tangents, then draws each span as a cubic. */
    private static void spline(List<Point> points, List<Point> line) {
        int last = points.size() - 1;
        double[] pivot = new double[last + 1];
        double[] dx = new double[last + 1];
        double[] dy = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            Point before = points.get(Math.max(0, i - 1));
            Point after = points.get(Math.min(last, i + 1));
            pivot[i] = 1 / ((i == 0 || i == last ? 2 : 4) - (i == 0 ? 0 : pivot[i - 1]));
            dx[i] = (3 * (after.x() - before.x()) - (i == 0 ? 0 : dx[i - 1])) * pivot[i];
            dy[i] = (3 * (after.y() - before.y()) - (i == 0 ? 0 : dy[i - 1])) * pivot[i];
        }
        for (int i = last - 1; i >= 0; i--) {
            dx[i] -= pivot[i] * dx[i + 1];
            dy[i] -= pivot[i] * dy[i + 1];
        }
        for (int i = 0; i < last; i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            Point leaving = new Point(from.x() + dx[i] / 3, from.y() + dy[i] / 3);
            Point arriving = new Point(to.x() - dx[i + 1] / 3, to.y() - dy[i + 1] / 3);
            piece(List.of(from, leaving, arriving, to), line);
        }
    }

    private void arc(List<Point> points, List<Point> line) {
        Point a = points.get(0);
        Point b = points.get(points.size() - 1);
        double chord = a.distanceTo(b);
        if (chord == 0 || points.size() > 3) {
            return;
        }
        double ux = (b.x() - a.x()) / chord;
        double uy = (b.y() - a.y()) / chord;
        double height = points.size() == 2
                ? parameter
                : (points.get(1).x() - a.x()) * uy - (points.get(1).y() - a.y()) * ux;
        if (Math.abs(height) < 1e-6 * chord || Math.abs(height) > 1e6 * chord) {
            return;
        }
        double halfAngle = 2 * StrictMath.atan(2 * height / chord);
        double radius = chord / 2 / StrictMath.sin(halfAngle);
        Point middle = between(a, b, 0.5);
        int steps = steps(Math.abs(2 * halfAngle * radius));
        for (int i = 1; i < steps; i++) {
            double angle = halfAngle * (2.0 * i / steps - 1);
            double forward = radius * StrictMath.sin(angle);
            double left = radius * (StrictMath.cos(angle) - StrictMath.cos(halfAngle));
            line.add(new Point(middle.x() + forward * ux + left * uy, middle.y() + forward * uy - left * ux));
        }
    }

    /** Adds a Bezier piece, without its first point, by de Casteljau's construction. */
    private static void piece(List<Point> controls, List<Point> line) {
        double length = 0;
        for (int i = 1; i < controls.size(); i++) {
            length += controls.get(i - 1).distanceTo(controls.get(i));
        }
        int steps = controls.size() == 2 || length == 0 ? 1 : steps(length);
        for (int step = 1; step < steps; step++) {
            Point[] level = controls.toArray(new Point[0]);
            for (int count = level.length - 1; count > 0; count--) {
                for (int i = 0; i < count; i++) {
                    level[i] = between(level[i], level[i + 1], (double) step / steps);
                }
            }
            line.add(level[0]);
        }
        line.add(controls.get(controls.size() - 1));
    }

    /** A chord's distance from the curve falls with the square of the steps; this keeps it near one unit. Even. */
    private static int steps(double length) {
        return 2 * (int) Math.max(2, Math.min(MAX_STEPS / 2.0, Math.ceil(Math.sqrt(length) / 3)));
    }

    static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
