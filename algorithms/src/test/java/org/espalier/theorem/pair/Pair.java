package org.espalier.theorem.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.theorem.Construction;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.LeftRightPlanarity;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;

/** Two graphs with an embedding, and the check of their drawing against a theorem. */
record Pair(Diagram diagram, List<Layer> layers, Supplier<PairEmbedding> embedding) {
    static final Pace PACE = Pace.unhurried();

    static Pair of(RandomPairs.Sample sample) {
        return new Pair(sample.diagram(), sample.layers(), sample::embedding);
    }

    /** A pair whose embedding must not be asked for. */
    static Pair unembedded(int nodes, double size, List<Edge> edges, List<Layer> layers) {
        List<Node> all = IntStream.range(0, nodes)
                .mapToObj(v -> Node.free("n" + v, size, size))
                .toList();
        return new Pair(Diagram.of(all, edges), layers, () -> {
            throw new AssertionError("the embedding was asked for");
        });
    }

    /** A pair whose union is planar, and in which both graphs are connected. */
    static Pair withPlanarUnion(int nodes, List<Edge> edges, List<Layer> layers) {
        DartGraph graph = new DartGraph(
                nodes,
                edges.stream()
                        .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                        .toArray());
        int[] next = LeftRightPlanarity.embed(graph, PACE).orElseThrow();
        List<int[]> rotations = IntStream.range(0, nodes)
                .mapToObj(v -> IntStream.iterate(graph.dart(v, 0), dart -> next[dart])
                        .limit(graph.degree(v))
                        .toArray())
                .toList();
        return new Pair(
                unembedded(nodes, 0, edges, layers).diagram(),
                layers,
                () -> new PairEmbedding(new PlaneGraph(rotations), layers, edges.size()));
    }

    Pair withColoursSwapped() {
        Map<Layer, Layer> other = Map.of(Layer.RED, Layer.BLUE, Layer.BLUE, Layer.RED, Layer.BOTH, Layer.BOTH);
        return unembedded(
                diagram.nodes().size(),
                0,
                diagram.edges(),
                layers.stream().map(layer -> other.getOrDefault(layer, layer)).toList());
    }

    /** Draws with no help from the referee, and asserts all that the strongest theorem promises. */
    Construction drawWithinBounds() {
        Construction built = PairConstruction.draw(diagram, layers, embedding, drawing -> true, PACE);
        ExactDrawing drawing = built.drawing();
        assertThat(drawing.centres()).hasSameSizeAs(diagram.nodes());
        assertThat(drawing.routes()).hasSameSizeAs(diagram.edges());
        int crossings = PairConstruction.mostCrossingsPerPair(diagram, layers);
        assertThat(Verifier.obeys(diagram, drawing, CrossingRule.betweenLayers(layers, crossings), PACE))
                .as("the verifier's word on %s", layers)
                .isTrue();
        int red = ForestPair.isForest(diagram, layers, Layer.RED) ? 1 : 6;
        int blue = ForestPair.isForest(diagram, layers, Layer.BLUE) ? 1 : 6;
        drawing.routes().forEach((e, route) -> {
            int most =
                    switch (layers.get(e)) {
                        case RED -> red;
                        case BLUE -> blue;
                        case BOTH -> 0;
                    };
            assertThat(route.bends()).hasSizeLessThanOrEqualTo(most);
        });
        assertThat(built.mostBends()).isEqualTo(Math.max(red, blue));
        return built;
    }

    static int digitsOf(Construction built) {
        return Stream.concat(
                        built.drawing().centres().values().stream(),
                        built.drawing().routes().values().stream().flatMap(route -> route.bends().stream()))
                .flatMap(point -> Stream.of(point.x(), point.y()))
                .mapToInt(BigDecimal::precision)
                .max()
                .orElse(0);
    }
}
