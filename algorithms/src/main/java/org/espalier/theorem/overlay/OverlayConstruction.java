package org.espalier.theorem.overlay;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.PairStyle;
import org.espalier.model.UnsuitableInputException;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Referee;
import org.espalier.theorem.straight.PlanarisationGrid;

/**
 * Draws two graphs with a given simultaneous embedding so that shared edges are straight, and a red and a blue edge cross
 * at most 24 times. This is Theorem 2 of Chan, Frati, Gutwenger, Lubiw, Mutzel and Schaefer, "Drawing Partially Embedded
 * and Simultaneously Planar Graphs". Part (ii) is {@link StraightRed}. Part (i) planarises that drawing, removes parallel
 * pairs of {@link Crossings}, and draws what is left on a grid. They take O(n²) and O(n² log n) operations on numbers.
 */
public final class OverlayConstruction {
    public static final int MOST_CROSSINGS_PER_PAIR = 24;

    private static final long BENDS_PER_NODE = 72;

    /** Fewer than 3n edges of each colour give under 216n² vertices, and the grid is twice as wide as their number. */
    private static final long WIDTH_PER_SQUARED_NODE = 432;

    /** Red needs no particular grid, so points too get room for their labels. */
    private static final BigDecimal LEAST_SPACING_OF_RED = BigDecimal.valueOf(50);

    private static final String SOURCE = "Chan et al., Theorem 2 ";
    private static final String CROSSINGS =
            "only a red and a blue edge cross, at most " + MOST_CROSSINGS_PER_PAIR + " times; ";

    private record Ends(int low, int high) {}

    private final Diagram diagram;
    private final List<Layer> layers;
    private final Referee referee;
    private final Pace pace;
    private final Side red;
    private final Side blue;

    private OverlayConstruction(
            Diagram diagram, List<Layer> layers, PairEmbedding embedding, Referee referee, Pace pace) {
        this.diagram = diagram;
        this.layers = layers;
        this.referee = referee;
        this.pace = pace;
        red = new Side(diagram, embedding, Layer.RED, pace);
        blue = new Side(diagram, embedding, Layer.BLUE, pace);
    }

    /**
     * Places all nodes and routes all edges, in the style {@code STRAIGHT_RED} or {@code GRID}.
     *
     * @throws UnsuitableInputException if an edge that the style keeps straight is a loop, or parallel to another such
     */
    public static Construction draw(
            Diagram diagram, List<Layer> layers, PairEmbedding embedding, PairStyle style, Referee referee, Pace pace) {
        if (style == PairStyle.FEW_BENDS) {
            throw new IllegalArgumentException("this construction has no style with few bends");
        }
        requireStraight(diagram, layers, style);
        OverlayConstruction construction = new OverlayConstruction(diagram, layers, embedding, referee, pace);
        return style == PairStyle.GRID ? construction.onGrid() : construction.withRedStraight();
    }

    private static void requireStraight(Diagram diagram, List<Layer> layers, PairStyle style) {
        Map<Ends, Layer> seen = new HashMap<>();
        for (int e = 0; e < diagram.edges().size(); e++) {
            Layer layer = layers.get(e);
            if (layer == Layer.BOTH || (layer == Layer.RED && style == PairStyle.STRAIGHT_RED)) {
                Edge edge = diagram.edge(e);
                String source = "'" + diagram.node(edge.source()).name() + "'";
                String reason = "this style draws " + (style == PairStyle.GRID ? "shared" : "red and shared")
                        + " edges straight, but ";
                if (edge.isLoop()) {
                    throw new UnsuitableInputException(reason + "the one at " + source + " is a loop");
                }
                Ends ends = new Ends(Math.min(edge.source(), edge.target()), Math.max(edge.source(), edge.target()));
                if (seen.put(ends, layer) != null) {
                    throw new UnsuitableInputException(reason + "two of them join " + source + " and '"
                            + diagram.node(edge.target()).name() + "'");
                }
            }
        }
    }

