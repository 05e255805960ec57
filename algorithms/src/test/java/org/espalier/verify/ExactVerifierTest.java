package org.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactVerifierTest {
    private static final BigDecimal FAR = BigDecimal.valueOf(1000);
    private static final Pace PACE = Pace.unhurried();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 40})
    void countsAsBruteForceDoesHoweverSmallTheLattice(int digits) {
        Random random = new Random(digits);
        for (int round = 0; round < 150; round++) {
            Diagram diagram = RandomDrawings.next(random, 1);
            Counts counts = Verifier.inspect(shrunk(diagram, digits), drawing(diagram, digits), PACE)
                    .counts();
            assertThat(List.of(counts.crossings(), counts.hits(), counts.overlaps(), counts.strays()))
                    .as("round %d", round)
                    .isEqualTo(new BruteForce(diagram, false).faults());
        }
    }

    @Test
    void tellsPlaneDrawingsAsBruteForceDoesBesideAFixedPartThatCrossesItself() {
        Random random = new Random(7);
        int plane = 0;
        for (int round = 0; round < 600; round++) {
            Diagram diagram = withFewFree(RandomDrawings.next(random, 1), random);
            boolean expected = new BruteForce(diagram, false).isPlane();
            assertThat(Verifier.isPlane(shrunk(diagram, 30), drawing(diagram, 30), PACE))
                    .as("round %d", round)
                    .isEqualTo(expected);
            assertThat(Verifier.isPlane(diagram, PACE)).as("round %d", round).isEqualTo(expected);
            plane += expected ? 1 : 0;
        }
        assertThat(plane).isBetween(100, 500);
    }

    @Test
    void leavesOutWhatTheDrawingLacksAndIgnoresScaffolding() {
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(2, 0), point(0, 0).withFixed(false)),
                List.of(Edge.fixed(0, 1, Route.STRAIGHT), Edge.free(0, 1), Edge.free(0, 2)));
        DecimalRoute straight = new DecimalRoute(DecimalPoint.ORIGIN, List.of(), DecimalPoint.ORIGIN);
        ExactDrawing scaffolding = new ExactDrawing(Map.of(3, DecimalPoint.ORIGIN), Map.of(2, straight, 3, straight));
        assertThat(Verifier.isPlane(diagram, scaffolding, PACE)).isTrue();
        ExactDrawing stacked = new ExactDrawing(Map.of(), Map.of(1, straight));
        assertThat(Verifier.isPlane(diagram, stacked, PACE)).isFalse();
        assertThat(Verifier.inspect(diagram, stacked, PACE).crossedEdges()).containsExactly(0, 1);
    }

    @Test
    void theFixedPartCountsAsItIsWritten() {
        // As decimals the three points are on one line, and as doubles they are not.
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(0.3, 0.9), Node.free("on it", 0, 0)),
                List.of(Edge.fixed(0, 1, Route.STRAIGHT)));
        ExactDrawing drawing = new ExactDrawing(Map.of(2, DecimalPoint.of(new Point(0.1, 0.3))), Map.of());
        assertThat(Verifier.isPlane(diagram, drawing, PACE)).isFalse();
        assertThat(Verifier.isPlane(drawing.roundedInto(diagram), PACE)).isTrue();
    }

    @Test
    void findsOneTouchInAHairThinBundle() {
        int strands = 200;
        int bends = 100;
        List<Edge> edges = new ArrayList<>();
        Map<Integer, DecimalRoute> routes = new HashMap<>();
        for (int e = 0; e < strands; e++) {
            edges.add(Edge.free(0, 1));
            routes.put(e, zigzag(bends, e, e));
        }
        Diagram diagram = Diagram.of(List.of(point(0, 0), point(bends + 1, 0)), edges);
        ExactDrawing apart = new ExactDrawing(Map.of(), routes);
        assertThat(Verifier.isPlane(diagram, apart, PACE)).isTrue();
        assertThat(Verifier.inspect(diagram, apart, PACE).counts().crossings()).isZero();
        assertThat(Verifier.isPlane(apart.roundedInto(diagram), PACE)).isFalse();

        routes.put(70, zigzag(bends, 70, 71));
        ExactDrawing touching = new ExactDrawing(Map.of(), routes);
        assertThat(Verifier.isPlane(diagram, touching, PACE)).isFalse();
        assertThat(Verifier.inspect(diagram, touching, PACE).counts().crossings())
                .isEqualTo(1);
    }

    private static DecimalRoute zigzag(int bends, int lane, int laneInTheMiddle) {
        List<DecimalPoint> points = new ArrayList<>();
        for (int i = 1; i <= bends; i++) {
            BigDecimal offset = BigDecimal.valueOf(i == bends / 2 ? laneInTheMiddle : lane, 50);
            points.add(new DecimalPoint(BigDecimal.valueOf(i), offset.add(BigDecimal.valueOf(1 + i % 2))));
        }
        return new DecimalRoute(DecimalPoint.ORIGIN, points, DecimalPoint.ORIGIN);
    }

    private static Node point(double x, double y) {
        return Node.fixed("p", new Box(x, y, 0, 0));
    }

    static Diagram withFewFree(Diagram diagram, Random random) {
        int freeNode = random.nextInt(3 * diagram.nodes().size());
        int freeEdge = random.nextInt(diagram.edges().size() + 1);
        List<Node> nodes = new ArrayList<>();
        diagram.nodes().forEach(node -> nodes.add(node.withFixed(nodes.size() != freeNode)));
        List<Edge> edges = new ArrayList<>();
        diagram.edges().forEach(edge -> edges.add(edge.withFixed(edges.size() != freeEdge)));
        return Diagram.of(nodes, edges);
    }

    /** Keeps only the sizes, so that all places must come from the drawing. */
    static Diagram shrunk(Diagram diagram, int digits) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            Point size = offset(new Point(node.box().width(), node.box().height()), digits)
                    .rounded();
            nodes.add(node.at(new Box(0, 0, size.x(), size.y())));
        }
        return Diagram.of(nodes, diagram.edges());
    }

    static ExactDrawing drawing(Diagram diagram, int digits) {
        Map<Integer, DecimalPoint> centres = new HashMap<>();
        diagram.nodes()
                .forEach(node -> centres.put(centres.size(), place(node.box().centre(), digits)));
        Map<Integer, DecimalRoute> routes = new HashMap<>();
        for (Edge edge : diagram.edges()) {
            Route route = edge.route();
            List<DecimalPoint> bends =
                    route.bends().stream().map(bend -> place(bend, digits)).toList();
            routes.put(
                    routes.size(),
                    new DecimalRoute(offset(route.sourcePort(), digits), bends, offset(route.targetPort(), digits)));
        }
        return new ExactDrawing(centres, routes);
    }

    private static DecimalPoint place(Point point, int digits) {
        DecimalPoint offset = offset(point, digits);
        return new DecimalPoint(offset.x().add(FAR), offset.y().add(FAR));
    }

    private static DecimalPoint offset(Point point, int digits) {
        DecimalPoint written = DecimalPoint.of(point);
        return new DecimalPoint(written.x().movePointLeft(digits), written.y().movePointLeft(digits));
    }
}
