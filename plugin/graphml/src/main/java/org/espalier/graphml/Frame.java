package org.espalier.graphml;

import java.util.Arrays;
import java.util.List;
import org.espalier.model.Point;

/** The shift and the scale that take a plain file's positions to the page. */
record Frame(Point origin, double scale, boolean snaps) {
    static final Frame IDENTITY = new Frame(Point.ORIGIN, 1, false);

    /** Room between two boxes for a few edges. */
    private static final double GAP = 20;
    /** Room round a typical node, so that small nodes do not make a cramped picture. */
    private static final double TYPICAL_SPREAD = 2;
    /** A few close pairs may spread the drawing to this many times what a typical node needs. */
    private static final double MAX_SPREAD = 5;
    /** A drawing that is at most this much roomier than it needs to be keeps its own units. */
    private static final double MAX_SLACK = 8;

    private static final double MAX_EXTENT = 1e9;
    /** Snapping to a binary fraction keeps numbers short, and centres exact. */
    private static final double GRID = 64;

    /** Returns the frame in which nearly all of these sites clear one another. Their centres must differ. */
    static Frame fitting(List<Spacing.Site> sites, boolean geographic) {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (Spacing.Site site : sites) {
            left = Math.min(left, site.centre().x());
            right = Math.max(right, site.centre().x());
            top = Math.min(top, site.centre().y());
            bottom = Math.max(bottom, site.centre().y());
        }
        if (sites.isEmpty()) {
            return IDENTITY;
        }
        double halfExtent = Math.max(right / 2 - left / 2, bottom / 2 - top / 2);
        double scale = halfExtent == 0 ? 1 : scaleFor(sites, geographic);
        scale = Math.min(scale, Math.min(Double.MAX_VALUE, MAX_EXTENT / 2 / halfExtent));
        boolean far = Math.max(Math.abs(left), Math.abs(top)) > Math.max(1e4 / scale, 20 * halfExtent);
        return new Frame(geographic || far ? new Point(left, top) : Point.ORIGIN, scale, true);
    }

    private static double scaleFor(List<Spacing.Site> sites, boolean geographic) {
        double[] needs = Spacing.needs(sites, GAP);
        Arrays.sort(needs);
        int last = needs.length - 1;
        double typical = needs[last / 2];
        double most = Math.min(needs[last], Math.max(MAX_SPREAD * typical, needs[last * 4 / 5]));
        if (!geographic && most <= 1 && most >= 1 / MAX_SLACK) {
            return 1;
        }
        double scale =
                Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, Math.max(most, TYPICAL_SPREAD * typical)));
        // A factor of few binary digits keeps whole-number rows, columns and diagonals exactly in line.
        double step = Math.scalb(1.0, Math.getExponent(scale) - 2);
        return Math.ceil(scale / step) * step;
    }

    Point apply(Point point) {
        return new Point(apply(point.x(), origin.x()), apply(point.y(), origin.y()));
    }

    private double apply(double value, double zero) {
        double scaled = Math.max(-Values.MAX_COORDINATE, Math.min(Values.MAX_COORDINATE, (value - zero) * scale));
        return snaps ? Math.rint(scaled * GRID) / GRID : scaled;
    }
}
