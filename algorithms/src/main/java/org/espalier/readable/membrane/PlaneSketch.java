package org.espalier.readable.membrane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;
import org.espalier.readable.sketch.Orientation;
import org.espalier.readable.sketch.Shelves;
import org.espalier.theorem.straight.GridDrawing;
import org.espalier.theorem.straight.Subdivision;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Draws a plane graph in which nothing is fixed, with its embedding and with straight edges wherever that is possible.
 * A grid drawing settles under forces that cannot change the embedding, and is enlarged until
 * the boxes have room. A step takes about linear time, and their number is bounded.
 */
public final class PlaneSketch {
    private static final int WORK = 400_000;
    private static final int LEAST_STEPS = 40;
    private static final int MOST_STEPS = 120;
    /** A few tight places are cheaper to mend by bends than by a much larger drawing. */
    private static final double SHARE_WITH_ROOM = 0.95;

    private static final double MOST_GROWTH_FOR_THE_REST = 1.3;

    private final Diagram diagram;
    private final Spacing spacing;
    private final List<List<Integer>> lines;

    private final PlaneGraph simple;
    private final Subdivision subdivision;

    /**
     * Prepares sketches.
     *
     * @param graph the edges of the diagram, with the same numbers, then any scaffolding that says how components nest
     */
    public PlaneSketch(Diagram diagram, PlaneGraph graph, Spacing spacing) {
        this(
                diagram,
                graph,
                IntStream.range(0, diagram.edges().size())
                        .mapToObj(e -> List.of(2 * e))
                        .toList(),
                spacing);
    }

    /**
     * Prepares sketches of a planarisation.
     *
     * @param lines the paths of darts that should each be straight. An edge that is on none is scaffolding
     */
    public PlaneSketch(Diagram diagram, PlaneGraph graph, List<List<Integer>> lines, Spacing spacing) {
        this.lines = lines;
        this.diagram = diagram;
        this.spacing = spacing;
        subdivision = new Subdivision(graph, edge -> false);
        simple = subdivision.graph();
    }

    /**
     * Returns the diagram with all nodes placed and its edges drawn.
     *
     * @param outerDart a dart of the graph that has the outer face on its left, or -1 if there is no edge
     * @param ties other edges, which pull their ends together and are not drawn
     */
    public Diagram draw(int outerDart, List<Edge> ties, Pace pace) {

        int size = simple.vertexCount();
        if (size == 0) {
            return diagram;
        }
        int[] walls = lines.stream()
                .flatMap(List::stream)
                .flatMapToInt(subdivision::along)
                .flatMap(dart -> IntStream.of(simple.origin(dart), simple.target(dart)))
                .toArray();
        Membrane membrane = new Membrane(start(outerDart < 0 ? -1 : subdivision.firstOf(outerDart), pace), walls, pace);
        double[] lacks = new Springs(
                        membrane,
                        IntStream.range(0, size).mapToDouble(this::radiusOf).toArray(),
                        tiedPoints(walls, ties),
                        joints())
                .settle(Math.max(LEAST_STEPS, Math.min(MOST_STEPS, WORK / (size + 1))), pace);
        Arrays.sort(lacks);
        double most = Math.min(lacks[size - 1], MOST_GROWTH_FOR_THE_REST * lacks[(int) (SHARE_WITH_ROOM * (size - 1))]);
        membrane.scale(spacing.unit() * Math.max(most, 0.7));
        Orientation.turnToLandscape(membrane.xs, membrane.ys, size);
        for (int point = 0; point < membrane.size; point++) {
            membrane.snap(point, spacing.quantum());
        }
        shelve(membrane, components(walls, ties));
        return drawn(membrane);
    }

    private List<Point> start(int outerDart, Pace pace) {
        GridDrawing grid = GridDrawing.of(simple, outerDart, pace);
        return IntStream.range(0, simple.vertexCount())
                .mapToObj(v -> new Point(grid.x(v), grid.y(v)))
                .toList();
    }

    private double radiusOf(int point) {
        Box box = boxOf(point, new Point(0, 0));
        return (Shapes.length(box.width(), box.height()) + spacing.gap()) / 2 / spacing.unit();
    }

    private DisjointSets components(int[] walls, List<Edge> ties) {
        DisjointSets held = new DisjointSets(simple.vertexCount());
        for (int i = 0; i < walls.length; i += 2) {
            held.join(walls[i], walls[i + 1]);
        }
        ties.forEach(tie -> held.join(tie.source(), tie.target()));
        return held;
    }

    /** Components push each other far away, so they are set side by side afterwards. */
    private void shelve(Membrane membrane, DisjointSets components) {
        Map<Integer, List<Integer>> members = new TreeMap<>();
        IntStream.range(0, membrane.size)
                .forEach(v -> members.computeIfAbsent(components.find(v), key -> new ArrayList<>())
                        .add(v));
        List<List<Integer>> pieces = List.copyOf(members.values());
        List<Box> bounds = pieces.stream()
                .map(piece -> Shapes.bounds(piece.stream()
                        .map(v -> boxOf(v, new Point(membrane.xs[v], membrane.ys[v])))
                        .toList()))
                .toList();
        List<Point> centres = Shelves.centresFor(bounds, new Box(0, 0, 0, 0), spacing);
        for (int i = 0; i < pieces.size(); i++) {
            for (int v : pieces.get(i)) {
                membrane.xs[v] += Math.rint(
                                (centres.get(i).x() - bounds.get(i).centre().x()) / spacing.quantum())
                        * spacing.quantum();
                membrane.ys[v] += Math.rint(
                                (centres.get(i).y() - bounds.get(i).centre().y()) / spacing.quantum())
                        * spacing.quantum();
            }
        }
    }

    private Box boxOf(int point, Point centre) {
        Box size = point < diagram.nodes().size() ? diagram.node(point).box() : new Box(0, 0, 0, 0);
        return Box.around(centre, size.width(), size.height());
    }

    /** Returns each point within a line, followed by its two neighbours on it. */
    private int[] joints() {
        return lines.stream()
                .flatMapToInt(line -> IntStream.range(1, line.size())
                        .flatMap(i -> IntStream.of(
                                simple.origin(subdivision.firstOf(line.get(i))),
                                simple.target(subdivision.firstOf(line.get(i - 1) ^ 1)),
                                simple.target(subdivision.firstOf(line.get(i))))))
                .toArray();
    }

    /** Components that nothing else holds together are tied by the scaffolding. */
    private int[] tiedPoints(int[] walls, List<Edge> ties) {
        DisjointSets held = components(walls, ties);
        IntList points = new IntList();
        for (Edge tie : ties) {
            points.add(tie.source());
            points.add(tie.target());
        }
        for (int dart = 0; dart < 2 * simple.edgeCount(); dart += 2) {
            if (held.find(simple.origin(dart)) != held.find(simple.target(dart))) {
                held.join(simple.origin(dart), simple.target(dart));
                points.add(simple.origin(dart));
                points.add(simple.target(dart));
            }
        }
        return points.toArray();
    }

    private Diagram drawn(Membrane membrane) {
        IntFunction<Point> place = v -> new Point(membrane.xs[v], membrane.ys[v]);
        List<Node> nodes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            nodes.add(node.at(boxOf(nodes.size(), place.apply(nodes.size()))));
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : diagram.edges()) {
            edges.add(edge.along(Route.through(subdivision
                    .along(2 * edges.size())
                    .skip(1)
                    .map(simple::origin)
                    .mapToObj(place)
                    .toList())));
        }
        return Diagram.of(nodes, edges);
    }
}
