package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.actions.Layers;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Result;
import org.junit.jupiter.api.Test;

class GraphmlPairTest {
    private static final String LAYERED = Fixtures.plain("layer color", """
            <node id="a"/><node id="r"><data key="layer"> Red </data></node><node id="b"><data key="layer"/></node>
            <edge source="a" target="r"/><edge source="a" target="b"><data key="layer">BLUE</data></edge>
            """);

    @Test
    void anyTwoKindsOfFileMergeAndKeepTheirOwn() throws BadInputException {
        Random random = new Random(5);
        for (String first : Fixtures.ALL) {
            for (String second : Fixtures.ALL) {
                GraphmlDocument red = Fixtures.read(first).withNode("hub", new Box(0, 0, 8, 8));
                GraphmlDocument blue = Fixtures.read(second).withNode("hub", new Box(0, 0, 8, 8));
                GraphmlPair pair = GraphmlPair.of(
                        red, blue.withEdge(0, blue.snapshot().nodes().size() - 1), Optional.of("label"));
                Result.Drawn drawn = drawn(Fixtures.redraw(pair.union().diagram(), random), Optional.empty());

                Snapshot both = reread(pair, Layer.BOTH, drawn);

                assertThat(both.nodes().stream().map(Details::id))
                        .containsExactlyInAnyOrderElementsOf(
                                pair.union().nodes().stream().map(Details::id).toList());
                assertThat(both.diagram().edges().stream().map(Edge::shown))
                        .containsExactlyElementsOf(drawn.diagram().edges().stream()
                                .map(Edge::shown)
                                .toList());
                assertThat(Layers.byProperty(both).edges())
                        .isEqualTo(pair.layers().edges());
                for (Details node : pair.union().nodes()) {
                    Details written = byId(both, node.id());
                    assertThat(written.properties()).containsAllEntriesOf(withoutGraphics(node));
                    assertThat(written.label()).contains(node.label());
                }
                assertThat(reread(pair, Layer.RED, drawn).nodes())
                        .hasSameSizeAs(red.snapshot().nodes());
                assertThat(reread(pair, Layer.BLUE, drawn).nodes())
                        .hasSameSizeAs(blue.snapshot().nodes());
            }
        }
    }

    @Test
    void oneFileGainsItsMissingLayersAndColours() throws BadInputException {
        GraphmlPair pair = GraphmlPair.of(Fixtures.read(LAYERED));
        Result.Drawn drawn = anyDrawing(pair);

        Snapshot both = reread(pair, Layer.BOTH, drawn);

        assertThat(both.nodes())
                .extracting(node -> node.properties().get("layer"))
                .containsExactly("both", "Red", "blue");
        assertThat(both.nodes()).extracting(node -> node.look().color()).doesNotHaveDuplicates();
        assertThat(both.edges()).extracting(edge -> edge.look().color()).containsExactly("#D62728", "#1F6FD0");
        assertThat(reread(pair, Layer.BLUE, drawn).nodes())
                .extracting(Details::id)
                .containsExactly("a", "b");
        assertThat(reread(pair, Layer.RED, drawn).edges())
                .extracting(edge -> edge.look().color())
                .containsExactly("#000000");
    }

    @Test
    void coloursOfTheUsersOwnStay() throws BadInputException {
        GraphmlPair pair = GraphmlPair.of(
                Fixtures.read(LAYERED.replace("BLUE</data>", "BLUE</data><data key='color'>green</data>")));

        assertThat(reread(pair, Layer.BOTH, anyDrawing(pair)).edges())
                .extracting(edge -> edge.look().color())
                .containsExactly("#000000", "#008000");
    }

    @Test
    void keysOfOneIdAndResourcesOfOneNumberAreKeptApart() throws BadInputException {
        String file = """
                <graphml xmlns:%1$s="http://www.yworks.com/xml/graphml"><key id="d" for="node" attr.name="%2$s"/>
                <key id="g" for="node" yfiles.type="nodegraphics"/><key id="r" for="graphml" yfiles.type="resources"/>
                <graph><node id="hub"><data key="d">%2$s of hub</data></node><node id="n1"><data key="g"><%1$s:SVGNode>
                <%1$s:NodeLabel>%2$s</%1$s:NodeLabel><%1$s:SVGContent refid="1"/></%1$s:SVGNode></data></node></graph>
                <data key="r"><%1$s:Resources><%1$s:Resource id="1">%2$s &amp; co</%1$s:Resource></%1$s:Resources></data>
                </graphml>""";
        GraphmlPair pair = GraphmlPair.of(
                Fixtures.read(file.formatted("y", "layer")),
                Fixtures.read(file.formatted("z", "owner")),
                Optional.empty());

        String text = new String(pair.write(Layer.BOTH, anyDrawing(pair), "out"), UTF_8);

        assertThat(text).contains("<z:SVGContent refid=\"2\"/>", "<z:Resource id=\"2\">owner &amp; co</z:Resource>");
        assertThat(Fixtures.read(text).snapshot().nodes().get(0).properties())
                .isEqualTo(Map.of("originalLayer", "layer of hub", "owner", "owner of hub", "layer", "both"));
    }

