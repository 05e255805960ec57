package org.espalier.restyle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * Writes an orthogonal path as a route whose ends, at corner + size / 2 + port, are exactly in line with its bends.
 * Where no double is the port that a track needs, the nearest one is taken, and a bend joins it to the track.
 */
final class Ports {
    private Ports() {}

    /** Returns whether some port puts an end exactly at this coordinate. */
    static boolean reaches(Box box, int axis, double place) {
        double low = axis == 0 ? box.x() : box.y();
        double half = (axis == 0 ? box.width() : box.height()) / 2;
        if (isExactSum(low, half)) {
            return isExactSum(place, -(low + half));
        }
        BigDecimal offset = offset(box, axis, place);
        return offset.compareTo(new BigDecimal(offset.doubleValue())) == 0;
    }

    /** Returns the port that comes nearest to a coordinate. It is exact for the rounded centre. */
    static double port(Box box, int axis, double place) {
        return offset(box, axis, place).doubleValue();
    }

    static Route route(Canvas canvas, int edge) {
        Site site = canvas.site;
        List<Point> path = canvas.path(edge).isEmpty() ? buried(site, edge) : canvas.path(edge);
        int last = path.size() - 1;
        List<Point> bends = new ArrayList<>();
        Point sourcePort = end(canvas, 2 * edge, path.get(0), path.get(1), bends);
        bends.addAll(path.subList(1, last));
        Point targetPort = end(canvas, 2 * edge + 1, path.get(last), path.get(last - 1), bends);
        return new Route(sourcePort, bends, targetPort);
    }

    /** Returns the path of an edge between boxes that overlap, which they hide. */
    private static List<Point> buried(Site site, int edge) {
        Point from = site.centre(site.node(2 * edge));
        Point to = site.centre(site.node(2 * edge + 1));
        return Paths.axis(from, to) == Paths.SLOPED
                ? List.of(from, new Point(to.x(), from.y()), to)
                : List.of(from, to);
    }

    /** Returns the port of an end, and adds the bend that it needs, if any. */
    private static Point end(Canvas canvas, int dart, Point end, Point next, List<Point> bends) {
        int node = canvas.site.node(dart);
        Box box = canvas.site.diagram.node(node).box();
        int axis = Paths.axis(end, next);
        int across = 1 - axis;
        double track = Paths.at(end, across);
        double middle = Paths.at(box.centre(), axis);
        // An end on the box's own axis is inside an ellipse or a diamond too.
        boolean deep = canvas.site.isHub(node) || Paths.at(end, axis) == middle || isVacant(canvas, dart, end, axis);
        if (canvas.site.lenient || reaches(box, across, track)) {
            double half = (axis == 0 ? box.width() : box.height()) / 2;
            double depth = Paths.at(end, axis) - middle;
            boolean onOutline = Paths.at(end, axis) == canvas.site.box(node).side(depth > 0 ? axis : axis + 2);
            double along = onOutline ? Math.copySign(half, depth) : depth;
            return Paths.point(axis, deep ? 0 : along, port(box, across, track));
        }
        double turn = !deep && reaches(box, axis, Paths.at(end, axis)) ? Paths.at(end, axis) : middle;
        bends.add(Paths.point(axis, turn, track));
        return Paths.point(axis, port(box, axis, turn), port(box, across, track));
    }

    /** Returns whether an end can go on into its box without meeting anything foreign. */
    private static boolean isVacant(Canvas canvas, int dart, Point end, int axis) {
        Site site = canvas.site;
        int node = site.node(dart);
        if (site.isGroup(node) || site.isInward(dart)) {
            return false;
        }
        Point inner = Paths.point(axis, Paths.at(site.centre(node), axis), Paths.at(end, 1 - axis));
        Rect stub = Rect.of(end, inner);
        boolean foreignBox = site.isShared(node)
                && site.near(site.box(node)).stream()
                        .anyMatch(v ->
                                v != node && !site.isGroup(v) && !site.box(v).holds(site.box(node)));
        return !foreignBox
                && canvas.near(stub).stream()
                        .allMatch(piece -> site.node(2 * piece.edge) == node
                                || site.node(2 * piece.edge + 1) == node
                                || !stub.isTouchedBy(piece.from, piece.to));
    }

    private static BigDecimal offset(Box box, int axis, double place) {
        return new BigDecimal(place)
                .subtract(new BigDecimal(axis == 0 ? box.x() : box.y()))
                .subtract(new BigDecimal((axis == 0 ? box.width() : box.height()) / 2));
    }

    private static boolean isExactSum(double a, double b) {
        double sum = a + b;
        return sum - a == b && sum - b == a;
    }
}
