package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Method;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EspalierTest {
    /** A long fixed edge, and a free one whose straight way crosses it. */
    private static final Diagram WALL = Diagram.of(
            List.of(at("top", 0, -1000), at("bottom", 0, 1000), at("left", -100, 0), at("right", 100, 0)),
            List.of(Edge.fixed(0, 1, Route.STRAIGHT), Edge.free(2, 3)));

    @Test
    void noDetourIsTooLongUnlessCrossingsHaveAPrice() {
        assertThat(counts(WALL, Options.DEFAULT).crossings()).isZero();
        assertThat(counts(WALL, Options.DEFAULT.withCrossingCost(5000)).crossings())
                .isZero();
        assertThat(counts(WALL, Options.DEFAULT.withCrossingCost(1000)).crossings())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 40, 90})
    void edgesKeepAboutTheGapFromABoxInTheirWay(double gap) {
        // With the ends farther off, the bend would be shallow and would move out until it shows.
        double far = 4 * (gap + 15);
        Diagram input = Diagram.of(
                List.of(at("a", -far, 0), at("b", far, 0), at("in the way", 0, 0)), List.of(Edge.free(0, 1)));

        List<Point> bends = drawn(input, Options.DEFAULT.withGap(gap))
                .diagram()
                .edge(0)
                .route()
                .bends();

        assertThat(bends).hasSize(1);
        assertThat(Math.abs(bends.get(0).y()) - 15).isBetween(0.7 * gap, 1.5 * gap);
    }

    @Test
    void anEnclosedNodeGetsOneCrossingAndAReason() {
        Diagram input = Diagram.of(
                List.of(at("a", 0, 0), at("b", 600, 0), at("c", 300, 500), at("in", 300, 200), at("out", 300, -200)),
                List.of(
                        Edge.fixed(0, 1, Route.STRAIGHT),
                        Edge.fixed(1, 2, Route.STRAIGHT),
                        Edge.fixed(2, 0, Route.STRAIGHT),
                        Edge.free(3, 4)));

        Result.Drawn result = drawn(input, Options.DEFAULT);

        assertThat(result.inspection().counts().crossings()).isOne();
        assertThat(result.obstruction().orElseThrow().edges()).containsExactly(0, 1, 2, 3);
        assertThat(Espalier.extend(input, Options.DEFAULT.withStrict(true))).isInstanceOf(Result.Impossible.class);
    }

    @Test
    void aFaceTooSmallForItsBoxIsReported() {
        Diagram input = Diagram.of(
                List.of(
                        at("a", 0, 0),
                        at("b", 200, 0),
                        at("c", 100, 160),
                        at("in", 100, 50),
                        Node.free("big", 300, 300)),
                List.of(
                        Edge.fixed(0, 1, Route.STRAIGHT),
                        Edge.fixed(1, 2, Route.STRAIGHT),
                        Edge.fixed(2, 0, Route.STRAIGHT),
                        Edge.free(3, 4)));

        Result.Drawn result = drawn(input, Options.DEFAULT);

        assertThat(result.inspection().counts().crossings()).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("too little room", "'big'");
    }

    @Test
    void newNodesStayInTheirOwnGroupAndOutOfOthers() {
        Diagram input = Diagram.of(
                List.of(
                        Node.fixed("far", new Box(1000, 0, 200, 200)).asGroup(),
                        Node.fixed("near", new Box(0, 0, 400, 400)).asGroup(),
                        at("hub", 200, 200).inGroup(1),
                        Node.free("member of far", 30, 30).inGroup(0),
                        Node.free("outsider", 30, 30)),
                List.of(Edge.free(2, 3), Edge.free(2, 4), Edge.free(4, 0)));

        assertClean(counts(input, Options.DEFAULT));
    }

    @Test
    void freeGroupsAreFramedRoundTheirContent() {
        List<Node> nodes = new ArrayList<>(List.of(at("anchor", 0, 0)));
        List<Edge> edges = new ArrayList<>();
        for (int parent : new int[] {Node.NO_PARENT, 1, Node.NO_PARENT}) {
            int group = nodes.size();
            nodes.add(Node.free("group " + group, 0, 0).asGroup().inGroup(parent));
            for (int i = 0; i < 3; i++) {
                edges.add(Edge.free(i == 0 ? 0 : nodes.size() - 1, nodes.size()));
                nodes.add(Node.free("n" + nodes.size(), 60, 30).inGroup(group));
            }
        }
        edges.add(Edge.free(1, 9));

        Result.Drawn result = drawn(Diagram.of(nodes, edges), Options.DEFAULT);

        assertClean(result.inspection().counts());
        assertThat(result.diagram().node(9).box().width()).isBetween(60.0, 500.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void loopsAndParallelEdgesLieApart(double size) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            edges.addAll(List.of(Edge.free(0, 1), Edge.free(0, 0), Edge.free(1, 1)));
        }
        Node fixed = Node.fixed("a", new Box(0, 0, size, size));

        assertClean(counts(Diagram.of(List.of(fixed, Node.free("b", size, size)), edges), Options.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1e4, 1e12})
    void anyScaleIsDrawnAlike(double scale) {
        Diagram usual = RandomDiagrams.planted(new Random(5), 5, 0.5, 30);
        List<Node> scaled = usual.nodes().stream()
                .map(node -> node.at(
                        new Box(scale * node.box().x(), scale * node.box().y(), scale * 30, scale * 30)))
                .toList();

        assertClean(counts(Diagram.of(scaled, usual.edges()), Options.DEFAULT));
    }

    @Test
    void emptyAndWhollyFixedDiagramsComeBackAsTheyAre() {
        for (Diagram input :
                List.of(Diagram.of(List.of(), List.of()), RandomDiagrams.planted(new Random(1), 4, 0, 30))) {
            assertThat(drawn(input, Options.DEFAULT).diagram()).isEqualTo(input);
        }
    }

    @Test
    void pinKeepsEveryPlacedNodeAndRoutesEveryEdge() {
        Diagram input = Diagram.of(
                List.of(at("a", 0, 0).withFixed(false), at("b", 300, 0)),
                List.of(Edge.fixed(0, 1, Route.through(List.of(new Point(100, 500))))));

        Diagram output = ((Result.Drawn) Espalier.pin(input, Options.DEFAULT)).diagram();

        assertThat(output.node(0).box()).isEqualTo(input.node(0).box());
        assertThat(output.edge(0).route()).isEqualTo(Route.STRAIGHT);
    }

    @Test
    void theSameInputGivesTheSameResult() {
        Diagram input = RandomDiagrams.scattered(new Random(3), 14, 0.8, 0.3, 30);

        assertThat(Espalier.extend(input, Options.DEFAULT)).isEqualTo(Espalier.extend(input, Options.DEFAULT));
    }

    @Test
    void aTimeLimitStillGivesADrawingWithoutCrossings() {
        Result.Drawn result = drawn(WALL, Options.DEFAULT.withTimeLimit(Duration.ZERO));

        assertThat(result.inspection().counts().crossings()).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("time limit");
    }

    @Test
    void aConstructionRefusesACurvedFixedEdgeByName() {
        Diagram input =
                Diagram.of(WALL.nodes(), List.of(WALL.edge(0).withCurve(List.of(new Point(20, 0))), WALL.edge(1)));

        assertThatThrownBy(() -> Espalier.extend(input, Options.DEFAULT.withMethod(Method.THEOREM)))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("from 'top' to 'bottom' is curved");
    }

    @Test
    void aCancelledRunThrows() {
        AtomicInteger polls = new AtomicInteger();
        Options options = Options.DEFAULT.withMonitor(() -> polls.incrementAndGet() > 2000);

        assertThatThrownBy(() -> Espalier.extend(RandomDiagrams.planted(new Random(2), 12, 0.5, 30), options))
                .isInstanceOf(CancellationException.class);
    }

    private static Node at(String name, double x, double y) {
        return Node.fixed(name, Box.around(new Point(x, y), 30, 30));
    }

    private static Result.Drawn drawn(Diagram input, Options options) {
        return (Result.Drawn) Espalier.extend(input, options);
    }

    private static Counts counts(Diagram input, Options options) {
        return drawn(input, options).inspection().counts();
    }

    private static void assertClean(Counts counts) {
        assertThat(new int[] {counts.crossings(), counts.hits(), counts.overlaps(), counts.strays()})
                .as("%s", counts)
                .containsOnly(0);
    }
}
