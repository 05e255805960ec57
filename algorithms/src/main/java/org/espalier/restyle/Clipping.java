package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;

/** Cuts from an edge what lies inside its end nodes. */
final class Clipping {
    private Clipping() {}

    /** Returns an edge of the input from outline to outline; no points if nothing of it shows. */
    static List<Point> visible(Site site, int edge) {
        return visible(site, edge, site.diagram.shownPoints(edge));
    }

    static List<Point> visible(Site site, int edge, List<Point> whole) {
        List<Point> path = Paths.reversed(cut(site, 2 * edge, Paths.tidy(whole)));
        path = Paths.tidy(Paths.reversed(cut(site, 2 * edge + 1, path)));
        return path.size() < 2 ? List.of() : path;
    }

    private static List<Point> cut(Site site, int dart, List<Point> path) {
        Rect dock = site.dock(site.node(dart));
        if (path.size() < 2 || dock.isPoint()) {
            return path;
        }
        // A port on the outline may have been rounded off it.
        Point start = new Point(
                onto(dock, 0, path.get(0).x()), onto(dock, 1, path.get(0).y()));
        List<Point> rest = new ArrayList<>(path);
        rest.set(0, start);
        if (site.isInward(dart)) {
            return rest;
        }
        boolean loop = site.node(dart) == site.node(dart ^ 1);
        int leaving = -1;
        for (int i = 0; i + 1 < rest.size() && !(loop && leaving >= 0); i++) {
            if (!dock.holds(rest.get(i + 1)) && dock.isTouchedBy(rest.get(i), rest.get(i + 1))) {
                leaving = i;
            }
        }
        if (leaving < 0 || (!loop && dock.holds(rest.get(rest.size() - 1)))) {
            return List.of();
        }
        rest.set(leaving, dock.exit(rest.get(leaving), rest.get(leaving + 1)));
        return rest.subList(leaving, rest.size());
    }

    private static double onto(Rect dock, int axis, double value) {
        double slack = 4 * Math.ulp(Math.max(Math.abs(dock.low(axis)), Math.abs(dock.high(axis))));
        if (value <= dock.low(axis) + slack) {
            return dock.low(axis);
        }
        return value >= dock.high(axis) - slack ? dock.high(axis) : value;
    }
}
