package org.espalier.theorem.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.planarise.Planarisation;
import org.espalier.rule.CrossingRule;
import org.espalier.theorem.straight.GridDrawing;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class CrossingsTest {
    private static final Pace PACE = Pace.unhurried();
    private static final Diagram TWO_EDGES = Diagram.of(
            IntStream.range(0, 4).mapToObj(v -> Node.free("n" + v, 0, 0)).toList(),
            List.of(Edge.free(0, 1), Edge.free(2, 3)));

    @Test
    void aZigzagKeepsOnlyTheParityOfItsCrossings() {
        for (int count = 1; count < 8; count++) {
            List<DecimalPoint> zigzag = IntStream.rangeClosed(0, count)
                    .mapToObj(i -> at(1 + i, i % 2 == 0 ? 1 : -1))
                    .toList();
            Crossings crossings = acrossTheAxis(zigzag, Layer.BLUE).orElseThrow();
            assertThat(crossings.planarisation().graph().vertexCount()).isEqualTo(4 + count);
            crossings.removeParallelPairs(PACE);
            assertThat(crossings.planarisation().graph().vertexCount()).isEqualTo(4 + count % 2);
        }
    }

    @Test
    void onlyProperCrossingsOfTwoColoursAreRead() {
        assertThat(acrossTheAxis(List.of(at(1, 1), at(2, 0), at(2, -1)), Layer.BLUE))
                .isPresent();
        assertThat(acrossTheAxis(List.of(at(1, 1), at(2, -1)), Layer.RED)).isEmpty();
        assertThat(acrossTheAxis(List.of(at(1, 1), at(2, 0), at(3, 1)), Layer.BLUE))
                .isEmpty();
        assertThat(acrossTheAxis(List.of(at(1, 1), at(2, 0), at(3, 0), at(4, -1)), Layer.BLUE))
                .isEmpty();
        assertThat(acrossTheAxis(List.of(at(0, 1), at(0, -1)), Layer.BLUE)).isEmpty();
    }

    @Test
    void noTwoCrossingsStayJoinedTwice() {
        int removed = 0;
        for (int seed = 0; seed < 12; seed++) {
            Pair pair = Pair.planted(10, seed);
            Side red = new Side(pair.diagram(), pair.embedding(), Layer.RED, PACE);
            Side blue = new Side(pair.diagram(), pair.embedding(), Layer.BLUE, PACE);
            ExactDrawing drawn = new StraightRed(red, blue, pair.layers(), PACE)
                    .draw(Optional::of)
                    .orElseThrow();
            Crossings crossings = CrossingFinder.read(
                            pair.diagram(), drawn, CrossingRule.betweenLayers(pair.layers(), 24), PACE)
                    .orElseThrow();
            Planarisation before = crossings.planarisation();
            crossings.removeParallelPairs(PACE);
            PlaneGraph after = crossings.planarisation().graph();
            removed += before.graph().vertexCount() - after.vertexCount();
            int[] firsts = GridDrawing.firstParallels(after);
            assertThat(IntStream.range(0, firsts.length))
                    .allMatch(part ->
                            firsts[part] == part || Math.min(after.origin(2 * part), after.target(2 * part)) < 10);
        }
        assertThat(removed).isPositive();
    }

    /** Reads a polyline together with a red edge along the x axis. */
    private static Optional<Crossings> acrossTheAxis(List<DecimalPoint> line, Layer layer) {
        List<DecimalPoint> bends = new ArrayList<>(line);
        DecimalPoint source = bends.remove(0);
        DecimalPoint target = bends.remove(bends.size() - 1);
        ExactDrawing drawing = new ExactDrawing(
                Map.of(0, at(0, 0), 1, at(20, 0), 2, source, 3, target),
                Map.of(
                        0, new DecimalRoute(DecimalPoint.ORIGIN, List.of(), DecimalPoint.ORIGIN),
                        1, new DecimalRoute(DecimalPoint.ORIGIN, bends, DecimalPoint.ORIGIN)));
        return CrossingFinder.read(TWO_EDGES, drawing, CrossingRule.betweenLayers(List.of(Layer.RED, layer), 24), PACE);
    }

    private static DecimalPoint at(int x, int y) {
        return DecimalPoint.of(new Point(x, y));
    }
}
