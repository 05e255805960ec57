package org.espalier.theorem.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.UnsuitableInputException;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.theorem.Construction;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class PairConstructionTest {
    private final List<Edge> edges = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();

    @Test
    void twoTreesNeedOneBendAndHoldInDoubles() {
        for (int seed = 0; seed < 40; seed++) {
            Pair pair = Pair.of(RandomPairs.trees(3 + seed, seed));
            Construction built = pair.drawWithinBounds();
            assertThat(built.source()).endsWith("Theorem 1");
            assertHoldsInDoubles(pair, built, 4);
        }
    }

    @Test
    void eitherColourMayBeTheTreeBesideAPlanarGraph() {
        for (int seed = 0; seed < 20; seed++) {
            Pair pair = Pair.of(RandomPairs.planarAndTree(8 + seed, seed));
            for (Pair either : List.of(pair, pair.withColoursSwapped())) {
                Construction built = either.drawWithinBounds();
                assertThat(built.source()).endsWith("Theorem 2");
                assertHoldsInDoubles(either, built, 8);
            }
        }
    }

    @Test
    void twoPlanarGraphsKeepTheBoundsWithFewDigits() {
        for (int seed = 0; seed < 16; seed++) {
            int nodes = 4 + 3 * seed / 2;
            for (RandomPairs.Sample sample : List.of(
                    RandomPairs.connected(nodes, seed),
                    RandomPairs.disconnected(nodes, seed),
                    RandomPairs.nested(nodes, seed),
                    RandomPairs.planar(nodes, seed, 0.6, 0.7, seed % 2 == 0))) {
                assertThat(Pair.digitsOf(Pair.of(sample).drawWithinBounds())).isLessThan(100);
            }
        }
    }

    @Test
    void digitsGrowOnlyLinearlyWithTheDepthOfNesting() {
        int depth = 16;
        for (int v = 0; v < 3 * depth; v++) {
            add(v, v - v % 3 + (v + 1) % 3, Layer.BOTH);
            if (v >= 3) {
                add(v, v - 3, Layer.RED);
                add(v, v - 3 - v % 3 + (v + 1) % 3, Layer.BLUE);
            }
        }
        Construction built = Pair.withPlanarUnion(3 * depth, edges, layers).drawWithinBounds();
        assertThat(built.source()).endsWith("Theorem 3");
        assertThat(Pair.digitsOf(built)).isLessThan(20 * depth);
    }

    @Test
    void cactiHangIntoTheFacesOfABlock() {
        for (int seed = 0; seed < 10; seed++) {
            edges.clear();
            layers.clear();
            Random random = new Random(seed);
            // No face of K4 has all its vertices, so some cacti lie in inner faces.
            for (int v = 0; v < 4; v++) {
                for (int u = 0; u < v; u++) {
                    add(u, v, Layer.BOTH);
                }
            }
            int nodes = 4;
            while (nodes < 30) {
                int root = random.nextBoolean() ? nodes - 1 : random.nextInt(nodes);
                int length = 1 + random.nextInt(4);
                for (int i = 0; i < length; i++) {
                    add(i == 0 ? root : nodes - 1, nodes++, Layer.BOTH);
                }
                add(root, nodes - 1, length > 1 && random.nextBoolean() ? Layer.BOTH : colour(random));
                int looped = random.nextInt(nodes);
                add(looped, looped, colour(random));
            }
            Pair.withPlanarUnion(nodes, edges, layers).drawWithinBounds();
        }
    }

    @Test
    void loopsParallelEdgesAndLooseNodesGoWithAForest() {
        for (int seed = 0; seed < 60; seed++) {
            edges.clear();
            layers.clear();
            Random random = new Random(seed);
            int nodes = seed % 12;
            for (int v = 1; v < nodes; v++) {
                int parent = random.nextInt(v);
                if (random.nextInt(4) > 0) {
                    add(v, parent, random.nextBoolean() ? Layer.BOTH : Layer.BLUE);
                }
                for (int copies = random.nextInt(3); copies > 0; copies--) {
                    add(random.nextInt(4) == 0 ? v : parent, v, Layer.RED);
                }
            }
            Pair.unembedded(nodes, 0, edges, layers).drawWithinBounds();
        }
    }

    @Test
    void oneNodeTakesLoopsOfBothColours() {
        for (Layer colour : List.of(Layer.RED, Layer.BLUE, Layer.RED)) {
            add(0, 0, colour);
        }
        assertThat(Pair.withPlanarUnion(1, edges, layers).drawWithinBounds().source())
                .endsWith("Theorem 3");
    }

    @Test
    void boxesOfTwoTreesDoNotOverlap() {
        RandomPairs.Sample sample = RandomPairs.trees(25, 1);
        Pair pair = Pair.unembedded(25, 70, sample.diagram().edges(), sample.layers());
        assertThat(Verifier.inspect(pair.diagram(), pair.drawWithinBounds().drawing(), Pair.PACE)
                        .counts()
                        .overlaps())
                .isZero();
    }

    @Test
    void sharedLoopsAndParallelEdgesAreRefusedByName() {
        add(0, 1, Layer.BOTH);
        add(1, 0, Layer.BOTH);
        assertRefused(2, "'n1' and 'n0' are joined by parallel shared edges");
        edges.set(1, Edge.free(1, 1));
        assertRefused(2, "'n1' has a shared loop");
    }

    @Test
    void aGraphThatIsNotPlanarIsRefusedByColour() {
        for (int e = 0; e < 9; e++) {
            add(e / 3, 3 + e % 3, Layer.BLUE);
        }
        assertRefused(6, "the blue graph is not planar");
    }

    @Test
    void nothingIsReturnedThatTheRefereeRefuses() {
        Pair pair = Pair.of(RandomPairs.trees(5, 0));
        assertThatThrownBy(() ->
                        PairConstruction.draw(pair.diagram(), pair.layers(), pair.embedding(), d -> false, Pair.PACE))
                .isInstanceOf(IllegalStateException.class);
    }

    private static Layer colour(Random random) {
        return random.nextBoolean() ? Layer.RED : Layer.BLUE;
    }

    private static void assertHoldsInDoubles(Pair pair, Construction built, int crossings) {
        CrossingRule rule = CrossingRule.betweenLayers(pair.layers(), crossings);
        assertThat(Verifier.obeys(built.drawing().roundedInto(pair.diagram()), rule, Pair.PACE))
                .isTrue();
    }

    private void assertRefused(int nodes, String cause) {
        assertThatThrownBy(Pair.unembedded(nodes, 0, edges, layers)::drawWithinBounds)
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining(cause);
    }

    private void add(int source, int target, Layer layer) {
        edges.add(Edge.free(source, target));
        layers.add(layer);
    }
}
