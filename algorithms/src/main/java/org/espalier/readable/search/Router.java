package org.espalier.readable.search;

import java.util.Arrays;
import java.util.Comparator;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/** Draws one edge at a time in a scene, where it costs least. */
public final class Router {
    /** How many segments a search may price: enough to pass a few obstacles. */
    public static final int QUICK = 120;
    /** Enough to find a way round a whole neighbourhood. */
    public static final int THOROUGH = 1500;

    /** A straight edge that costs only this much more than its length is as good as any. */
    private static final double NEGLIGIBLE = 0.35;

    private static final int MOST_BOWS = 20;
    /** Its multiples have well spread fractions, so no two edges bow out equally. */
    private static final double GOLDEN = 0.6180339887498949;

    private final Scene scene;
    private final Pricer pricer;

    public Router(Pricer pricer) {
        this.pricer = pricer;
        scene = pricer.scene();
    }

    /** Draws an edge that is off the page, between nodes that are on it. */
    public void draw(int edge, int effort) {
        Segment[] route = find(edge, effort, Pricer.UNBOUNDED);
        scene.setRoute(edge, route.length > 0 ? route : new Segment[] {Ports.straight(scene, edge)});
    }

    /** Draws an edge that is no loop as a straight line, whatever is in the way. */
    public void drawStraight(int edge) {
        scene.setRoute(edge, new Segment[] {Ports.straight(scene, edge)});
    }

    /** Draws edges that are off the page: the short ones first, and loops in the room that is left. */
    public void drawAll(int[] edges, int effort) {
        for (int edge : shortFirst(edges)) {
            draw(edge, effort);
        }
    }

    /** Returns the edges in the order in which {@link #drawAll} takes them. */
    public int[] shortFirst(int[] edges) {
        return Arrays.stream(edges)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> scene.graph().isLoop(e) ? Double.MAX_VALUE : span(e)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Gives a drawn edge a cheaper route if one is found, and returns whether it did. */
    public boolean improve(int edge, int effort) {
        Segment[] old = scene.route(edge);
        double price = pricer.ofDrawn(old);
        if (price - span(edge) < NEGLIGIBLE) {
            return false;
        }
        Scene.lift(true, old);
        Segment[] route = find(edge, effort, price - 0.01);
        Scene.lift(false, old);
        if (route.length > 0) {
            scene.setRoute(edge, route);
        }
        return route.length > 0;
    }

    /** Moves an edge off the edges or point nodes that it lies on, at any price. */
    public void separate(int edge) {
        improve(edge, THOROUGH);
        Segment straight = Ports.straight(scene, edge);
        for (int i = 1;
                !scene.graph().isLoop(edge) && pricer.ofDrawn(scene.route(edge)) >= Pricer.UNREADABLE && i < MOST_BOWS;
                i++) {
            double aside = (i + edge * GOLDEN % 1) * scene.spacing().gap() * (i % 2 == 0 ? 1 : -1);
            scene.setRoute(
                    edge,
                    straight.bentAt(
                            (straight.ax + straight.bx) / 2 - aside * straight.uy,
                            (straight.ay + straight.by) / 2 + aside * straight.ux));
        }
    }

    /** Returns the distance between the ends of an edge, in units: no route costs less. */
    public double span(int edge) {
        return Ports.straight(scene, edge).length / scene.spacing().unit();
    }

    private Segment[] find(int edge, int effort, double bound) {
        if (scene.graph().isLoop(edge)) {
            return Loops.route(pricer, edge, bound);
        }
        Segment straight = Ports.straight(scene, edge);
        double price = pricer.ofSegments(Pricer.UNBOUNDED, straight);
        Segment[] plain = price < bound ? new Segment[] {straight} : Scene.NO_ROUTE;
        if (price - straight.length / scene.spacing().unit() < NEGLIGIBLE) {
            return plain;
        }
        Segment[] better = new RouteSearch(pricer, straight, effort, Math.min(bound, price)).run();
        return better.length > 0 ? better : plain;
    }
}
