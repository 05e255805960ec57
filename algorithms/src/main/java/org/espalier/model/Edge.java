package org.espalier.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An edge between two nodes of a {@link Diagram}, given by their indices. Loops and parallel edges are allowed. */
public final class Edge {
    private final int source;
    private final int target;
    private final Route route;
    private final List<Point> curve;
    private final boolean fixed;
    private final List<Box> labels;

    private Edge(int source, int target, Route route, List<Point> curve, boolean fixed, List<Box> labels) {
        this.source = source;
        this.target = target;
        this.route = route;
        this.curve = List.copyOf(curve);
        this.fixed = fixed;
        this.labels = labels;
    }

    /** Returns an edge that keeps this route. */
    public static Edge fixed(int source, int target, Route route) {
        return new Edge(source, target, route, List.of(), true, List.of());
    }

    /** Returns an edge that is to be routed. */
    public static Edge free(int source, int target) {
        return new Edge(source, target, Route.STRAIGHT, List.of(), false, List.of());
    }

    public int source() {
        return source;
    }

    public int target() {
        return target;
    }

    /** Returns its polyline. For a curved edge these are the control points that the host stores. */
    public Route route() {
        return route;
    }

    /** Returns the inner points of a fine polyline along the curve that the host shows; empty if it is not curved. */
    public List<Point> curve() {
        return curve;
    }

    /** Returns the polyline that is seen: along the curve if there is one, else the route. */
    public Route shown() {
        return curve.isEmpty() ? route : new Route(route.sourcePort(), curve, route.targetPort());
    }

    /** Returns the boxes of its labels, in the coordinates of the diagram. */
    public List<Box> labels() {
        return labels;
    }

    public boolean isFixed() {
        return fixed;
    }

    public boolean isLoop() {
        return source == target;
    }

    /** Returns this edge along the given polyline, no longer curved, and without the old route's label boxes. */
    public Edge along(Route newRoute) {
        return new Edge(source, target, newRoute, List.of(), fixed, List.of());
    }

    /** Returns this edge shown as a curve through the given inner points. */
    public Edge withCurve(List<Point> newCurve) {
        return new Edge(source, target, route, newCurve, fixed, labels);
    }

    /** Returns this edge with labels in the given boxes. While it is fixed, new edges and nodes keep off them. */
    public Edge withLabels(List<Box> newLabels) {
        return new Edge(source, target, route, curve, fixed, List.copyOf(newLabels));
    }

    public Edge withFixed(boolean newFixed) {
        return new Edge(source, target, route, curve, newFixed, labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edge that
                && source == that.source
                && target == that.target
                && route.equals(that.route)
                && curve.equals(that.curve)
                && fixed == that.fixed
                && labels.equals(that.labels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, target, route, curve, fixed, labels);
    }

    @Override
    public String toString() {
        return (fixed ? "fixed edge " : "free edge ") + source + "-" + target + " " + route.bends();
    }
}
