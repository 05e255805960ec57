package org.espalier.protect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.protect.MoveSystem.EvenDrawing;
import org.espalier.topology.planarity.DartGraph;
import org.junit.jupiter.api.Test;

class MoveSystemTest {
    @Test
    void aSolutionMakesEveryProtectedEdgeIndependentlyEven() {
        for (int seed = 0; seed < 40; seed++) {
            RandomProtected random = RandomProtected.of(seed, 20, 25 + seed / 2, 60);
            MarkedGraph marked = MarkedGraph.of(random.diagram(), random.protectedEdges());
            DartGraph graph = marked.graph();
            EvenDrawing drawing = new MoveSystem(marked)
                    .solve(Effort.unbounded(Pace.unhurried()))
                    .orElseThrow();
            for (int e : marked.protectedEdges()) {
                assertThat(IntStream.range(0, graph.edgeCount())
                                .filter(f -> areIndependent(graph, e, f) && drawing.crosses(e, f)))
                        .isEmpty();
            }
        }
    }

    private static boolean areIndependent(DartGraph graph, int e, int f) {
        return IntStream.of(2 * e, 2 * e + 1, 2 * f, 2 * f + 1)
                        .map(graph::origin)
                        .distinct()
                        .count()
                == 4;
    }
}
