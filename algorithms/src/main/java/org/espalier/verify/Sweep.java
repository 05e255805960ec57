package org.espalier.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.verify.Agenda.Swap;
import org.espalier.verify.Ladder.Rung;
import org.jspecify.annotations.Nullable;

/**
 * Finds the segments and centres of a scene that meet, however close together the others run. It is the sweep of Bentley
 * and Ottmann, "Algorithms for Reporting and Counting Geometric Intersections", in exact numbers, but it stops only at
 * centres and at the ends of segments. Between two stops, neighbours change places in any order, so crossings are never
 * compared with each other and seldom computed. With n segments that meet in k pairs, it takes O((n + k) log n) time; the
 * pairs that meet at a common node cost nothing.
 */
final class Sweep {
    /** Hears what the sweep finds. Each method returns whether to go on. */
    interface Listener {
        /** Returns whether it wants to hear what other edges this one meets. */
        boolean heeds(int edge);

        /** Two segments pass through each other, on the way to the next stop. */
        boolean cross(Segment one, Segment other);

        /** All crossings before the next stop have been told. */
        boolean arrive();

        /** Two segments hold the point of this stop. They may be told more than once. */
        boolean meet(Segment one, Segment other, ExactPoint point);

        /** These nodes have their centres at one point, and these segments hold it. */
        boolean centres(List<Integer> nodes, List<Segment> segments);
    }

    private static final int NO_NODE = -1;

    private final Scene scene;
    private final Listener listener;
    private final Pace pace;
    private final Ladder ladder = new Ladder();
    private final IdentityHashMap<Segment, Rung> rungs = new IdentityHashMap<>();
    private final List<Stop> stops;
    private final Agenda agenda;

    /** The first stop that has not been taken. */
    private int next;

    // What is at the point in hand.
    private final List<Integer> nodes = new ArrayList<>();
    private final List<Segment> present = new ArrayList<>();
    private final List<Segment> leaving = new ArrayList<>();
    private @Nullable Rung ending;

    private Sweep(Scene scene, Listener listener, Pace pace) {
        this.scene = scene;
        this.listener = listener;
        this.pace = pace;
        stops = sortedStops(scene, pace);
        agenda = new Agenda(stops.stream().map(Stop::point).toList());
    }

    /** Returns whether it came to the end without being stopped. */
    static boolean run(Scene scene, Listener listener, Pace pace) {
        return new Sweep(scene, listener, pace).run();
    }

    private boolean run() {
        while (next < stops.size()) {
            pace.poll();
            ExactPoint point = stops.get(next).point();
            if (!swapUpToNextStop() || !listener.arrive()) {
                return false;
            }
            nodes.clear();
            present.clear();
            leaving.clear();
            ending = null;
            while (next < stops.size() && stops.get(next).point().equals(point)) {
                take(stops.get(next++));
            }
            pass(point);
            if (!(nodes.isEmpty() || listener.centres(nodes, present)) || !tellPoint(point) || !tellStretches(point)) {
                return false;
            }
        }
        return true;
    }

    private static List<Stop> sortedStops(Scene scene, Pace pace) {
        List<Stop> stops = new ArrayList<>();
        for (int v = 0; v < scene.frames.length; v++) {
            Node node = scene.diagram.node(v);
            if (node.isPlaced() && !node.isGroup()) {
                stops.add(new Stop(scene.frames[v].centre(), v, null, null));
            }
        }
        Segment before = null;
        for (Segment segment : scene.segments) {
            List<ExactPoint> path = scene.path(segment.edge());
            stops.add(new Stop(path.get(segment.step()), NO_NODE, segment.step() == 0 ? null : before, segment));
            if (segment.step() == path.size() - 2) {
                stops.add(new Stop(path.get(path.size() - 1), NO_NODE, segment, null));
            }
            before = segment;
        }
        pace.poll();
        stops.sort(Comparator.comparing(Stop::point));
        return stops;
    }

    private void take(Stop stop) {
        if (stop.node() != NO_NODE) {
            nodes.add(stop.node());
        }
        take(stop.before());
        take(stop.after());
    }

    private void take(@Nullable Segment segment) {
        if (segment == null) {
            return;
        }
        Rung rung = rungs.get(segment);
        if (rung != null) {
            ending = rung;
        } else {
            present.add(segment);
            leaving.add(segment);
        }
    }

