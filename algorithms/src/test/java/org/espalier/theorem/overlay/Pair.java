package org.espalier.theorem.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.theorem.hamilton.RandomPlaneGraphs;
import org.espalier.theorem.straight.GridDrawing;
import org.espalier.topology.planarity.PlaneGraph;

/** Two graphs with a simultaneous embedding. */
record Pair(Diagram diagram, List<Layer> layers, PairEmbedding embedding) {
    /** Returns a simple pair of any kind. */
    static Pair planted(int nodes, int seed) {
        RandomPairs.Sample sample =
                switch (seed % 6) {
                    case 0 -> RandomPairs.trees(nodes, seed);
                    case 1 -> RandomPairs.connected(nodes, seed);
                    case 2 -> RandomPairs.disconnected(nodes, seed);
                    case 3 -> RandomPairs.nested(nodes, seed);
                    case 4 -> RandomPairs.planar(nodes, seed, 0.1, 0.25, true);
                    default -> RandomPairs.planar(nodes, seed, 0.4, 0.9, true);
                };
        return new Pair(sample.diagram(), sample.layers(), sample.embedding());
    }

    /** Lays two connected plane graphs on the same nodes. Each edge is real with its colour's chance. */
    static Pair unrelated(PlaneGraph red, double redChance, PlaneGraph blue, double blueChance, Random random) {
        List<Layer> layers = new ArrayList<>(Collections.nCopies(red.edgeCount(), Layer.RED));
        layers.addAll(Collections.nCopies(blue.edgeCount(), Layer.BLUE));
        List<int[]> rotations = IntStream.range(0, red.vertexCount())
                .mapToObj(v -> IntStream.concat(
                                Arrays.stream(red.around(v)),
                                Arrays.stream(blue.around(v)).map(dart -> dart + 2 * red.edgeCount()))
                        .toArray())
                .toList();
        List<Boolean> real = layers.stream()
                .map(layer -> random.nextDouble() < (layer == Layer.RED ? redChance : blueChance))
                .toList();
        return of(rotations, layers, real);
    }

    /** Returns a pair with blue loops, and with blue edges parallel to edges of every layer. */
    static Pair withBlueMultigraph(int nodes, Random random) {
        PlaneGraph graph = RandomPlaneGraphs.multigraph(random, nodes, random.nextInt(3 * nodes), 1);
        int[] firsts = GridDrawing.firstParallels(graph);
        List<Layer> layers = new ArrayList<>();
        List<Boolean> real = new ArrayList<>();
        for (int edge = 0; edge < firsts.length; edge++) {
            boolean mayBeStraight = firsts[edge] == edge;
            boolean shared = mayBeStraight && random.nextBoolean();
            layers.addAll(List.of(shared ? Layer.BOTH : Layer.RED, Layer.BLUE));
            real.addAll(List.of(shared || (mayBeStraight && random.nextBoolean()), random.nextBoolean()));
        }
        // Edge e becomes the edges 2e and 2e + 1, side by side.
        List<int[]> rotations = IntStream.range(0, nodes)
                .mapToObj(v -> Arrays.stream(graph.around(v))
                        .flatMap(d -> d % 2 == 0 ? IntStream.of(2 * d, 2 * d + 2) : IntStream.of(2 * d + 1, 2 * d - 1))
                        .toArray())
                .toList();
        return of(rotations, layers, real);
    }

    /** Renumbers the edges so that the real ones come first. */
    static Pair of(List<int[]> rotations, List<Layer> layers, List<Boolean> real) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, real.size()).boxed().toList());
        order.sort((a, b) -> Boolean.compare(real.get(b), real.get(a)));
        PlaneGraph union = new PlaneGraph(rotations.stream()
                .map(darts -> Arrays.stream(darts)
                        .map(dart -> 2 * order.indexOf(dart / 2) + dart % 2)
                        .toArray())
                .toList());
        int count = Collections.frequency(real, true);
        List<Layer> sorted = order.stream().map(layers::get).toList();
        Diagram diagram = Diagram.of(
                IntStream.range(0, rotations.size())
                        .mapToObj(v -> Node.free("n" + v, 0, 0))
                        .toList(),
                IntStream.range(0, count)
                        .mapToObj(e -> Edge.free(union.origin(2 * e), union.target(2 * e)))
                        .toList());
        return new Pair(diagram, sorted.subList(0, count), new PairEmbedding(union, sorted, count));
    }

    Pair withBoxes(double width, double height) {
        List<Node> nodes = diagram.nodes().stream()
                .map(node -> Node.free(node.name(), width, height))
                .toList();
        return new Pair(Diagram.of(nodes, diagram.edges()), layers, embedding);
    }
}
