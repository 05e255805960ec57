package org.espalier.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.Point;

/** The counted crossings of a scene, as they are found. */
final class CrossingLog {
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet edges = new BitSet();

    void add(int edge, int other, Point place) {
        entries.add(new Entry(Math.min(edge, other), Math.max(edge, other), place));
        edges.set(edge);
        edges.set(other);
    }

    /** Returns one point for each crossing, in the order of the pairs. */
    List<Point> points() {
        entries.sort(Comparator.comparingLong(entry -> PairCounts.pair(entry.edge(), entry.laterEdge())));
        return entries.stream().map(Entry::place).toList();
    }

    List<Integer> edges() {
        return edges.stream().boxed().toList();
    }

    private record Entry(int edge, int laterEdge, Point place) {}
}
