package org.espalier.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.actions.BadInputException;
import org.espalier.graphml.GraphmlDocument;

/** Graphs for the editor's tests. */
final class Samples {
    static final Path METRO = Path.of("../../test-graphs/metro.graphml");
    static final Path GARDEN = Path.of("../../test-graphs/walled-garden.graphml");

    private Samples() {}

    /** Returns a group that holds a and b, joined by a bent edge; and c outside, with a curve to it from b. */
    static GraphmlDocument grouped() throws BadInputException {
        return yed("""
                <node id="g" yfiles.foldertype="group"><data key="n"><y:GroupNode>
                  <y:Geometry x="0" y="0" width="200" height="120"/><y:NodeLabel>g</y:NodeLabel>
                </y:GroupNode></data><graph id="g:">%s%s</graph></node>%s
                <edge source="a" target="b"><data key="e"><y:PolyLineEdge>
                  <y:Path sx="0" sy="0" tx="0" ty="0"><y:Point x="100" y="100"/></y:Path>
                </y:PolyLineEdge></data></edge>
                <edge source="b" target="c"><data key="e"><y:BezierEdge>
                  <y:Path sx="0" sy="0" tx="0" ty="0"><y:Point x="250" y="-40"/><y:Point x="300" y="140"/></y:Path>
                </y:BezierEdge></data></edge>
                """.formatted(node("a", 20, 40), node("b", 140, 40), node("c", 400, 40)));
    }

    /** Returns a graph whose edges are named by their ends. Nodes have one letter, which also gives their place. */
    static GraphmlDocument lettered(String edges) throws BadInputException {
        StringBuilder content = new StringBuilder();
        edges.replace(" ", "")
                .chars()
                .distinct()
                .forEach(letter ->
                        content.append(node(Character.toString(letter), 100 * (letter % 5), 30 * (letter - 'a'))));
        Stream.of(edges.split(" "))
                .forEach(ends ->
                        content.append("<edge source='%c' target='%c'/>".formatted(ends.charAt(0), ends.charAt(1))));
        return yed(content.toString());
    }

    static String node(String name, int x, int y) {
        return "<node id='" + name + "'><data key='n'><y:ShapeNode><y:Geometry x='" + x + "' y='" + y
                + "' width='40' height='20'/><y:NodeLabel>" + name + "</y:NodeLabel></y:ShapeNode></data></node>";
    }

    static GraphmlDocument yed(String content) throws BadInputException {
        String text = """
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                <key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
                <graph edgedefault="directed">%s</graph></graphml>
                """.formatted(content);
        return GraphmlDocument.read(text.getBytes(StandardCharsets.UTF_8), "sample");
    }

    static int index(Draft draft, String name) {
        return IntStream.range(0, draft.boxes().size())
                .filter(v -> draft.diagram().node(v).name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
