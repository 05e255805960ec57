package org.espalier.readable.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.search.Relaxer;
import org.espalier.readable.search.Router;
import org.espalier.rule.CrossingRule;

/**
 * Lowers the number of crossings where local search is blind: among many edges, the way with the fewest crossings has
 * nothing to do with the straight line. A crossed edge takes the cheapest path of a {@link Raster}, and a node with
 * crossed edges moves to where the paths from its neighbours cost least in sum. A change stays if the pricer agrees.
 */
public final class Surveyor {
    /** A crossing is worth a detour of so many units; longer ones would be harder to follow than the crossing. */
    private static final double CROSSING = 8;

    private static final double FORBIDDEN = 200;
    private static final int MOST_ROUNDS = 3;
    private static final int MOST_NEIGHBOURS = 24;
    private static final int MOST_SEATS = 300;
    private static final int WORK_PER_POINT = 6;
    private static final long WORK_PER_CROSSING = 400_000;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final CrossingRule rule;
    private final Pace pace;
    private final Router router;
    private final Relaxer relaxer;

    public Surveyor(Pricer pricer, CrossingRule rule, Pace pace) {
        this.pricer = pricer;
        this.rule = rule;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
        router = new Router(pricer);
        relaxer = new Relaxer(pricer, pace);
    }

