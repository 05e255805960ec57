package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.PairStyle;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimultaneousTest {
    private static Result.Drawn drawnByTheRule(Diagram diagram, List<Layer> layers, Options options) {
        Result.Drawn drawn = (Result.Drawn) Espalier.simultaneous(diagram, layers, options);
        assertThat(drawn.obstruction()).isEmpty();
        assertThat(Verifier.obeys(drawn.diagram(), CrossingRule.betweenLayers(layers, 16), Pace.unhurried()))
                .isTrue();
        return drawn;
    }

    @Test
    void theEngineDrawsPairsThatNoSketchUntangles() {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            Graphs.Pair pair = Graphs.pair(14, Graphs.stacked(14, random), Graphs.tree(14, random));
            assertThat(drawnByTheRule(pair.diagram(), pair.layers(), Options.DEFAULT)
                            .method())
                    .isEqualTo("readable");
            RandomPairs.Sample sample = RandomPairs.planar(16, seed, 0.4, 0.7, true);
            assertThat(drawnByTheRule(sample.diagram(), sample.layers(), Options.DEFAULT)
                            .method())
                    .isEqualTo("readable");
        }
    }

    @Test
    void versionsOfAMeshCrossOnlyWhereTheyDiffer() {
        Graphs.Pair pair = Graphs.meshVersions(7, 0.1, new Random(3));
        Counts counts = drawnByTheRule(pair.diagram(), pair.layers(), Options.DEFAULT)
                .inspection()
                .counts();
        assertThat(counts.crossings()).isLessThanOrEqualTo(Collections.frequency(pair.layers(), Layer.RED));
        assertThat(counts.hits() + counts.overlaps()).isZero();
    }

    @Test
    void fixedNodesStay() {
        for (int seed = 0; seed < 3; seed++) {
            RandomPairs.Sample sample = RandomPairs.nested(12, seed);
            Diagram input = Graphs.pinned(sample.diagram(), new Random(seed));
            assertThat(drawnByTheRule(input, sample.layers(), Options.DEFAULT)
                            .diagram()
                            .nodes())
                    .isEqualTo(input.nodes());
        }
    }

    @Test
    void aTransplantKeepsTheNodesAndTheRule() {
        RandomPairs.Sample sample = RandomPairs.connected(14, 2);
        Diagram input = Graphs.pinned(sample.diagram(), new Random(2));
        RuledJob job = new RuledJob(input, Options.DEFAULT, CrossingRule.betweenLayers(sample.layers(), 16), "");
        Diagram drawn = Transplant.of(job, loose -> Espalier.simultaneous(loose, sample.layers(), Options.DEFAULT))
                .orElseThrow();
        assertThat(drawn.nodes()).isEqualTo(input.nodes());
        assertThat(job.accepts(drawn)).isTrue();
    }

    @Test
    void theStylesHoldUnderTheDefaultMethod() {
        for (int seed = 0; seed < 4; seed++) {
            RandomPairs.Sample sample = RandomPairs.planar(16, seed, 0.4, 0.7, seed % 2 == 0);
            Diagram straight = drawnByTheRule(
                            sample.diagram(), sample.layers(), Options.DEFAULT.withPairStyle(PairStyle.STRAIGHT_RED))
                    .diagram();
            assertThat(IntStream.range(0, sample.layers().size())
                            .filter(e -> sample.layers().get(e) != Layer.BLUE))
                    .allMatch(e -> straight.edge(e).route().bends().isEmpty());
            Diagram grid = drawnByTheRule(
                            sample.diagram(), sample.layers(), Options.DEFAULT.withPairStyle(PairStyle.GRID))
                    .diagram();
            assertThat(IntStream.range(0, sample.layers().size())
                            .mapToObj(grid::shownPoints)
                            .flatMap(List::stream))
                    .allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0);
        }
    }

    @ParameterizedTest
    @EnumSource(PairStyle.class)
    void theConstructionsNameTheirSourceAndMoveEveryNode(PairStyle style) {
        RandomPairs.Sample sample = RandomPairs.nested(9, 1);
        Options options = Options.DEFAULT.withMethod(Method.THEOREM).withPairStyle(style);
        assertThat(((Result.Drawn) Espalier.simultaneous(sample.diagram(), sample.layers(), options)).method())
                .contains("Theorem");
        assertThatThrownBy(() ->
                        Espalier.simultaneous(Graphs.pinned(sample.diagram(), new Random(1)), sample.layers(), options))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("move every node");
    }

    @Test
    void anImpossiblePairIsRefusedOrDrawnWithAWarning() {
        List<Edge> complete = new ArrayList<>();
        IntStream.range(0, 5).forEach(v -> IntStream.range(0, v).forEach(w -> complete.add(Edge.free(w, v))));
        Graphs.Pair pair = Graphs.pair(5, complete, List.of(Edge.free(0, 1)));
        assertThat(Espalier.simultaneous(pair.diagram(), pair.layers(), Options.DEFAULT))
                .isInstanceOf(Result.Impossible.class);
        Result.Drawn drawn = (Result.Drawn)
                Espalier.simultaneous(pair.diagram(), pair.layers(), Options.DEFAULT.withBestEffort(true));
        assertThat(drawn.obstruction()).isPresent();
        assertThat(drawn.violations()).isOne();
    }

    @Test
    void loopsParallelsAndLoneNodesAreDrawn() {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            RandomPairs.Sample sample = RandomPairs.planar(12, seed, 0.4, 0.8, true);
            List<Edge> edges = new ArrayList<>(sample.diagram().edges());
            List<Layer> layers = new ArrayList<>(sample.layers());
            for (int i = 0; i < 5; i++) {
                int e = random.nextInt(edges.size());
                edges.add(
                        i % 2 == 0
                                ? edges.get(e)
                                : Edge.free(edges.get(e).source(), edges.get(e).source()));
                layers.add(layers.get(e));
            }
            assertThat(drawnByTheRule(Graphs.of(14, 20, edges), layers, Options.DEFAULT)
                            .inspection()
                            .counts()
                            .overlaps())
                    .isZero();
        }
        assertThat(drawnByTheRule(Graphs.of(0, 0, List.of()), List.of(), Options.DEFAULT)
                        .diagram()
                        .nodes())
                .isEmpty();
    }
}
