package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.actions.BadInputException;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Small files of each kind, and ways to redraw them. */
final class Fixtures {
    static final String DESKTOP = desktop("""
            <!-- a <node> in a comment -->
            <node id="a"><data key="note">first &amp; <![CDATA[<best>]]></data><data key="ng"><y:ShapeNode>
              <y:Geometry height="30.0" width="40.0" x="0.0" y="0.0"/><y:Fill color="#ffcc0080" transparent="false"/>
              <y:NodeLabel hasText="false"/><y:NodeLabel>Café
            Noir<y:LabelModel/></y:NodeLabel><y:Shape type="ellipse"/></y:ShapeNode></data></node>
            <node id="g" yfiles.foldertype="group"><data key="ng"><y:ProxyAutoBoundsNode><y:Realizers active="0">
              <y:GroupNode><y:Geometry height="100" width="100" x="200" y="-30"/></y:GroupNode>
              <y:GroupNode><y:Geometry height="50" width="50" x="1" y="2"/></y:GroupNode>
              </y:Realizers></y:ProxyAutoBoundsNode></data>
              <graph id="g:"><node id="b"><data key="fixed">false</data><data key="ng"><y:SVGNode>
                <y:Geometry height="3e1" width="40" x="240" y="0"/>
                <y:NodeLabel>&lt;html&gt;&lt;b&gt;B&lt;/b&gt;&lt;br&gt;two</y:NodeLabel></y:SVGNode></data></node></graph>
            </node>
            <node id="f" yfiles.foldertype="folder"><data key="ng"><y:ProxyAutoBoundsNode><y:Realizers active="1">
              <y:GroupNode><y:Geometry height="90" width="200" x="500" y="500"/></y:GroupNode>
              <y:GroupNode><y:Geometry height="50" width="50" x="0" y="200"/></y:GroupNode>
              </y:Realizers></y:ProxyAutoBoundsNode></data>
              <graph id="f:">
                <node id="h"><data key="ng"><y:ShapeNode><y:Geometry height="9" width="9" x="510" y="520"/>
                  </y:ShapeNode></data></node>
                <node id="i"/>
              </graph>
            </node>
            <edge id="e0" source="a" target="b"><data key="eg"><y:PolyLineEdge><y:Path sx="0" sy="0" tx="0" ty="0"/>
              <y:LineStyle color="#FF0000"/><y:Arrows source="none" target="standard"/>
              <y:EdgeLabel modelName="free" width="20" height="10" x="90" y="-15">free</y:EdgeLabel>
              <y:BendStyle smoothed="true"/></y:PolyLineEdge></data></edge>
            <edge id="e1" source="a" target="h"><data key="eg"><y:QuadCurveEdge straightness="0.1">
              <y:Path sx="1" sy="2" tx="3" ty="4"><y:Point x="-80" y="100"/></y:Path><y:LineStyle type="dashed"/>
              <y:EdgeLabel modelName="custom">smart<y:ModelParameter>
                <y:SmartEdgeLabelModelParameter distance="500" ratio="0.5" segment="-1"/></y:ModelParameter></y:EdgeLabel>
              </y:QuadCurveEdge></data></edge>
            <edge id="e2" source="h" target="i"><data key="eg"><y:PolyLineEdge>
              <y:Path><y:Point x="600" y="550"/></y:Path></y:PolyLineEdge></data></edge>
            <edge id="e3" source="b" target="f"><data key="eg"><y:ArcEdge>
              <y:Path><y:Point x="195" y="179"/></y:Path><y:Arc height="78"/></y:ArcEdge></data></edge>
            <edge id="e4" source="g" target="f"><data key="eg"><y:BezierEdge/></data></edge>
            <edge id="e5" source="b" target="b"><data key="eg"><y:SplineEdge>
              <y:Path><y:Point x="290" y="50"/><y:Point x="230" y="50"/></y:Path></y:SplineEdge></data></edge>
            """);

    static final String MIXED = desktop("""
            <node id="a"><data key="ng"><y:ShapeNode><y:Geometry height="9" width="9" x="5" y="5"/></y:ShapeNode></data></node>
            <node id="sized"><data key="ng"><y:ShapeNode><y:Geometry height="11" width="77"/></y:ShapeNode></data></node>
            <node id="styled"><data key="ng"><y:ShapeNode/></data></node>
            <node id="blank"><data key="ng"/></node>
            <node id="bare"/>
            <edge source="a" target="a"/><edge source="a" target="bare"><data key="eg"/></edge>
            """);

