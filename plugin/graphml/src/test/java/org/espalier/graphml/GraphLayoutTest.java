package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.espalier.actions.BadInputException;
import org.espalier.model.Diagram;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;

class GraphLayoutTest {
    @Test
    void writesTheDrawingAndNothingElseAndOnlyOnce() throws BadInputException {
        List<Graph> graphs = new ArrayList<>(List.of(TinkerFactory.createModern(), TinkerFactory.createTheCrew()));
        for (String text : Fixtures.ALL) {
            graphs.add(TinkerGraphs.toGraph(Fixtures.read(text.replace(">false</data>", ">true</data>"))));
        }
        for (Graph graph : graphs) {
            List<String> before = content(graph);
            Diagram drawn = ((Result.Drawn) TinkerGraphs.layOut(graph, Options.DEFAULT)).diagram();
            Diagram stored = TinkerGraphs.toDocument(graph).snapshot().diagram();
            for (int v = 0; v < drawn.nodes().size(); v++) {
                assertThat(stored.node(v).box()).isEqualTo(drawn.node(v).box());
            }
            for (int e = 0; e < drawn.edges().size(); e++) {
                assertThat(stored.shownPoints(e)).isEqualTo(drawn.shownPoints(e));
            }
            List<String> after = content(graph);
            assertThat(after).containsAll(before);
            assertThat(after)
                    .filteredOn(line -> !before.contains(line))
                    .allMatch(line -> line.matches("(?s).* espalier\\.(x|y|width|height|bends|ports)=.*"));
            TinkerGraphs.layOut(graph, Options.DEFAULT);
            assertThat(content(graph)).isEqualTo(after);
        }
    }

    @Test
    void aConstructionThatDoublesCannotHoldIsNotWritten() {
        Graph graph = TinkerGraph.open();
        List<Vertex> vertices = new ArrayList<>();
        for (int v = 0; v < 4; v++) {
            // This far out, doubles have no fractions.
            Vertex vertex = graph.addVertex(
                    TinkerGraphs.X, 5e15 + v, TinkerGraphs.Y, 5e15, TinkerGraphs.WIDTH, 0, TinkerGraphs.HEIGHT, 0);
            vertices.forEach(earlier -> earlier.addEdge("to", vertex));
            vertices.add(vertex);
        }
        List<String> before = content(graph);
        assertThatThrownBy(() -> TinkerGraphs.layOut(graph, Options.DEFAULT.withMethod(Method.THEOREM)))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("more digits");
        assertThat(content(graph)).isEqualTo(before);
    }

    @Test
    void keepsFixedValuesAndSizesAndReplacesThoseOfAFreedVertex() throws BadInputException {
        BaseConfiguration lists = new BaseConfiguration();
        lists.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY, "list");
        Graph graph = TinkerGraph.open(lists);
        Vertex kept = graph.addVertex(TinkerGraphs.X, 5, TinkerGraphs.Y, 0.1f);
        Vertex freed = graph.addVertex(TinkerGraphs.X, 5, TinkerGraphs.Y, 0, "fixed", false);
        Vertex sized = graph.addVertex(TinkerGraphs.WIDTH, 77, TinkerGraphs.HEIGHT, 11);
        kept.addEdge("to", freed);
        kept.addEdge("to", sized);
        Result.Drawn drawn = (Result.Drawn) TinkerGraphs.layOut(graph, Options.DEFAULT);
        assertThat(numbers(kept)).containsExactly(5, 0.1f, 30.0, 30.0);
        assertThat(numbers(sized)).hasSize(4).endsWith(77, 11);
        assertThat(numbers(freed)).hasSize(4).isNotEqualTo(List.of(5, 0, 30.0, 30.0));
        assertThat(drawn.inspection().counts().overlaps()).isZero();
    }

    @Test
    void writesNothingWithoutADrawing() throws BadInputException {
        Graph graph = TinkerGraph.open();
        for (int v = 0; v < 5; v++) {
            List<Vertex> others = IteratorUtils.list(graph.vertices());
            Vertex added = graph.addVertex(T.id, "v" + v);
            others.forEach(other -> added.addEdge("to", other));
        }
        List<String> before = content(graph);
        assertThat(TinkerGraphs.layOut(graph, Options.DEFAULT.withStrict(true))).isInstanceOf(Result.Impossible.class);
        assertThatThrownBy(() -> TinkerGraphs.layOut(graph, Options.DEFAULT.withMonitor(() -> true)))
                .isInstanceOf(CancellationException.class);
        Vertex bad = graph.addVertex(T.id, "bad", TinkerGraphs.X, "left", TinkerGraphs.Y, 0);
        assertThatThrownBy(() -> TinkerGraphs.layOut(graph, Options.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("espalier.x of 'bad'");
        bad.remove();
        assertThat(content(graph)).isEqualTo(before);
    }

    @Test
    void takesBackWhatItWroteWhenTheGraphRefusesAValue() {
        Graph graph = TinkerFactory.createModern();
        graph.addVertex(T.id, 99, TinkerGraphs.X, 9999, TinkerGraphs.Y, 9999, "fixed", false);
        List<String> before = content(graph);
        Graph readOnlyEdges = (Graph) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Graph.class},
                (proxy, method, arguments) -> method.getName().equals("edges")
                        ? IteratorUtils.map(graph.edges(), GraphLayoutTest::readOnly)
                        : method.invoke(graph, arguments));
        assertThatThrownBy(() -> TinkerGraphs.layOut(readOnlyEdges, Options.DEFAULT))
                .hasMessage("read-only");
        assertThat(content(graph)).isEqualTo(before);
    }

    private static Edge readOnly(Edge edge) {
        return (Edge) Proxy.newProxyInstance(
                GraphLayoutTest.class.getClassLoader(), new Class<?>[] {Edge.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("property") && method.getParameterCount() == 2) {
                        throw new IllegalStateException("read-only");
                    }
                    return method.invoke(edge, arguments);
                });
    }

    private static List<Object> numbers(Vertex vertex) {
        List<Object> numbers = new ArrayList<>();
        for (String key : List.of(TinkerGraphs.X, TinkerGraphs.Y, TinkerGraphs.WIDTH, TinkerGraphs.HEIGHT)) {
            vertex.values(key).forEachRemaining(numbers::add);
        }
        return numbers;
    }

    private static List<String> content(Graph graph) {
        List<Element> elements = new ArrayList<>(IteratorUtils.list(graph.vertices()));
        graph.edges().forEachRemaining(elements::add);
        List<String> lines = new ArrayList<>();
        for (Element element : elements) {
            lines.add(element + " " + element.label());
            element.properties().forEachRemaining(it -> lines.add(element + " " + it.key() + "=" + it.value()));
        }
        return lines.stream().sorted().toList();
    }
}
