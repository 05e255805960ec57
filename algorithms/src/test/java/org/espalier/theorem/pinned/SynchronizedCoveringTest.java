package org.espalier.theorem.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.pinned.RandomProblems.Places;
import org.espalier.theorem.pinned.RandomProblems.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SynchronizedCoveringTest {
    private static final int N = 15;

    private record Covering(PinnedGraph graph, Book book, List<BendLine> lines) {
        static Covering of(Places places, Shape shape) {
            Random random = new Random(20);
            PinnedGraph graph = PinnedGraph.of(RandomProblems.problem(RandomProblems.diagram(
                    RandomProblems.points(places, N, random), 0.5, RandomProblems.edges(shape, N, random))));
            Slope slope = Slope.roomy(graph.pins(), Pace.unhurried());
            Book book = Book.of(graph, slope.order(), Pace.unhurried());
            return new Covering(graph, book, SynchronizedCovering.roomy(graph.pins(), slope, book));
        }
    }

    @ParameterizedTest
    @EnumSource(Places.class)
    void eachChainHoldsItsPinAndAllCrossParallelLinesInOneOrder(Places places) {
        Covering covering = Covering.of(places, Shape.SPARSE);
        List<BendLine> lines = covering.lines();
        DecimalPoint step = lines.get(0).step();

        assertThat(lines).hasSize(N);
        for (int i = 0; i < N; i++) {
            BendLine line = lines.get(i);
            assertThat(line.at(covering.book().run(line.vertex()).anchor()))
                    .isEqualTo(covering.graph().centre(line.vertex()));
            if (i > 0) {
                assertThat(Decimals.cross(
                                step,
                                Decimals.minus(line.pin(), lines.get(i - 1).pin())))
                        .isPositive();
            }
            for (int slot = 1; slot < covering.book().width(); slot++) {
                DecimalPoint way = Decimals.minus(line.at(slot), line.at(slot - 1));
                assertThat(Decimals.cross(step, way)).isZero();
                assertThat(Decimals.dot(step, way)).isPositive();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Places.class)
    void anEdgeThatIsNotSubdividedKeepsTheBoundOfLemma4(Places places) {
        Covering covering = Covering.of(places, Shape.SEPARATING_TRIANGLES);
        ChainRouter router = new ChainRouter(List.of(covering.lines()));

        for (int e = 0; covering.graph().isDrawn(e); e++) {
            Book.Course course = covering.book().course(e);
            assertThat(course.arcCount()).isBetween(1, 2);
            assertThat(router.route(course).bends())
                    .hasSizeLessThanOrEqualTo(course.arcCount() == 1 ? 2 * N - 1 : 5 * N / 2 + 1);
        }
    }
}
