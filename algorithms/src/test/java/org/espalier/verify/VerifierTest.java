package org.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.rule.CrossingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    private static final List<Node> CORNERS = List.of(point(0, 0), point(6, 8), point(0, 8), point(6, 0));

    @ParameterizedTest
    @CsvSource({"1, 400", "0.1, 120", "1e306, 3", "4.9e-324, 3"})
    void agreesWithBruteForceOnALattice(double unit, int rounds) {
        Random random = new Random(4);
        for (int round = 0; round < rounds; round++) {
            Diagram diagram = RandomDrawings.next(random, unit);
            boolean all = round % 3 == 0;
            Counts counts = (all
                            ? Verifier.inspectAll(diagram, Pace.unhurried())
                            : Verifier.inspect(diagram, Pace.unhurried()))
                    .counts();
            assertThat(List.of(counts.crossings(), counts.hits(), counts.overlaps(), counts.strays()))
                    .as("round %d", round)
                    .isEqualTo(new BruteForce(diagram, all).faults());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1e306, 4.9e-324})
    void aFewFreeItemsAreInspectedAsInTheWholeDrawing(double unit) {
        Random random = new Random(5);
        int shortened = 0;
        int rounds = unit == 1 || unit == 0.1 ? 600 : 60;
        for (int round = 0; round < rounds; round++) {
            Diagram any = RandomDrawings.next(random, unit);
            Diagram diagram = Diagram.of(
                    any.nodes().stream()
                            .map(node -> node.withFixed(random.nextInt(20) > 0))
                            .toList(),
                    any.edges().stream()
                            .map(edge -> edge.withFixed(random.nextInt(12) > 0))
                            .toList());
            Inspection found = Verifier.inspect(diagram, Pace.unhurried());
            Inspection swept = Verifier.audit(diagram, CrossingRule.PLANE, Pace.unhurried())
                    .inspection();
            assertThat(List.of(found.counts(), found.crossedEdges(), found.crowdedNodes()))
                    .as("round %d", round)
                    .isEqualTo(List.of(swept.counts(), swept.crossedEdges(), swept.crowdedNodes()));
            shortened += new Excerpt(diagram, Edge::route, Pace.unhurried())
                            .diagram()
                            .equals(diagram)
                    ? 0
                    : 1;
        }
        assertThat(shortened).isGreaterThan(rounds / 4);
    }

    @Test
    void tellsWhereTheFaultsAreAndLeavesOutWhatIsNotPlaced() {
        List<Node> nodes = new ArrayList<>(CORNERS);
        nodes.add(point(1.5, 6));
        nodes.add(Node.free("unplaced", 9, 9));
        Edge bent = Edge.free(2, 3).along(Route.through(List.of(new Point(3, 4))));
        Diagram diagram = Diagram.of(nodes, List.of(Edge.free(5, 1), Edge.fixed(0, 1, Route.STRAIGHT), bent));
        assertThat(Verifier.inspect(diagram, Pace.unhurried()))
                .isEqualTo(new Inspection(
                        new Counts(1, 1, 0, 0, 1, 1, 10), List.of(new Point(3, 4)), List.of(1, 2), List.of(4)));
    }

    @Test
    void findsEveryFaultOfADrawingThatIsLargeEnoughForTwoCores() {
        int copies = 6000;
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < copies; i++) {
            int x = 10 * i;
            nodes.addAll(List.of(point(x, 0), point(x + 6, 8), point(x, 8), point(x + 6, 0), point(x + 1.5, 6)));
            edges.addAll(List.of(Edge.free(5 * i, 5 * i + 1), Edge.free(5 * i + 2, 5 * i + 3)));
        }
        assertThat(Verifier.inspect(Diagram.of(nodes, edges), Pace.unhurried()).counts())
                .isEqualTo(new Counts(copies, copies, 0, 0, 0, 0, 20 * copies));
    }

    @Test
    void aSideIsNotRounded() {
        // In doubles 0.1 + 0.7 rounds down, to where the second box starts.
        Node first = Node.fixed("a", new Box(0.1, 0, 0.7, 1));
        Node second = Node.fixed("b", new Box(0.1 + 0.7, 0, 1, 1));
        Inspection inspection = Verifier.inspectAll(Diagram.of(List.of(first, second), List.of()), Pace.unhurried());
        assertThat(inspection.counts().overlaps()).isEqualTo(1);
    }

    @Test
    void curvesAreCountedApartFromRoutes() {
        Edge side = Edge.fixed(0, 2, Route.STRAIGHT);
        List<Edge> edges = List.of(side.withCurve(List.of(new Point(9, 4))), Edge.free(1, 3), Edge.free(1, 3));
        assertThat(Verifier.curveCrossings(Diagram.of(CORNERS, edges), Pace.unhurried()))
                .isEqualTo(4);
        assertThat(Verifier.curveCrossings(Diagram.of(CORNERS, List.of(side, Edge.free(1, 3))), Pace.unhurried()))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6})
    void theIndexProposesFewPairsInASlantedBundle(double spacing) {
        Random random = new Random(5);
        List<Segment> bundle = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            double from = random.nextInt(30_000);
            double to = 70_000 + random.nextInt(30_000);
            bundle.add(Segment.of(i, 0, ExactPoint.of(from, from + i * spacing), ExactPoint.of(to, to + i * spacing)));
        }
        HullTree tree = HullTree.ofSegments(bundle, new int[bundle.size()], Pace.unhurried());
        AtomicInteger proposed = new AtomicInteger();
        bundle.forEach(segment -> tree.near(segment, HullTree.NO_FAN, other -> proposed.incrementAndGet()));
        assertThat(proposed.getAndSet(0)).isBetween(bundle.size(), 10 * bundle.size());
        for (Segment segment : bundle) {
            Frame end = Frame.of(new Box(segment.low().x(), segment.low().y(), 0, 0));
            tree.near(end, other -> proposed.incrementAndGet());
        }
        assertThat(proposed.get()).isBetween(bundle.size(), 10 * bundle.size());
    }

    @Test
    void namesWhatALayoutHasFailedToKeep() {
        Node group = Node.fixed("g", new Box(0, 0, 9, 9)).asGroup();
        Node free = Node.free("new", 2, 2);
        Node placed = free.at(new Box(20, 20, 2, 2));
        Edge loop = Edge.fixed(0, 0, Route.STRAIGHT);
        Diagram before = Diagram.of(List.of(group, free), List.of(loop));
        Verifier.requireKept(before, Diagram.of(List.of(group, placed), List.of(loop)));
        assertRefused(before, List.of(group, free), loop, "'new' has no position");
        assertRefused(before, List.of(group.at(new Box(1, 0, 9, 9)), placed), loop, "'g' is fixed");
        assertRefused(before, List.of(group, free.at(new Box(0, 0, 3, 2))), loop, "'new' has changed its size");
        assertRefused(before, List.of(group, placed.inGroup(0)), loop, "'new' is in another group");
        assertRefused(before, List.of(group, placed), Edge.free(0, 1), "edge 0 from 'g' to 'g' has other ends");
        assertRefused(before, List.of(group, placed), loop.withCurve(List.of(Point.ORIGIN)), "'g' is fixed");
        assertRefused(before, List.of(group), loop, "into 1 nodes");
    }

    private static void assertRefused(Diagram before, List<Node> nodes, Edge edge, String message) {
        assertThatIllegalStateException()
                .isThrownBy(() -> Verifier.requireKept(before, Diagram.of(nodes, List.of(edge))))
                .withMessageContaining(message);
    }

    private static Node point(double x, double y) {
        return Node.fixed("point", new Box(x, y, 0, 0));
    }
}
