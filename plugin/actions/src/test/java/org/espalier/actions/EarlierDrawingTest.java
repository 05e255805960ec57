package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.actions.Graphs.fixedEdges;
import static org.espalier.actions.Graphs.fixedNodes;
import static org.espalier.actions.Graphs.placed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

class EarlierDrawingTest {
    private static final Optional<String> DEFAULT = Optional.empty();

    @Test
    void aShuffledCopyWithReversedEdgesGetsTheSameDrawing() throws BadInputException {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Integer> nodeOrder = shuffled(4, random);
            List<Integer> edgeOrder = shuffled(8, random);
            Snapshot old = randomDrawing(random, nodeOrder.size(), edgeOrder.size());
            Graphs copy = new Graphs();
            nodeOrder.forEach(v -> copy.node(Node.free("v" + v, 30, 30)));
            for (int e : edgeOrder) {
                int source = nodeOrder.indexOf(old.diagram().edge(e).source());
                int target = nodeOrder.indexOf(old.diagram().edge(e).target());
                copy.edge(random.nextBoolean() ? Edge.free(source, target) : Edge.free(target, source), "w" + e);
            }

            Diagram now =
                    EarlierDrawing.apply(copy.build(), old, DEFAULT).snapshot().diagram();

            assertThat(now.nodes())
                    .isEqualTo(nodeOrder.stream().map(old.diagram()::node).toList());
            for (int e = 0; e < edgeOrder.size(); e++) {
                List<Point> expected = old.diagram().shownPoints(edgeOrder.get(e));
                if (nodeOrder.get(now.edge(e).source())
                        != old.diagram().edge(edgeOrder.get(e)).source()) {
                    Collections.reverse(expected);
                }
                assertThat(now.edge(e).isFixed()).isTrue();
                assertThat(now.shownPoints(e)).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }

    @Test
    void whatIsNewIsFreeThoughItHasAPositionAndAnOldId() throws BadInputException {
        Snapshot old = new Graphs().node("a").node("gone").node("b").edge(0, 2).build();
        Snapshot now = new Graphs()
                .node("a")
                .node("new")
                .node("b")
                .edge(2, 0)
                .edge(0, 2)
                .edge(0, 1)
                .build();

        FixedPart part = EarlierDrawing.apply(now, old, DEFAULT);

        assertThat(fixedNodes(part)).containsExactly(0, 2);
        assertThat(fixedEdges(part))
                .as("the parallel edge with the old direction")
                .containsExactly(1);
    }

    @Test
    void repeatedLabelsFallBackToIdsUnlessLabelsWereAskedFor() throws BadInputException {
        Snapshot graph = new Graphs().node("twin").node("twin").node("").build();

        FixedPart part = EarlierDrawing.apply(graph, graph, DEFAULT);

        assertThat(fixedNodes(part)).containsExactly(0, 1, 2);
        assertThat(part.warnings()).singleElement().asString().contains("'twin'");
        assertThatThrownBy(() -> EarlierDrawing.apply(graph, graph, Optional.of("label")))
                .hasMessageContaining("several nodes share 'twin'");
    }

    @Test
    void aPropertyMatchesRenamedNodes() throws BadInputException {
        Snapshot old = new Graphs().node("before", "uid=7").build();
        Snapshot now =
                new Graphs().node("other", "uid=8").node("after", "uid=7").build();

        assertThat(fixedNodes(EarlierDrawing.apply(now, old, Optional.of("uid"))))
                .containsExactly(1);
        assertThatThrownBy(() -> EarlierDrawing.apply(now, old, DEFAULT)).hasMessageContaining("no node in common");
    }

    @Test
    void aPointStaysAPointAtTheOldCentre() throws BadInputException {
        Snapshot now = new Graphs().node(Node.free("a", 0, 0)).build();

        FixedPart part = EarlierDrawing.apply(now, new Graphs().node("a").build(), DEFAULT);

        assertThat(part.snapshot().diagram().node(0).box()).isEqualTo(new Box(15, 15, 0, 0));
    }

    @Test
    void aGroupTakesItsOldFrameAndANodeThatJoinedItIsNamed() throws BadInputException {
        Box frame = new Box(100, 100, 300, 200);
        Snapshot old =
                new Graphs().node(Node.fixed("g", frame).asGroup()).node("a").build();
        Snapshot now = new Graphs()
                .node(Node.free("g", 0, 0).asGroup())
                .node(placed("a").inGroup(0))
                .build();

        FixedPart part = EarlierDrawing.apply(now, old, DEFAULT);

        assertThat(part.snapshot().diagram().node(0).box()).isEqualTo(frame);
        assertThat(part.warnings()).singleElement().asString().contains("another group", "'a'");
    }

    private static Snapshot randomDrawing(Random random, int nodes, int edges) {
        Graphs drawing = new Graphs();
        for (int v = 0; v < nodes; v++) {
            drawing.node(Node.fixed("v" + v, Box.around(point(random), 10 + v, 20)));
        }
        for (int e = 0; e < edges; e++) {
            Route route = new Route(point(random), List.of(point(random), point(random)), point(random));
            Edge edge = Edge.fixed(random.nextInt(nodes), random.nextInt(nodes), route);
            drawing.edge(e == 0 ? edge.withCurve(List.of(point(random), point(random))) : edge, "w" + e);
        }
        return drawing.build();
    }

    private static Point point(Random random) {
        return new Point(random.nextInt(500), random.nextInt(500));
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
