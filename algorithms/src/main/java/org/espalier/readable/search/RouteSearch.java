package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Faults;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheap polyline between two nodes. It is A* on a visibility graph that is built lazily: a segment is priced
 * only when it is next in line, and only the obstacles that a priced segment meets add their corners as waypoints. So
 * the work follows what is in the way and not the size of the drawing, and it is cut off after a set number of
 * segments, with the best route so far.
 */
final class RouteSearch {
    private static final double[] OPEN_PLACES = {0.12, 0.3, 0.6};
    /** A taut route passes a corner sideways; this much cosine towards or away from the obstacle is let through. */
    private static final double LEEWAY = 0.45;

    private final Scene scene;
    private final Pricer pricer;
    private final Segment straight;
    private final double unit;
    private final int mostWaypoints;
    private final List<Waypoint> waypoints = new ArrayList<>();
    private final List<Waypoint> goals = new ArrayList<>();
    private final List<Waypoint> settled = new ArrayList<>();
    private final Set<Point> places = new HashSet<>();
    private final Set<Integer> seenNodes = new HashSet<>();
    private final Set<Segment> seenSegments = new HashSet<>();
    private final PriorityQueue<Hop> queue = new PriorityQueue<>();
    private int pricesLeft;
    private double bound;
    private Segment[] best = Scene.NO_ROUTE;

    private static final class Waypoint {
        final double x;
        final double y;
        final int node;
        /** The direction away from the obstacle that it passes; zero in open space. */
        double outX;

        double outY;
        double price = Pricer.UNBOUNDED;
        double leastRemaining;
        boolean settled;

        @Nullable
        Waypoint previous;

        @Nullable
        Segment arrival;

        Waypoint(double x, double y, int node) {
            this.x = x;
            this.y = y;
            this.node = node;
        }
    }

    /** A segment to be priced or, if it has no start, a waypoint to be settled. */
    private record Hop(double estimate, @Nullable Waypoint from, Waypoint to) implements Comparable<Hop> {
        @Override
        public int compareTo(Hop other) {
            return Double.compare(estimate, other.estimate);
        }
    }

    RouteSearch(Pricer pricer, Segment straight, int effort, double bound) {
        this.pricer = pricer;
        this.straight = straight;
        this.bound = bound;
        scene = pricer.scene();
        unit = scene.spacing().unit();
        pricesLeft = effort;
        mostWaypoints = 24 + 4 * (int) Math.sqrt(effort);
    }

    /** Returns the cheapest route found under the bound, or no route. */
    Segment[] run() {
        Point from = new Point(straight.ax, straight.ay);
        Point to = new Point(straight.bx, straight.by);
        for (Point port : Ports.choices(scene, straight.endNode, from)) {
            goals.add(new Waypoint(port.x(), port.y(), straight.endNode));
        }
        for (Point port : Ports.choices(scene, straight.startNode, to)) {
            Waypoint start = new Waypoint(port.x(), port.y(), straight.startNode);
            start.price = 0;
            queue.add(new Hop(pricer.ofPort(start.node, start.x, start.y) + port.distanceTo(to) / unit, null, start));
        }
        addOpenPlaces();
        while (pricesLeft > 0 && !queue.isEmpty() && queue.element().estimate() < bound) {
            Hop hop = queue.remove();
            if (hop.to().settled) {
                continue;
            }
            if (hop.from() == null) {
                settle(hop.to());
            } else {
                price(hop.from(), hop.to());
            }
        }
        return best;
    }

