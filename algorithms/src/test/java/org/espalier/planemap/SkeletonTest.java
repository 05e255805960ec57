package org.espalier.planemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkeletonTest {
    @Test
    void aStraightEdgeIsOneSegmentAndTheFreePartIsLeftOut() {
        Skeleton skeleton = skeleton(
                List.of(box(0, 0, 10, 10), box(70, 31, 10, 10), Node.free("new", 5, 5)),
                Edge.free(0, 2),
                Edge.fixed(0, 1, Route.STRAIGHT));
        assertThat(skeleton.map().points()).containsExactly(ExactPoint.of(0, 0), ExactPoint.of(70, 31));
        assertThat(skeleton.edgesAlong(1)).containsExactly(1);
        assertThat(skeleton.vertexOf(2)).isEqualTo(-1);
        assertThat(skeleton.isOpen(2)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void edgesThatCrossInsideTheirBoxKeepTheOrderOfTheOutline(boolean crowded) {
        List<Node> nodes = new ArrayList<>(
                List.of(box(0, 0, 20, 20), box(100, -50, 0, 0), box(100, 50, 0, 0), box(-100, 0, 0, 0)));
        if (crowded) {
            // It cuts the core back to about x = 3, where the two edges have not crossed yet.
            nodes.add(box(11, 0, 40, 2));
        }
        Skeleton skeleton = skeleton(
                nodes,
                Edge.fixed(0, 1, new Route(new Point(0, 9), List.of(new Point(8, -5)), Point.ORIGIN)),
                Edge.fixed(0, 2, new Route(new Point(0, -9), List.of(new Point(8, 9)), Point.ORIGIN)),
                Edge.fixed(0, 3, Route.STRAIGHT));
        assertThat(edgesRound(skeleton, 0)).containsExactly(0, 1, 2);
        assertThat(skeleton.map().faceCount()).isEqualTo(1);
    }

    @Test
    void aForeignEdgeThatCutsOrTouchesABoxIsTiedToItsCentre() {
        List<Node> nodes =
                List.of(box(0, 0, 20, 20), box(-50, 5, 0, 0), box(50, 5, 0, 0), box(-15, -5, 0, 0), box(-5, -15, 0, 0));
        Skeleton skeleton = skeleton(nodes, Edge.fixed(1, 2, Route.STRAIGHT), Edge.fixed(3, 4, Route.STRAIGHT));
        assertThat(edgesRound(skeleton, 0)).containsExactly(0, 0, 1);
        assertThat(skeleton.map().points())
                .contains(ExactPoint.of(-10, 5), ExactPoint.of(10, 5), ExactPoint.of(-10, -10));
        assertThat(skeleton.map().faceCount()).isEqualTo(1);
    }

    @Test
    void aPortOutsideIsJoinedAndALoopInsideVanishes() {
        Skeleton skeleton = skeleton(
                List.of(box(0, 0, 20, 20), box(100, 0, 20, 20)),
                Edge.fixed(0, 1, new Route(new Point(0, 30), List.of(), Point.ORIGIN)),
                Edge.fixed(1, 1, Route.through(List.of(new Point(105, 0), new Point(105, 5)))));
        assertThat(skeleton.map().points())
                .containsExactly(ExactPoint.of(0, 0), ExactPoint.of(0, 30), ExactPoint.of(100, 0));
        assertThat(skeleton.map().halfEdgeCount()).isEqualTo(4);
    }

    @Test
    void backdropsAndGroupsAreOpen() {
        List<Node> nodes = List.of(
                box(0, 0, 100, 100),
                box(20, 20, 10, 10),
                box(200, 0, 50, 10),
                box(200, 0, 10, 40),
                box(300, 0, 10, 10),
                box(300, 0, 10, 10),
                box(400, 0, 10, 10).asGroup(),
                box(500, 0, 10, 10),
                box(505, 0, 0, 0),
                box(505, 0, 0, 0));
        assertThat(Skeleton.openNodes(Diagram.of(nodes, List.of())))
                .containsExactly(true, false, true, false, false, true, true, false, false, false);
        Skeleton skeleton = skeleton(nodes);
        assertThat(skeleton.vertexOf(0)).isEqualTo(-1);
        assertThat(skeleton.vertexOf(8)).isEqualTo(skeleton.vertexOf(9)).isNotEqualTo(skeleton.vertexOf(7));
    }

    @Test
    void anEdgeStopsAtItsGroupButRunsOnIntoItsBackdrop() {
        Node frame = box(0, 0, 100, 100);
        Edge edge = Edge.fixed(0, 2, Route.STRAIGHT);
        Node inner = box(0, 30, 0, 0);
        Node outer = box(200, 0, 0, 0);
        assertThat(skeleton(List.of(frame.asGroup(), inner, outer), edge).map().points())
                .containsExactly(ExactPoint.of(0, 30), ExactPoint.of(50, 0), ExactPoint.of(200, 0));
        assertThat(skeleton(List.of(frame, inner, outer), edge).map().points())
                .containsExactly(ExactPoint.of(0, 0), ExactPoint.of(0, 30), ExactPoint.of(200, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1e-200, 1e200})
    void inACrowdCoresAreDisjointAndHoldOnlySpokesAndEdgesStayConnected(double unit) {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            Diagram diagram = crowd(random, unit);
            Skeleton skeleton = Skeleton.of(diagram, Pace.unhurried());
            Cores cores = new Cores(diagram, Pace.unhurried());
            for (int v = 0; v < diagram.nodes().size(); v++) {
                if (cores.isVertex(v) && cores.hasArea(v)) {
                    assertOnlySpokes(skeleton.map(), cores.core(v), cores.centre(v));
                    for (int w = 0; w < diagram.nodes().size(); w++) {
                        assertThat(w != v && cores.isVertex(w) && cores.core(v).touches(cores.core(w)))
                                .isFalse();
                    }
                }
            }
            for (int e = 0; e < diagram.edges().size(); e++) {
                int source = skeleton.vertexOf(diagram.edge(e).source());
                int target = skeleton.vertexOf(diagram.edge(e).target());
                if (source >= 0 && target >= 0) {
                    assertThat(reached(skeleton, source, e)).contains(target);
                }
            }
        }
    }

    private static void assertOnlySpokes(PlaneMap map, Rect core, ExactPoint centre) {
        for (int h = 0; h < map.halfEdgeCount(); h += 2) {
            ExactPoint a = map.point(map.origin(h));
            ExactPoint b = map.point(map.origin(h ^ 1));
            if (core.meets(a, b) && !a.equals(centre) && !b.equals(centre)) {
                assertThat(core.contains(a) ? a : core.entry(a, b))
                        .as("an edge that is no spoke only touches the core")
                        .isEqualTo(core.contains(b) ? b : core.entry(b, a));
            }
        }
    }

    private static Set<Integer> reached(Skeleton skeleton, int start, int edge) {
        PlaneMap map = skeleton.map();
        Set<Integer> seen = new HashSet<>(List.of(start));
        Deque<Integer> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            int vertex = waiting.remove();
            for (int h = 0; h < map.halfEdgeCount(); h++) {
                if (map.origin(h) == vertex
                        && Arrays.binarySearch(skeleton.edgesAlong(h), edge) >= 0
                        && seen.add(map.origin(h ^ 1))) {
                    waiting.add(map.origin(h ^ 1));
                }
            }
        }
        return seen;
    }

    private static Diagram crowd(Random random, double unit) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < 12; v++) {
            Point centre = somewhere(random, 0, 12, unit);
            Point size = somewhere(random, 0, 6, unit);
            Node node = box(centre.x(), centre.y(), size.x(), size.y());
            nodes.add(v < 2 ? node.asGroup() : node);
        }
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < 6; e++) {
            List<Point> bends = List.of(somewhere(random, 0, 12, unit), somewhere(random, 0, 12, unit));
            Route route = new Route(somewhere(random, -2, 3, unit), bends.subList(0, e % 3), Point.ORIGIN);
            edges.add(Edge.fixed(random.nextInt(12), random.nextInt(12), route));
        }
        return Diagram.of(nodes, edges);
    }

    private static Point somewhere(Random random, int from, int to, double unit) {
        return new Point(random.nextInt(from, to) * unit, random.nextInt(from, to) * unit);
    }

    private static List<Integer> edgesRound(Skeleton skeleton, int node) {
        List<Integer> edges = new ArrayList<>();
        int first = skeleton.map().firstOut(skeleton.vertexOf(node));
        int h = first;
        do {
            Arrays.stream(skeleton.edgesAlong(h)).forEach(edges::add);
            h = skeleton.map().nextAround(h);
        } while (h != first);
        return edges;
    }

    private static Node box(double centreX, double centreY, double width, double height) {
        return Node.fixed("box", Box.around(new Point(centreX, centreY), width, height));
    }

    private static Skeleton skeleton(List<Node> nodes, Edge... edges) {
        return Skeleton.of(Diagram.of(nodes, List.of(edges)), Pace.unhurried());
    }
}
