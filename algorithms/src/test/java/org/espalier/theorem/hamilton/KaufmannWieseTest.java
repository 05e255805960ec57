package org.espalier.theorem.hamilton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class KaufmannWieseTest {
    private final Random random = new Random(7);

    @Test
    void subdividesAnEdgeOfASimpleGraphAtMostOnceAndWithinAHalf() {
        for (int round = 0; round < 2000; round++) {
            check(RandomPlaneGraphs.simple(random, 1 + round % 30));
        }
    }

    @Test
    void subdividesParallelEdgesAtMostOnceAndLoopsTwice() {
        for (int round = 0; round < 3000; round++) {
            check(RandomPlaneGraphs.multigraph(random, 1 + round % 12, random.nextInt(25), round % 5 == 0 ? 0.6 : 1));
        }
    }

    @Test
    void augmentsLargeGraphs() {
        check(RandomPlaneGraphs.triangulation(random, 2000, 0, 1));
        check(RandomPlaneGraphs.multigraph(random, 2000, 2000, 0.9));
    }

    @Test
    void refusesBadInput() {
        PlaneGraph torus = new PlaneGraph(List.of(new int[] {0, 2, 1, 3}));
        assertRefused(torus, 1, OptionalInt.empty(), "not plane");
        assertRefused(new PlaneGraph(List.of()), 0, OptionalInt.empty(), "without vertices");
        assertRefused(RandomPlaneGraphs.tree(random, 2), 1, OptionalInt.empty(), "1 halves for 2 vertices");
        assertRefused(RandomPlaneGraphs.tree(random, 2), 2, OptionalInt.of(2), "no dart 2");
    }

    private static void assertRefused(PlaneGraph graph, int halves, OptionalInt outer, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KaufmannWiese.augment(graph, new boolean[halves], outer, Pace.unhurried()))
                .withMessageContaining(cause);
    }

    private void check(PlaneGraph graph) {
        boolean[] lower = new boolean[graph.vertexCount()];
        for (int v = 0; v < lower.length; v++) {
            lower[v] = random.nextBoolean();
        }
        OptionalInt outer = graph.edgeCount() == 0 || random.nextInt(4) == 0
                ? OptionalInt.empty()
                : OptionalInt.of(random.nextInt(2 * graph.edgeCount()));
        Hamiltonian result = KaufmannWiese.augment(graph, lower, outer, Pace.unhurried());
        Augmentations.assertAugments(graph, result);
        for (int e = 0; e < graph.edgeCount(); e++) {
            int subdivisions = result.path(e).length - 1;
            assertThat(subdivisions).isLessThanOrEqualTo(graph.origin(2 * e) == graph.target(2 * e) ? 2 : 1);
            if (subdivisions > 0 && lower[graph.origin(2 * e)] != lower[graph.target(2 * e)]) {
                assertThat(multiplicity(graph, 2 * e)).isGreaterThan(1);
            }
        }
        outer.ifPresent(dart -> assertLastEdgeSeesFace(graph, result, dart));
    }

    private static long multiplicity(PlaneGraph graph, int dart) {
        return IntStream.range(0, 2 * graph.edgeCount())
                .filter(other -> graph.origin(other) == graph.origin(dart) && graph.target(other) == graph.target(dart))
                .count();
    }

    /** Floods the named side of the last edge, across added edges only, and expects to reach the outer dart's left. */
    private static void assertLastEdgeSeesFace(PlaneGraph input, Hamiltonian result, int outerDart) {
        int[] owners = Augmentations.inputDarts(input, result);
        int[] cycle = result.cycle();
        BitSet flooded = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        open.add(cycle[cycle.length - 1] ^ (result.outerFaceIsLeftOfLast() ? 0 : 1));
        while (!open.isEmpty()) {
            int dart = open.remove();
            if (!flooded.get(dart)) {
                flooded.set(dart);
                open.add(result.graph().nextInFace(dart));
                if (owners[dart] < 0) {
                    open.add(dart ^ 1);
                }
            }
        }
        assertThat(flooded.stream().anyMatch(dart -> owners[dart] == outerDart)).isTrue();
    }
}
