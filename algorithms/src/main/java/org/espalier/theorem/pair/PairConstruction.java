package org.espalier.theorem.pair;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.UnsuitableInputException;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Referee;

/**
 * Draws two graphs so that their shared edges are straight, neither crosses itself, and edges have few bends and cross
 * seldom. These are Theorems 1 to 3 of Frati, Hoffmann and Kusters, "Simultaneous Embeddings with Few Bends and
 * Crossings". Theorems 1 and 2 take O(n log n) operations on numbers of O(log n) digits; in Theorem 3 the digits also grow
 * with the depth to which the shared cycles nest.
 *
 * <p>Every node counts as common to both graphs, and as a point at its centre.
 */
public final class PairConstruction {
    /** The paper's ε are explicit here, so only rounding can offend the referee. So many more digits are tried. */
    private static final List<Integer> SPARE_DIGITS = List.of(0, 3, 12);

    /** Points are spaced as boxes of this size would be. */
    private static final double LEAST_NODE_SIZE = 10;

    private enum Theorem {
        TWO_TREES(1, 4, "1 bend an edge"),
        PLANAR_AND_TREE(6, 8, "6 bends an edge and 1 in the tree"),
        TWO_PLANAR(6, 16, "6 bends an edge");

        private final int bends;
        private final int crossings;
        private final String bendsInWords;

        Theorem(int bends, int crossings, String bendsInWords) {
            this.bends = bends;
            this.crossings = crossings;
            this.bendsInWords = bendsInWords;
        }

        static Theorem strongestFor(Diagram diagram, List<Layer> layers) {
            boolean red = ForestPair.isForest(diagram, layers, Layer.RED);
            boolean blue = ForestPair.isForest(diagram, layers, Layer.BLUE);
            if (red && blue) {
                return TWO_TREES;
            }
            return red || blue ? PLANAR_AND_TREE : TWO_PLANAR;
        }

        Construction describe(ExactDrawing drawing) {
            int number =
                    switch (this) {
                        case TWO_TREES -> 1;
                        case PLANAR_AND_TREE -> 2;
                        case TWO_PLANAR -> 3;
                    };
            return new Construction(
                    drawing,
                    "Frati et al., Theorem " + number,
                    bends,
                    "neither graph crosses itself, shared edges are straight, at most " + bendsInWords
                            + ", and at most " + crossings + " crossings of one red with one blue edge");
        }
    }

    private PairConstruction() {}

    /** Returns how often {@link #draw} lets one red and one blue edge cross at most: 4, 8 or 16. */
    public static int mostCrossingsPerPair(Diagram diagram, List<Layer> layers) {
        return Theorem.strongestFor(diagram, layers).crossings;
    }

    /**
     * Places all nodes and routes all edges by the strongest theorem that applies. A forest counts as a tree.
     *
     * @param embedding is asked only if neither graph is a forest
     * @throws UnsuitableInputException if shared edges cannot be straight, or a forest's partner is not planar
     */
    public static Construction draw(
            Diagram diagram, List<Layer> layers, Supplier<PairEmbedding> embedding, Referee referee, Pace pace) {
        requireSimpleSharedGraph(diagram, layers);
        Theorem theorem = Theorem.strongestFor(diagram, layers);
        if (diagram.nodes().isEmpty()) {
            return theorem.describe(new ExactDrawing(Map.of(), Map.of()));
        }
        Antennas pair =
                switch (theorem) {
                    case TWO_TREES -> new Antennas(ForestPair.ofTwoForests(diagram, layers), Set.of());
                    case PLANAR_AND_TREE ->
                        new Antennas(ForestPair.ofPlanarAndForest(diagram, layers, pace), Set.of(Layer.RED));
                    case TWO_PLANAR -> new Antennas(embedding.get(), Set.of(Layer.RED, Layer.BLUE));
                };
        List<Walk> walks = Walk.allOf(pair.graph(), pair.layers(), pace);
        Rational nodeSize = nodeSize(diagram);
        for (int spareDigits : SPARE_DIGITS) {
            Figure figure = theorem == Theorem.TWO_PLANAR
                    ? new NestedDrawing(pair, walks, spareDigits, pace).draw(nodeSize)
                    : new ContractedPair(walks, pair.layers(), false, pace).drawAround(nodeSize, spareDigits);
            ExactDrawing drawing = pair.withoutAntennas(figure, diagram.nodes().size());
            if (referee.accepts(drawing)) {
                return theorem.describe(drawing);
            }
        }
        throw new IllegalStateException("the verifier refuses the simultaneous construction");
    }

    private static void requireSimpleSharedGraph(Diagram diagram, List<Layer> layers) {
        Set<List<Integer>> joined = new HashSet<>();
        for (int e = 0; e < layers.size(); e++) {
            if (layers.get(e) != Layer.BOTH) {
                continue;
            }
            Edge edge = diagram.edge(e);
            String source = diagram.node(edge.source()).name();
            if (edge.isLoop()) {
                throw new UnsuitableInputException(
                        "the construction draws shared edges straight, but '" + source + "' has a shared loop");
            }
            if (!joined.add(List.of(Math.min(edge.source(), edge.target()), Math.max(edge.source(), edge.target())))) {
                throw new UnsuitableInputException("the construction draws shared edges straight, but '" + source
                        + "' and '" + diagram.node(edge.target()).name() + "' are joined by parallel shared edges");
            }
        }
    }

    private static Rational nodeSize(Diagram diagram) {
        double size = LEAST_NODE_SIZE;
        for (Node node : diagram.nodes()) {
            size = Math.max(size, Math.max(node.box().width(), node.box().height()));
        }
        return Rational.of(BigDecimal.valueOf(Math.ceil(size)));
    }
}