    /** Works on the most crossed first, until nothing changes or the work is spent. */
    public void improve(long work) {
        long stop = pricer.work()
                + Math.min(
                        work,
                        WORK_PER_CROSSING
                                * Arrays.stream(scene.freeEdges())
                                        .mapToLong(this::crossings)
                                        .sum());
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed; round++) {
            changed = false;
            for (int e : worstFirst(scene.freeEdges(), this::crossings)) {
                changed |= pricer.work() < stop && pace.inTime() && reroute(e);
            }
            for (int v : worstFirst(
                    scene.freeNodes(),
                    node -> Arrays.stream(graph.edgesAt(node))
                            .map(this::crossings)
                            .sum())) {
                changed |= pricer.work() < stop && pace.inTime() && move(v);
            }
        }
    }

    private static List<Integer> worstFirst(int[] items, IntUnaryOperator crossings) {
        int[] counts = Arrays.stream(items).map(crossings).toArray();
        return IntStream.range(0, items.length)
                .filter(i -> counts[i] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -counts[i]))
                .map(i -> items[i])
                .toList();
    }

    private int crossings(int edge) {
        pricer.ofDrawn(scene.route(edge));
        return pricer.faults().crossed.size();
    }

    private boolean isPlain(int edge) {
        return !graph.isLoop(edge) && !scene.isOpen(graph.source(edge)) && !scene.isOpen(graph.target(edge));
    }

    private boolean reroute(int edge) {
        int crossings = crossings(edge);
        if (crossings == 0 || !isPlain(edge)) {
            return false;
        }
        Segment[] old = scene.route(edge);
        double oldPrice = pricer.ofDrawn(old);
        int source = graph.source(edge);
        int target = graph.target(edge);
        scene.setRoute(edge, Scene.NO_ROUTE);
        Box region = regionRound(List.of(scene.box(source), scene.box(target)));
        Raster raster = new Raster(region, scene.spacing());
        fill(raster, region, edge);
        int goal = raster.flood(raster.pointsAt(scene.box(source)), raster.pointsAt(scene.box(target)), oldPrice + 2);
        if (goal >= 0) {
            List<Point> points = new ArrayList<>(raster.pathTo(goal));
            points.add(0, scene.centre(source));
            points.add(scene.centre(target));
            scene.setRoute(edge, scene.segments(edge, points));
            relaxer.relax(new int[0], new int[] {edge}, 2, Integer.MAX_VALUE);
            if (pricer.ofDrawn(scene.route(edge)) < oldPrice && scene.guard().allows(edge)) {
                return crossings(edge) < crossings;
            }
        }
        scene.setRoute(edge, old);
        return false;
    }

    private boolean move(int node) {
        int[] edges = graph.edgesAt(node);
        int[] plain = Arrays.stream(edges).filter(this::isPlain).toArray();
        if (plain.length == 0 || plain.length > MOST_NEIGHBOURS) {
            return false;
        }
        Patch old = new Patch(scene, new int[] {node}, edges);
        double oldPrice = old.price(pricer);
        Point was = scene.centre(node);
        List<Box> boxes = new ArrayList<>(List.of(scene.box(node)));
        Arrays.stream(plain).forEach(e -> boxes.add(scene.box(graph.opposite(e, node))));
        old.clear();
        if (seat(node, plain, regionRound(boxes), was)) {
            for (int e : router.shortFirst(edges)) {
                router.draw(e, Router.QUICK);
                reroute(e);
            }
            relaxer.relax(new int[] {node}, edges, 1, Integer.MAX_VALUE);
            if (old.price(pricer) < oldPrice && scene.guard().allows(edges)) {
                return true;
            }
        }
        old.restore();
        return false;
    }

    /** Puts a node at the cheapest point where its box fits, unless that is no better than where it was. */
    private boolean seat(int node, int[] edges, Box region, Point was) {
        Raster raster = new Raster(region, scene.spacing());
        float[] sums = new float[raster.size()];
        for (int e : edges) {
            fill(raster, region, e);
            raster.flood(raster.pointsAt(scene.box(graph.opposite(e, node))), new int[0], Double.POSITIVE_INFINITY);
            for (int point = 0; point < sums.length; point++) {
                sums[point] += raster.priceAt(point);
            }
        }
        double bound = Arrays.stream(raster.pointsAt(Box.around(was, 0, 0)))
                        .mapToDouble(point -> sums[point])
                        .max()
                        .orElse(0)
                - CROSSING / 2;
        LongHeap best = new LongHeap();
        for (int point = 0; point < sums.length; point++) {
            if (sums[point] < bound && isInGroup(node, raster.place(point))) {
                best.push((long) Float.floatToIntBits(sums[point]) << Integer.SIZE | point);
            }
        }
        for (int tries = 0; tries < MOST_SEATS && !best.isEmpty(); tries++) {
            Point place = raster.place((int) best.pop());
            scene.hold(node, scene.snap(place.x()), scene.snap(place.y()));
            if (pricer.ofNode(node, CROSSING) < CROSSING && pricer.faults().isEmpty()) {
                scene.place(node, scene.x(node), scene.y(node));
                return true;
            }
        }
        return false;
    }

    private boolean isInGroup(int node, Point place) {
        return scene.nearestInGroup(node, place.x(), place.y()).distanceTo(place)
                <= scene.spacing().quantum();
    }

    private Box regionRound(List<Box> boxes) {
        Box bounds = Shapes.bounds(boxes);
        return Shapes.grown(bounds, 3 * scene.spacing().unit() + 0.4 * Math.max(bounds.width(), bounds.height()));
    }

    /** Sets the tolls for an edge that is off the page. */
    private void fill(Raster raster, Box region, int edge) {
        raster.clear();
        pricer.addWork(WORK_PER_POINT * raster.size());
        int end = scene.isOnPage(graph.source(edge)) ? graph.source(edge) : graph.target(edge);
        double reach = Math.max(
                Math.max(scene.x(end) - region.x(), region.right() - scene.x(end)),
                Math.max(scene.y(end) - region.y(), region.bottom() - scene.y(end)));
        double forbidden =
                rule.mostPerPair() == 0 ? Math.min(CROSSING, pricer.tariff().crossing()) : FORBIDDEN;
        double gap = scene.spacing().gap();
        for (Segment segment : pricer.segmentsNear(end, reach)) {
            double toll = rule.allows(edge, segment.edge) ? pricer.tariff().allowed() : forbidden;
            pricer.addWork(raster.addSegment(segment, (float) toll, gap));
        }
        for (int node : pricer.nodesNear(end, reach)) {
            if (!scene.isOpen(node) && node != graph.source(edge) && node != graph.target(edge)) {
                raster.addBox(Shapes.grown(scene.box(node), gap / 2));
            }
        }
    }
}
