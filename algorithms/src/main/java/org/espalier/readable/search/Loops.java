package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;

/** Routes an edge from a node to itself: as a bracket on one side of the box, or as a wedge between two edges. */
final class Loops {
    private static final double[] DEPTHS = {2, 3.2, 4.4, 1.2};
    /** Where a bracket starts and ends along a side, from -1 to 1. */
    private static final double[][] SPANS = {{-0.3, 0.3}, {-0.7, -0.3}, {0.3, 0.7}, {-0.55, 0.55}, {-0.8, 0.8}};

    private static final int MOST_HALVINGS = 30;
    private static final int MOST_WEDGES = 6;
    private static final double[] AIMS = {0.5, 0.3, 0.7};
    /** A bracket looks better. */
    private static final double WEDGE = 1.5;

    private final Scene scene;
    private final Pricer pricer;
    private final int edge;
    private final int node;
    private Segment[] best = Scene.NO_ROUTE;
    private double bestPrice;
    private boolean crossingFree;

    private Loops(Pricer pricer, int edge, double bound) {
        this.pricer = pricer;
        this.edge = edge;
        scene = pricer.scene();
        node = scene.graph().source(edge);
        bestPrice = bound;
    }

    /** Returns the cheapest loop found under the bound, or no route. */
    static Segment[] route(Pricer pricer, int edge, double bound) {
        Loops loops = new Loops(pricer, edge, bound);
        if (loops.scene.hasPorts()) {
            loops.tryBrackets();
        }
        for (int halvings = 0; halvings < MOST_HALVINGS && (halvings < 2 || !loops.crossingFree); halvings++) {
            loops.tryWedges(Math.scalb(2.5 * loops.scene.spacing().gap(), -halvings), halvings);
        }
        return loops.best;
    }

    private void tryBrackets() {
        double gap = scene.spacing().gap();
        for (int side = 0; side < 4; side++) {
            boolean onTopOrBottom = side % 2 == 0;
            double along = onTopOrBottom ? scene.halfWidth(node) : scene.halfHeight(node);
            double out = onTopOrBottom ? scene.halfHeight(node) : scene.halfWidth(node);
            double sign = side == 0 || side == 3 ? -1 : 1;
            for (double[] span : SPANS) {
                double from = span[0] * along;
                double to = span[1] * along;
                for (int i = 0; i < DEPTHS.length && to - from >= gap; i++) {
                    // Starting well out from the middle keeps the loop clear of other edges' ports.
                    double start = sign * out * (1 - Math.max(-span[0], span[1])) * 0.9;
                    double far = sign * (out + DEPTHS[i] * gap);
                    offer(
                            List.of(
                                    at(onTopOrBottom, from, start),
                                    at(onTopOrBottom, from, far),
                                    at(onTopOrBottom, to, far),
                                    at(onTopOrBottom, to, start)),
                            0);
                }
            }
        }
    }

    private Point at(boolean horizontal, double along, double out) {
        return new Point(
                scene.snap(scene.x(node) + (horizontal ? along : out)),
                scene.snap(scene.y(node) + (horizontal ? out : along)));
    }

    private void tryWedges(double depth, int round) {
        double[] taken = directionsTaken(depth);
        List<double[]> openings = new ArrayList<>();
        for (int i = 0; i < taken.length; i++) {
            double next = i + 1 < taken.length ? taken[i + 1] : taken[0] + 2 * Math.PI;
            openings.add(new double[] {taken[i], next - taken[i]});
        }
        openings.sort((a, b) -> Double.compare(b[1], a[1]));
        for (double[] opening : openings.subList(0, Math.min(MOST_WEDGES, openings.size()))) {
            // Later rounds aim off the middle, where a corner of the box may be.
            double middle = opening[0] + opening[1] * AIMS[round % AIMS.length];
            double half = Math.min(0.4, opening[1] / 5) / (1 + round / 3.0);
            Point first = outside(middle - half, depth);
            Point second = outside(middle + half, depth);
            offer(List.of(scene.centre(node), first, second, scene.centre(node)), WEDGE);
            if (!crossingFree && scene.hasPorts()) {
                // Another edge may pass through the box.
                offer(List.of(outside(middle - half, 0), first, second, outside(middle + half, 0)), WEDGE);
            }
        }
    }

    /** Returns the point in a direction from the centre that is the given distance outside the box. */
    private Point outside(double angle, double depth) {
        double dx = StrictMath.cos(angle);
        double dy = StrictMath.sin(angle);
        double radius = Shapes.reach(scene.halfWidth(node) + depth, scene.halfHeight(node) + depth, dx, dy);
        return new Point(scene.x(node) + radius * dx, scene.y(node) + radius * dy);
    }

    /** Returns the directions, seen from the centre, of the points where edges are the given distance outside the box. */
    private double[] directionsTaken(double depth) {
        DoubleStream.Builder angles = DoubleStream.builder();
        for (Segment s : pricer.segmentsNear(node, depth)) {
            double[] inside = s.stretchInBox(
                    scene.x(node), scene.y(node), scene.halfWidth(node) + depth, scene.halfHeight(node) + depth);
            for (double along : inside) {
                if (along > 0 && along < s.length) {
                    angles.add(
                            StrictMath.atan2(s.ay + along * s.uy - scene.y(node), s.ax + along * s.ux - scene.x(node)));
                }
            }
        }
        double[] sorted = angles.build().sorted().toArray();
        return sorted.length > 0 ? sorted : new double[] {Math.PI / 2};
    }

    private void offer(List<Point> points, double handicap) {
        Segment[] route = scene.segments(edge, points);
        double price = pricer.ofSegments(Pricer.UNBOUNDED, route) + handicap;
        crossingFree |= pricer.faults().crossed.isEmpty() && !pricer.faults().hasHit();
        if (price < bestPrice) {
            bestPrice = price;
            best = route;
        }
    }
}
