package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.graphml.Fixtures.DESKTOP;
import static org.espalier.graphml.Fixtures.PLAIN;
import static org.espalier.graphml.Fixtures.STREETS;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.redraw;
import static org.espalier.graphml.Fixtures.table;
import static org.espalier.graphml.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.io.graphml.GraphMLReader;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.actions.Snapshot;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.junit.jupiter.api.Test;

/** Documents to and from TinkerPop. */
class TinkerGraphsTest {
    private static Graph loadedByTinkerPop(byte[] bytes) throws IOException {
        Graph graph = TinkerGraph.open();
        GraphMLReader.build().create().readGraph(new ByteArrayInputStream(bytes), graph);
        return graph;
    }

    private static List<String> contents(Graph graph) {
        List<String> facts = new ArrayList<>();
        graph.traversal().V().elementMap().forEachRemaining(map -> facts.add(map.toString()));
        graph.traversal().E().forEachRemaining(edge -> {
            facts.add(edge.outVertex().id() + " " + edge.label() + " "
                    + edge.inVertex().id());
            edge.properties().forEachRemaining(property -> facts.add(edge.id() + " " + property));
        });
        return facts.stream().sorted().toList();
    }

    @Test
    void dataAndGeometryBecomeProperties() throws BadInputException {
        Graph graph = TinkerGraphs.toGraph(read(DESKTOP));
        assertThat(graph.traversal()
                        .V()
                        .has("fixed", false)
                        .has("espalier.parent", "g")
                        .values("espalier.x")
                        .toList())
                .containsExactly(240.0);
        assertThat(graph.traversal().V("a").out().id().toList()).containsExactlyInAnyOrder("b", "f");
        assertThat(TinkerGraphs.toGraph(read(PLAIN))
                        .traversal()
                        .E()
                        .values("weight")
                        .toList())
                .containsExactlyInAnyOrder(2.0, 1.5, 1.5);
        assertThat(TinkerGraphs.toGraph(read(STREETS)).variables().get("crs")).contains("epsg:4326");
    }

    @Test
    void aDrawingSurvivesTheWayThereAndBack() throws BadInputException {
        for (String text : Fixtures.ALL) {
            GraphmlDocument drawn = read(write(text, redraw(diagram(text), new Random(1))));
            GraphmlDocument back = TinkerGraphs.toDocument(TinkerGraphs.toGraph(drawn));
            assertThat(picture(back.snapshot())).containsExactlyInAnyOrderElementsOf(picture(drawn.snapshot()));
        }
    }

    private static List<Object> picture(Snapshot snapshot) {
        List<Object> items = new ArrayList<>();
        Diagram diagram = snapshot.diagram();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            Node node = diagram.node(v);
            String parent = node.parent() == Node.NO_PARENT
                    ? ""
                    : diagram.node(node.parent()).name();
            items.add(List.of(
                    node.name(), node.box(), parent, snapshot.nodes().get(v).properties()));
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            Details edge = snapshot.edges().get(e);
            items.add(List.of(diagram.shownPoints(e), edge.label(), edge.look().targetArrow()));
        }
        return items;
    }

    @Test
    void anyGraphCanBeDrawnAndLoadedByTinkerPopAgain() throws BadInputException, IOException {
        Graph modern = TinkerFactory.createModern();
        GraphmlDocument document = TinkerGraphs.toDocument(modern);
        assertThat(document.snapshot().diagram().node(0).name()).isEqualTo("marko");
        byte[] drawn = document.write(redraw(document.snapshot().diagram(), new Random(1)));
        assertThat(contents(loadedByTinkerPop(drawn))).isEqualTo(contents(modern));
    }

    @Test
    void multiPropertiesAndMixedTypesAreKeptAsText() throws BadInputException {
        Graph graph = TinkerGraph.open();
        graph.addVertex(T.id, 1, "tag", "<a>", "tag", "b", "mixed", 1);
        graph.addVertex(T.id, 2, "mixed", true);
        Graph back = TinkerGraphs.toGraph(TinkerGraphs.toDocument(graph));
        assertThat(back.traversal().V().values("tag", "mixed").toList())
                .containsExactlyInAnyOrder("<a>, b", "1", "true");
    }

    @Test
    void whatWeWriteLoadsInTinkerPopWithTheSameData() throws BadInputException, IOException {
        for (String text :
                List.of(PLAIN.replace("<edge source", "<edge id=\"2\" source"), table("x y", "1 2", "3 4"))) {
            String written = write(text, redraw(diagram(text), new Random(1)));
            assertThat(contents(loadedByTinkerPop(written.getBytes(UTF_8))))
                    .isEqualTo(contents(loadedByTinkerPop(text.getBytes(UTF_8))));
        }
    }

    @Test
    void senselessGeometryIsRefused() {
        Graph graph = TinkerGraph.open();
        Vertex vertex = graph.addVertex(T.id, "v", "espalier.x", Double.NaN);
        assertThatThrownBy(() -> TinkerGraphs.toDocument(graph)).hasMessageContaining("espalier.x of 'v' is 'NaN'");
        vertex.property("espalier.parent", "v");
        assertThatThrownBy(() -> TinkerGraphs.toDocument(graph)).hasMessageContaining("ring of groups");
    }
}
