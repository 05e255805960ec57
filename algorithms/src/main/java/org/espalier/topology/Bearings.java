package org.espalier.topology;

import static org.espalier.topology.planarity.OrderedPlanarity.FULL_TURN;

import org.espalier.model.Point;

/** Directions as ints that grow in the sense of the map's rotation. They are rough, and only ever break ties. */
final class Bearings {
    static final int UNKNOWN = -1;

    private Bearings() {}

    static int of(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double slope = dy / (Math.abs(dx) + Math.abs(dy));
        if (Double.isNaN(slope)) {
            return UNKNOWN;
        }
        double quarters = dx < 0 ? 2 - slope : dy < 0 ? 4 + slope : slope;
        return (int) (quarters / 4 * FULL_TURN) & (FULL_TURN - 1);
    }

    /** Returns how far it is from one bearing on to another. */
    static int sweep(int from, int to) {
        return (to - from) & (FULL_TURN - 1);
    }

    static int turned(int bearing, int sweep) {
        return (bearing + sweep) & (FULL_TURN - 1);
    }
}