    static final String LIVE = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/yfiles-common/3.0"
                xmlns:x="http://www.yworks.com/xml/yfiles-common/markup/3.0" xmlns:s="urn:styles">
              <key id="g" for="node" attr.name="NodeGeometry" y:attr.uri="http://www.yworks.com/c/NodeGeometry"/>
              <key id="l" for="node" attr.name="NodeLabels" y:attr.uri="http://www.yworks.com/c/NodeLabels"/>
              <key id="o" for="node" attr.name="Expanded" y:attr.uri="http://www.yworks.com/c/Expanded"/>
              <key id="v" for="node" attr.name="NodeViewState" y:attr.uri="http://www.yworks.com/c/NodeViewState"/>
              <key id="s" for="edge" attr.name="EdgeStyle" y:attr.uri="http://www.yworks.com/c/EdgeStyle"/>
              <key id="p" for="port" y:attr.uri="http://www.yworks.com/c/PortLocationParameter"/>
              <key id="all" y:attr.uri="http://www.yworks.com/c/SharedData"/>
              <data key="all"><y:SharedData><s:Color x:Key="1" value="#FF112233"/>
                <s:ArcEdgeStyle x:Key="2" height="20" targetArrow="TRIANGLE"><s:ArcEdgeStyle.stroke>
                  <s:Stroke fill="{y:GraphMLReference 1}"/></s:ArcEdgeStyle.stroke></s:ArcEdgeStyle></y:SharedData></data>
              <graph edgedefault="directed">
                <node id="a"><data key="l"><x:List><y:Label Text="Alpha"/></x:List></data>
                  <data key="g"><y:RectD X="0" Y="0" Width="80" Height="40"/></data>
                  <port name="p0"><data key="p"><y:FreeNodePortLocationModelParameter Ratio="1,0.25" Offset="1,0"/></data></port>
                </node>
                <node id="b"><data key="g"><y:RectD X="200" Y="0" Width="30" Height="30"/></data><port name="p0"/></node>
                <node id="f"><data key="o">false</data><data key="g"><y:RectD X="0" Y="400" Width="99" Height="99"/></data>
                  <data key="v"><y:ViewState><y:FolderNodeState Layout="10,200,60,50"/></y:ViewState></data>
                  <graph><node id="in"><data key="g"><y:RectD X="5" Y="405" Width="9" Height="9"/></data></node></graph>
                </node>
                <edge source="a" target="b" sourceport="p0" targetport="p0">
                  <data key="s"><y:GraphMLReference ResourceKey="2"/></data></edge>
                <edge source="a" target="f" sourceport="p0"><data key="s"><y:GraphMLReference ResourceKey="2"/></data></edge>
              </graph>
            </graphml>
            """;

    static final String PLAIN = """
            <?xml version="1.0"?>
            <graphml>
              <key id="l" for="node" attr.name="Label" attr.type="string"/>
              <key id="w" for="edge" attr.name="weight" attr.type="double"><default>1.5</default></key>
              <key id="c" for="all" attr.name="color" attr.type="string"/>
              <graph edgedefault="directed">
                <node id="a"><data key="l">&lt;html&gt;&lt;b&gt;東京 &amp; "co"</data><data key="c">red</data></node>
                <node id="b"/>
                <node id="c"></node>
                <edge id="0" source="a" target="b"><data key="w">2</data></edge>
                <edge id="1" source="b" target="c" directed="false"/>
                <edge source="c" target="c"/>
              </graph>
            </graphml>
            """;

    static final String STREETS = plain("x y geometry crs", """
            <data key="crs">epsg:4326</data>
            <node id="1"><data key="x">10.000</data><data key="y">60.000</data></node>
            <node id="2"><data key="x">10.002</data><data key="y">60.000</data></node>
            <node id="3"><data key="x">10.000</data><data key="y">60.001</data></node>
            <edge id="0" source="1" target="2"/>
            <edge id="0" source="2" target="3"><data key="geometry">
              LINESTRING (10.000 60.001, 10.001 60.001, 10.002 60.0005, 10.002 60.000)</data></edge>
            """);

    static final String NESTED = plain("x y", """
            <node id="outer"><graph><node id="inner"><graph>
              <node id="a"><data key="x">0</data><data key="y">0</data></node>
              <node id="b"><data key="x">1</data><data key="y">1</data></node>
              <edge source="a" target="later"/>
            </graph></node><node id="loose"/></graph></node>
            <node id="later"/>
            """);

    static final List<String> ALL = List.of(
            DESKTOP,
            MIXED,
            LIVE,
            LIVE.replace(
                    "<edge source=\"a\" target=\"f\"",
                    "<node id=\"new\"/><edge source=\"new\" target=\"b\"/>" + "<edge source=\"a\" target=\"in\""),
            PLAIN,
            STREETS,
            NESTED);

    private Fixtures() {}

    static String desktop(String body) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                <key id="ng" for="node" yfiles.type="nodegraphics"/><key id="eg" for="edge" yfiles.type="edgegraphics"/>
                <key id="note" for="node" attr.name="note"/><key id="r" for="graphml" yfiles.type="resources"/>
                <key id="fixed" for="node" attr.name="fixed" attr.type="boolean"><default>true</default></key>
                <graph edgedefault="directed">
                """ + body + "</graph><data key=\"r\"><y:Resources>&lt;svg/&gt;</y:Resources></data></graphml>\n";
    }

    /** Returns a file with a key for each of these words. */
    static String plain(String keys, String body) {
        return "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"
                + keys.replaceAll("(\\w+)", "<key id=\"$1\" attr.name=\"$1\"/>")
                + "\n<graph edgedefault=\"undirected\">\n" + body + "</graph></graphml>";
    }

    /** Returns a file with a node for each row of values. */
    static String table(String keys, String... rows) {
        String[] names = keys.split(" ", -1);
        StringBuilder body = new StringBuilder();
        for (int v = 0; v < rows.length; v++) {
            body.append("<node id=\"n" + v + "\">");
            String[] values = rows[v].split(" ", -1);
            for (int i = 0; i < values.length; i++) {
                body.append("<data key=\"" + names[i] + "\">" + values[i] + "</data>");
            }
            body.append("</node>\n");
        }
        return plain(keys, body.toString());
    }

    static GraphmlDocument read(String text) throws BadInputException {
        return GraphmlDocument.read(text.getBytes(UTF_8), "in.graphml");
    }

    static Diagram diagram(String text) throws BadInputException {
        return read(text).snapshot().diagram();
    }

    static String write(String text, Diagram drawn) throws BadInputException {
        return new String(read(text).write(drawn), UTF_8);
    }

    static Diagram withBox(Diagram diagram, int node, Box box) {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        nodes.set(node, nodes.get(node).at(box));
        return Diagram.of(nodes, diagram.edges());
    }

    static Diagram withEdge(Diagram diagram, int index, Edge edge) {
        List<Edge> edges = new ArrayList<>(diagram.edges());
        edges.set(index, edge);
        return Diagram.of(diagram.nodes(), edges);
    }

    /** Places all that is free, and moves, resizes, reroutes and curves some of the rest. */
    static Diagram redraw(Diagram diagram, Random random) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            Point corner = point(random);
            double growth = random.nextBoolean() ? 1 : 1 + random.nextDouble();
            Box box = new Box(
                    corner.x(),
                    corner.y(),
                    node.box().width() * growth,
                    node.box().height());
            nodes.add(node.isPlaced() && random.nextBoolean() ? node : node.at(box));
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : diagram.edges()) {
            List<Point> bends = new ArrayList<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                bends.add(point(random));
            }
            edges.add(
                    switch (random.nextInt(4)) {
                        case 0 -> edge;
                        case 1 -> edge.along(Route.through(bends));
                        case 2 -> edge.withCurve(bends);
                        default -> edge.along(new Route(point(random), bends, point(random)));
                    });
        }
        return Diagram.of(nodes, edges);
    }

    private static Point point(Random random) {
        double scale = Math.pow(10, random.nextInt(20) - 8);
        return new Point((random.nextDouble() - 0.5) * scale, random.nextInt(999) / 7.0);
    }

    /** Returns the nodes without their label boxes, which a plain file only gets with its graphics. */
    static List<Node> bareNodes(Diagram diagram) {
        return diagram.nodes().stream().map(node -> node.withLabels(List.of())).toList();
    }

    /** Asserts that a file, read again, is all fixed and looks exactly like the drawing. */
    static void assertShows(Diagram reread, Diagram drawn) {
        assertThat(bareNodes(reread))
                .isEqualTo(bareNodes(drawn).stream()
                        .map(node -> node.withFixed(true))
                        .toList());
        assertThat(reread.edges()).allMatch(Edge::isFixed);
        assertThat(reread.edges().stream().map(Edge::shown).toList())
                .isEqualTo(drawn.edges().stream().map(Edge::shown).toList());
    }
}
