package org.espalier.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Point;

/**
 * Picks the crossings that a 1-planar drawing may not have. An inspection does not say whose a crossing is, so it is
 * given to the crossed edges that pass it within rounding. That is enough for a picture, and is no verdict.
 */
final class OneCrossingFaults {
    private static final int ULPS_OF_ROUNDING = 16;

    private final Diagram diagram;
    private final NavigableMap<Point, List<Integer>> edgesAt =
            new TreeMap<>(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    private final Set<Integer> crossedTwice = new TreeSet<>();

    private OneCrossingFaults(Diagram diagram) {
        this.diagram = diagram;
    }

    /** Returns the inspection without the crossings that are allowed. */
    static Inspection among(Diagram diagram, Inspection all) {
        OneCrossingFaults faults = new OneCrossingFaults(diagram);
        all.crossingPoints().forEach(point -> faults.edgesAt.put(point, new ArrayList<>(2)));
        all.crossedEdges().forEach(faults::follow);
        List<Point> points = new ArrayList<>();
        Set<Integer> edges = new TreeSet<>(faults.crossedTwice);
        faults.edgesAt.forEach((point, meeting) -> {
            boolean forbidden = meeting.size() != 2 || faults.shareAnEnd(meeting.get(0), meeting.get(1));
            if (forbidden) {
                edges.addAll(meeting);
            }
            if (forbidden || meeting.stream().anyMatch(faults.crossedTwice::contains)) {
                points.add(point);
            }
        });
        return new Inspection(all.counts(), points, List.copyOf(edges), all.crowdedNodes());
    }

    private void follow(int e) {
        Edge edge = diagram.edge(e);
        List<Point> course = edge.route()
                .points(
                        diagram.node(edge.source()).box(),
                        diagram.node(edge.target()).box());
        Set<Point> passed = new TreeSet<>(edgesAt.comparator());
        for (int i = 1; i < course.size(); i++) {
            passed.addAll(crossingsOn(course.get(i - 1), course.get(i)));
        }
        passed.forEach(point ->
                edgesAt.computeIfAbsent(point, unused -> new ArrayList<>()).add(e));
        if (passed.size() > 1) {
            crossedTwice.add(e);
        }
    }

    private List<Point> crossingsOn(Point from, Point to) {
        double size = Math.abs(from.x()) + Math.abs(from.y()) + Math.abs(to.x()) + Math.abs(to.y());
        double slack = ULPS_OF_ROUNDING * Math.ulp(size);
        Point least = new Point(Math.min(from.x(), to.x()) - slack, Math.min(from.y(), to.y()) - slack);
        Point most = new Point(Math.max(from.x(), to.x()) + slack, Math.max(from.y(), to.y()) + slack);
        double length = from.distanceTo(to);
        return edgesAt.subMap(least, true, most, true).keySet().stream()
                .filter(point -> least.y() <= point.y() && point.y() <= most.y())
                .filter(point -> Math.abs(twiceTheArea(from, to, point)) <= slack * length)
                .toList();
    }

    private static double twiceTheArea(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private boolean shareAnEnd(int e, int f) {
        Edge one = diagram.edge(e);
        Edge other = diagram.edge(f);
        List<Integer> ends = List.of(one.source(), one.target());
        return ends.contains(other.source()) || ends.contains(other.target());
    }
}
