package org.espalier.simultaneous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.simultaneous.RandomPairs.Sample;
import org.junit.jupiter.api.Test;

class PairTestTest {
    private static final int ROUNDS = 250;

    /** A pair under construction. */
    private record Draft(int nodes, List<Edge> edges, List<Layer> layers) {
        Draft(int nodes) {
            this(nodes, new ArrayList<>(), new ArrayList<>());
        }

        /** Each edge is two letters, from a on. */
        static Draft of(int nodes, String both, String red, String blue) {
            return new Draft(nodes).add(Layer.BOTH, both).add(Layer.RED, red).add(Layer.BLUE, blue);
        }

        Draft add(Layer layer, String text) {
            for (int i = 0; i < text.length(); i += 3) {
                edges.add(Edge.free(text.charAt(i) - 'a', text.charAt(i + 1) - 'a'));
                layers.add(layer);
            }
            return this;
        }

        void addIfPlanar(Edge edge, Layer layer) {
            edges.add(edge);
            layers.add(layer);
            Pair pair = Pair.of(diagram(), layers);
            if (Pair.SIDES.stream()
                    .anyMatch(side -> PairSolver.plane(pair, pair.edgesOf(side), Pace.unhurried())
                            .isEmpty())) {
                edges.remove(edges.size() - 1);
                layers.remove(layers.size() - 1);
            }
        }

        Draft only(List<Integer> kept) {
            return new Draft(
                    nodes,
                    kept.stream().map(edges::get).toList(),
                    kept.stream().map(layers::get).toList());
        }

        Diagram diagram() {
            return Diagram.of(
                    IntStream.range(0, nodes)
                            .mapToObj(v -> Node.free(String.valueOf((char) ('a' + v)), 0, 0))
                            .toList(),
                    edges);
        }

        PairVerdict verdict() {
            PairVerdict verdict = PairTest.run(diagram(), layers, Pace.unhurried());
            if (verdict instanceof PairVerdict.Embedded embedded) {
                PairCheck.assertValid(diagram(), layers, embedded.embedding());
            }
            return verdict;
        }

        Obstruction obstruction() {
            return ((PairVerdict.Conflict) verdict()).obstruction();
        }

        boolean isDrawable() {
            return AllEmbeddings.agreeSomewhere(diagram(), layers);
        }

        boolean sharesSeveralPieces() {
            return IntStream.range(0, nodes)
                            .map(Pair.of(diagram(), layers).components(Layer.BOTH)::find)
                            .sum()
                    > 0;
        }
    }

    /** Shared edges come first, on few of the nodes; then each graph gets its own for as long as it stays planar. */
    private static Draft smallPair(Random random) {
        Draft draft = new Draft(6 + random.nextInt(2));
        List<Edge> all = new ArrayList<>();
        for (int a = 0; a < draft.nodes(); a++) {
            for (int b = 0; b < a; b++) {
                all.add(random.nextBoolean() ? Edge.free(a, b) : Edge.free(b, a));
            }
        }
        int core = 3 + random.nextInt(draft.nodes() - 2);
        double density = 0.45 + 0.55 * random.nextDouble();
        for (Edge edge : all) {
            boolean together = (edge.source() < core) == (edge.target() < core);
            if (together && random.nextInt(core) < 3) {
                draft.addIfPlanar(edge, Layer.BOTH);
            }
        }
        all.removeAll(draft.edges());
        for (Layer side : Pair.SIDES) {
            Collections.shuffle(all, random);
            all.stream().filter(edge -> random.nextDouble() < density).forEach(edge -> draft.addIfPlanar(edge, side));
        }
        if (random.nextInt(4) == 0) {
            draft.addIfPlanar(
                    Edge.free(random.nextInt(draft.nodes()), random.nextInt(draft.nodes())),
                    Layer.values()[random.nextInt(3)]);
        }
        return draft;
    }

    /** Asks the search alone, with no short cut and no blocks, and returns whether it found an embedding. */
    private static boolean searchFinds(Draft draft, Random random) {
        Diagram scattered = Diagram.of(
                draft.diagram().nodes().stream()
                        .map(node -> node.at(new Box(random.nextInt(9), random.nextInt(9), 0, 0)))
                        .toList(),
                draft.edges());
        Optional<PairEmbedding> found = PairTest.nearest(scattered, draft.layers(), Pace.unhurried());
        found.ifPresent(embedding -> PairCheck.assertValid(scattered, draft.layers(), embedding));
        return found.isPresent();
    }

