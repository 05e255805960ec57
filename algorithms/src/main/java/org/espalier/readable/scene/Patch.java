package org.espalier.readable.scene;

import java.util.Arrays;

/** Some free nodes and edges as they were drawn at one moment, so that they can be redrawn, compared and put back. */
public final class Patch {
    private final Scene scene;
    private final int[] nodes;
    private final int[] edges;
    private final double[] xs;
    private final double[] ys;
    private final Segment[][] routes;

    /** Records the given nodes, which are on the page, and edges, among which are all edges at those nodes. */
    public Patch(Scene scene, int[] nodes, int[] edges) {
        this.scene = scene;
        this.nodes = nodes;
        this.edges = edges;
        xs = new double[nodes.length];
        ys = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            xs[i] = scene.x(nodes[i]);
            ys[i] = scene.y(nodes[i]);
        }
        routes = new Segment[edges.length][];
        Arrays.setAll(routes, i -> scene.route(edges[i]));
    }

    /** Records all that is free. */
    public static Patch whole(Scene scene) {
        return new Patch(scene, scene.freeNodes(), scene.freeEdges());
    }

    /** Takes these nodes and edges off the page. */
    public void clear() {
        for (int e : edges) {
            scene.setRoute(e, Scene.NO_ROUTE);
        }
        for (int v : nodes) {
            scene.takeOff(v);
        }
    }

    /** Draws them again as recorded. */
    public void restore() {
        for (int i = 0; i < nodes.length; i++) {
            scene.place(nodes[i], xs[i], ys[i]);
        }
        for (int i = 0; i < edges.length; i++) {
            scene.setRoute(edges[i], routes[i]);
        }
    }

    /** Returns the price of these nodes and edges as they are drawn now. */
    public double price(Pricer pricer) {
        for (int e : edges) {
            Scene.lift(true, scene.route(e));
        }
        for (int v : nodes) {
            scene.takeOff(v);
        }
        double price = 0;
        for (int v : nodes) {
            price += pricer.ofNode(v, Pricer.UNBOUNDED);
            scene.place(v, scene.x(v), scene.y(v));
        }
        for (int e : edges) {
            price += pricer.ofDrawn(scene.route(e));
        }
        return price;
    }
}
