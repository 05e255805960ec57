package org.espalier.topology.planarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.junit.jupiter.api.Test;

class PlanarityTest {
    private static final int ROUNDS = Integer.getInteger("espalier.rounds", 1) * 3000;
    private static final Pace PACE = Pace.unhurried();

    @Test
    void leftRightAgreesWithBoyerMyrvold() {
        int planar = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            int size = 1 + random.nextInt(30);
            DartGraph graph = Graphs.random(random, size, size + random.nextInt(3 * size));
            Optional<int[]> rotation = LeftRightPlanarity.embed(graph, PACE);
            assertThat(rotation.isPresent()).as("seed %d", seed).isEqualTo(Graphs.isPlanar(graph));
            if (rotation.isPresent()) {
                assertThat(Graphs.isPlanarRotation(graph, rotation.get()))
                        .as("seed %d", seed)
                        .isTrue();
                planar++;
            }
        }
        assertThat(planar).isBetween(ROUNDS / 5, 4 * ROUNDS / 5);
    }

    @Test
    void everySkeletonHasTheShapeOfItsKind() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            DartGraph block = randomBlock(random);
            SpqrTree tree = new SpqrTree(block, PACE);
            assertThat(tree.nodesFromRoot()).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, tree.dartCount())
                            .filter(dart -> !tree.isVirtual(dart))
                            .map(tree::realDart)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, block.dartCount()).toArray());
            for (int node = 0; node < tree.nodeCount(); node++) {
                DartGraph skeleton = DartGraph.compact(tree.origins(node), IntList.unset(block.vertexCount()));
                boolean fits =
                        switch (tree.kind(node)) {
                            case SERIES ->
                                IntStream.range(0, skeleton.vertexCount()).allMatch(v -> skeleton.degree(v) == 2);
                            case PARALLEL -> skeleton.vertexCount() == 2;
                            case RIGID -> isSimpleAndTriconnected(skeleton);
                        };
                assertThat(fits).as("seed %d, %s", seed, tree.kind(node)).isTrue();
            }
        }
    }

    @Test
    void ordersTakenFromAnEmbeddingAreMetWhateverTheBearings() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            int size = 2 + random.nextInt(30);
            DartGraph graph = Graphs.random(random, size, size + random.nextInt(size));
            int[] noRanks = IntList.unset(graph.dartCount());
            int[] planted = embedAtRandom(graph, noRanks, random).orElse(null);
            assertThat(planted != null).as("seed %d", seed).isEqualTo(Graphs.isPlanar(graph));
            if (planted == null) {
                continue;
            }
            int[] ranks = IntList.unset(graph.dartCount());
            List<int[]> rings = rings(graph, planted);
            for (int[] ring : rings) {
                IntStream.range(0, ring.length).forEach(i -> ranks[ring[i]] = random.nextInt(4) > 0 ? i : -1);
            }
            int[] rotation = embedAtRandom(graph, ranks, random).orElseThrow();
            assertThat(Graphs.isPlanarRotation(graph, rotation))
                    .as("seed %d", seed)
                    .isTrue();
            for (int[] ring : rings(graph, rotation)) {
                List<Integer> found = new ArrayList<>(IntStream.of(ring)
                        .map(dart -> ranks[dart])
                        .filter(rank -> rank >= 0)
                        .boxed()
                        .toList());
                Collections.rotate(found, found.isEmpty() ? 0 : -found.indexOf(Collections.min(found)));
                assertThat(found).as("seed %d", seed).isSorted();
            }
        }
    }

    private static Optional<int[]> embedAtRandom(DartGraph graph, int[] ranks, Random random) {
        int[] bearings = random.ints(ranks.length, -1, 20).toArray();
        return OrderedPlanarity.embed(graph, ranks, bearings, new IntList(), PACE);
    }

    private static List<int[]> rings(DartGraph graph, int[] rotation) {
        return IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) > 0)
                .mapToObj(vertex -> CyclicOrders.ring(rotation, graph.dart(vertex, 0)))
                .toList();
    }

    /** Grows a block by ears, mostly between the ends of an edge or of two that were added close together. */
    private static DartGraph randomBlock(Random random) {
        List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}, new int[] {0, 1}));
        int size = 2;
        for (int step = random.nextInt(40); step > 0; step--) {
            int[] edge = edges.get(random.nextInt(edges.size()));
            int other = random.nextBoolean() ? edge[1] : Math.max(0, edge[1] - random.nextInt(5));
            if (random.nextInt(3) == 0) {
                edges.add(new int[] {size, edge[1]});
                edge[1] = size++;
            } else if (other != edge[0] && random.nextBoolean()) {
                edges.add(new int[] {edge[0], other});
            } else if (other != edge[0]) {
                edges.add(new int[] {edge[0], size});
                edges.add(new int[] {other, size++});
            }
        }
        Collections.shuffle(edges, random);
        return DartGraph.compact(edges.stream().flatMapToInt(Arrays::stream).toArray(), IntList.unset(size));
    }

    private static boolean isSimpleAndTriconnected(DartGraph graph) {
        int size = graph.vertexCount();
        for (int one = 0; one < size; one++) {
            if (IntStream.of(graph.darts(one)).map(graph::target).distinct().count() < graph.degree(one)) {
                return false;
            }
            for (int other = 0; other < one; other++) {
                DisjointSets rest = new DisjointSets(size);
                for (int dart = 0; dart < graph.dartCount(); dart += 2) {
                    int from = graph.origin(dart);
                    int to = graph.target(dart);
                    if (from != one && from != other && to != one && to != other) {
                        rest.join(from, to);
                    }
                }
                if (Graphs.count(rest, size) != 3) {
                    return false;
                }
            }
        }
        return true;
    }
}