    @Test
    void agreesWithExhaustiveSearch() {
        Random random = new Random(5);
        int[] impossible = new int[2];
        for (int round = 0; round < ROUNDS; round++) {
            Draft draft = smallPair(random);
            boolean drawable = draft.isDrawable();
            assertThat(draft.verdict() instanceof PairVerdict.Embedded)
                    .as("%s", draft)
                    .isEqualTo(drawable);
            assertThat(searchFinds(draft, random)).as("%s", draft).isEqualTo(drawable);
            if (!drawable) {
                impossible[draft.sharesSeveralPieces() ? 1 : 0]++;
                assertMinimal(draft, random);
            }
        }
        assertThat(impossible[0]).as("impossible, shared graph connected").isGreaterThan(ROUNDS / 20);
        assertThat(impossible[1]).as("impossible, shared graph in pieces").isGreaterThan(ROUNDS / 20);
        assertThat(impossible[0] + impossible[1]).isLessThan(ROUNDS * 3 / 4);
    }

    /** The pairs just short of a conflict are sparse, and their graphs often fall apart. */
    private static void assertMinimal(Draft draft, Random random) {
        List<Integer> edges = draft.obstruction().edges();
        assertThat(draft.only(edges).isDrawable()).as("%s", draft).isFalse();
        assertThat(searchFinds(draft.only(edges), random)).isFalse();
        for (int dropped : edges) {
            Draft rest = draft.only(edges.stream().filter(e -> e != dropped).toList());
            assertThat(rest.verdict()).isInstanceOf(PairVerdict.Embedded.class);
            assertThat(searchFinds(rest, random)).isTrue();
        }
    }

    @Test
    void findsAnEmbeddingOfEveryPlantedPair() {
        for (int seed = 0; seed < 12; seed++) {
            for (Sample sample : RandomPairsTest.everyKind(3 + seed * seed, seed)) {
                PairVerdict verdict = PairTest.run(sample.diagram(), sample.layers(), Pace.unhurried());
                PairCheck.assertValid(sample.diagram(), sample.layers(), ((PairVerdict.Embedded) verdict).embedding());
            }
        }
    }

    @Test
    void takesTinyPairsLoopsAndParallelEdges() {
        for (Draft draft : List.of(
                new Draft(0), new Draft(1), new Draft(3), Draft.of(4, "aa ab ab ba", "aa bb ab cd", "aa cc ab dc"))) {
            assertThat(draft.verdict()).isInstanceOf(PairVerdict.Embedded.class);
            assertThat(searchFinds(draft, new Random(1))).isTrue();
        }
    }

    @Test
    void namesAKuratowskiSubgraph() {
        Obstruction obstruction =
                Draft.of(7, "ad ae af ag", "ab bc", "bd be bf cd ce cf").obstruction();
        assertThat(obstruction.nodes()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(obstruction.reason())
                .startsWith("The blue graph")
                .contains("each of 'a', 'b' and 'c' is linked to each of 'd', 'e' and 'f'");
    }

    @Test
    void seesAConflictOfNestingAlone() {
        Draft draft = Draft.of(5, "ab bc ca", "da db dc ea eb ec", "de");
        assertThat(draft.isDrawable()).isFalse();
        assertThat(draft.obstruction().reason())
                .contains("'d' and 'e' lie inside or outside the shared cycles through 'a', 'b' and 'c'");
    }

    @Test
    void onlyTheSearchIsLeftOpenByTheTimeLimit() {
        Options hurried = Options.DEFAULT.withTimeLimit(Duration.ofNanos(1));
        Sample hard = RandomPairs.nested(60, 1);
        Sample easy = RandomPairs.planarAndTree(60, 1);
        assertThat(PairTest.run(hard.diagram(), hard.layers(), new Pace(hurried)))
                .isInstanceOf(PairVerdict.Open.class);
        assertThat(PairTest.run(easy.diagram(), easy.layers(), new Pace(hurried)))
                .isInstanceOf(PairVerdict.Embedded.class);
    }

    @Test
    void wantsOneLayerForEachEdge() {
        assertThatThrownBy(() -> PairTest.run(Draft.of(2, "ab", "", "").diagram(), List.of(), Pace.unhurried()))
                .hasMessageContaining("1 edges but 0 layers");
    }
}
