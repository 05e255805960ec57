package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.model.Layer.BLUE;
import static org.espalier.model.Layer.BOTH;
import static org.espalier.model.Layer.RED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

class GraphPairTest {
    private static final Box SMALL = new Box(0.1, 0.1, 10.3, 40);
    private static final Box WIDE = new Box(100, 0, 60, 20);

    @Test
    void anEdgeIsSharedWhicheverWayItRunsAndKeepsItsDirection() throws BadInputException {
        GraphPair pair = GraphPair.of(
                graph("n", List.of(node("a"), node("b"), node("r")), Edge.free(0, 1), Edge.free(1, 2)),
                graph("n", List.of(node("x"), node("b"), node("a")), Edge.free(1, 2), Edge.free(2, 1), Edge.free(0, 1)),
                Optional.empty());

        assertThat(pair.layers().nodes()).containsExactly(BOTH, BOTH, RED, BLUE);
        assertThat(pair.layers().edges()).containsExactly(BOTH, RED, BLUE, BLUE);
        assertThat(pair.blue().edges()).containsExactly(2, 0, 3);

        GraphPair opposed = GraphPair.of(
                graph("n", List.of(node("a"), node("b")), Edge.free(0, 1)),
                graph("n", List.of(node("a"), node("b")), Edge.free(1, 0)),
                Optional.empty());
        Point p = new Point(1, 2);
        Point q = new Point(3, 4);
        Diagram drawn = Diagram.of(
                opposed.union().diagram().nodes(), List.of(Edge.fixed(0, 1, new Route(p, List.of(p, q), q))));
        assertThat(opposed.blue().drawnAs(drawn).edge(0)).isEqualTo(Edge.fixed(1, 0, new Route(q, List.of(q, p), p)));
    }

    @Test
    void aNodeOfTwoSizesHasRoomForBothAtTheFirstOnesPlace() throws BadInputException {
        GraphPair pair = GraphPair.of(
                graph("n", List.of(Node.fixed("a", SMALL))),
                graph("n", List.of(Node.fixed("a", WIDE))),
                Optional.empty());
        Diagram union = pair.union().diagram();

        assertThat(union.node(0).box()).isEqualTo(Box.around(SMALL.centre(), 60, 40));
        assertThat(pair.hasTwoSizes()).isTrue();
        assertThat(pair.disagreement()).get().asString().contains("'a'");
        assertThat(pair.red().drawnAs(union).node(0).box()).isEqualTo(SMALL);
        assertThat(pair.blue().drawnAs(union).node(0).box())
                .isEqualTo(Box.around(union.node(0).box().centre(), 60, 20));
    }

    @Test
    void aGroupOfTheSecondGraphFollowsItsMembers() throws BadInputException {
        GraphPair pair = GraphPair.of(
                graph("n", List.of(Node.fixed("a", WIDE))),
                graph("n", List.of(node("g").asGroup(), Node.fixed("a", WIDE).inGroup(0))),
                Optional.empty());

        Box frame = pair.blue().drawnAs(pair.union().diagram()).node(0).box();

        assertThat(pair.warnings()).singleElement().asString().contains("different groups", "'a'");
        assertThat(frame.x()).isLessThan(WIDE.x());
        assertThat(frame.right()).isGreaterThan(WIDE.right());
    }

    @Test
    void twinsAreToldApartOnlyByIdsThatAnEditorDidNotNumber() throws BadInputException {
        List<Node> twins = List.of(node("a"), node("twin"), node("twin"));

        assertThatThrownBy(() -> GraphPair.of(graph("n", twins), graph("n", twins), Optional.empty()))
                .hasMessageContainingAll("ambiguous", "'twin'");
        assertThatThrownBy(() -> GraphPair.of(graph("left", twins), graph("right", twins), Optional.empty()))
                .hasMessageContaining("'twin'");
        assertThat(GraphPair.of(graph("own", twins), graph("own", twins), Optional.empty())
                        .warnings())
                .hasSize(1);
        assertThat(GraphPair.of(graph("n", twins), graph("n", twins), Optional.of("id"))
                        .layers()
                        .nodes())
                .containsOnly(BOTH);
    }

    @Test
    void aMissingLayerFollowsFromWhatIsGiven() throws BadInputException {
        assertThat(layered(" RED", "", "")).isEqualTo(new Layers(List.of(RED, RED), List.of(RED)));
        assertThat(layered("both", "", "blue")).isEqualTo(new Layers(List.of(BOTH, BLUE), List.of(BLUE)));
        assertThat(layered("both", "Both", "")).isEqualTo(new Layers(List.of(BOTH, BOTH), List.of(BOTH)));
    }

    @Test
    void layersThatMakeNoTwoGraphsAreRefusedWithThePlace() {
        assertThatThrownBy(() -> layered("", "", "")).hasMessageContaining("give them a property 'layer'");
        assertThatThrownBy(() -> layered("", "green", "")).hasMessageContainingAll("node 'b'", "not 'green'");
        assertThatThrownBy(() -> layered("red", "blue", "")).hasMessageContainingAll("from 'a' to 'b'", "neither");
        assertThatThrownBy(() -> layered("both", "red", "both")).hasMessageContaining("its end 'b' is only red");
    }

    private static Layers layered(String source, String target, String edge) throws BadInputException {
        return Layers.byProperty(new Snapshot(
                Diagram.of(List.of(node("a"), node("b")), List.of(Edge.free(0, 1))),
                List.of(inLayer("a", source), inLayer("b", target)),
                List.of(inLayer("", edge))));
    }

    private static Details inLayer(String id, String layer) {
        return new Details(id, "", Map.of("Layer", layer), Look.PLAIN);
    }

    private static Node node(String label) {
        return Node.fixed(label, SMALL);
    }

    private static Snapshot graph(String idPrefix, List<Node> nodes, Edge... edges) {
        Diagram diagram = Diagram.of(nodes, List.of(edges));
        return new Snapshot(
                diagram,
                IntStream.range(0, nodes.size())
                        .mapToObj(v -> new Details(idPrefix + v, nodes.get(v).name(), Map.of(), Look.PLAIN))
                        .toList(),
                Snapshot.bare(diagram).edges());
    }
}
