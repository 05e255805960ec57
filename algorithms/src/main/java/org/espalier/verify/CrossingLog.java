package org.espalier.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.model.Point;

/** The counted crossings of a scene, in the order in which they are found. */
final class CrossingLog {
    /** One for each crossing. */
    final List<Point> points = new ArrayList<>();

    final BitSet edges = new BitSet();

    void add(int edge, int other, Point place) {
        points.add(place);
        edges.set(edge);
        edges.set(other);
    }
}
