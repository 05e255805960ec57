package org.espalier.planarise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.protect.RandomProtected;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.PairTest;
import org.espalier.simultaneous.PairVerdict;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class PlanariserTest {
    private static final Pace PACE = Pace.unhurried();

    @Test
    void protectedEdgesStayUncrossedAndOthersMeetOnceAtMost() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            int nodes = 3 + seed % 14;
            RandomProtected sample =
                    RandomProtected.of(seed, nodes, random.nextInt(2 * nodes), random.nextInt(3 * nodes));
            Diagram diagram = withLoopsAndParallels(sample.diagram(), seed % 4, random);
            CrossingRule rule = CrossingRule.protecting(sample.protectedEdges(), 1)
                    .restrictedTo((edge, other) -> !adjacent(diagram.edge(edge), diagram.edge(other)));
            Planarisation found = Planariser.protecting(diagram, sample.protectedEdges(), sample.embedding(), 1, PACE)
                    .orElseThrow();
            check(diagram, found, rule);
        }
    }

    @Test
    void aProtectedEmbeddingAlwaysGivesAStartThatCanBeMadeSimple() {
        for (int seed = 0; seed < 150; seed++) {
            RandomProtected sample = RandomProtected.of(seed, 20, seed % 40, 40);
            ProtectedEmbedding embedding = sample.embedding();
            Links links = Links.of(sample.diagram(), sample.protectedEdges(), embedding);
            Work work = new Work(0, PACE);
            CrossingMap map = EmbeddedStart.protecting(links, embedding, Integer.MAX_VALUE, work)
                    .orElseThrow();
            new Improver(map, work).makeSimple();
            assertThat(check(sample.diagram(), Export.of(map), CrossingRule.protecting(sample.protectedEdges(), 1)))
                    .isEqualTo(map.crossings());
        }
    }

    @Test
    void completeGraphsGetTheirCrossingNumbers() {
        int[] known = {0, 0, 0, 0, 0, 1, 3, 9, 18, 36};
        for (int nodes = 1; nodes < known.length; nodes++) {
            List<Edge> edges = new ArrayList<>();
            List<int[]> star = new ArrayList<>();
            star.add(IntStream.range(0, nodes - 1).map(edge -> 2 * edge).toArray());
            for (int node = 1; node < nodes; node++) {
                star.add(new int[] {2 * node - 1});
                for (int other = 0; other < node; other++) {
                    edges.add(Edge.free(other, node));
                }
            }
            Diagram diagram = Diagram.of(
                    IntStream.range(0, nodes)
                            .mapToObj(node -> Node.free("n" + node, 0, 0))
                            .toList(),
                    edges);
            ProtectedEmbedding embedding = new ProtectedEmbedding(new PlaneGraph(star), List.of());
            Planarisation found =
                    Planariser.protecting(diagram, Set.of(), embedding, 2, PACE).orElseThrow();
            assertThat(check(diagram, found, CrossingRule.protecting(Set.of(), 1)))
                    .isEqualTo(known[nodes]);
        }
    }

    @Test
    void onlyRedAndBlueCross() {
        for (int seed = 0; seed < 100; seed++) {
            RandomPairs.Sample sample = pair(seed);
            List<Layer> layers = new ArrayList<>(sample.layers());
            Diagram diagram = withLoopsAndParallels(sample.diagram(), seed % 3, new Random(seed));
            for (Edge added :
                    diagram.edges().subList(layers.size(), diagram.edges().size())) {
                layers.add(
                        added.isLoop() ? Layer.BOTH : layers.get(diagram.edges().indexOf(added)));
            }
            PairEmbedding embedding = ((PairVerdict.Embedded) PairTest.run(diagram, layers, PACE)).embedding();
            check(
                    diagram,
                    Planariser.pair(diagram, layers, embedding, 1, PACE).orElseThrow(),
                    CrossingRule.betweenLayers(layers, Planariser.MOST_CROSSINGS_PER_PAIR));
        }
    }

    @Test
    void aSimultaneousEmbeddingAlwaysGivesAStart() {
        for (int seed = 0; seed < 300; seed++) {
            RandomPairs.Sample sample = pair(seed);
            PairEmbedding embedding = sample.embedding();
            Links links = Links.of(sample.diagram(), sample.layers(), embedding);
            CrossingMap map = EmbeddedStart.pair(links, embedding, Integer.MAX_VALUE, new Work(0, PACE))
                    .orElseThrow();
            check(
                    sample.diagram(),
                    Export.of(map),
                    CrossingRule.betweenLayers(sample.layers(), CrossingRule.UNLIMITED));
        }
    }

    private static RandomPairs.Sample pair(int seed) {
        int nodes = 10 + seed % 17;
        return switch (seed % 5) {
            case 0 -> RandomPairs.trees(nodes, seed);
            case 1 -> RandomPairs.planarAndTree(nodes, seed);
            case 2 -> RandomPairs.connected(nodes, seed);
            case 3 -> RandomPairs.disconnected(nodes, seed);
            default -> RandomPairs.nested(nodes, seed);
        };
    }

    private static Diagram withLoopsAndParallels(Diagram diagram, int count, Random random) {
        List<Edge> edges = new ArrayList<>(diagram.edges());
        for (int i = 0; i < count && !edges.isEmpty(); i++) {
            Edge copied = edges.get(random.nextInt(edges.size()));
            edges.addAll(List.of(copied, Edge.free(copied.source(), copied.source())));
        }
        return Diagram.of(diagram.nodes(), edges);
    }

    private static boolean adjacent(Edge one, Edge other) {
        return IntStream.of(one.source(), one.target()).anyMatch(v -> v == other.source() || v == other.target());
    }

    /** Asserts that it is connected and plane, has the right paths and keeps the rule. Returns its crossings. */
    private static int check(Diagram diagram, Planarisation planarisation, CrossingRule rule) {
        PlaneGraph graph = planarisation.graph();
        DisjointSets components = new DisjointSets(graph.vertexCount());
        IntStream.range(0, graph.edgeCount()).forEach(e -> components.join(graph.origin(2 * e), graph.target(2 * e)));
        assertThat(IntStream.range(0, graph.vertexCount()).map(components::find))
                .containsOnly(0);
        long faces =
                Math.max(1, Arrays.stream(graph.firstDartsOfFaces()).distinct().count());
        assertThat(graph.vertexCount() - graph.edgeCount() + faces).isEqualTo(2);
        int nodes = diagram.nodes().size();
        int[] owners = IntList.unset(graph.edgeCount());
        for (int edge = 0; edge < diagram.edges().size(); edge++) {
            List<Integer> path = planarisation.paths().get(edge);
            assertThat(graph.origin(path.get(0))).isEqualTo(diagram.edge(edge).source());
            assertThat(graph.target(path.get(path.size() - 1)))
                    .isEqualTo(diagram.edge(edge).target());
            for (int i = 0; i < path.size(); i++) {
                assertThat(owners[path.get(i) / 2]).isNegative();
                owners[path.get(i) / 2] = edge;
                if (i > 0) {
                    assertThat(graph.origin(path.get(i))).isGreaterThanOrEqualTo(nodes);
                    assertThat(graph.nextAround(graph.nextAround(path.get(i)))).isEqualTo(path.get(i - 1) ^ 1);
                }
            }
        }
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (int crossing = nodes; crossing < graph.vertexCount(); crossing++) {
            int[] edges = Arrays.stream(graph.around(crossing))
                    .map(dart -> owners[dart / 2])
                    .sorted()
                    .toArray();
            assertThat(edges).hasSize(4).doesNotContain(-1);
            assertThat(rule.allows(edges[0], edges[3])).isTrue();
            assertThat(counts.merge(List.of(edges[0], edges[3]), 1, Integer::sum))
                    .isLessThanOrEqualTo(rule.mostPerPair());
        }
        return graph.vertexCount() - nodes;
    }
}
