package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.theorem.Decimals;

/**
 * The outline of a box that cannot be read as a point, because a fixed edge runs inside it other than along a spoke of
 * the skeleton. Facial walks then go round the box, and free edges end on it.
 */
final class Outline {
    /** Closer than this share of the box, a point of the skeleton is taken to be on a side or at a corner. */
    private static final double SLACK = 1e-9;

    private final DecimalPoint centre;
    private final DecimalPoint half;

    /**
     * The part of the outline between two spokes.
     *
     * @param points its vertices, without the spokes' own ends
     * @param port the one of them at which free edges end
     */
    record Arc(List<DecimalPoint> points, DecimalPoint port) {}

    Outline(Box box) {
        centre = DecimalPoint.centreOf(box);
        half = Decimals.times(DecimalPoint.of(new Point(box.width(), box.height())), Decimals.HALF);
    }

    /** Returns whether a fixed edge that the skeleton leads to a node's centre forces the walks round its box. */
    static boolean isForcedBy(Diagram diagram, int node, int edge) {
        Edge fixed = diagram.edge(edge);
        if (fixed.source() != node && fixed.target() != node) {
            return true;
        }
        Box box = diagram.node(node).box();
        Point centre = box.centre();
        List<Point> points = diagram.shownPoints(edge);
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            boolean isSpoke = (a.equals(centre) && !enters(box, b, b)) || (b.equals(centre) && !enters(box, a, a));
            if (!isSpoke && enters(box, a, b)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a segment gets into a box by more than the slack. */
    private static boolean enters(Box box, Point a, Point b) {
        double reachX = (1 - SLACK) * box.width() / 2;
        double reachY = (1 - SLACK) * box.height() / 2;
        double halfX = (b.x() - a.x()) / 2;
        double halfY = (b.y() - a.y()) / 2;
        double middleX = a.x() + halfX - box.centre().x();
        double middleY = a.y() + halfY - box.centre().y();
        return Math.abs(middleX) <= reachX + Math.abs(halfX)
                && Math.abs(middleY) <= reachY + Math.abs(halfY)
                && Math.abs(middleX * halfY - middleY * halfX) <= reachX * Math.abs(halfY) + reachY * Math.abs(halfX);
    }

    /** Returns whether a node has an area, and touches no other node that the walks know. */
    static boolean isClear(Diagram diagram, int node, List<Integer> others) {
        Box box = diagram.node(node).box();
        return box.width() > 0
                && box.height() > 0
                && others.stream()
                        .allMatch(other ->
                                other == node || apart(box, diagram.node(other).box()));
    }

    private static boolean apart(Box a, Box b) {
        return a.right() < b.x() || b.right() < a.x() || a.bottom() < b.y() || b.bottom() < a.y();
    }

    /** Returns the arc that runs counter-clockwise from the spoke that ends at one point to the spoke to another. */
    Arc between(DecimalPoint from, DecimalPoint to) {
        double start = angleOf(from);
        double end = angleOf(to) > start ? angleOf(to) : angleOf(to) + 2 * Math.PI;
        List<DecimalPoint> points = new ArrayList<>();
        for (int quarter = -2; quarter < 6; quarter++) {
            double angle = (quarter + 0.5) * Math.PI / 2;
            if (start + SLACK < angle && angle < end - SLACK) {
                int quadrant = Math.floorMod(quarter, 4);
                BigDecimal x =
                        quadrant == 0 || quadrant == 3 ? half.x() : half.x().negate();
                points.add(Decimals.plus(
                        centre,
                        new DecimalPoint(x, quadrant < 2 ? half.y() : half.y().negate())));
            }
        }
        if (points.isEmpty()) {
            points.add(towards(Decimals.times(Decimals.plus(towards(from), towards(to)), Decimals.HALF)));
        }
        DecimalPoint port = points.get(0);
        if (isOutside(from)) {
            points.add(0, towards(from));
        }
        if (isOutside(to)) {
            points.add(towards(to));
        }
        return new Arc(points, port);
    }

    /** Returns where the ray from the centre through a point leaves the box; exactly on a side. */
    private DecimalPoint towards(DecimalPoint point) {
        DecimalPoint scaled = scaled(point);
        BigDecimal reach = Decimals.norm(scaled);
        return Decimals.plus(
                centre,
                new DecimalPoint(
                        half.x().multiply(scaled.x().divide(reach, MathContext.DECIMAL64)),
                        half.y().multiply(scaled.y().divide(reach, MathContext.DECIMAL64))));
    }

    private boolean isOutside(DecimalPoint point) {
        Point scaled = scaled(point).rounded();
        return Math.max(Math.abs(scaled.x()), Math.abs(scaled.y())) > 1 + SLACK;
    }

    private double angleOf(DecimalPoint point) {
        Point scaled = scaled(point).rounded();
        return StrictMath.atan2(scaled.y(), scaled.x());
    }

    /** Returns a point in the coordinates in which the box runs from -1 to 1. */
    private DecimalPoint scaled(DecimalPoint point) {
        DecimalPoint offset = Decimals.minus(point, centre);
        return new DecimalPoint(
                offset.x().divide(half.x(), Decimals.FINE), offset.y().divide(half.y(), Decimals.FINE));
    }
}
