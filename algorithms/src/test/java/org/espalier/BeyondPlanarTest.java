package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.oneplanar.RandomOnePlanar;
import org.espalier.protect.RandomProtected;
import org.espalier.rule.CrossingRule;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class BeyondPlanarTest {
    private static final Options BEST_EFFORT = Options.DEFAULT.withBestEffort(true);

    private static Diagram complete(int nodes) {
        return Graphs.of(
                nodes,
                20,
                IntStream.range(0, nodes)
                        .boxed()
                        .flatMap(v -> IntStream.range(0, v).mapToObj(w -> Edge.free(w, v)))
                        .toList());
    }

    private static Result.Drawn keeping(CrossingRule rule, Result result) {
        Result.Drawn drawn = (Result.Drawn) result;
        assertThat(Verifier.obeys(drawn.diagram(), rule, Pace.unhurried())).isTrue();
        assertThat(drawn.violations()).isZero();
        return drawn;
    }

    private static Result.Drawn protecting(Diagram diagram, Set<Integer> edges) {
        return keeping(
                CrossingRule.protecting(edges, CrossingRule.UNLIMITED),
                Espalier.protect(diagram, edges, Options.DEFAULT));
    }

    @Test
    void theEngineKeepsProtectedEdgesUncrossed() {
        for (int seed = 0; seed < 3; seed++) {
            RandomProtected sample = RandomProtected.of(seed, 14, 16, 12);
            Result.Drawn drawn = protecting(Graphs.withBoxes(sample.diagram(), 30), sample.protectedEdges());
            assertThat(drawn.method()).isEqualTo("readable");
            assertThat(drawn.inspection().crowdedNodes()).isEmpty();
        }
    }

    @Test
    void protectedEdgesAreRoutedRoundNodesThatStay() {
        for (int seed = 0; seed < 3; seed++) {
            RandomProtected sample = RandomProtected.of(seed, 12, 15, 8);
            Diagram input = Graphs.pinned(sample.diagram(), new Random(seed));
            assertThat(protecting(input, sample.protectedEdges()).diagram().nodes())
                    .isEqualTo(input.nodes());
        }
    }

    @Test
    void theCorollaryDrawsProtectedEdgesStraight() {
        RandomProtected sample = RandomProtected.of(5, 14, 16, 12);
        Diagram drawn = keeping(
                        CrossingRule.protecting(sample.protectedEdges(), 1),
                        Espalier.protect(
                                sample.diagram(), sample.protectedEdges(), Options.DEFAULT.withMethod(Method.THEOREM)))
                .diagram();
        assertThat(sample.protectedEdges())
                .allMatch(e -> drawn.edge(e).route().bends().isEmpty());
    }

    @Test
    void allButOneEdgeOfK5CannotBeProtected() {
        Set<Integer> nine = IntStream.range(0, 9).boxed().collect(Collectors.toSet());
        assertThat(Espalier.protect(complete(5), nine, Options.DEFAULT)).isInstanceOf(Result.Impossible.class);
        assertThat(((Result.Drawn) Espalier.protect(complete(5), nine, BEST_EFFORT)).violations())
                .isOne();
    }

    @Test
    void k6IsOnePlanarWithThreeCrossingsAndK7IsNot() {
        assertThat(keeping(CrossingRule.onePlanar(complete(6)), Espalier.onePlanar(complete(6), Options.DEFAULT))
                        .inspection()
                        .counts()
                        .crossings())
                .isEqualTo(3);
        assertThat(Espalier.onePlanar(complete(7), Options.DEFAULT)).isInstanceOf(Result.Impossible.class);
        Result.Drawn best = (Result.Drawn) Espalier.onePlanar(complete(7), BEST_EFFORT);
        assertThat(best.violations()).isPositive();
        assertThat(best.obstruction()).isPresent();
    }

    @Test
    void newEdgesCrossFixedOnesOnce() {
        for (int seed = 0; seed < 3; seed++) {
            for (Diagram input : List.of(
                    RandomOnePlanar.grid(10, 2, true, seed), RandomOnePlanar.rings(8, 2, seed % 2 == 0, true, seed))) {
                Result.Drawn drawn = keeping(CrossingRule.onePlanar(input), Espalier.onePlanar(input, Options.DEFAULT));
                assertThat(drawn.inspection().counts().crossings()).isPositive();
            }
        }
    }
}
