package org.espalier.restyle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.restyle.Drawings.counts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class OrthogonalRoutesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 15);

    @Test
    void planeDrawingsOfBoxesStayPlane() {
        for (int seed = 0; seed < SEEDS; seed++) {
            restyled("seed " + seed, Drawings.random(seed, false, 99, 0), false, Options.DEFAULT);
        }
    }

    @Test
    void crossingsNeverGrow() {
        for (int seed = 0; seed < SEEDS; seed++) {
            boolean points = seed % 2 == 0;
            restyled("seed " + seed, Drawings.random(seed, points, points ? 4 : 99, 6), false, Options.DEFAULT);
        }
    }

    @Test
    void theOrderRoundEachNodeIsKept() {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            boolean points = seed % 2 == 0;
            Diagram drawn = Drawings.random(seed, points, points ? 4 : 99, 0);
            assertThat(Drawings.rotations(restyled("seed " + seed, drawn, true, Options.DEFAULT)))
                    .as("seed %d", seed)
                    .isEqualTo(Drawings.rotations(drawn));
        }
    }

    @Test
    void fixedEdgesAreObstacles() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Diagram drawn = Drawings.random(seed, seed % 3 == 0, seed % 3 == 0 ? 2 : 99, 0);
            List<Edge> edges = IntStream.range(0, drawn.edges().size())
                    .mapToObj(e -> drawn.edge(e).withFixed(e % 3 == 0))
                    .toList();
            restyled("seed " + seed, Diagram.of(drawn.nodes(), edges), false, Options.DEFAULT);
        }
    }

    @Test
    void edgesMayEndAtGroupsAndBackdrops() {
        for (int seed = 0; seed < SEEDS; seed++) {
            restyled("seed " + seed, Drawings.framed(seed), seed % 3 == 0, Options.DEFAULT);
        }
    }

    @Test
    void aBundleOfEdgesAHairApartNeedsFewBends() {
        List<Edge> edges = IntStream.range(0, 8)
                .mapToObj(i -> bent(0, 1, 300, 1000 + i * 1e-4))
                .toList();
        List<Node> nodes = List.of(Node.fixed("a", new Box(0, 0, 80, 80)), Node.fixed("b", new Box(900, 300, 80, 80)));
        assertThat(counts(restyled(Diagram.of(nodes, edges), true)).maxBends()).isLessThanOrEqualTo(4);
    }

    @Test
    void withoutPortsEdgesLeaveTheCentre() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Diagram drawn = Drawings.random(seed, false, 4, 0);
            for (Edge edge : restyled("seed " + seed, drawn, false, Options.DEFAULT.withPorts(false))
                    .edges()) {
                assertThat(edge.route().sourcePort().distanceTo(Point.ORIGIN)).isLessThan(1e-12);
                assertThat(edge.route().targetPort().distanceTo(Point.ORIGIN)).isLessThan(1e-12);
            }
        }
    }

    @Test
    void withNoTimeTheDrawingIsStillSound() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Diagram drawn = Drawings.random(seed, false, 99, 0);
            restyled("seed " + seed, drawn, false, Options.DEFAULT.withTimeLimit(Duration.ZERO));
        }
    }

    @Test
    void theSameInputGivesTheSameDrawing() {
        Diagram drawn = Drawings.random(3, false, 99, 2);
        assertThat(restyled(drawn, false)).isEqualTo(restyled(drawn, false));
    }

    @Test
    void boxesThatFaceEachOtherGetStraightEdgesApart() {
        Diagram drawn = Diagram.of(
                List.of(Node.fixed("a", new Box(0, 0, 60, 90)), Node.fixed("b", new Box(200, 10, 60, 90))),
                List.of(bent(0, 1, 130, 20), Edge.free(0, 1), bent(1, 0, 130, 80)));
        Diagram result = restyled(drawn, false);
        assertThat(counts(result).bends()).isZero();
        double[] tracks = IntStream.range(0, 3)
                .mapToDouble(e -> result.shownPoints(e).get(0).y())
                .sorted()
                .toArray();
        assertThat(Math.min(tracks[1] - tracks[0], tracks[2] - tracks[1])).isGreaterThan(10);
    }

    @Test
    void aNodeStaysInsideTheCycleRoundIt() {
        List<Node> nodes = List.of(point("a", 0, 0), point("b", 400, 0), point("inside", 200, 200));
        Diagram drawn = Diagram.of(nodes, List.of(Edge.free(0, 1), bent(0, 1, 200, 300)));
        assertThat(Paths.winding(restyled(drawn, true).shownPoints(1), new Point(200, 200)))
                .isNotZero();
        assertThat(counts(restyled(drawn, false)).length())
                .isLessThan(counts(restyled(drawn, true)).length());
    }

    @Test
    void edgesEndOnTheOutlineOfAGroupAndPassOthers() {
        List<Node> nodes = List.of(
                Node.fixed("group", new Box(100, 0, 200, 200)).asGroup(),
                Node.fixed("member", new Box(180, 80, 40, 40)).inGroup(0),
                Node.fixed("outsider", new Box(400, 85, 40, 40)),
                Node.fixed("other", new Box(0, 20, 40, 40)));
        Diagram result = restyled(Diagram.of(nodes, List.of(Edge.free(1, 2), Edge.free(3, 0))), false);
        assertThat(counts(result).bends()).isZero();
        assertThat(result.shownPoints(1).get(1).x()).isEqualTo(100);
    }

    @Test
    void aTrackThatNoPortReachesIsJoinedInsideTheBox() {
        List<Node> nodes =
                List.of(Node.fixed("wide", new Box(0.1, 0.1, 600, 40)), Node.fixed("small", new Box(500, 100, 30, 30)));
        assertThat(Ports.reaches(nodes.get(0).box(), 0, 515)).isFalse();
        assertThat(counts(restyled(Diagram.of(nodes, List.of(Edge.free(0, 1))), false))
                        .bends())
                .isEqualTo(1);
    }

    @Test
    void aBoxTakesAnyDegreeButACentreOnlyFour() {
        Diagram boxes = star(24, 60);
        restyled(boxes, true);
        assertThatThrownBy(() -> OrthogonalRoutes.of(boxes, false, Options.DEFAULT.withPorts(false), Pace.unhurried()))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("'hub' has degree 24");
        assertThatThrownBy(() -> restyled(star(5, 0), false))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("'hub' has degree 5");
    }

    @Test
    void aSlopeThatRoundingHidesIsSeen() {
        List<Node> nodes = List.of(Node.fixed("a", new Box(0.1, 0, 0.4, 1)), point("b", 0.1 + 0.2, 50));
        Diagram drawn = Diagram.of(nodes, List.of(Edge.free(0, 1)));
        assertThat(drawn.shownPoints(0).get(0).x())
                .isEqualTo(drawn.shownPoints(0).get(1).x());
        assertThat(OrthogonalRoutes.holds(drawn)).isFalse();
        restyled(drawn, false);
    }

    private static Diagram star(int degree, double size) {
        List<Node> nodes = new ArrayList<>(List.of(Node.fixed("hub", Box.around(Point.ORIGIN, size, size))));
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            double angle = 2 * Math.PI * i / degree;
            Point centre = new Point(300 * StrictMath.cos(angle), 300 * StrictMath.sin(angle));
            nodes.add(Node.fixed("leaf" + i, Box.around(centre, size / 2, size / 2)));
            edges.add(Edge.free(0, i + 1));
        }
        return Diagram.of(nodes, edges);
    }

    private static Node point(String name, double x, double y) {
        return Node.fixed(name, new Box(x, y, 0, 0));
    }

    private static Edge bent(int source, int target, double x, double y) {
        return Edge.free(source, target).along(Route.through(List.of(new Point(x, y))));
    }

    private static Diagram restyled(Diagram drawn, boolean keepEmbedding) {
        return restyled("drawing", drawn, keepEmbedding, Options.DEFAULT);
    }

    private static Diagram restyled(String name, Diagram drawn, boolean keepEmbedding, Options options) {
        Diagram result = OrthogonalRoutes.of(drawn, keepEmbedding, options, new Pace(options));
        Verifier.requireKept(drawn, result);
        assertThat(OrthogonalRoutes.holds(result)).as("%s is orthogonal", name).isTrue();
        assertThat(counts(result).crossings())
                .as("crossings of %s", name)
                .isLessThanOrEqualTo(counts(drawn).crossings());
        assertThat(counts(result).hits())
                .as("hits of %s", name)
                .isLessThanOrEqualTo(counts(drawn).hits());
        return result;
    }
}
