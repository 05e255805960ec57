package org.espalier.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Point;

/**
 * The crossings of a scene: one for each point that two edges share, and one for each edge that meets itself. A shared
 * stretch of two segments stands for its smaller end. Unlike a sweep, it spends nothing on edges that do not count.
 */
final class Crossings {
    /** So many tests may find nothing, for each segment and each test that finds something. */
    private static final int PATIENCE = 32;

    private final List<Found> found = new ArrayList<>();
    private final Scene scene;
    private final boolean amongCounted;

    /** What the edge in hand meets. */
    private final Set<Meeting> meetings = new TreeSet<>();

    private boolean tangled;

    private long testsLeft;

    private Crossings(Scene scene, boolean amongCounted, long testsLeft) {
        this.scene = scene;
        this.amongCounted = amongCounted;
        this.testsLeft = testsLeft;
    }

    /** Counts the crossings of an edge that counts with one that does not. */
    static int countWithUncounted(Scene scene, Fans fans, HullTree segmentTree, Pace pace) {
        Crossings crossings = new Crossings(scene, false, Long.MAX_VALUE / 2);
        crossings.search(fans, segmentTree, pace);
        return crossings.found.size();
    }

    /** Finds all crossings of the edges that count; empty if it meets a bundle that is too thin for the tree to part. */
    static Optional<CrossingLog> unlessBundled(Scene scene, Fans fans, HullTree segmentTree, Pace pace) {
        Crossings crossings = new Crossings(scene, true, PATIENCE * (scene.segments.size() + 1000L));
        crossings.search(fans, segmentTree, pace);
        return crossings.testsLeft < 0 ? Optional.empty() : Optional.of(crossings.log());
    }

    private void search(Fans fans, HullTree segmentTree, Pace pace) {
        List<Segment> segments = scene.segments;
        for (int first : segmentTree.inSpatialOrder()) {
            int edge = segments.get(first).edge();
            if (segments.get(first).step() == 0 && scene.edgeCounts(edge)) {
                int end = first + scene.path(edge).size() - 1;
                for (int i = first; i < end; i++) {
                    pace.poll();
                    Segment segment = segments.get(i);
                    IntConsumer test = other -> test(segment, segments.get(other));
                    segmentTree.near(segment, fans.fanOf()[i], test);
                    fans.forEachAlike(i, test);
                    if (testsLeft < 0) {
                        return;
                    }
                }
                finish(edge);
            }
        }
    }

    /** Returns the crossings in the order of the edges. */
    private CrossingLog log() {
        found.sort(Comparator.comparingInt(Found::edge));
        CrossingLog log = new CrossingLog();
        found.forEach(crossing -> log.add(crossing.edge(), crossing.other(), crossing.place()));
        return log;
    }

    private void test(Segment own, Segment other) {
        boolean sameEdge = own.edge() == other.edge();
        boolean ownTurn = sameEdge ? !tangled && own.step() < other.step() : own.edge() < other.edge();
        if (scene.edgeCounts(other.edge()) && !(amongCounted && ownTurn)) {
            return;
        }
        ExactPoint point = scene.crossing(own, other);
        testsLeft += point == null ? -1 : PATIENCE;
        if (point != null) {
            meetings.add(new Meeting(other.edge(), point));
            tangled |= sameEdge;
        }
    }

    private void finish(int edge) {
        for (Meeting meeting : meetings) {
            found.add(new Found(
                    edge,
                    meeting.edge(),
                    new Point(meeting.point().x(), meeting.point().y())));
        }
        meetings.clear();
        tangled = false;
    }

    private record Found(int edge, int other, Point place) {}

    private record Meeting(int edge, ExactPoint point) implements Comparable<Meeting> {
        @Override
        public int compareTo(Meeting other) {
            return edge != other.edge ? Integer.compare(edge, other.edge) : point.compareTo(other.point);
        }
    }
}
