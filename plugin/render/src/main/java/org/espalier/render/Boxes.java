package org.espalier.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.espalier.actions.Look.Shape;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;

/** Geometry for the eye alone: nothing here decides anything about a drawing, so doubles do. */
public final class Boxes {
    public static final Box NOTHING = new Box(0, 0, 0, 0);

    private static final int HALVINGS = 20;

    private Boxes() {}

    public static Box grown(Box box, double margin) {
        return new Box(box.x() - margin, box.y() - margin, box.width() + 2 * margin, box.height() + 2 * margin);
    }

    public static Box union(Box one, Box other) {
        double x = Math.min(one.x(), other.x());
        double y = Math.min(one.y(), other.y());
        return new Box(x, y, Math.max(one.right(), other.right()) - x, Math.max(one.bottom(), other.bottom()) - y);
    }

    static boolean holds(Box box, Point point) {
        return box.x() <= point.x() && point.x() <= box.right() && box.y() <= point.y() && point.y() <= box.bottom();
    }

    public static boolean holds(Box outer, Box inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && inner.right() <= outer.right()
                && inner.bottom() <= outer.bottom();
    }

    public static boolean isPlaced(Diagram diagram, Edge edge) {
        return diagram.node(edge.source()).isPlaced()
                && diagram.node(edge.target()).isPlaced();
    }

    /** Returns the box round all that is placed. */
    static Box bounds(Diagram diagram) {
        List<Point> points = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            if (node.isPlaced()) {
                points.add(new Point(node.box().x(), node.box().y()));
                points.add(new Point(node.box().right(), node.box().bottom()));
            }
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (isPlaced(diagram, diagram.edge(e))) {
                points.addAll(diagram.shownPoints(e));
            }
        }
        if (points.isEmpty()) {
            return NOTHING;
        }
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    static Point between(Point from, Point to, double share) {
        return new Point(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
    }

    /** Returns the polyline backwards, and cut off where it first left this outline. One that never leaves is whole. */
    static List<Point> clipAndReverse(List<Point> points, Shape shape, Box box) {
        int out = 0;
        while (out < points.size() && inside(points.get(out), shape, box)) {
            out++;
        }
        List<Point> rest = new ArrayList<>(points.subList(out == points.size() ? 0 : out, points.size()));
        Collections.reverse(rest);
        if (out > 0 && out < points.size()) {
            Point within = points.get(out - 1);
            Point beyond = points.get(out);
            for (int i = 0; i < HALVINGS; i++) {
                Point middle = between(within, beyond, 0.5);
                if (inside(middle, shape, box)) {
                    within = middle;
                } else {
                    beyond = middle;
                }
            }
            rest.add(within);
        }
        return rest;
    }

    private static boolean inside(Point point, Shape shape, Box box) {
        double u = Math.abs(point.x() - box.centre().x()) / (box.width() / 2);
        double v = Math.abs(point.y() - box.centre().y()) / (box.height() / 2);
        return switch (shape) {
            case RECTANGLE, ROUNDED -> Math.max(u, v) < 1;
            case ELLIPSE -> u * u + v * v < 1;
            case DIAMOND -> u + v < 1;
        };
    }
}
