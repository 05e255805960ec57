package org.espalier.jung;

import com.google.common.base.Function;
import edu.uci.ics.jung.algorithms.layout.Layout;
import edu.uci.ics.jung.graph.Graph;
import edu.uci.ics.jung.graph.util.Pair;
import edu.uci.ics.jung.visualization.RenderContext;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.geom.Dimension2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.espalier.Espalier;
import org.espalier.actions.HostLimits;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * A JUNG layout that keeps the locked vertices where they are, and draws the rest round them without crossings whenever
 * that is possible. A location is the centre of a vertex. Install {@link #edgeShapes} to show the bends.
 *
 * <p>A run works in the calling thread, and a viewer may paint meanwhile; the graph must not change. Unless it ends in a
 * {@link Result.Drawn}, it moves nothing. A result's indices follow the graph's order of vertices and of edges.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class EspalierLayout<V, E> implements Layout<V, E> {
    private static final double SAME_SHIFT = 1e-6;

    /** The bends of an edge, and where its ends were when it got them. */
    private record Routed(Point source, List<Point> bends, Point target) {}

    private final java.util.function.Function<? super V, ? extends Dimension2D> sizes;
    private final Options options;
    private final Map<V, Point> centres = new ConcurrentHashMap<>();
    private final Map<E, Routed> routes = new ConcurrentHashMap<>();
    private final Set<V> locked = ConcurrentHashMap.newKeySet();
    private volatile Graph<V, E> graph;
    private volatile @Nullable Function<V, Point2D> initializer;
    private volatile @Nullable Dimension size;
    private volatile @Nullable Result result;

    /**
     * Makes a layout that has not run yet.
     *
     * @param sizes gives the width and height of a vertex; JUNG paints one at 20 by 20 unless told otherwise
     * @param options the settings. Edges end at centres whatever these say, as JUNG has no ports
     */
    public EspalierLayout(
            Graph<V, E> graph, java.util.function.Function<? super V, ? extends Dimension2D> sizes, Options options) {
        this.graph = graph;
        this.sizes = sizes;
        this.options = options.withPorts(false);
    }

    /** Locks the vertices that pass this test now, and unlocks the others. */
    public void lockOnly(Predicate<? super V> fixed) {
        graph.getVertices().forEach(vertex -> lock(vertex, fixed.test(vertex)));
    }

    /**
     * Keeps the locked vertices that have a location and the edges between them, and lays out the rest. Loops and
     * parallel edges that have never had a route get one.
     *
     * @throws org.espalier.model.UnsuitableInputException if the graph does not suit the options, or the drawing needs
     *     ports or more digits than doubles have
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public Result extend() {
        return run(this::isLocked, Espalier::extend);
    }

    /**
     * Keeps every vertex that has a location, locked or not, and routes every edge.
     *
     * @throws org.espalier.model.UnsuitableInputException if the graph does not suit the options, or the drawing needs
     *     ports or more digits than doubles have
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public Result pin() {
        return run(vertex -> true, Espalier::pin);
    }

    /** Returns the answer of the last run that finished, if any has. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Returns an edge's bends from its first endpoint on. They follow when both ends move alike, and else stay. */
    public List<Point2D> bends(E edge) {
        return currentBends(edge).stream().map(EspalierLayout::toAwt).toList();
    }

    /** Returns the function for {@link RenderContext#setEdgeShapeTransformer} of this context. */
    public Function<E, Shape> edgeShapes(RenderContext<V, E> context) {
        return new EdgeShapes<>(this, context);
    }

    private Result run(Predicate<V> stays, BiFunction<Diagram, Options, Result> layout) {
        List<V> vertices = List.copyOf(graph.getVertices());
        List<E> edges = List.copyOf(graph.getEdges());
        Diagram input = diagram(vertices, edges, stays);
        Result answer = layout.apply(input, options);
        if (answer instanceof Result.Drawn drawn) {
            HostLimits.requireDoubles(drawn);
            HostLimits.requireNoPorts(drawn.diagram());
            Result.Drawn inView = Margin.around(drawn);
            store(vertices, edges, inView.diagram());
            answer = inView;
        }
        result = answer;
        return answer;
    }

    private Diagram diagram(List<V> vertices, List<E> edges, Predicate<V> stays) {
        Map<V, Integer> indices = new HashMap<>();
        List<Node> nodes = new ArrayList<>();
        for (V vertex : vertices) {
            Dimension2D extent = sizes.apply(vertex);
            Point centre = stays.test(vertex) ? centre(vertex) : null;
            Node node = Node.free(String.valueOf(vertex), extent.getWidth(), extent.getHeight());
            indices.put(vertex, nodes.size());
            nodes.add(
                    centre == null
                            ? node
                            : Node.fixed(node.name(), Box.around(centre, extent.getWidth(), extent.getHeight())));
        }
        Set<Set<V>> joinedStraight = new HashSet<>();
        for (E edge : edges) {
            if (routes.containsKey(edge) && currentBends(edge).isEmpty()) {
                joinedStraight.add(Set.copyOf(graph.getEndpoints(edge)));
            }
        }
        List<Edge> links = new ArrayList<>();
        for (E edge : edges) {
            Pair<V> ends = graph.getEndpoints(edge);
            int source = indices.getOrDefault(ends.getFirst(), -1);
            int target = indices.getOrDefault(ends.getSecond(), -1);
            boolean drawn = routes.containsKey(edge) || (source != target && joinedStraight.add(Set.copyOf(ends)));
            links.add(
                    drawn ? Edge.fixed(source, target, Route.through(currentBends(edge))) : Edge.free(source, target));
        }
        return Diagram.of(nodes, links);
    }

    private void store(List<V> vertices, List<E> edges, Diagram drawn) {
        centres.keySet().retainAll(new HashSet<>(vertices));
        routes.keySet().retainAll(new HashSet<>(edges));
        for (int v = 0; v < vertices.size(); v++) {
            // The centre of the box round a point may differ from that point in the last bit.
            if (!drawn.node(v).isFixed()) {
                centres.put(vertices.get(v), drawn.node(v).box().centre());
            }
        }
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = drawn.edge(e);
            routes.put(
                    edges.get(e),
                    new Routed(
                            shownCentre(vertices.get(edge.source())),
                            edge.route().bends(),
                            shownCentre(vertices.get(edge.target()))));
        }
    }

    private List<Point> currentBends(E edge) {
        Routed routed = routes.get(edge);
        Pair<V> ends = graph.getEndpoints(edge);
        if (routed == null || ends == null) {
            return List.of();
        }
        Point shift = minus(shownCentre(ends.getFirst()), routed.source());
        if (shift.distanceTo(minus(shownCentre(ends.getSecond()), routed.target())) > SAME_SHIFT) {
            return routed.bends();
        }
        return routed.bends().stream()
                .map(bend -> new Point(bend.x() + shift.x(), bend.y() + shift.y()))
                .toList();
    }

    private static Point minus(Point a, Point b) {
        return new Point(a.x() - b.x(), a.y() - b.y());
    }

    private @Nullable Point centre(V vertex) {
        Function<V, Point2D> first = initializer;
        if (first != null && !centres.containsKey(vertex)) {
            Point2D location = first.apply(vertex);
            if (location != null) {
                setLocation(vertex, location);
            }
        }
        return centres.get(vertex);
    }

    private Point shownCentre(V vertex) {
        Point centre = centre(vertex);
        return centre == null ? Point.ORIGIN : centre;
    }

    private static Point2D toAwt(Point point) {
        return new Point2D.Double(point.x(), point.y());
    }

    /** Returns a copy of a vertex's location; the origin while it has none. */
    @Override
    public Point2D apply(V vertex) {
        return toAwt(shownCentre(vertex));
    }

    /** Runs {@link #extend}. */
    @Override
    public void initialize() {
        extend();
    }

    /** Runs {@link #extend}. */
    @Override
    public void reset() {
        extend();
    }

    /** Forgets all locations and bends, and takes locations from this function, which may give null for none. */
    @Override
    public void setInitializer(Function<V, Point2D> newInitializer) {
        if (equals(newInitializer)) {
            throw new IllegalArgumentException("a layout cannot be its own initializer");
        }
        initializer = newInitializer;
        centres.clear();
        routes.clear();
        result = null;
    }

    /** Changes the graph, and keeps the locations and locks. As in JUNG's own layouts, this runs it if it has a size. */
    @Override
    public void setGraph(Graph<V, E> newGraph) {
        routes.keySet()
                .removeIf(edge -> !newGraph.containsEdge(edge)
                        || !newGraph.getEndpoints(edge).equals(graph.getEndpoints(edge)));
        graph = newGraph;
        result = null;
        if (size != null) {
            extend();
        }
    }

    @Override
    public Graph<V, E> getGraph() {
        return graph;
    }

    /** Runs {@link #extend} unless there is a result already. The drawing is never scaled or moved to fit. */
    @Override
    public void setSize(Dimension newSize) {
        size = new Dimension(newSize);
        if (result == null) {
            extend();
        }
    }

    @Override
    public @Nullable Dimension getSize() {
        Dimension own = size;
        return own == null ? null : new Dimension(own);
    }

    @Override
    public void lock(V vertex, boolean state) {
        if (state) {
            locked.add(vertex);
        } else {
            locked.remove(vertex);
        }
    }

    @Override
    public boolean isLocked(V vertex) {
        return locked.contains(vertex);
    }

    @Override
    public void setLocation(V vertex, Point2D location) {
        centres.put(vertex, new Point(location.getX(), location.getY()));
    }
}
