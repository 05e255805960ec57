package org.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.rule.CrossingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    private static final Pace PACE = Pace.unhurried();
    private static final CrossingRule ONCE = new CrossingRule((edge, other) -> true, CrossingRule.UNLIMITED, 1);

    @ParameterizedTest
    @ValueSource(ints = {0, 11, 13, 40})
    void auditsAsBruteForceDoesHoweverSmallTheLattice(int digits) {
        Random random = new Random(digits);
        int clean = 0;
        for (int round = 0; round < 150; round++) {
            Diagram drawn = RandomDrawings.next(random, 1);
            Diagram diagram = round % 2 == 0 ? drawn : ExactVerifierTest.withFewFree(drawn, random);
            CrossingRule rule = rule(diagram, random);
            BruteForce oracle = new BruteForce(diagram, false);
            Diagram sizes = ExactVerifierTest.shrunk(diagram, digits);
            ExactDrawing drawing = ExactVerifierTest.drawing(diagram, digits);

            Audit exact = Verifier.audit(sizes, drawing, rule, PACE);
            Audit plain = Verifier.audit(diagram, rule, PACE);

            assertThat(findings(exact)).as("round %d", round).isEqualTo(oracle.audit(rule, true));
            assertThat(findings(plain)).as("round %d", round).isEqualTo(oracle.audit(rule, false));
            assertThat(Verifier.obeys(sizes, drawing, rule, PACE)).isEqualTo(exact.isClean());
            assertThat(Verifier.obeys(diagram, rule, PACE)).isEqualTo(plain.isClean());
            Inspection pairwise = Verifier.inspect(diagram, PACE);
            assertThat(plain.inspection().counts()).isEqualTo(pairwise.counts());
            assertThat(plain.inspection().crossedEdges()).isEqualTo(pairwise.crossedEdges());
            clean += exact.isClean() ? 1 : 0;
        }
        assertThat(clean).isBetween(10, 140);
    }

    @Test
    void aPairOverItsLimitIsOneViolation() {
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(9, 0), point(1, 1), point(7, -1)),
                List.of(Edge.free(0, 1), bent(2, 3, new Point(3, -1), new Point(5, 1))));
        List<Layer> layers = List.of(Layer.RED, Layer.BLUE);

        Audit audit = Verifier.audit(diagram, CrossingRule.betweenLayers(layers, 1), PACE);

        assertThat(findings(audit)).containsExactly(List.of(0, 1), 1, false);
        assertThat(audit.inspection().crossingPoints().stream().map(point -> (float) point.x()))
                .containsExactly(2f, 4f, 6f);
        assertThat(Verifier.obeys(diagram, CrossingRule.betweenLayers(layers, 3), PACE))
                .isTrue();
        assertThat(Verifier.audit(diagram, CrossingRule.PLANE, PACE).violations())
                .isEqualTo(3);
    }

    @Test
    void crossingsAmongFixedEdgesUseUpAnEdgesAllowance() {
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(9, 0), point(1, 1), point(1, -1), point(5, 1), point(5, -1)),
                List.of(Edge.fixed(0, 1, Route.STRAIGHT), Edge.fixed(2, 3, Route.STRAIGHT), Edge.free(4, 5)));

        assertThat(findings(Verifier.audit(diagram, ONCE, PACE))).containsExactly(List.of(0), 1, false);
    }

    @Test
    void anEdgeThroughTheKnotOfAnotherCrossesItOnce() {
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(0, 4), point(-1, 2), point(3, 2)),
                List.of(bent(0, 1, new Point(4, 4), new Point(4, 0)).withFixed(true), Edge.free(2, 3)));

        assertThat(Verifier.obeys(diagram, ONCE, PACE)).isTrue();
    }

    @Test
    void inspectsABundleWhoseStrandsAreNeighbouringDoubles() {
        List<Edge> edges = new ArrayList<>();
        for (int lane = 0; lane < 400; lane++) {
            double lift = lane * Math.ulp(1000.0);
            edges.add(bent(
                    0,
                    1,
                    IntStream.range(1, 20)
                            .mapToObj(i -> new Point(i, 1000 + i % 2 + lift))
                            .toArray(Point[]::new)));
        }
        edges.add(Edge.free(2, 3));
        Diagram diagram = Diagram.of(List.of(point(0, 0), point(20, 0), point(9.5, 0), point(9.6, 2000)), edges);

        assertThat(Verifier.inspect(diagram, PACE).counts().crossings()).isEqualTo(400);
    }

    private static CrossingRule rule(Diagram diagram, Random random) {
        List<Layer> layers = diagram.edges().stream()
                .map(edge -> Layer.values()[random.nextInt(3)])
                .toList();
        CrossingRule layered = CrossingRule.betweenLayers(layers, random.nextInt(1, 4));
        return switch (random.nextInt(5)) {
            case 0 -> CrossingRule.PLANE;
            case 1 -> ONCE;
            case 2 -> new CrossingRule(layered.pairs(), 2, random.nextInt(6));
            default -> layered;
        };
    }

    private static List<Object> findings(Audit audit) {
        return List.of(audit.offenders(), audit.violations(), audit.degenerate());
    }

    private static Node point(double x, double y) {
        return Node.fixed("p", new Box(x, y, 0, 0));
    }

    private static Edge bent(int source, int target, Point... bends) {
        return Edge.free(source, target).along(new Route(Point.ORIGIN, List.of(bends), Point.ORIGIN));
    }
}
