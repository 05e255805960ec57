package org.espalier.readable.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * A drawing in progress: the fixed part, and whichever free nodes and edges are on the page now. A node that is off the
 * page keeps its last position. Route arrays are never changed once they are in the scene, so they can be kept to undo
 * a move.
 */
public final class Scene {
    /** The route of an edge that is off the page. */
    public static final Segment[] NO_ROUTE = {};

    private final Diagram diagram;
    private final Adjacency graph;
    private final Spacing spacing;
    private final boolean ports;
    private final double quantum;
    private final double[] xs;
    private final double[] ys;
    private final double[] halfWidths;
    private final double[] halfHeights;
    private final boolean[] groups;
    private final boolean[] open;
    private final boolean[] onPage;
    private final Segment[][] routes;
    private final List<Segment> controlPolygons = new ArrayList<>();
    private final RotationGuard guard = new RotationGuard(this);
    private final LabelPrices labels;
    private Grid grid;

    /**
     * Starts with the fixed part alone.
     *
     * @param open the nodes whose edges end on the outline, not at the centre: groups and backdrops
     * @param ports whether new edges may end off the centre at all
     */
    public Scene(Diagram diagram, Adjacency graph, Spacing spacing, boolean[] open, boolean ports) {
        this.ports = ports;
        this.diagram = diagram;
        this.graph = graph;
        this.spacing = spacing;
        this.open = open.clone();
        quantum = spacing.quantum();
        int n = graph.nodeCount();
        xs = new double[n];
        ys = new double[n];
        halfWidths = new double[n];
        halfHeights = new double[n];
        groups = new boolean[n];
        onPage = new boolean[n];
        for (int v = 0; v < n; v++) {
            Node node = diagram.node(v);
            xs[v] = node.box().centre().x();
            ys[v] = node.box().centre().y();
            halfWidths[v] = node.box().width() / 2;
            halfHeights[v] = node.box().height() / 2;
            groups[v] = node.isGroup();
            onPage[v] = node.isFixed();
        }
        routes = new Segment[graph.edgeCount()][];
        for (int e = 0; e < routes.length; e++) {
            Edge edge = diagram.edge(e);
            routes[e] = edge.isFixed() ? segments(e, diagram.shownPoints(e)) : NO_ROUTE;
            if (edge.isFixed() && !edge.curve().isEmpty()) {
                // Programs that do not know the curve draw its control points as a polyline; avoid both.
                controlPolygons.addAll(List.of(
                        segments(e, edge.route().points(box(edge.source()), box(edge.target())))));
            }
        }
        labels = new LabelPrices(this, diagram);
        grid = fittedGrid();
    }

    public Adjacency graph() {
        return graph;
    }

    public Spacing spacing() {
        return spacing;
    }

    public RotationGuard guard() {
        return guard;
    }

    /** Puts the free part on the page as the diagram draws it. */
    public void showAsGiven() {
        Arrays.stream(freeNodes()).forEach(v -> place(v, xs[v], ys[v]));
        Arrays.stream(freeEdges()).forEach(e -> setRoute(e, segments(e, diagram.shownPoints(e))));
        reindex();
    }

    public boolean hasPorts() {
        return ports;
    }

    public double x(int node) {
        return xs[node];
    }

    public double y(int node) {
        return ys[node];
    }

    public Point centre(int node) {
        return new Point(xs[node], ys[node]);
    }

    public double halfWidth(int node) {
        return halfWidths[node];
    }

    public double halfHeight(int node) {
        return halfHeights[node];
    }

    public Box box(int node) {
        Box given = diagram.node(node).box();
        return isFree(node) ? Box.around(centre(node), given.width(), given.height()) : given;
    }

    /** Returns the distance from a node's centre to its outline in the given direction. */
    public double reach(int node, double dx, double dy) {
        return Shapes.reach(halfWidths[node], halfHeights[node], dx, dy);
    }

    public boolean isFree(int node) {
        return !diagram.node(node).isFixed();
    }

    public boolean isFreeEdge(int edge) {
        return !diagram.edge(edge).isFixed();
    }

    public int[] freeNodes() {
        return IntStream.range(0, xs.length).filter(this::isFree).toArray();
    }

    public int[] freeEdges() {
        return IntStream.range(0, routes.length).filter(this::isFreeEdge).toArray();
    }

    public boolean isGroup(int node) {
        return groups[node];
    }

    public boolean isOpen(int node) {
        return open[node];
    }

    public int parent(int node) {
        return diagram.node(node).parent();
    }

    public boolean isWithin(int node, int group) {
        int at = node;
        while (at > group) {
            at = parent(at);
        }
        return at == group;
    }

    public boolean isOnPage(int node) {
        return onPage[node];
    }

    /** Rounds a proposed coordinate to one with few digits. */
    public double snap(double coordinate) {
        return Math.rint(coordinate / quantum) * quantum;
    }

    /** Returns the centre nearest to the given one at which a node is inside its group, rounded. */
    public Point nearestInGroup(int node, double x, double y) {
        int group = parent(node);
        if (group == Node.NO_PARENT) {
            return new Point(snap(x), snap(y));
        }
        double across = halfWidths[group] - halfWidths[node] - spacing.gap();
        double down = halfHeights[group] - halfHeights[node] - spacing.gap();
        return new Point(
                Shapes.clamp(snap(x), xs[group] - across, xs[group] + across),
                Shapes.clamp(snap(y), ys[group] - down, ys[group] + down));
    }

