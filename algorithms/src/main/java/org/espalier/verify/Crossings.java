package org.espalier.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Point;

/**
 * The crossings of a scene: one for each point that two edges share, and one for each edge that meets itself. A shared
 * stretch of two segments stands for its smaller end.
 */
final class Crossings {
    /** One for each crossing. */
    final List<Point> points = new ArrayList<>();

    final BitSet edges = new BitSet();

    private final Scene scene;
    private final boolean amongCounted;

    /** What the edge in hand meets. */
    private final Set<Meeting> meetings = new TreeSet<>();

    private boolean tangled;

    /** Finds the crossings of an edge that counts with one that does not, and if asked, with one that does too. */
    Crossings(Scene scene, Fans fans, HullTree segmentTree, boolean amongCounted, Pace pace) {
        this.scene = scene;
        this.amongCounted = amongCounted;
        List<Segment> segments = scene.segments;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            if (scene.edgeCounts(segment.edge())) {
                pace.poll();
                IntConsumer test = other -> test(segment, segments.get(other));
                segmentTree.near(segment, fans.fanOf()[i], test);
                fans.forEachAlike(i, test);
                if (segment.step() == scene.path(segment.edge()).size() - 2) {
                    finish(segment.edge());
                }
            }
        }
    }

    private void test(Segment own, Segment other) {
        boolean sameEdge = own.edge() == other.edge();
        boolean ownTurn = sameEdge ? !tangled && own.step() < other.step() : own.edge() < other.edge();
        if (scene.edgeCounts(other.edge()) && !(amongCounted && ownTurn)) {
            return;
        }
        ExactPoint point = scene.crossing(own, other);
        if (point != null) {
            meetings.add(new Meeting(other.edge(), point));
            tangled |= sameEdge;
        }
    }

    private void finish(int edge) {
        for (Meeting meeting : meetings) {
            points.add(new Point(meeting.point().x(), meeting.point().y()));
            edges.set(edge);
            edges.set(meeting.edge());
        }
        meetings.clear();
        tangled = false;
    }

    private record Meeting(int edge, ExactPoint point) implements Comparable<Meeting> {
        @Override
        public int compareTo(Meeting other) {
            return edge != other.edge ? Integer.compare(edge, other.edge) : point.compareTo(other.point);
        }
    }
}
