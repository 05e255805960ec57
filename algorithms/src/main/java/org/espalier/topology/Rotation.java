package org.espalier.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.espalier.geometry.Predicates;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Point;

/** Reads off a drawing the order in which edges leave a box. Edge e has dart 2e at its source and 2e + 1 at its target. */
public final class Rotation {
    private record Bearing(int dart, Point exit) {}

    private Rotation() {}

    /**
     * Returns the darts counter-clockwise, the lowest first.
     *
     * @param polylineOf gives the points of an edge, from source to target
     */
    public static List<Integer> at(Box box, List<Integer> darts, IntFunction<List<Point>> polylineOf) {
        Point centre = box.centre();
        List<Integer> order = new ArrayList<>(darts.stream()
                .sorted()
                .map(dart -> new Bearing(dart, exit(box, dart, polylineOf.apply(dart / 2))))
                .sorted((a, b) -> byAngle(centre, a.exit(), b.exit()))
                .map(Bearing::dart)
                .toList());
        if (!order.isEmpty()) {
            Collections.rotate(order, -order.indexOf(Collections.min(order)));
        }
        return order;
    }

    /** Returns that order for every node of a drawn diagram. Edges at groups are left out. */
    public static List<List<Integer>> of(Diagram drawn) {
        List<List<Integer>> darts = new ArrayList<>();
        drawn.nodes().forEach(node -> darts.add(new ArrayList<>()));
        for (int e = 0; e < drawn.edges().size(); e++) {
            int source = drawn.edge(e).source();
            int target = drawn.edge(e).target();
            if (!drawn.node(source).isGroup() && !drawn.node(target).isGroup()) {
                darts.get(source).add(2 * e);
                darts.get(target).add(2 * e + 1);
            }
        }
        for (int v = 0; v < darts.size(); v++) {
            darts.set(v, at(drawn.node(v).box(), darts.get(v), drawn::shownPoints));
        }
        return darts;
    }

    /** Returns a point that lies, seen from the centre, where a dart leaves the box. */
    static Point exit(Box box, int dart, List<Point> polyline) {
        int step = dart % 2 == 0 ? 1 : -1;
        int at = dart % 2 == 0 ? 1 : polyline.size() - 2;
        while (at + step >= 0 && at + step < polyline.size() && holds(box, polyline.get(at))) {
            at += step;
        }
        Point from = polyline.get(at - step);
        Point to = polyline.get(at);
        if (from.equals(box.centre()) || holds(box, to) || !holds(box, from)) {
            return holds(box, from) ? to : from;
        }
        double share = Math.min(
                shareToWall(from.x(), to.x(), box.x(), box.right()),
                shareToWall(from.y(), to.y(), box.y(), box.bottom()));
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private static double shareToWall(double from, double to, double low, double high) {
        return to == from ? 1 : ((to > from ? high : low) - from) / (to - from);
    }

    private static boolean holds(Box box, Point p) {
        return box.x() <= p.x() && p.x() <= box.right() && box.y() <= p.y() && p.y() <= box.bottom();
    }

    private static int byAngle(Point centre, Point a, Point b) {
        int byHalf = Integer.compare(half(centre, a), half(centre, b));
        return byHalf != 0 ? byHalf : -Predicates.orientation(centre.x(), centre.y(), a.x(), a.y(), b.x(), b.y());
    }

    private static int half(Point centre, Point p) {
        if (p.equals(centre)) {
            return -1;
        }
        return p.y() > centre.y() || (p.y() == centre.y() && p.x() > centre.x()) ? 0 : 1;
    }
}