    /** Puts a node on the page, or moves it. Its edges do not follow. */
    public void place(int node, double x, double y) {
        takeOff(node);
        hold(node, x, y);
        onPage[node] = true;
        grid.add(node, x, y, halfWidths[node], halfHeights[node]);
        labels.place(node);
    }

    /** Moves a node that is off the page, to try it there. */
    public void hold(int node, double x, double y) {
        xs[node] = x;
        ys[node] = y;
    }

    public void takeOff(int node) {
        if (onPage[node]) {
            onPage[node] = false;
            grid.remove(node, xs[node], ys[node], halfWidths[node], halfHeights[node]);
            labels.takeOff(node);
        }
    }

    public Segment[] route(int edge) {
        return routes[edge];
    }

    /** Returns the points of an edge that is on the page, ends included. */
    public List<Point> points(int edge) {
        Segment[] route = routes[edge];
        List<Point> points = new ArrayList<>(List.of(new Point(route[0].ax, route[0].ay)));
        Arrays.stream(route).forEach(s -> points.add(new Point(s.bx, s.by)));
        return points;
    }

    public void setRoute(int edge, Segment[] route) {
        replace(edge, 0, routes[edge].length, route);
    }

    /** Replaces the segments of an edge from one index up to, and not including, another. */
    public void replace(int edge, int from, int to, Segment... pieces) {
        Segment[] old = routes[edge];
        for (int i = from; i < to; i++) {
            grid.remove(old[i]);
        }
        for (Segment piece : pieces) {
            piece.lifted = false;
            grid.add(piece);
        }
        Segment[] route = Arrays.copyOf(old, old.length - (to - from) + pieces.length);
        System.arraycopy(pieces, 0, route, from, pieces.length);
        System.arraycopy(old, to, route, from + pieces.length, old.length - to);
        routes[edge] = route;
    }

    /** Hides segments from all prices, or shows them again. */
    public static void lift(boolean lifted, Segment... segments) {
        for (Segment segment : segments) {
            segment.lifted = lifted;
        }
    }

    /** Returns the segments of an edge along the given points, ends included; repeated points are dropped. */
    public Segment[] segments(int edge, List<Point> points) {
        List<Point> distinct = new ArrayList<>(points.size());
        for (Point point : points) {
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(point)) {
                distinct.add(point);
            }
        }
        Segment[] route = new Segment[Math.max(1, distinct.size() - 1)];
        for (int i = 0; i < route.length; i++) {
            Point a = distinct.get(i);
            Point b = distinct.get(Math.min(i + 1, distinct.size() - 1));
            int start = i == 0 ? graph.source(edge) : Segment.BEND;
            int end = i == route.length - 1 ? graph.target(edge) : Segment.BEND;
            route[i] = new Segment(edge, a.x(), a.y(), b.x(), b.y(), start, end);
        }
        return route;
    }

    /** Returns the bounds of the nodes and bends on the page. */
    public Box bounds() {
        List<Box> boxes = new ArrayList<>();
        IntStream.range(0, xs.length).filter(this::isOnPage).forEach(v -> boxes.add(box(v)));
        for (Segment[] route : routes) {
            for (int i = 1; i < route.length; i++) {
                boxes.add(new Box(route[i].ax, route[i].ay, 0, 0));
            }
        }
        return Shapes.bounds(boxes);
    }

    /** Fits the spatial index to the page. Searches count their work in its cells, so it bears on where they stop. */
    public void reindex() {
        grid = fittedGrid();
    }

    /** Returns the input diagram with its free part as it is on the page. */
    public Diagram toDiagram() {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        for (int v : freeNodes()) {
            nodes.set(v, nodes.get(v).at(box(v)));
        }
        List<Edge> edges = new ArrayList<>(diagram.edges());
        for (int e : freeEdges()) {
            edges.set(e, edges.get(e).along(routes[e].length == 0 ? Route.STRAIGHT : toRoute(routes[e])));
        }
        return Diagram.of(nodes, edges);
    }

    private Route toRoute(Segment[] route) {
        Segment first = route[0];
        Segment last = route[route.length - 1];
        return new Route(
                new Point(first.ax - xs[first.startNode], first.ay - ys[first.startNode]),
                Arrays.stream(route).skip(1).map(s -> new Point(s.ax, s.ay)).toList(),
                new Point(last.bx - xs[last.endNode], last.by - ys[last.endNode]));
    }

    LabelPrices labels() {
        return labels;
    }

    Grid grid() {
        return grid;
    }

    private Grid fittedGrid() {
        long segmentCount =
                Arrays.stream(routes).mapToLong(route -> route.length).sum();
        // Bundles of bent edges fill a cell far more than straight edges do.
        double crowding = Math.max(1, segmentCount / (3.0 * routes.length + 1));
        int mostCells = (int) Math.min(1 << 22, 1024 + 4 * (xs.length + segmentCount));
        Box area = Shapes.grown(bounds(), 2 * spacing.unit());
        labels.reindex(area);
        Grid fitted = new Grid(area, spacing.unit() / crowding, mostCells);
        for (int v = 0; v < xs.length; v++) {
            if (onPage[v]) {
                fitted.add(v, xs[v], ys[v], halfWidths[v], halfHeights[v]);
            }
        }
        Arrays.stream(routes).flatMap(Arrays::stream).forEach(fitted::add);
        controlPolygons.forEach(fitted::add);
        return fitted;
    }
}
