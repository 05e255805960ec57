package org.espalier.theorem.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.PairStyle;
import org.espalier.model.UnsuitableInputException;
import org.espalier.rule.CrossingRule;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Referee;
import org.espalier.theorem.hamilton.RandomPlaneGraphs;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OverlayConstructionTest {
    private static final Pace PACE = Pace.unhurried();

    @ParameterizedTest
    @EnumSource(names = {"STRAIGHT_RED", "GRID"})
    void keepsItsBoundsOnPlantedPairs(PairStyle style) {
        for (int seed = 0; seed < 36; seed++) {
            check(Pair.planted(3 + seed / 3, seed), style);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STRAIGHT_RED", "GRID"})
    void keepsItsBoundsWhenNoEdgeIsShared(PairStyle style) {
        double[] chances = {0, 0.3, 1};
        for (int seed = 0; seed < 27; seed++) {
            Random random = new Random(seed);
            int nodes = 3 + random.nextInt(6);
            PlaneGraph red = RandomPlaneGraphs.triangulation(random, nodes, nodes, 1);
            PlaneGraph blue = RandomPlaneGraphs.triangulation(random, nodes, nodes, 1);
            check(Pair.unrelated(red, chances[seed % 3], blue, chances[seed / 3 % 3], random), style);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STRAIGHT_RED", "GRID"})
    void drawsBlueLoopsAndParallelEdges(PairStyle style) {
        for (int seed = 0; seed < 30; seed++) {
            check(Pair.withBlueMultigraph(1 + seed % 8, new Random(seed)), style);
        }
    }

    @Test
    void bendsRedLoopsAndParallelEdgesOnTheGrid() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            int nodes = 1 + seed % 5;
            PlaneGraph red = RandomPlaneGraphs.multigraph(random, nodes, 5, 1);
            PlaneGraph blue = RandomPlaneGraphs.multigraph(random, nodes, 5, 1);
            check(Pair.unrelated(red, 0.9, blue, 0.9, random), PairStyle.GRID);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STRAIGHT_RED", "GRID"})
    void drawsTheEmptyPair(PairStyle style) {
        assertThat(draw(Pair.of(List.of(), List.of(), List.of()), style)
                        .drawing()
                        .centres())
                .isEmpty();
    }

    @Test
    void keepsBoxesApartOnTheGrid() {
        Pair pair = Pair.planted(12, 2).withBoxes(30.5, 17);
        ExactDrawing drawing = draw(pair, PairStyle.GRID).drawing();
        List<DecimalPoint> centres = List.copyOf(drawing.centres().values());
        assertThat(centres).hasSize(12).doesNotHaveDuplicates();
        assertThat(centres).allMatch(p -> p.x().intValueExact() % 46 == 0 && p.y().intValueExact() % 46 == 0);
    }

    @Test
    void namesWhatCannotBeStraight() {
        Pair loop = Pair.of(List.of(new int[] {0, 1}), List.of(Layer.BOTH), List.of(true));
        assertThatThrownBy(() -> draw(loop, PairStyle.GRID))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("'n0' is a loop");
        Pair twins = Pair.of(
                List.of(new int[] {0, 2}, new int[] {1, 3}), List.of(Layer.RED, Layer.BOTH), List.of(true, true));
        assertThatThrownBy(() -> draw(twins, PairStyle.STRAIGHT_RED))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("join 'n0' and 'n1'");
        check(twins, PairStyle.GRID);
    }

    /** The referee may never object, so that the bounds hold by construction and not by its choice. */
    private static Construction draw(Pair pair, PairStyle style) {
        Referee referee = drawing -> {
            assertThat(Verifier.obeys(pair.diagram(), drawing, CrossingRule.betweenLayers(pair.layers(), 24), PACE))
                    .isTrue();
            return true;
        };
        return OverlayConstruction.draw(pair.diagram(), pair.layers(), pair.embedding(), style, referee, PACE);
    }

    static Construction check(Pair pair, PairStyle style) {
        Construction built = draw(pair, style);
        ExactDrawing drawing = built.drawing();
        int nodes = pair.diagram().nodes().size();
        assertThat(drawing.centres()).hasSize(nodes);
        assertThat(drawing.routes()).hasSameSizeAs(pair.layers());
        long redNodes = IntStream.range(0, 2 * pair.layers().size())
                .filter(dart -> pair.layers().get(dart / 2) != Layer.BLUE)
                .map(pair.embedding().union()::origin)
                .distinct()
                .count();
        long bound = 72 * (style == PairStyle.GRID ? nodes : Math.max(1, redNodes));
        drawing.routes().forEach((edge, route) -> {
            Layer layer = pair.layers().get(edge);
            boolean straight = layer == Layer.BOTH || (layer == Layer.RED && style == PairStyle.STRAIGHT_RED);
            assertThat((long) route.bends().size()).isBetween(0L, straight ? 0 : Math.min(bound, built.mostBends()));
            assertThat(List.of(route.sourcePort(), route.targetPort())).containsOnly(DecimalPoint.ORIGIN);
        });
        if (style == PairStyle.GRID) {
            List<DecimalPoint> points = new ArrayList<>(drawing.centres().values());
            drawing.routes().values().forEach(route -> points.addAll(route.bends()));
            assertThat(points.stream()
                            .flatMap(p -> List.of(p.x(), p.y()).stream())
                            .map(BigDecimal::intValueExact))
                    .allMatch(value -> value >= 0 && value <= 432 * nodes * nodes);
        }
        for (int node = 0; node < nodes; node++) {
            checkRotation(pair, drawing, node, Layer.RED);
            checkRotation(pair, drawing, node, Layer.BLUE);
        }
        return built;
    }

    private static void checkRotation(Pair pair, ExactDrawing drawing, int node, Layer without) {
        List<Integer> given = Arrays.stream(pair.embedding().union().around(node))
                .filter(dart -> dart / 2 < pair.layers().size() && pair.layers().get(dart / 2) != without)
                .boxed()
                .toList();
        ExactPoint centre = exact(Objects.requireNonNull(drawing.centres().get(node)));
        List<Integer> drawn = new ArrayList<>(given);
        drawn.sort((one, other) -> {
            ExactPoint a = firstStop(pair, drawing, one);
            ExactPoint b = firstStop(pair, drawing, other);
            int byHalf = Boolean.compare(a.compareTo(centre) < 0, b.compareTo(centre) < 0);
            return byHalf != 0 ? byHalf : ExactPoint.orientation(centre, b, a);
        });
        if (!given.isEmpty()) {
            Collections.rotate(drawn, -drawn.indexOf(given.get(0)));
        }
        assertThat(drawn).isEqualTo(given);
    }

    private static ExactPoint firstStop(Pair pair, ExactDrawing drawing, int dart) {
        List<DecimalPoint> bends =
                Objects.requireNonNull(drawing.routes().get(dart / 2)).bends();
        Edge edge = pair.diagram().edge(dart / 2);
        if (bends.isEmpty()) {
            return exact(Objects.requireNonNull(drawing.centres().get(dart % 2 == 0 ? edge.target() : edge.source())));
        }
        return exact(bends.get(dart % 2 == 0 ? 0 : bends.size() - 1));
    }

    private static ExactPoint exact(DecimalPoint point) {
        return ExactPoint.ofDecimals(point.x(), point.y());
    }
}