    private Construction withRedStraight() {
        BigDecimal spacing = PlanarisationGrid.spacingFor(diagram).max(LEAST_SPACING_OF_RED);
        ExactDrawing drawing = new StraightRed(red, blue, layers, pace)
                .draw(drawn -> Optional.of(scaled(drawn, spacing)).filter(referee::accepts))
                .orElseThrow(this::failure);
        int redNodes = red.nodeCount();
        long mostBends = BENDS_PER_NODE * Math.max(1, redNodes);
        String size = redNodes == 0 ? "an empty red graph counts as one node" : "|V(red)| = " + redNodes;
        return new Construction(
                drawing,
                SOURCE + "(ii)",
                mostBends,
                CROSSINGS + "red and shared edges are straight, and a blue edge has at most " + BENDS_PER_NODE
                        + "|V(red)| = " + mostBends + " bends (" + size + ")");
    }

    private Construction onGrid() {
        CrossingRule rule = CrossingRule.betweenLayers(layers, MOST_CROSSINGS_PER_PAIR);
        ExactDrawing drawing = new StraightRed(red, blue, layers, pace)
                .draw(drawn -> CrossingFinder.read(diagram, drawn, rule, pace)
                        .map(this::straightened)
                        .filter(referee::accepts))
                .orElseThrow(this::failure);
        // The paper counts on fewer than 3n edges of a colour, which only loops and parallel edges can exceed.
        int ofOneColour = Math.max(Collections.frequency(layers, Layer.RED), Collections.frequency(layers, Layer.BLUE));
        int size = Math.max(diagram.nodes().size(), ofOneColour / 3 + 1);
        long mostBends = BENDS_PER_NODE * size;
        return new Construction(
                drawing,
                SOURCE + "(i)",
                mostBends,
                CROSSINGS + "shared edges are straight, and others have at most " + BENDS_PER_NODE + "n = " + mostBends
                        + " bends; nodes, bends and crossings lie on a grid of spacing "
                        + PlanarisationGrid.spacingFor(diagram).toPlainString() + " and at most "
                        + WIDTH_PER_SQUARED_NODE
                        + "n² = " + WIDTH_PER_SQUARED_NODE * size * size + " steps each way (n "
                        + (size == diagram.nodes().size() ? "= " : "counts as ") + size + ")");
    }

    private ExactDrawing straightened(Crossings crossings) {
        crossings.removeParallelPairs(pace);
        return new PlanarisationGrid(crossings.planarisation())
                .draw(diagram, edge -> layers.get(edge) == Layer.BOTH, -1, pace);
    }

    /** The bound on crossings is proved for each segment of a red edge, so it may fail for one that has to bend. */
    private RuntimeException failure() {
        return IntStream.range(0, red.realEdges())
                .mapToObj(red.drawn()::edge)
                .filter(edge -> !edge.route().bends().isEmpty())
                .findFirst()
                .<RuntimeException>map(edge -> new UnsuitableInputException("red loops and parallel edges, as at '"
                        + diagram.node(edge.source()).name() + "', would be crossed more than "
                        + MOST_CROSSINGS_PER_PAIR + " times by one blue edge"))
                .orElseGet(() -> new IllegalStateException("no ε lets the blue edges pass the red graph"));
    }

    private static ExactDrawing scaled(ExactDrawing drawing, BigDecimal factor) {
        UnaryOperator<DecimalPoint> scale = point -> Decimals.times(point, factor);
        Map<Integer, DecimalPoint> centres = new TreeMap<>(drawing.centres());
        centres.replaceAll((node, centre) -> scale.apply(centre));
        Map<Integer, DecimalRoute> routes = new TreeMap<>(drawing.routes());
        routes.replaceAll((edge, route) -> new DecimalRoute(
                route.sourcePort(), route.bends().stream().map(scale).toList(), route.targetPort()));
        return new ExactDrawing(centres, routes);
    }
}
