package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.readable.scene.Shapes;
import org.espalier.restyle.OrthogonalRoutes;
import org.junit.jupiter.api.Test;

/** What the counts miss. */
class LooksTest {
    @Test
    void aNewEdgeFollowsAnOrthogonalFixedPart() {
        Route route = drawn(corner(0)).edge(2).route();

        assertThat(route.bends()).hasSize(1);
        assertThat(OrthogonalRoutes.holds(drawn(corner(0)))).isTrue();
    }

    @Test
    void aSquaredEdgeKeepsOffLabels() {
        // One label lies on each of the two routes with a single bend.
        List<Node> nodes = new ArrayList<>(corner(0).nodes());
        nodes.set(3, nodes.get(3).withLabels(List.of(new Box(-40, -45, 80, 25), new Box(-80, -20, 60, 40))));

        List<Point> points = drawn(Diagram.of(nodes, corner(0).edges())).shownPoints(2);

        for (int i = 1; i < points.size(); i++) {
            Line2D leg = new Line2D.Double(
                    points.get(i - 1).x(),
                    points.get(i - 1).y(),
                    points.get(i).x(),
                    points.get(i).y());
            assertThat(leg.intersects(465, 260, 70, 15) || leg.intersects(427, 287, 46, 26))
                    .isFalse();
        }
    }

    @Test
    void aNewEdgeStaysStraightAmongSlantedOnes() {
        assertThat(drawn(corner(40)).edge(2).route()).isEqualTo(Route.STRAIGHT);
    }

    @Test
    void aNewNodeJoinsARowOrAColumnThoughTheEdgesAreSlanted() {
        Diagram input = Diagram.of(
                List.of(
                        at(0, 0),
                        at(130, 0),
                        at(260, 0),
                        at(0, 110),
                        at(130, 110),
                        at(260, 110),
                        Node.free("new", 30, 30)),
                List.of(
                        Edge.fixed(0, 4, Route.STRAIGHT),
                        Edge.fixed(1, 5, Route.STRAIGHT),
                        Edge.free(6, 3),
                        Edge.free(6, 4)));

        Point centre = drawn(input).node(6).box().centre();

        assertThat(centre).matches(p -> p.x() % 130 == 0 || p.y() % 110 == 0);
    }

    @Test
    void aBendRoundASmallBoxOnALongEdgeIsNotShallow() {
        Diagram input = Diagram.of(List.of(at(-400, 0), at(400, 0), at(0, 0)), List.of(Edge.free(0, 1)));

        List<Point> bends = drawn(input).edge(0).route().bends();

        assertThat(bends).hasSize(1);
        assertThat(2 * Math.toDegrees(Math.atan(Math.abs(bends.get(0).y()) / 400)))
                .isBetween(15.0, 35.0);
    }

    @Test
    void parallelEdgesBetweenPointsPartAtAClearAngle() {
        Diagram input = Diagram.of(
                List.of(Node.fixed("a", new Box(0, 0, 0, 0)), Node.fixed("b", new Box(900, 0, 0, 0))),
                List.of(Edge.free(0, 1), Edge.free(0, 1)));

        List<Point> bends = drawn(input).edges().stream()
                .flatMap(edge -> edge.route().bends().stream())
                .toList();

        assertThat(bends).hasSize(1);
        assertThat(Math.toDegrees(Math.atan(Math.abs(bends.get(0).y()) / 450))).isGreaterThan(10);
    }

    @Test
    void aLooseLadderLiesOnItsLongSide() {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < 30; v++) {
            nodes.add(Node.free("n" + v, 30, 30));
            if (v % 3 > 0) {
                edges.add(Edge.free(v - 1, v));
            }
            if (v >= 3) {
                edges.add(Edge.free(v - 3, v));
            }
        }

        Box bounds = Shapes.bounds(
                drawn(Diagram.of(nodes, edges)).nodes().stream().map(Node::box).toList());

        assertThat(bounds.width()).isGreaterThan(3 * bounds.height());
    }

    /** Two fixed edges at a corner, askew by so much, and a free edge to a node that is in line with none. */
    private static Diagram corner(double askew) {
        return Diagram.of(
                List.of(at(0, 0), at(200, askew), at(askew, 200), at(500, 300)),
                List.of(Edge.fixed(0, 1, Route.STRAIGHT), Edge.fixed(0, 2, Route.STRAIGHT), Edge.free(1, 3)));
    }

    private static Node at(double x, double y) {
        return Node.fixed(x + "," + y, Box.around(new Point(x, y), 30, 30));
    }

    private static Diagram drawn(Diagram input) {
        return ((Result.Drawn) Espalier.extend(input, Options.DEFAULT)).diagram();
    }
}