    /** One bend well away from the line often does what several bends at corners would. */
    private void addOpenPlaces() {
        double span = Math.max(straight.length, unit);
        for (double share : OPEN_PLACES) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double aside = sign * share * span;
                add(
                        (straight.ax + straight.bx) / 2 - aside * straight.uy,
                        (straight.ay + straight.by) / 2 + aside * straight.ux,
                        0,
                        0);
            }
        }
        if (scene.spacing().orthogonal() && !Shapes.isUpright(straight.ux, straight.uy)) {
            addExactly(new Point(straight.ax, straight.by), 0, 0);
            addExactly(new Point(straight.bx, straight.ay), 0, 0);
        }
    }

    private void settle(Waypoint waypoint) {
        waypoint.settled = true;
        settled.add(waypoint);
        pricer.addWork(3 * waypoints.size());
        for (Waypoint other : waypoints) {
            offer(waypoint, other);
        }
        for (Waypoint goal : goals.subList(1, goals.size())) {
            offer(waypoint, goal);
        }
        // Trying the last leg at once gives a bound, and a route to fall back on when the search is cut off.
        price(waypoint, goals.get(0));
    }

    private void offer(Waypoint from, Waypoint to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double length = Shapes.length(dx, dy);
        if (to.settled
                || dx * from.outX + dy * from.outY > LEEWAY * length
                || dx * to.outX + dy * to.outY < -LEEWAY * length) {
            return;
        }
        double leaving = from.node == Segment.BEND ? Pricer.BEND : pricer.ofPort(from.node, from.x, from.y);
        double least = from.price + leaving + length / unit + pricer.ofPort(to.node, to.x, to.y);
        if (least < to.price && least + to.leastRemaining < bound) {
            queue.add(new Hop(least + to.leastRemaining, from, to));
        }
    }

    private void price(Waypoint from, Waypoint to) {
        Segment segment = new Segment(straight.edge, from.x, from.y, to.x, to.y, from.node, to.node);
        double price = from.price + (from.arrival == null ? 0 : pricer.ofTurn(from.arrival, segment));
        double limit = Math.min(to.price, bound - to.leastRemaining);
        if (segment.length == 0 || price + segment.length / unit >= limit) {
            return;
        }
        pricesLeft--;
        price += pricer.ofSegments(limit - price, segment);
        addObstacles(pricer.faults());
        if (price >= limit) {
            return;
        }
        if (to.node != Segment.BEND) {
            finish(from, segment);
        } else {
            to.price = price;
            to.previous = from;
            to.arrival = segment;
            queue.add(new Hop(price + to.leastRemaining, null, to));
        }
    }

    private void finish(Waypoint lastBend, Segment lastLeg) {
        List<Segment> legs = new ArrayList<>(List.of(lastLeg));
        for (Waypoint at = lastBend; at != null && at.arrival != null; at = at.previous) {
            legs.add(at.arrival);
        }
        Collections.reverse(legs);
        Segment[] route = legs.toArray(Segment[]::new);
        // Only the whole route shows whether it meets itself.
        double price = pricer.ofSegments(bound, route);
        if (price < bound) {
            bound = price;
            best = route;
        }
    }

    private void addObstacles(Faults faults) {
        if (waypoints.size() < mostWaypoints) {
            faults.nodes.forEach(this::addCorners);
            faults.crossed.forEach(this::addEnds);
            faults.grazed.forEach(this::addEnds);
            faults.labels.forEach(this::addLabel);
        }
    }

    private void addCorners(int node) {
        if (seenNodes.add(node)) {
            double gap = scene.spacing().gap();
            addCorners(scene.centre(node), scene.halfWidth(node) + gap, scene.halfHeight(node) + gap);
        }
    }

    private void addLabel(Box label) {
        double margin = scene.spacing().gap() / 2;
        addCorners(label.centre(), label.width() / 2 + margin, label.height() / 2 + margin);
    }

    private void addCorners(Point centre, double across, double down) {
        for (int corner = 0; corner < 4; corner++) {
            double signX = corner < 2 ? -1 : 1;
            double signY = corner % 2 == 0 ? -1 : 1;
            add(centre.x() + signX * across, centre.y() + signY * down, signX, signY);
        }
    }

    /** A way round a segment leads round one of its ends, or round a node at which its edge ends. */
    private void addEnds(Segment segment) {
        if (!seenSegments.add(segment)) {
            return;
        }
        Segment[] route = scene.route(segment.edge);
        int index = List.of(route).indexOf(segment);
        for (int bend = Math.max(1, index); index >= 0 && bend <= Math.min(route.length - 1, index + 1); bend++) {
            addBend(route[bend - 1], route[bend]);
        }
        for (int end :
                new int[] {scene.graph().source(segment.edge), scene.graph().target(segment.edge)}) {
            if (end != straight.startNode && end != straight.endNode) {
                addCorners(end);
            }
        }
    }

    private void addBend(Segment before, Segment after) {
        double outX = before.ux - after.ux;
        double outY = before.uy - after.uy;
        double sine = Shapes.length(outX, outY) / 2;
        if (sine > 1e-6) {
            double away = scene.spacing().gap() / Math.max(0.45, Math.sqrt(Math.max(0, 1 - sine * sine))) / (2 * sine);
            add(after.ax + away * outX, after.ay + away * outY, outX, outY);
            add(after.ax - away * outX, after.ay - away * outY, 0, 0);
        }
    }

    private void add(double x, double y, double outX, double outY) {
        addExactly(new Point(scene.snap(x), scene.snap(y)), outX, outY);
    }

    private void addExactly(Point place, double outX, double outY) {
        if (waypoints.size() >= mostWaypoints || !places.add(place)) {
            return;
        }
        Waypoint waypoint = new Waypoint(place.x(), place.y(), Segment.BEND);
        double out = Shapes.length(outX, outY);
        waypoint.outX = out == 0 ? 0 : outX / out;
        waypoint.outY = out == 0 ? 0 : outY / out;
        waypoint.leastRemaining = Pricer.BEND + Shapes.length(place.x() - straight.bx, place.y() - straight.by) / unit;
        waypoints.add(waypoint);
        pricer.addWork(10 + 3 * settled.size());
        for (Waypoint from : settled) {
            offer(from, waypoint);
        }
    }
}
