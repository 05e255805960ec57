package org.espalier.oneplanar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.Excerpt;
import org.junit.jupiter.api.Test;

class OnePlanarTestTest {
    private static OnePlanarVerdict run(Diagram diagram) {
        return OnePlanarTest.run(diagram, Pace.unhurried());
    }

    private static List<Crossing> crossings(Diagram diagram) {
        OnePlanarVerdict verdict = run(diagram);
        assertThat(verdict).isInstanceOf(OnePlanarVerdict.Extends.class);
        return ((OnePlanarVerdict.Extends) verdict).crossings();
    }

    private static Obstruction obstruction(Diagram diagram) {
        OnePlanarVerdict verdict = run(diagram);
        assertThat(verdict).isInstanceOf(OnePlanarVerdict.Conflict.class);
        return ((OnePlanarVerdict.Conflict) verdict).obstruction();
    }

    private static Diagram alone(Diagram diagram, Obstruction obstruction) {
        IntStream nodes = obstruction.nodes().stream().mapToInt(node -> ~node);
        return new Excerpt(
                        diagram,
                        IntStream.concat(nodes, obstruction.edges().stream().mapToInt(edge -> edge))
                                .toArray())
                .diagram();
    }

    /** Returns whether the diagram is impossible. */
    private static boolean checkAgainstAllCrossings(Diagram diagram, boolean fewest) {
        if (run(diagram) instanceof OnePlanarVerdict.Conflict conflict) {
            assertThat(AllCrossings.extendsSomehow(alone(diagram, conflict.obstruction())))
                    .as("%s", diagram)
                    .isFalse();
            return true;
        }
        List<Crossing> crossings = crossings(diagram);
        assertThat(AllCrossings.isWitness(diagram, crossings)).as("%s", diagram).isTrue();
        if (fewest && !crossings.isEmpty() && crossings.size() <= 3) {
            assertThat(AllCrossings.extendsWithin(diagram, crossings.size() - 1))
                    .as("%s", diagram)
                    .isFalse();
        }
        return false;
    }

    @Test
    void agreesWithExhaustiveSearchInDenseDrawings() {
        Random random = new Random(1);
        int impossible = 0;
        for (int i = 0; i < 120; i++) {
            Diagram diagram = RandomOnePlanar.small(7 + i % 3, 60, i % 4, 5 + i % 3, random);
            impossible += checkAgainstAllCrossings(diagram, true) ? 1 : 0;
        }
        assertThat(impossible).isBetween(20, 100);
    }

    @Test
    void agreesWithExhaustiveSearchInDisconnectedDrawings() {
        Random random = new Random(2);
        int impossible = 0;
        int disconnected = 0;
        for (int i = 0; i < 150; i++) {
            Diagram diagram = RandomOnePlanar.small(10, 10 + i % 20, i % 3, 7, random);
            if (!cells(diagram).isConnected()) {
                disconnected++;
                impossible += checkAgainstAllCrossings(diagram, true) ? 1 : 0;
            }
        }
        assertThat(disconnected).isGreaterThan(50);
        assertThat(impossible).isPositive();
    }

