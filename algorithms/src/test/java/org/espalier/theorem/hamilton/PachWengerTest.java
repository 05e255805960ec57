package org.espalier.theorem.hamilton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class PachWengerTest {
    @Test
    void subdividesEachEdgeAtMostTwice() {
        Random random = new Random(4);
        for (int round = 0; round < 2000; round++) {
            PlaneGraph graph = RandomPlaneGraphs.any(random, 1 + round % 20);
            Hamiltonian result = PachWenger.augment(graph, Pace.unhurried());
            Augmentations.assertAugments(graph, result);
            assertThat(IntStream.range(0, graph.edgeCount())).allMatch(e -> result.path(e).length <= 3);
        }
    }

    @Test
    void leavesATreeWhole() {
        PlaneGraph tree = RandomPlaneGraphs.tree(new Random(1), 500);
        assertThat(PachWenger.augment(tree, Pace.unhurried()).cycle()).hasSize(500);
    }

    @Test
    void refusesAGraphWithoutVertices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PachWenger.augment(new PlaneGraph(List.of()), Pace.unhurried()))
                .withMessageContaining("without vertices");
    }
}
