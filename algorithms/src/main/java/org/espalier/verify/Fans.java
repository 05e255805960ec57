package org.espalier.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;

/**
 * Groups the segments that start at one point inside a node of high degree. Every two of them meet there, unseen, so
 * testing them in pairs would take quadratic time. Only those that leave in the same direction share anything else.
 */
final class Fans {
    private static final int HIGH_DEGREE = 16;

    private final int[] fanOf;

    /** Links the segments of one fan and one direction into a ring. */
    private final int[] nextAlike;

    Fans(Diagram diagram, Frame[] frames, List<Segment> segments, List<List<ExactPoint>> paths) {
        fanOf = new int[segments.size()];
        Arrays.fill(fanOf, HullTree.NO_FAN);
        nextAlike = new int[fanOf.length];
        Arrays.setAll(nextAlike, segment -> segment);
        List<Map.Entry<Hub, List<Integer>>> fans =
                new ArrayList<>(collect(diagram, frames, segments, paths).entrySet());
        fans.sort(Comparator.comparingInt(fan -> fan.getValue().size()));
        for (int fan = 0; fan < fans.size(); fan++) {
            ExactPoint hub = fans.get(fan).getKey().point();
            Comparator<Integer> byDirection = (s, t) -> compareAt(hub, segments.get(s), segments.get(t));
            List<Integer> members = fans.get(fan).getValue();
            members.sort(byDirection);
            for (int i = 0; i < members.size(); i++) {
                int segment = members.get(i);
                fanOf[segment] = fan;
                if (i > 0 && byDirection.compare(members.get(i - 1), segment) == 0) {
                    nextAlike[segment] = nextAlike[members.get(i - 1)];
                    nextAlike[members.get(i - 1)] = segment;
                }
            }
        }
    }

    /** Returns the fan of each segment. Larger fans have larger numbers. */
    int[] fanOf() {
        return fanOf;
    }

    /** Visits the other segments of its fan that run along this one. */
    void forEachAlike(int segment, IntConsumer visitor) {
        for (int other = nextAlike[segment]; other != segment; other = nextAlike[other]) {
            visitor.accept(other);
        }
    }

    private static Map<Hub, List<Integer>> collect(
            Diagram diagram, Frame[] frames, List<Segment> segments, List<List<ExactPoint>> paths) {
        int[] degree = new int[frames.length];
        for (Edge edge : diagram.edges()) {
            degree[edge.source()]++;
            degree[edge.target()]++;
        }
        Map<Hub, List<Integer>> fans = new LinkedHashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            Edge edge = diagram.edge(segment.edge());
            List<ExactPoint> path = paths.get(segment.edge());
            int atSource = segment.step() == 0 ? degree[edge.source()] : 0;
            int atTarget = segment.step() == path.size() - 2 ? degree[edge.target()] : 0;
            if (Math.max(atSource, atTarget) >= HIGH_DEGREE) {
                Hub hub = atSource >= atTarget
                        ? new Hub(edge.source(), path.get(0))
                        : new Hub(edge.target(), path.get(path.size() - 1));
                if (frames[hub.node()].contains(hub.point())) {
                    fans.computeIfAbsent(hub, key -> new ArrayList<>()).add(i);
                }
            }
        }
        return fans;
    }

    private static int compareAt(ExactPoint hub, Segment s, Segment t) {
        boolean forwards = s.low().equals(hub);
        if (forwards != t.low().equals(hub)) {
            return forwards ? 1 : -1;
        }
        return s.sideOf(forwards ? t.high() : t.low());
    }

    private record Hub(int node, ExactPoint point) {}
}
