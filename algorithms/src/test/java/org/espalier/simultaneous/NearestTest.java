package org.espalier.simultaneous;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.simultaneous.RandomPairs.Sample;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class NearestTest {
    private static PairEmbedding nearest(Diagram drawn, List<Layer> layers) {
        PairEmbedding embedding =
                PairTest.nearest(drawn, layers, Pace.unhurried()).orElseThrow();
        PairCheck.assertValid(drawn, layers, embedding);
        return embedding;
    }

    @Test
    void keepsAValidDrawingWhole() {
        for (int seed = 0; seed < 8; seed++) {
            List<Sample> samples = new ArrayList<>(RandomPairsTest.everyKind(5 + 8 * seed, seed));
            samples.add(RandomPairs.planar(60, seed, 0.3, 0.1, false));
            for (Sample sample : samples) {
                assertThat(PairCheck.changedNodes(sample.drawn(), nearest(sample.drawn(), sample.layers())))
                        .isZero();
            }
        }
    }

    @Test
    void mendsMisplacedNodesLocally() {
        int changed = 0;
        int enough = 0;
        for (Sample sample : RandomPairsTest.everyKind(150, 3)) {
            Random random = new Random(1);
            List<Node> nodes = new ArrayList<>(sample.drawn().nodes());
            for (int moved = 0; moved < 3; moved++) {
                int v = random.nextInt(nodes.size());
                nodes.set(v, nodes.get(v).at(new Box(2000 * random.nextDouble(), 2000 * random.nextDouble(), 0, 0)));
            }
            Diagram drawn = Diagram.of(nodes, sample.drawn().edges());
            PairEmbedding embedding = nearest(drawn, sample.layers());
            assertThat(successors(nearest(drawn, sample.layers()))).isEqualTo(successors(embedding));
            changed += PairCheck.changedNodes(drawn, embedding);
            enough += PairCheck.changedNodes(drawn, sample.embedding());
        }
        assertThat(changed).isBetween(1, 2 * enough);
    }

    @Test
    void nestsComponentsAsDrawn() {
        // A counter-clockwise triangle, a node inside it, and a node on either side of it.
        int[][] at = {{0, 0}, {100, 0}, {50, 100}, {50, 30}, {-20, 50}, {120, 60}};
        Diagram drawn = Diagram.of(
                IntStream.range(0, at.length)
                        .mapToObj(v -> Node.free("n" + v, 0, 0).at(new Box(at[v][0], at[v][1], 0, 0)))
                        .toList(),
                List.of(Edge.free(0, 1), Edge.free(1, 2), Edge.free(2, 0)));
        PairEmbedding embedding = nearest(drawn, List.of(Layer.RED, Layer.RED, Layer.RED));
        PlaneGraph union = embedding.union();
        List<Integer> inside = new ArrayList<>();
        for (int dart = union.nextInFace(0); dart != 0; ) {
            boolean red = embedding.layers().get(dart / 2) == Layer.RED;
            inside.add(union.origin(dart));
            dart = red ? union.nextInFace(dart) : union.previousAround(dart);
        }
        assertThat(inside).contains(3).doesNotContain(4, 5);
    }

    private static int[] successors(PairEmbedding embedding) {
        return IntStream.range(0, 2 * embedding.union().edgeCount())
                .map(embedding.union()::nextAround)
                .toArray();
    }
}
