package org.espalier.theorem.overlay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.planemap.Skeleton;
import org.espalier.theorem.Problem;
import org.espalier.theorem.partial.PartialConstruction;
import org.espalier.topology.Embedding;
import org.espalier.topology.Prescription;

/**
 * Theorem 2 (ii) of Chan et al., for point nodes. Red is drawn straight on the unit grid, which fixes the shared graph.
 * In each face of that, blue is drawn as in Theorem 1, along the dual of a triangulation that has the red edges in it.
 * It costs as much as its output, O(n²) numbers.
 */
final class StraightRed {
    private static final Box NO_FRAME = new Box(0, 0, 0, 0);

    private final Side red;
    private final Side blue;
    private final List<Layer> layers;
    private final Pace pace;
    private final int nodeCount;
    private final List<Integer> blueNodes;

    StraightRed(Side red, Side blue, List<Layer> layers, Pace pace) {
        this.red = red;
        this.blue = blue;
        this.layers = layers;
        this.pace = pace;
        nodeCount = red.drawn().nodes().size();
        blueNodes = IntStream.range(0, nodeCount).filter(blue::has).boxed().toList();
    }

    /** Returns the first result that {@code finish} makes of a drawing of both graphs, as ε shrinks. */
    Optional<ExactDrawing> draw(Function<ExactDrawing, Optional<ExactDrawing>> finish) {
        if (red.realEdges() == 0) {
            // With no red node the bound allows no bend, and there is nothing to go round.
            return finish.apply(withLoneNodes(alone(blue)));
        }
        Map<Integer, List<List<DecimalPoint>>> redByFace = redByFace();
        return PartialConstruction.drawAcross(
                blueProblem(),
                face -> redByFace.getOrDefault(face, List.of()),
                drawn -> finish.apply(withLoneNodes(overRed(drawn))),
                pace);
    }

    private boolean isShared(Side side, int edge) {
        return edge < side.realEdges() && layers.get(side.inPair(edge)) == Layer.BOTH;
    }

    /** Returns a node at its place in the red drawing, fixed if it is shared. */
    private Node heldIfShared(int node) {
        return red.drawn().node(node).withFixed(red.has(node) && blue.has(node));
    }

    /** The faces have the numbers of the blue problem, since the same points and segments are fixed. */
    private Map<Integer, List<List<DecimalPoint>>> redByFace() {
        Diagram drawn = Diagram.of(
                IntStream.range(0, nodeCount).mapToObj(this::heldIfShared).toList(),
                IntStream.range(0, red.drawn().edges().size())
                        .mapToObj(e -> red.drawn().edge(e).withFixed(isShared(red, e)))
                        .toList());
        Embedding embedding = Prescription.asDrawn(drawn, Skeleton.of(drawn, pace));
        Map<Integer, List<List<DecimalPoint>>> byFace = new HashMap<>();
        for (int edge = 0; edge < red.realEdges(); edge++) {
            if (!isShared(red, edge)) {
                byFace.computeIfAbsent(embedding.faceOfEdge(edge), face -> new ArrayList<>())
                        .add(drawn.shownPoints(edge).stream()
                                .map(DecimalPoint::of)
                                .toList());
            }
        }
        return byFace;
    }

    /** Blue's own drawing serves only to prescribe its embedding. */
    private Problem blueProblem() {
        int[] numbers = new int[nodeCount];
        for (int v = 0; v < blueNodes.size(); v++) {
            numbers[blueNodes.get(v)] = v;
        }
        List<Edge> asked = new ArrayList<>();
        List<Edge> shown = new ArrayList<>();
        for (int e = 0; e < blue.realEdges(); e++) {
            Edge drawn = blue.drawn().edge(e);
            Edge edge = Edge.free(numbers[drawn.source()], numbers[drawn.target()]);
            asked.add(edge.withFixed(isShared(blue, e)));
            shown.add(edge.along(drawn.route()));
        }
        Prescription prescribed = Prescription.of(
                Diagram.of(blueNodes.stream().map(this::heldIfShared).toList(), asked),
                Diagram.of(blueNodes.stream().map(blue.drawn()::node).toList(), shown),
                NO_FRAME,
                pace);
        return new Problem(
                prescribed.diagram(), prescribed.skeleton(), prescribed.embedding(), asked.size(), OptionalInt.empty());
    }

    private ExactDrawing alone(Side side) {
        Map<Integer, DecimalPoint> centres = new TreeMap<>();
        IntStream.range(0, nodeCount)
                .filter(side::has)
                .forEach(node -> centres.put(
                        node, DecimalPoint.centreOf(side.drawn().node(node).box())));
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        for (int edge = 0; edge < side.realEdges(); edge++) {
            List<DecimalPoint> bends = side.drawn().edge(edge).route().bends().stream()
                    .map(DecimalPoint::of)
                    .toList();
            routes.put(side.inPair(edge), new DecimalRoute(DecimalPoint.ORIGIN, bends, DecimalPoint.ORIGIN));
        }
        return new ExactDrawing(centres, routes);
    }

    private ExactDrawing overRed(ExactDrawing blueDrawing) {
        ExactDrawing redDrawing = alone(red);
        Map<Integer, DecimalPoint> centres = new TreeMap<>(redDrawing.centres());
        Map<Integer, DecimalRoute> routes = new TreeMap<>(redDrawing.routes());
        blueDrawing.centres().forEach((node, centre) -> centres.put(blueNodes.get(node), centre));
        blueDrawing.routes().forEach((edge, route) -> routes.put(blue.inPair(edge), route));
        return new ExactDrawing(centres, routes);
    }

    /** Nodes without edges are in neither graph, so they go into a column beside both. */
    private ExactDrawing withLoneNodes(ExactDrawing drawing) {
        BigDecimal column = Stream.concat(
                        drawing.centres().values().stream(),
                        drawing.routes().values().stream().flatMap(route -> route.bends().stream()))
                .map(DecimalPoint::x)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .setScale(0, RoundingMode.CEILING)
                .add(BigDecimal.ONE);
        Map<Integer, DecimalPoint> centres = new TreeMap<>(drawing.centres());
        int row = 0;
        for (int node = 0; node < nodeCount; node++) {
            if (!centres.containsKey(node)) {
                centres.put(node, new DecimalPoint(column, BigDecimal.valueOf(row++)));
            }
        }
        return new ExactDrawing(centres, drawing.routes());
    }
}
