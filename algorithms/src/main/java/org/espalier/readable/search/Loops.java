package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.Arrays;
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
        loops.tryBrackets();
        for (int halvings = 0; halvings < MOST_HALVINGS && (halvings < 2 || !loops.crossingFree); halvings++) {
            loops.tryWedges(Math.scalb(2.5 * loops.scene.spacing().gap(), -halvings));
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

    private void tryWedges(double depth) {
        double[] taken = directionsTaken();
        List<double[]> openings = new ArrayList<>();
        for (int i = 0; i < taken.length; i++) {
            openings.add(new double[] {
                taken[i], (i + 1 < taken.length ? taken[i + 1] : taken[0] + 2 * Math.PI) - taken[i]
            });
        }
        openings.sort((a, b) -> Double.compare(b[1], a[1]));
        for (double[] opening : openings.subList(0, Math.min(MOST_WEDGES, openings.size()))) {
            double middle = opening[0] + opening[1] / 2;
            double half = Math.min(0.4, opening[1] / 5);
            double radius = depth + Math.max(reach(middle - half), reach(middle + half));
            if (pointsAtCorner(middle - half, middle + half)) {
                radius = depth + Shapes.length(scene.halfWidth(node), scene.halfHeight(node)) / StrictMath.cos(half);
            }
            Point centre = scene.centre(node);
            offer(List.of(centre, polar(middle - half, radius), polar(middle + half, radius), centre), 1.5);
        }
    }

    private boolean pointsAtCorner(double from, double to) {
        return endsOnSide(from) != endsOnSide(to);
    }

    private boolean endsOnSide(double angle) {
        return Math.abs(StrictMath.cos(angle)) * scene.halfHeight(node)
                > Math.abs(StrictMath.sin(angle)) * scene.halfWidth(node);
    }

    private double reach(double angle) {
        return scene.reach(node, StrictMath.cos(angle), StrictMath.sin(angle));
    }

    private Point polar(double angle, double radius) {
        return new Point(
                scene.x(node) + radius * StrictMath.cos(angle), scene.y(node) + radius * StrictMath.sin(angle));
    }

    /** Returns the directions, seen from the centre, in which edges leave the box. */
    private double[] directionsTaken() {
        DoubleStream.Builder angles = DoubleStream.builder();
        for (int e : scene.graph().edgesAt(node)) {
            Segment[] route = scene.route(e);
            if (e != edge && route.length > 0 && route[0].startNode == node) {
                angles.add(leaving(route[0].ax, route[0].ay, route[0].ux, route[0].uy));
            }
            if (e != edge && route.length > 0 && route[route.length - 1].endNode == node) {
                Segment last = route[route.length - 1];
                angles.add(leaving(last.bx, last.by, -last.ux, -last.uy));
            }
        }
        double[] sorted = angles.build().toArray();
        Arrays.sort(sorted);
        return sorted.length > 0 ? sorted : new double[] {0.75 * Math.PI};
    }

    private double leaving(double x, double y, double ux, double uy) {
        double out = scene.reach(node, ux, uy) + scene.spacing().gap();
        return StrictMath.atan2(y - scene.y(node) + out * uy, x - scene.x(node) + out * ux);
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
