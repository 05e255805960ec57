package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * Follows edges as Cytoscape's renderer draws them, so that new edges keep clear of what the user sees. Besides the
 * handles that an edge has, the renderer makes up control points for loops and for parallel edges without handles.
 */
final class RenderedEdges {
    /** The share of a tangent at which a cubic's control point makes it a quarter ellipse. */
    private static final double ELLIPTIC = 4 * (Math.sqrt(2) - 1) / 3;

    private static final int STEPS_PER_ARC = 8;

    private final Survey survey;

    private RenderedEdges(Survey survey) {
        this.survey = survey;
    }

    /** Returns the surveyed edges, all fixed. */
    static List<Edge> of(Survey survey) {
        RenderedEdges shapes = new RenderedEdges(survey);
        Edge[] edges = new Edge[survey.edges.size()];
        for (List<Integer> bundle : survey.bundles()) {
            boolean fansOut = survey.edges.get(bundle.get(0)).bends().isEmpty();
            int loops = 0;
            for (int rank = 0; rank < bundle.size(); rank++) {
                Survey.EdgeState edge = survey.edges.get(bundle.get(rank));
                boolean plainLoop =
                        edge.source() == edge.target() && edge.bends().isEmpty();
                edges[bundle.get(rank)] = shapes.shape(edge, plainLoop ? loops++ : fansOut ? rank : 0);
            }
        }
        return List.of(edges);
    }

    /** Returns an edge as it is seen. Its lane says how far out it is drawn if it has no handles. */
    private Edge shape(Survey.EdgeState edge, int lane) {
        Survey.NodeState source = survey.nodes.get(edge.source());
        Survey.NodeState target = survey.nodes.get(edge.target());
        Edge straight = Edge.fixed(edge.source(), edge.target(), Route.STRAIGHT);
        double spread = 2 * Math.max(0, Math.min(1, edge.density()));
        if (!edge.showsBends()) {
            return straight;
        }
        if (straight.isLoop() && edge.bends().isEmpty() && spread > 0) {
            return straight.withCurve(curve(source, loop(source, lane, spread), target));
        }
        if (source.centre().equals(target.centre())) {
            return straight;
        }
        if (!edge.bends().isEmpty()) {
            Edge bent = straight.along(Route.through(edge.bends()));
            return edge.curved() ? bent.withCurve(curve(source, edge.bends(), target)) : bent;
        }
        if (lane == 0 || spread == 0) {
            return straight;
        }
        Point aside = source.viewId() < target.viewId()
                ? aside(source, target, lane, spread)
                : aside(target, source, lane, spread);
        return straight.withCurve(curve(source, List.of(aside), target));
    }

    private static List<Point> loop(Survey.NodeState node, int lane, double spread) {
        double reach = (lane + 3) * size(node) / 2 * spread;
        Point centre = node.centre();
        return List.of(new Point(centre.x() - reach, centre.y()), new Point(centre.x(), centre.y() - reach));
    }

    /** Parallel edges take turns on the two sides, one node size further out for each pair. */
    private static Point aside(Survey.NodeState older, Survey.NodeState newer, int lane, double spread) {
        Point from = older.centre();
        Point to = newer.centre();
        int steps = lane % 2 == 0 ? lane / 2 : -(lane + 1) / 2;
        double scale = steps * Math.max(size(older), size(newer)) * spread / from.distanceTo(to);
        Point middle = between(from, to, 0.5);
        return new Point(middle.x() + scale * (to.y() - from.y()), middle.y() - scale * (to.x() - from.x()));
    }

    private static double size(Survey.NodeState node) {
        return Math.max(node.width(), node.height());
    }

    /** The curve runs from outline to outline, and rounds each control point between the middles of its two sides. */
    private static List<Point> curve(Survey.NodeState source, List<Point> controls, Survey.NodeState target) {
        List<Point> points = new ArrayList<>();
        points.add(source.centre());
        Point from = outline(source, controls.get(0));
        append(points, from);
        for (int i = 0; i < controls.size(); i++) {
            Point corner = controls.get(i);
            Point to = i + 1 < controls.size() ? between(corner, controls.get(i + 1), 0.5) : outline(target, corner);
            Point first = between(from, corner, ELLIPTIC);
            Point second = between(to, corner, ELLIPTIC);
            for (int step = 1; step < STEPS_PER_ARC; step++) {
                append(points, cubic(from, first, second, to, (double) step / STEPS_PER_ARC));
            }
            append(points, to);
            from = to;
        }
        append(points, target.centre());
        return points.size() > 2 ? points.subList(1, points.size() - 1) : List.of();
    }

    private static void append(List<Point> points, Point next) {
        if (!points.get(points.size() - 1).equals(next)) {
            points.add(next);
        }
    }

    /** Returns where the line from a node's centre to a point leaves its box; the centre, if it does not. */
    private static Point outline(Survey.NodeState node, Point towards) {
        Point centre = node.centre();
        double share = Math.min(
                node.width() / 2 / Math.abs(towards.x() - centre.x()),
                node.height() / 2 / Math.abs(towards.y() - centre.y()));
        return share < 1 ? between(centre, towards, share) : centre;
    }

    private static Point cubic(Point a, Point b, Point c, Point d, double t) {
        Point middle = between(b, c, t);
        return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
    }
}
