package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.geometry.ExactPoint;
import org.espalier.geometry.Predicates;
import org.espalier.model.Point;

/**
 * Gives {@link Strands} coordinates, all together. On each portal every curve gets a lane that leaves
 * even room for the curves on either side of it, and is then pulled taut through its lanes by the funnel algorithm (Lee
 * and Preparata, "Euclidean shortest paths in the presence of rectilinear barriers"). Both ends of the lanes advance
 * strictly with the rank, and shortest paths through such lanes do not cross.
 */
final class Lanes {
    /** The share of a portal that is used even when boxes cover it. */
    private static final double LEAST_OPENING = 0.1;
    /** Lanes that fill a portal leave no slack, and every curve would bend there. */
    private static final double MOST_FILLED = 0.6;

    private static final double DEEPEST_DIP = 0.3;

    private final Mesh mesh;

    private final double gap;
    private final boolean taut;
    private final Strands strands;
    private final Ranks ranks;
    /** The distance between neighbouring curves that pass a vertex; the same all round it, so that they run parallel. */
    private final double[] pitch;

    /** If not taut, each lane is one point: more bends, and the most room against rounding. */
    Lanes(Task task, Strands strands, Ranks ranks, boolean taut) {
        mesh = task.mesh;
        gap = task.spacing.gap();
        this.strands = strands;
        this.taut = taut;
        this.ranks = ranks;
        pitch = new double[mesh.vertexCount()];
        Arrays.fill(pitch, gap);
        for (int side = 0; side < mesh.triangles.halfEdgeCount(); side++) {
            if (ranks.load(side) > 0) {
                double most = MOST_FILLED * opening(side) / (ranks.load(side) + 1);
                pitch[mesh.start(side)] = Math.min(pitch[mesh.start(side)], most);
            }
        }
    }

    /** Returns the polyline of an edge from one point to another, ends included. */
    List<Point> polyline(Point from, int edge, Point to) {
        int[] portals = strands.of(edge);
        Point[] rights = new Point[portals.length + 1];
        Point[] lefts = new Point[portals.length + 1];
        for (int i = 0; i < portals.length; i++) {
            int portal = portals[i];
            rights[i] = laneEnd(portal, ranks.of(edge, i));
            lefts[i] =
                    taut ? laneEnd(mesh.triangles.twin(portal), ranks.load(portal) - 1 - ranks.of(edge, i)) : rights[i];
        }
        rights[portals.length] = to;
        lefts[portals.length] = to;
        List<Point> points = new ArrayList<>(List.of(from));
        int lane = 0;
        while (lane < rights.length) {
            lane = addNextCorner(points, lefts, rights, lane) + 1;
        }
        return points;
    }

    /** Narrows the funnel from the last point until a side crosses the other; returns the lane of the corner there. */
    private static int addNextCorner(List<Point> points, Point[] lefts, Point[] rights, int first) {
        Point apex = points.get(points.size() - 1);
        int left = first;
        int right = first;
        for (int lane = first + 1; lane < rights.length; lane++) {
            if (turn(apex, lefts[left], rights[lane]) > 0) {
                points.add(lefts[left]);
                return left;
            }
            if (turn(apex, rights[right], lefts[lane]) < 0) {
                points.add(rights[right]);
                return right;
            }
            right = turn(apex, rights[right], rights[lane]) >= 0 ? lane : right;
            left = turn(apex, lefts[left], lefts[lane]) <= 0 ? lane : left;
        }
        points.add(rights[rights.length - 1]);
        return rights.length - 1;
    }

    private static int turn(Point a, Point b, Point c) {
        return Predicates.orientation(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
    }

    /** Returns the end of a lane that is nearer to the start of the portal. */
    private Point laneEnd(int portal, int rank) {
        int load = ranks.load(portal);
        double length = mesh.length(portal);
        double opening = opening(portal);
        double covered = mesh.covered(portal) == 0 || length == mesh.opening(portal)
                ? 0
                : mesh.covered(portal) * (length - opening) / (length - mesh.opening(portal));
        double spare = opening - (load - 1) * Math.max(pitch[mesh.start(portal)], pitch[mesh.end(portal)]);
        // Between two portals a curve is a chord, which passes the vertex more closely than its ends do.
        double dip = Math.max(DEEPEST_DIP, Math.sqrt(Math.max(0, 1 + mesh.widerCorner(portal)) / 2));
        double first = Math.min((mesh.swept(portal) + gap / 2) / dip - covered, 0.45 * spare);
        double along = covered + (taut ? first + rank * pitch[mesh.start(portal)] : opening * (rank + 1) / (load + 1));
        double share = length == 0 ? 0 : along / length;
        ExactPoint start = mesh.point(mesh.start(portal));
        return new Point(start.x() + share * mesh.dx(portal), start.y() + share * mesh.dy(portal));
    }

    private double opening(int portal) {
        return Math.max(mesh.opening(portal), LEAST_OPENING * mesh.length(portal));
    }
}
