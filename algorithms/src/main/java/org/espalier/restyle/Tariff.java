package org.espalier.restyle;

import org.espalier.model.Box;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;

/** The prices of orthogonal routing, as lengths at the scale of the drawing. */
final class Tariff {
    /** The share of a box's repulsion that the frame of a group has. */
    static final double FRAME = 0.3;

    /** The price, per length, of running over a box that may be passed but is no backdrop. */
    static final double COVERED = 4;

    private static final double LEAST_BENDS_FOR_SLOPE = 1.6;
    private static final double MOST_BENDS_FOR_SLOPE = 3.5;

    final double gap;
    final double unit;
    final double bend;
    final double crossing;
    final double hit;
    final double flaw;
    final double label;

    private final Site site;
    private final double quantum;

    Tariff(Site site, Options options) {
        this.site = site;
        Spacing spacing = Spacing.of(site.diagram, new Adjacency(site.diagram), options.gap());
        gap = spacing.gap();
        unit = spacing.unit();
        quantum = spacing.quantum();
        bend = 2 * gap + 0.25 * unit;
        crossing = options.crossingCost().orElse(10 * unit);
        hit = 40 * unit;
        flaw = 20 * unit;
        label = Math.min(MOST_BENDS_FOR_SLOPE * bend, crossing / 2);
    }

    /** Returns the price, per length, of running this close to something. It is convex, so room is shared evenly. */
    double closeness(double distance) {
        double missing = 1 - distance / gap;
        return missing <= 0 ? 0 : missing * missing / (distance / gap + 0.005);
    }

    /** Returns the price of a segment's length. Its convex part shuns jogs and centres the middle of a Z. */
    double length(double length) {
        return length + gap * gap / (length + gap / 4);
    }

    /** Returns what it is worth to be rid of a sloped segment: the way round its corner, and more bends if it is long. */
    double slope(Piece piece) {
        double length = piece.from.distanceTo(piece.to);
        return Shapes.isUpright(piece.bounds.size(0), piece.bounds.size(1))
                ? 0
                : piece.bounds.size(0)
                        + piece.bounds.size(1)
                        - length
                        + bend * Math.min(MOST_BENDS_FOR_SLOPE, LEAST_BENDS_FOR_SLOPE + length / unit / 2);
    }

    /** Returns the price of leaving a node at a point with a heading; infinite if that is no way to leave it. */
    double port(int dart, Point point, int heading) {
        int node = site.node(dart);
        Rect dock = site.dock(node);
        int side = site.isInward(dart) ? (heading + 2) % 4 : heading;
        int across = 1 - heading % 2;
        double place = Paths.at(point, across);
        double offset = Math.abs(place - Paths.at(site.centre(node), across));
        if (Paths.at(point, heading % 2) != dock.side(side)
                || !dock.spans(across, place)
                || (offset > 0 && site.isHub(node))) {
            return Double.POSITIVE_INFINITY;
        }
        if (offset == 0) {
            return 0;
        }
        double half = dock.size(across) / 2;
        double intoCorner = Math.max(0, 1 - (half - offset) / Math.min(gap, 0.6 * half));
        Box box = site.diagram.node(node).box();
        boolean exact = site.lenient || Ports.reaches(box, across, place);
        boolean onOutline = !exact && site.isShared(node);
        if (onOutline && !Ports.reaches(box, heading % 2, dock.side(side))) {
            return Double.POSITIVE_INFINITY;
        }
        // An offset shortens the path by as much, which must not draw ports to the corners.
        double aside = site.isGroup(node) ? 0.1 * offset : 1.1 * Math.min(offset, bend / 3) + 0.1 * offset;
        return aside + 2 * bend * intoCorner * intoCorner + (exact ? 0 : onOutline ? 4 * bend : bend);
    }

    /** Returns a short number near a value, and within an eighth of the room that there is round it. */
    double round(double value, double room) {
        double step = Math.min(quantum, Math.scalb(1.0, Math.getExponent(room) - 2));
        double rounded = Math.rint(value / step) * step;
        return Double.isFinite(rounded) ? rounded + 0.0 : value;
    }
}
