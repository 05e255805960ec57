package org.espalier.theorem.hamilton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class WhitneyTest {
    private final Random random = new Random(1931);
    private final Pace pace = Pace.unhurried();

    @Test
    void preparationLeavesASimpleTriangulationWhoseTrianglesAreAllFaces() {
        for (int round = 0; round < 1000; round++) {
            PlaneGraph graph = prepare(RandomPlaneGraphs.any(random, 1 + round % 20));
            int count = graph.vertexCount();
            BitSet[] neighbours =
                    IntStream.range(0, count).mapToObj(v -> new BitSet()).toArray(BitSet[]::new);
            for (int dart = 0; dart < 2 * graph.edgeCount(); dart++) {
                neighbours[graph.origin(dart)].set(graph.target(dart));
            }
            assertThat(Augmentations.faceCount(graph)).isEqualTo(2 * count - 4);
            assertThat(IntStream.range(0, count)
                            .map(v -> neighbours[v].cardinality())
                            .sum())
                    .isEqualTo(6 * count - 12);
            assertThat(IntStream.range(0, graph.edgeCount()).map(e -> {
                        BitSet common = (BitSet) neighbours[graph.origin(2 * e)].clone();
                        common.and(neighbours[graph.target(2 * e)]);
                        return common.cardinality();
                    }))
                    .containsOnly(count == 3 ? 1 : 2);
        }
    }

    @Test
    void findsACycleThroughEveryDart() {
        for (int round = 0; round < 24; round++) {
            PlaneGraph graph = prepare(RandomPlaneGraphs.simple(random, 1 + round));
            for (int dart = 0; dart < 2 * graph.edgeCount(); dart++) {
                int[] cycle = Whitney.cycle(graph, dart, pace);
                Augmentations.assertHamiltonian(graph, cycle);
                assertThat(cycle[cycle.length - 1]).isEqualTo(dart);
            }
        }
    }

    private PlaneGraph prepare(PlaneGraph input) {
        Supergraph graph = new Supergraph(input);
        Triangulation.complete(graph, -1, pace);
        SeparatingTriangles.destroy(graph, new boolean[input.vertexCount()], pace);
        return graph.snapshot();
    }
}
