package org.espalier.readable.membrane;

import org.espalier.geometry.Triangulation;
import org.espalier.topology.planarity.IntList;

/** Finds the points of a membrane that face a wall from its left, looking through each side that runs near it. */
final class Sight {
    private static final int MOST_SEEN = 200;

    private final Membrane membrane;
    private final double[] xs;
    private final double[] ys;
    private final IntList sides = new IntList();

    /** Hears of each point that is found. */
    interface Watcher {
        /** Takes a point that faces the given share of the way along a wall, and returns whether to look behind it. */
        boolean see(int point, int end, int otherEnd, double along);
    }

    Sight(Membrane membrane) {
        this.membrane = membrane;
        xs = membrane.xs;
        ys = membrane.ys;
    }

    void look(int wall, Watcher watcher) {
        int end = membrane.origin(wall);
        int otherEnd = membrane.target(wall);
        double dx = xs[otherEnd] - xs[end];
        double dy = ys[otherEnd] - ys[end];
        double square = dx * dx + dy * dy;
        sides.truncate(0);
        sides.add(wall);
        for (int i = 0; i < Math.min(sides.size(), MOST_SEEN); i++) {
            int side = sides.get(i);
            int point = membrane.apex(side);
            if (point >= membrane.size || point == end || point == otherEnd) {
                continue;
            }
            double along = ((xs[point] - xs[end]) * dx + (ys[point] - ys[end]) * dy) / square;
            if (along > 0 && along < 1 && watcher.see(point, end, otherEnd, along)) {
                lookThrough(Triangulation.next(side), dx, dy);
                lookThrough(Triangulation.previous(side), dx, dy);
            }
        }
    }

    /** Only a side that runs along the wall hides more of it. */
    private void lookThrough(int side, double wallX, double wallY) {
        double dx = xs[membrane.origin(side)] - xs[membrane.target(side)];
        double dy = ys[membrane.origin(side)] - ys[membrane.target(side)];
        if (!membrane.isWall(side) && dx * wallX + dy * wallY > 2 * Math.abs(dx * wallY - dy * wallX)) {
            sides.add(membrane.twin(side));
        }
    }
}