    @Test
    void findsWitnessesWhereLittleOrNothingIsFixed() {
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            assertThat(checkAgainstAllCrossings(RandomOnePlanar.small(i % 4, 3, 8 - i % 4, 22, random), false))
                    .isFalse();
        }
    }

    @Test
    void drawsSixMutualNeighboursAndCountsSevenOut() {
        for (int fixed : new int[] {0, 2, 3}) {
            assertThat(crossings(complete(6, fixed))).hasSize(3);
            assertThat(obstruction(complete(7, fixed)).reason()).contains("21 edges", "at most 20");
        }
    }

    @Test
    void keepsAFewNodesWithManyEdgesEasy() {
        for (int hubs = 1; hubs <= 3; hubs++) {
            for (boolean spokes : new boolean[] {true, false}) {
                Diagram diagram = RandomOnePlanar.rings(48, hubs, spokes, true, hubs);
                List<Crossing> crossings = crossings(diagram);
                assertThat(crossings).hasSize(48);
                assertThat(AllCrossings.isWitness(diagram, crossings)).isTrue();
            }
        }
        Diagram crowded = RandomOnePlanar.rings(48, 2, true, false, 1);
        Obstruction obstruction = obstruction(crowded);
        assertThat(obstruction.reason()).contains("more crossings than the fixed edges can take");
        assertThat(obstruction.edges().size()).isLessThan(crowded.edges().size());
    }

    @Test
    void blamesASmallPartOfALargeDrawing() {
        Diagram possible = RandomOnePlanar.grid(20, 3, true, 1);
        assertThat(AllCrossings.isWitness(possible, crossings(possible))).isTrue();
        Diagram impossible = RandomOnePlanar.grid(20, 3, false, 1);
        Obstruction obstruction = obstruction(impossible);
        assertThat(obstruction.edges()).hasSizeLessThan(60);
        assertThat(obstruction.reason()).contains("'new2'");
        assertThat(run(alone(impossible, obstruction))).isInstanceOf(OnePlanarVerdict.Conflict.class);
    }

    @Test
    void putsBackNodesTakenFromAllOverADrawing() {
        Random random = new Random(5);
        Diagram whole = RandomOnePlanar.grid(16, 0, true, 5);
        Diagram diagram = Diagram.of(
                whole.nodes().stream()
                        .map(node -> node.withFixed(random.nextInt(10) > 0))
                        .toList(),
                whole.edges());
        assertThat(AllCrossings.isWitness(diagram, crossings(diagram))).isTrue();
    }

    @Test
    void namesAFixedEdgeThatBreaksTheRule() {
        List<Node> nodes = List.of(
                point("a", 0, 0),
                point("b", 90, 0),
                point("c", 30, -9),
                point("d", 30, 9),
                point("e", 60, -9),
                point("f", 60, 9));
        Obstruction twice = obstruction(Diagram.of(nodes, List.of(straight(2, 3), straight(0, 1), straight(4, 5))));
        assertThat(twice.edges()).containsExactly(0, 1, 2);
        assertThat(twice.reason()).startsWith("The fixed edge from 'a' to 'b' is already crossed twice");
        Edge bent = Edge.fixed(0, 3, Route.through(List.of(new Point(10, -5))));
        assertThat(obstruction(Diagram.of(nodes, List.of(straight(0, 1), bent))).reason())
                .contains("shares an end");
        assertThat(crossings(Diagram.of(nodes, List.of(straight(0, 1), straight(1, 0)))))
                .isEmpty();
    }

    @Test
    void crossesOnlyWhatBoxesLeaveInSight() {
        // The edge from 'in' to 'out' must leave a triangle, two of whose sides are doubled.
        for (double width : new double[] {20, 100}) {
            List<Node> nodes = List.of(
                    Node.fixed("a", Box.around(new Point(0, 0), width, 20)),
                    Node.fixed("b", Box.around(new Point(100, 0), width, 20)),
                    point("c", 50, 200),
                    point("in", 50, 60),
                    point("out", 300, 60));
            Diagram diagram = Diagram.of(
                    nodes,
                    List.of(
                            straight(0, 1),
                            straight(1, 2),
                            straight(1, 2),
                            straight(2, 0),
                            straight(2, 0),
                            Edge.free(3, 4),
                            Edge.free(3, 3)));
            if (width < 100) {
                assertThat(crossings(diagram)).containsExactly(new Crossing(0, 5));
            } else {
                assertThat(obstruction(diagram).edges()).contains(5).doesNotContain(6);
            }
        }
    }

    @Test
    void leavesALoopByItsBendsOnceAndIgnoresEdgesAtGroups() {
        List<Node> nodes = List.of(
                point("a", 0, 0),
                point("in", 50, 0),
                point("out", 200, 0),
                Node.fixed("g", new Box(300, 0, 50, 50)).asGroup());
        Edge loop = Edge.fixed(0, 0, Route.through(List.of(new Point(100, -50), new Point(100, 50))));
        assertThat(crossings(Diagram.of(nodes, List.of(loop, Edge.free(1, 2), Edge.free(1, 3)))))
                .containsExactly(new Crossing(0, 1));
        assertThat(obstruction(Diagram.of(nodes, List.of(loop, Edge.free(1, 2), Edge.free(2, 1))))
                        .edges())
                .containsExactly(0, 1, 2);
    }

    @Test
    void passesTheBoundOnCrossingsOnlyInADisconnectedDrawing() {
        Random random = new Random(4);
        for (int i = 0; i < 40; i++) {
            Diagram diagram = RandomOnePlanar.small(6, 12, 2, 10, random);
            Cells cells = cells(diagram);
            if (cells.isConnected() && run(diagram) instanceof OnePlanarVerdict.Extends found) {
                AddedPart added = new AddedPart(cells, AddedPart.core(cells, AddedPart.freeEdges(diagram)));
                assertThat(found.crossings().stream()
                                .filter(each -> !diagram.edge(each.edge()).isFixed())
                                .count())
                        .isLessThanOrEqualTo(CrossingBound.total(added));
            }
        }
        // Squares that cannot be crossed, with corners that two new nodes take in turn: each forces a crossing.
        int squares = 14;
        List<Node> nodes = new ArrayList<>(List.of(Node.free("v", 0, 0), Node.free("w", 0, 0)));
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < 4 * squares; i++) {
            int square = i / 4;
            nodes.add(point("s" + i, 30 * square + (i % 4 % 3 == 0 ? 0 : 10), i % 4 < 2 ? 0 : 10));
            Edge side = straight(2 + i, 2 + 4 * square + (i + 1) % 4);
            edges.addAll(List.of(side, side, Edge.free(i % 2, 2 + i)));
        }
        assertThat(crossings(Diagram.of(nodes, edges))).hasSize(squares);
    }

    @Test
    void isOpenOnlyAtTheTimeLimitAndRepeatsItself() {
        Diagram diagram = complete(6, 3);
        Pace hurried = new Pace(Options.DEFAULT.withTimeLimit(Duration.ofNanos(1)));
        assertThat(OnePlanarTest.run(diagram, hurried)).isInstanceOf(OnePlanarVerdict.Open.class);
        assertThat(run(diagram)).isEqualTo(run(diagram));
    }

    private static Cells cells(Diagram diagram) {
        Pace pace = Pace.unhurried();
        return new Cells(diagram, Skeleton.of(diagram, pace), new FixedCrossings(diagram, pace), pace);
    }

    private static Diagram complete(int size, int fixed) {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < size; v++) {
            nodes.add(v < fixed ? point("n" + v, v, v * v) : Node.free("n" + v, 0, 0));
            for (int u = 0; u < v; u++) {
                edges.add(straight(u, v));
            }
        }
        return Diagram.of(nodes, edges);
    }

    private static Node point(String name, double x, double y) {
        return RandomOnePlanar.point(name, x, y);
    }

    private static Edge straight(int source, int target) {
        return Edge.fixed(source, target, Route.STRAIGHT);
    }
}
