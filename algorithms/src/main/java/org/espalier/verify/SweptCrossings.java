package org.espalier.verify;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Point;

/** Collects from a sweep what {@link Crossings} finds with a tree, which cannot part a bundle that doubles cannot. */
final class SweptCrossings implements Sweep.Listener {
    private final Scene scene;
    private final BitSet tangled = new BitSet();
    private final Set<Meeting> meetings = new TreeSet<>(Comparator.comparingInt(Meeting::edge)
            .thenComparingInt(Meeting::laterEdge)
            .thenComparing(Meeting::point));

    SweptCrossings(Scene scene) {
        this.scene = scene;
    }

    @Override
    public boolean meet(Segment one, Segment other) {
        boolean sameEdge = one.edge() == other.edge();
        ExactPoint point = sameEdge && tangled.get(one.edge()) ? null : scene.crossing(one, other);
        if (point != null) {
            meetings.add(new Meeting(Math.min(one.edge(), other.edge()), Math.max(one.edge(), other.edge()), point));
            if (sameEdge) {
                tangled.set(one.edge());
            }
        }
        return true;
    }

    @Override
    public boolean centres(List<Integer> nodes, List<Segment> segments) {
        return true;
    }

    /** Returns one point for each crossing. */
    List<Point> points() {
        return meetings.stream()
                .map(meeting -> new Point(meeting.point().x(), meeting.point().y()))
                .toList();
    }

    BitSet edges() {
        BitSet edges = new BitSet();
        for (Meeting meeting : meetings) {
            edges.set(meeting.edge());
            edges.set(meeting.laterEdge());
        }
        return edges;
    }

    private record Meeting(int edge, int laterEdge, ExactPoint point) {}
}