    private boolean swapUpToNextStop() {
        for (Swap swap = agenda.take(next); swap != null; swap = agenda.take(next)) {
            pace.poll();
            Rung lower = Objects.requireNonNull(rungs.get(swap.lower()));
            Rung upper = lower.above();
            // Two that have been parted are filed again when they are next to each other.
            if (swap.upper().equals(upper.segment)) {
                lower.segment = swap.upper();
                upper.segment = swap.lower();
                rungs.put(swap.upper(), lower);
                rungs.put(swap.lower(), upper);
                lookAhead(lower.below().segment, lower.segment);
                lookAhead(upper.segment, upper.above().segment);
                if (isHeeded(swap.lower(), swap.upper()) && !listener.cross(swap.lower(), swap.upper())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Brings the ladder from just before the point to just after it. */
    private void pass(ExactPoint point) {
        Rung floor = ending == null ? ladder.below(point) : ending.below();
        while (ending != null && floor.passesThrough(point)) {
            floor = floor.below();
        }
        while (floor.above().passesThrough(point)) {
            Segment segment = Objects.requireNonNull(floor.above().segment);
            floor.above().remove();
            rungs.remove(segment);
            present.add(segment);
            if (!segment.high().equals(point)) {
                leaving.add(segment);
            }
        }
        leaving.sort((s, t) -> t.sideOf(s.high()));
        Rung top = floor;
        for (Segment segment : leaving) {
            top = ladder.insertAbove(top, segment);
            rungs.put(segment, top);
        }
        lookAhead(floor.segment, floor.above().segment);
        if (!leaving.isEmpty()) {
            lookAhead(top.segment, top.above().segment);
        }
    }

    /** Neighbours cross if they have changed places when the first of them ends. An end is a stop anyway. */
    private void lookAhead(@Nullable Segment lower, @Nullable Segment upper) {
        if (lower == null || upper == null) {
            return;
        }
        boolean lowerEndsFirst = lower.high().compareTo(upper.high()) < 0;
        if (lowerEndsFirst ? upper.sideOf(lower.high()) > 0 : lower.sideOf(upper.high()) < 0) {
            agenda.add(lower, upper, next);
        }
    }

    private boolean tellPoint(ExactPoint point) {
        if (present.size() < 2 || (present.size() == 2 && present.get(0).adjoins(present.get(1)))) {
            return true;
        }
        Edge any = scene.diagram.edge(present.get(0).edge());
        if (hidesAll(any.source(), point) || hidesAll(any.target(), point)) {
            return true;
        }
        for (int i = 0; i < present.size(); i++) {
            if (isHeeded(present.get(i))) {
                pace.poll();
                for (int j = 0; j < present.size(); j++) {
                    if ((j > i || !isHeeded(present.get(j))) && !listener.meet(present.get(i), present.get(j), point)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean hidesAll(int node, ExactPoint point) {
        for (Segment segment : present) {
            Edge edge = scene.diagram.edge(segment.edge());
            if (edge.source() != node && edge.target() != node) {
                return false;
            }
        }
        return scene.frames[node].contains(point);
    }

    /** Segments that leave in one direction share a stretch, which may reach out of the box that hides its start. */
    private boolean tellStretches(ExactPoint point) {
        int firstAlike = 0;
        for (int i = 1; i < leaving.size(); i++) {
            Segment segment = leaving.get(i);
            if (leaving.get(i - 1).sideOf(segment.high()) != 0) {
                firstAlike = i;
            }
            for (int j = firstAlike; j < i; j++) {
                Segment other = leaving.get(j);
                if (isHeeded(segment, other)
                        && (segment.low().equals(point) || other.low().equals(point))
                        && !listener.meet(segment, other, point)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isHeeded(Segment one, Segment other) {
        return isHeeded(one) || isHeeded(other) || one.edge() == other.edge();
    }

    private boolean isHeeded(Segment segment) {
        return listener.heeds(segment.edge());
    }

    /** The centre of a node, or a point of an edge with the segments before and after it. */
    private record Stop(
            ExactPoint point,
            int node,
            @Nullable Segment before,
            @Nullable Segment after) {}
}
