package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.Point;

/** Holds new paths to the embedding of the input, if it is to be kept: the order round nodes, and what lies where. */
final class Topology {
    private final Canvas canvas;
    private final Site site;
    private final boolean kept;
    private final int[] next;
    private final int[] previous;
    private final double[] firstBearing;

    Topology(Canvas canvas, boolean kept) {
        this.canvas = canvas;
        this.kept = kept;
        site = canvas.site;
        next = new int[2 * canvas.edgeCount()];
        previous = new int[next.length];
        firstBearing = new double[next.length];
        for (int dart = 0; dart < next.length; dart++) {
            next[dart] = dart;
            previous[dart] = dart;
            boolean ordered = kept && !site.isInward(dart);
            firstBearing[dart] = ordered ? bearing(dart, Clipping.visible(site, dart / 2)) : Double.NaN;
        }
        for (int v = 0; v < site.diagram.nodes().size(); v++) {
            List<Integer> ring = site.dartsAt(v).stream()
                    .filter(dart -> !Double.isNaN(firstBearing[dart]))
                    .sorted(Comparator.comparingDouble(dart -> firstBearing[dart]))
                    .toList();
            for (int i = 0; i < ring.size(); i++) {
                next[ring.get(i)] = ring.get((i + 1) % ring.size());
                previous[next[ring.get(i)]] = ring.get(i);
            }
        }
    }

    boolean isKept() {
        return kept;
    }

    /** Returns whether a dart that starts with this segment is in its place among the other edges on the canvas. */
    boolean allows(int dart, Point end, Point ahead) {
        return !kept || fits(dart, bearing(dart, end, ahead), List.of());
    }

    /** Returns whether an edge may take a new path in place of an old one. */
    boolean allows(int edge, List<Point> before, List<Point> after) {
        if (!kept || before.isEmpty()) {
            return true;
        }
        int source = site.node(2 * edge);
        int target = site.node(2 * edge + 1);
        if (!fits(2 * edge, bearing(2 * edge, after), after)
                || !fits(2 * edge + 1, bearing(2 * edge + 1, after), after)) {
            return false;
        }
        if (site.dartsAt(source).size() == 1 || site.dartsAt(target).size() == 1) {
            return true;
        }
        List<Point> polygon = new ArrayList<>(before);
        polygon.add(site.centre(target));
        polygon.addAll(Paths.reversed(after));
        polygon.add(site.centre(source));
        return allowsSweep(edge, polygon);
    }

    /** Returns whether an edge may sweep over a polygon, which then must hold no node. */
    boolean allowsSweep(int edge, List<Point> polygon) {
        return !kept
                || site.near(Rect.around(polygon)).stream()
                        .noneMatch(v -> site.role(edge, v) == Site.Role.OBSTACLE
                                && Paths.winding(polygon, site.centre(v)) != 0);
    }

    private boolean fits(int dart, double bearing, List<Point> ownPath) {
        double before = neighbour(dart, previous, ownPath);
        double after = neighbour(dart, next, ownPath);
        if (Double.isNaN(before) || before == after) {
            return true;
        }
        return before < after ? before < bearing && bearing < after : before < bearing || bearing < after;
    }

    /** Returns the bearing of the nearest dart in a ring that is on the canvas, or NaN. */
    private double neighbour(int dart, int[] ring, List<Point> ownPath) {
        for (int other = ring[dart]; other != dart; other = ring[other]) {
            double bearing = site.isFree(other / 2)
                    ? bearing(other, other / 2 == dart / 2 ? ownPath : canvas.path(other / 2))
                    : firstBearing[other];
            if (!Double.isNaN(bearing)) {
                return bearing;
            }
        }
        return Double.NaN;
    }

    private double bearing(int dart, List<Point> path) {
        if (path.isEmpty()) {
            return Double.NaN;
        }
        return dart % 2 == 0
                ? bearing(dart, path.get(0), path.get(1))
                : bearing(dart, path.get(path.size() - 1), path.get(path.size() - 2));
    }

    /** Returns a number that grows with the angle at which a dart leaves its node. */
    private double bearing(int dart, Point end, Point ahead) {
        Point centre = site.centre(site.node(dart));
        Point seen = end.equals(centre) ? ahead : end;
        double dx = seen.x() - centre.x();
        double dy = seen.y() - centre.y();
        double level = dx / (Math.abs(dx) + Math.abs(dy));
        return dy >= 0 ? 1 - level : 3 + level;
    }
}
