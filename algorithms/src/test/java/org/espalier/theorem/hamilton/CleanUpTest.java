package org.espalier.theorem.hamilton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class CleanUpTest {
    private final Pace pace = Pace.unhurried();

    @Test
    void leavesOnlyCrossingsWhateverTheCycle() {
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            PlaneGraph input = RandomPlaneGraphs.multigraph(random, 2 + round % 4, 2, 1);
            Supergraph graph = new Supergraph(input);
            Triangulation.complete(graph, -1, pace);
            cleanUpEveryCycle(
                    input,
                    graph,
                    result -> assertThat(IntStream.range(0, input.edgeCount()))
                            .allMatch(e ->
                                    result.path(e).length <= (input.origin(2 * e) == input.target(2 * e) ? 3 : 2)));
        }
    }

    @Test
    void reroutesACycleThatCrossesALoopThreeTimes() {
        // A loop at vertex 0, with the leaves 1 and 2 inside it and the leaves 3 and 4 outside.
        PlaneGraph input = new PlaneGraph(
                List.of(new int[] {0, 2, 4, 1, 6, 8}, new int[] {3}, new int[] {5}, new int[] {7}, new int[] {9}));
        Supergraph graph = new Supergraph(input);
        int first = graph.subdivide(0);
        int second = graph.subdivide(first / 2);
        int third = graph.subdivide(second / 2);
        graph.addEdge(3, first);
        graph.addEdge(5, third);
        graph.addEdge(second, 5);
        graph.addEdge(1, 9);
        graph.addEdge(9, first ^ 1);
        graph.addEdge(second ^ 1, 7);
        PlaneGraph snapshot = graph.snapshot();
        assertThat(snapshot.vertexCount() - snapshot.edgeCount() + Augmentations.faceCount(snapshot))
                .isEqualTo(2);
        // The only cycle is 0, 1, 5, 4, 6, 2, 7, 3, which changes sides at all four vertices of the loop.
        List<Integer> lengths = new ArrayList<>();
        cleanUpEveryCycle(input, graph, result -> lengths.add(result.path(0).length));
        assertThat(lengths).containsExactly(2, 2);
    }

    private void cleanUpEveryCycle(PlaneGraph input, Supergraph graph, Consumer<Hamiltonian> check) {
        PlaneGraph snapshot = graph.snapshot();
        for (int last : graph.rotation(0)) {
            extend(graph, new int[] {last}, cycle -> {
                Hamiltonian result = new CleanUp(input, graph, snapshot, cycle).run(false, pace);
                Augmentations.assertAugments(input, result);
                check.accept(result);
            });
        }
    }

    /** Grows a path backwards in every way, and reports those that close into Hamiltonian cycles. */
    private static void extend(Supergraph graph, int[] path, Consumer<int[]> found) {
        int end = graph.target(path[path.length - 1]);
        for (int dart : graph.rotation(graph.origin(path[0]))) {
            int vertex = graph.target(dart);
            int[] longer = IntStream.concat(IntStream.of(dart ^ 1), Arrays.stream(path))
                    .toArray();
            if (vertex == end && longer.length == graph.vertexCount()) {
                found.accept(longer);
            } else if (Arrays.stream(path).noneMatch(step -> graph.target(step) == vertex)) {
                extend(graph, longer, found);
            }
        }
    }
}
