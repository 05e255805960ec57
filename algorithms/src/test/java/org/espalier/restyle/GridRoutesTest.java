package org.espalier.restyle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.restyle.Drawings.counts;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class GridRoutesTest {
    @Test
    void roomyDrawingsGoOnTheGrid() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            snapped("seed " + seed, Drawings.random(seed, seed % 2 == 0, 99, seed % 3));
        }
    }

    @Test
    void edgesMayEndAtGroupsAndBackdropsThatAreOffTheGrid() {
        for (int seed = 0; seed < 10; seed++) {
            Diagram drawn = Drawings.framed(seed);
            Diagram result = GridRoutes.of(drawn, Pace.unhurried()).orElseThrow();
            assertThat(counts(result).crossings())
                    .isLessThanOrEqualTo(counts(drawn).crossings());
            assertThat(counts(result).hits()).isLessThanOrEqualTo(counts(drawn).hits());
        }
    }

    @Test
    void bendsThatWouldRoundToOnePlaceKeepTheirOrder() {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            edges.add(Edge.free(0, 1).along(Route.through(List.of(new Point(10.1, 5.01 + 0.03 * i)))));
        }
        snapped("bundle", Diagram.of(List.of(box(0, 0, 0, 0), box(20, 0, 0, 0)), edges));
    }

    @Test
    void portsGoOnTheGridToo() {
        Route route = new Route(new Point(0, 7.3), List.of(), new Point(0, -4.1));
        Diagram drawn = Diagram.of(
                List.of(box(100.3, 100.7, 30, 30), box(200, 100, 30, 30)),
                List.of(Edge.free(0, 1).along(route)));
        assertThat(snapped("ports", drawn).shownPoints(0)).containsExactly(new Point(115.5, 123), new Point(215, 111));
    }

    @Test
    void aCellWithNoGridPointHasNoRoom() {
        List<Point> wall = List.of(new Point(0.1, 0.1), new Point(0.4, 0.1), new Point(0.4, 0.4), new Point(0.1, 0.4));
        Diagram drawn = Diagram.of(
                List.of(box(0.05, 0.25, 0, 0), box(0.2, 0.2, 0, 0)),
                List.of(
                        Edge.fixed(0, 0, Route.through(wall)),
                        Edge.free(1, 1).along(Route.through(List.of(new Point(0.3, 0.2), new Point(0.3, 0.3))))));
        assertThat(counts(drawn).crossings()).isZero();
        assertThat(GridRoutes.of(drawn, Pace.unhurried())).isEmpty();
    }

    private static Node box(double x, double y, double width, double height) {
        return Node.fixed("at " + x, new Box(x, y, width, height));
    }

    private static Diagram snapped(String name, Diagram drawn) {
        Diagram result = GridRoutes.of(drawn, Pace.unhurried()).orElseThrow(() -> new AssertionError(name));
        Verifier.requireKept(drawn, result);
        for (Edge edge : result.edges()) {
            assertThat(edge.route().bends()).as(name).allMatch(bend -> bend.x() % 0.5 == 0 && bend.y() % 0.5 == 0);
        }
        assertThat(counts(result).crossings())
                .as(name)
                .isLessThanOrEqualTo(counts(drawn).crossings());
        assertThat(counts(result).hits()).as(name).isZero();
        assertThat(Drawings.rotations(result)).as(name).isEqualTo(Drawings.rotations(drawn));
        return result;
    }
}