    @Test
    void sharedStylesOfASecondLiveFileComeAlong() throws BadInputException {
        String second = Fixtures.LIVE.replace("#FF112233", "#FF445566").replace("\"b\"", "\"c\"");
        GraphmlPair pair = GraphmlPair.of(Fixtures.read(Fixtures.LIVE), Fixtures.read(second), Optional.of("id"));

        assertThat(reread(pair, Layer.BOTH, anyDrawing(pair)).edges())
                .extracting(edge -> edge.look().color())
                .containsExactly("#112233", "#112233", "#445566");
    }

    @Test
    void aLiveFileIsColouredWithoutChangingItsSharedStyle() throws BadInputException {
        String black = Fixtures.LIVE.replace("#FF112233", "#FF000000");
        GraphmlPair pair =
                GraphmlPair.of(Fixtures.read(black), Fixtures.read(black.replace("\"b\"", "\"c\"")), Optional.of("id"));

        Snapshot both = reread(pair, Layer.BOTH, anyDrawing(pair));

        assertThat(both.edges())
                .extracting(edge -> edge.look().color())
                .containsExactly("#D62728", "#000000", "#1F6FD0");
        assertThat(both.edges()).allMatch(edge -> edge.look().targetArrow());
        assertThat(byId(both, "c").look().color()).isEqualTo("#C9E0FA");
    }

    @Test
    void exactDigitsReachEveryFileInItsOwnDirection() throws BadInputException {
        String ends = "<node id='a'/><node id='b'/>";
        GraphmlPair pair = GraphmlPair.of(
                Fixtures.read(Fixtures.plain("", ends + "<edge source='a' target='b'/>")),
                Fixtures.read(Fixtures.plain("", ends + "<edge source='b' target='a'/>")),
                Optional.empty());
        String one = "1.00000000000000000000001";
        String two = "2.00000000000000000000002";
        ExactDrawing exact = new ExactDrawing(
                Map.of(0, DecimalPoint.ORIGIN, 1, point("115.00000000000000000000003")),
                Map.of(0, new DecimalRoute(DecimalPoint.ORIGIN, List.of(point(one), point(two)), DecimalPoint.ORIGIN)));
        Result.Drawn drawn = drawn(exact.roundedInto(pair.union().diagram()), Optional.of(exact));

        for (Layer layer : Layer.values()) {
            assertThat(new String(pair.write(layer, drawn, "out"), UTF_8))
                    .contains("x=\"100.00000000000000000000003\"")
                    .containsSubsequence(layer == Layer.BLUE ? List.of(two, one) : List.of(one, two));
        }
    }

    private static DecimalPoint point(String x) {
        return new DecimalPoint(new BigDecimal(x), BigDecimal.ZERO);
    }

    /** yEd Live keeps whether a folder is open as text, which is no property to the other dialect. */
    private static Map<String, String> withoutGraphics(Details node) {
        Map<String, String> properties = new HashMap<>(node.properties());
        properties.remove("Expanded");
        return properties;
    }

    private static Details byId(Snapshot graph, String id) {
        return graph.nodes().stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Snapshot reread(GraphmlPair pair, Layer layer, Result.Drawn drawn) throws BadInputException {
        Snapshot written =
                GraphmlDocument.read(pair.write(layer, drawn, "out"), "out").snapshot();
        assertThat(written.diagram().nodes()).allMatch(Node::isPlaced);
        return written;
    }

    private static Result.Drawn anyDrawing(GraphmlPair pair) {
        return drawn(Fixtures.redraw(pair.union().diagram(), new Random(1)), Optional.empty());
    }

    private static Result.Drawn drawn(Diagram diagram, Optional<ExactDrawing> exact) {
        Inspection nothing = new Inspection(new Counts(0, 0, 0, 0, 0, 0, 0), List.of(), List.of(), List.of());
        return new Result.Drawn(diagram, nothing, "", "", Optional.empty(), List.of(), true, exact);
    }
}
