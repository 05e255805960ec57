package org.espalier.restyle;

import org.espalier.model.Point;

/** A segment of an edge. */
final class Piece {
    final int edge;
    final Point from;
    final Point to;
    final Rect bounds;
    final int axis;

    /** Set while a replacement is priced, which must not collide with what it replaces. */
    boolean lifted;

    Piece(int edge, Point from, Point to) {
        this.edge = edge;
        this.from = from;
        this.to = to;
        bounds = Rect.of(from, to);
        axis = Paths.axis(from, to);
    }

    boolean endsAt(Point point) {
        return from.equals(point) || to.equals(point);
    }
}
