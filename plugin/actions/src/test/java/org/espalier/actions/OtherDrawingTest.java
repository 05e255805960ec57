package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

class OtherDrawingTest {
    private static final Point P = new Point(1, 2);
    private static final Point Q = new Point(3, 4);

    @Test
    void takesTheInputsOrderAndDirectionsAndTheOthersGeometry() throws BadInputException {
        Snapshot input = new Graphs()
                .node(Node.free("a", 9, 9))
                .node("b")
                .edge(0, 1)
                .edge(1, 1)
                .build();
        Node a = Node.fixed("a", new Box(50, 0, 5, 5));
        Node b = Node.fixed("b", new Box(0, 70, 0, 0));
        Snapshot other = new Graphs()
                .node(b)
                .node(a)
                .edge(Edge.free(0, 0), "")
                .edge(Edge.fixed(0, 1, new Route(Point.ORIGIN, List.of(P, Q), P)), "")
                .build();

        assertThat(OtherDrawing.inOrderOf(input, other, Optional.empty()))
                .isEqualTo(Diagram.of(
                        List.of(a, b),
                        List.of(
                                Edge.fixed(0, 1, new Route(P, List.of(Q, P), Point.ORIGIN)),
                                Edge.fixed(1, 1, Route.STRAIGHT))));
    }

    @Test
    void aFixedEdgeFindsItselfAmongItsParallels() throws BadInputException {
        Edge kept = Edge.fixed(0, 1, Route.through(List.of(P)));
        Edge added = Edge.fixed(0, 1, Route.through(List.of(Q)));
        Snapshot input = pair().edge(Edge.free(0, 1), "").edge(kept, "").build();
        Snapshot other = pair().edge(kept, "").edge(added, "").build();

        assertThat(OtherDrawing.inOrderOf(input, other, Optional.empty()).edges())
                .containsExactly(added, kept);
    }

    @Test
    void anotherGraphIsRefusedWithTheFirstDifference() {
        assertRefused(new Graphs().node("a"), "lacks the node 'b'");
        assertRefused(pair().node("c").edge(0, 1), "extra node 'c'");
        assertRefused(pair().edge(0, 0), "lacks an edge between 'a' and 'b'");
        assertRefused(pair().edge(0, 1).edge(1, 0), "extra edge between 'b' and 'a'");
        assertRefused(new Graphs().node("a").node(Node.free("b", 1, 1)).edge(0, 1), "no position to the node 'b'");
        assertRefused(new Graphs().node("a").node(Graphs.placed("b").asGroup()).edge(0, 1), "'b' is an open group");
    }

    private static void assertRefused(Graphs other, String cause) {
        assertThatThrownBy(() -> OtherDrawing.inOrderOf(pair().edge(0, 1).build(), other.build(), Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static Graphs pair() {
        return new Graphs().node("a").node("b");
    }
}
