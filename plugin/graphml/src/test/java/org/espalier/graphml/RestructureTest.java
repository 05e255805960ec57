package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

class RestructureTest {
    private static final Box BOX = new Box(-70.5, 900, 40, 30);
    private static final List<String> LABELS =
            List.of("<html><b>x</b> & \"y\" ]]>", "{y:GraphMLReference 1}", "東京\n😀");

    @Test
    void buildsAGraphFromNothing() {
        GraphmlDocument built =
                GraphmlDocument.empty().withNode("a", BOX).withNode("", BOX).withEdge(1, 0);
        assertThat(diagram(built).nodes()).containsExactly(Node.fixed("a", BOX), Node.fixed("n1", BOX));
        assertThat(diagram(built).edges()).containsExactly(Edge.fixed(1, 0, Route.STRAIGHT));
        assertThat(diagram(built.without(List.of(0, 1), List.of()))).isEqualTo(diagram(GraphmlDocument.empty()));
    }

    @Test
    void additionsComeLastAndMoveNothing() throws BadInputException {
        for (String text : Fixtures.ALL) {
            GraphmlDocument old = Fixtures.read(text);
            int n = diagram(old).nodes().size();
            int m = diagram(old).edges().size();
            for (String label : LABELS) {
                GraphmlDocument grown = old.withNode(label, BOX).withEdge(n, 0).withEdge(n - 1, n);
                Diagram now = diagram(grown);
                assertThat(grown.snapshot().nodes().get(n).label()).isEqualTo(label);
                assertThat(now.node(n).box()).isEqualTo(BOX);
                assertThat(now.node(n).parent()).isEqualTo(Node.NO_PARENT);
                assertThat(now.edge(m).withFixed(true)).isEqualTo(Edge.fixed(n, 0, Route.STRAIGHT));
                assertThat(now.edge(m + 1).withFixed(true)).isEqualTo(Edge.fixed(n - 1, n, Route.STRAIGHT));
                assertThat(Fixtures.bareNodes(now).subList(0, n)).isEqualTo(Fixtures.bareNodes(diagram(old)));
                assertThat(now.edges().subList(0, m)).isEqualTo(diagram(old).edges());
            }
        }
    }

    @Test
    void takingAnAdditionBackRestoresTheText() throws BadInputException {
        GraphmlDocument grown =
                Fixtures.read(Fixtures.DESKTOP).withNode("x", BOX).withEdge(4, 0);
        assertThat(text(grown.without(List.of(4), List.of()))).isEqualTo(Fixtures.DESKTOP);
    }

    @Test
    void newIdsAreFresh() throws BadInputException {
        String body = "<node id='n2'/><node id='n3'/><edge id='e1' source='n2' target='n3'/>";
        GraphmlDocument grown =
                Fixtures.read(Fixtures.desktop(body)).withNode("x", BOX).withEdge(0, 2);
        assertThat(grown.snapshot().nodes()).extracting(Details::id).containsExactly("n2", "n3", "n4");
        assertThat(grown.snapshot().edges()).extracting(Details::id).containsExactly("e1", "e2");
    }

    @Test
    void anyNodeTakesAnyLabelAndKeepsItWhenDrawn() throws BadInputException {
        for (String text : Fixtures.ALL) {
            GraphmlDocument old = Fixtures.read(text);
            for (int v = 0; v < diagram(old).nodes().size(); v++) {
                GraphmlDocument now = old;
                for (String label : LABELS) {
                    now = now.withLabel(v, label);
                    assertThat(now.snapshot().nodes().get(v).label()).isEqualTo(label);
                    assertThat(places(now)).isEqualTo(places(old));
                }
                Diagram drawn = Fixtures.redraw(diagram(now), new Random(v));
                Fixtures.assertShows(diagram(now.withDrawing(drawn)), drawn);
                assertThat(now.withLabel(v, "").snapshot().nodes().get(v).label())
                        .isEmpty();
            }
        }
    }

    @Test
    void aLabelChangesOnlyItsText() throws BadInputException {
        GraphmlDocument old = Fixtures.read(Fixtures.DESKTOP);
        assertThat(text(old.withLabel(0, "Tea"))).isEqualTo(Fixtures.DESKTOP.replace("Café\nNoir", "Tea"));
        assertThat(text(old.withLabel(2, "B\ntwo"))).isEqualTo(Fixtures.DESKTOP);
    }

    @Test
    void groupsAndFoldersTakeTheirContentAndEdgesAlong() throws BadInputException {
        GraphmlDocument old = Fixtures.read(Fixtures.DESKTOP);
        GraphmlDocument noGroup = old.without(List.of(1), List.of());
        assertThat(noGroup.snapshot().nodes()).extracting(Details::id).containsExactly("a", "f");
        assertThat(noGroup.snapshot().edges()).extracting(Details::id).containsExactly("e1");
        assertThat(text(noGroup)).contains("id=\"e2\"");
        GraphmlDocument noFolder = old.without(List.of(3), List.of(0));
        assertThat(noFolder.snapshot().edges()).extracting(Details::id).containsExactly("e5");
        assertThat(text(noFolder)).doesNotContain("id=\"h\"", "id=\"e2\"");
    }

    @Test
    void anEdgeOutlivesTheGroupThatOnlyDeclaresIt() throws BadInputException {
        GraphmlDocument rest = Fixtures.read(Fixtures.plain("", """
                        <node id="a"/><node id="b"/>
                        <node id="g"><graph edgedefault="directed"><edge id="inner" source="a" target="b"/></graph></node>
                        <edge id="outer" source="b" target="a"/>
                        <hyperedge><endpoint node="a"/><endpoint node="g"/></hyperedge>
                        """)).without(List.of(2), List.of());
        assertThat(rest.snapshot().edges()).extracting(Details::id).containsExactly("inner", "outer");
        assertThat(rest.snapshot().edges().get(0).look().targetArrow()).isTrue();
        assertThat(rest.warnings()).isEmpty();
    }

    @Test
    void aPlainFileKeepsItsScale() throws BadInputException {
        GraphmlDocument old = Fixtures.read(Fixtures.table("x y", "0 0", "0.1 0", "5 5"));
        assertThat(places(old.without(List.of(0), List.of())))
                .isEqualTo(places(old).subList(1, 3));
    }

    @Test
    void encodingAndPackingStay() throws BadInputException {
        for (String name : List.of("ISO-8859-1", "UTF-16LE")) {
            String text = Fixtures.DESKTOP.replace("UTF-8", name);
            byte[] plain = text.getBytes(Charset.forName(name));
            for (byte[] bytes : List.of(plain, Source.pack(plain))) {
                GraphmlDocument grown = GraphmlDocument.read(bytes, "in").withNode("é東", BOX);
                assertThat(diagram(grown).node(4).name()).isEqualTo("é東");
                GraphmlDocument back = grown.without(List.of(4), List.of());
                assertThat(back.write(diagram(back))).isEqualTo(bytes);
            }
        }
    }

    @Test
    void refusesWhatNoFileCanHold() {
        GraphmlDocument one = GraphmlDocument.empty().withNode("a", BOX);
        assertThatThrownBy(() -> one.withEdge(0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> one.without(List.of(), List.of(0))).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> one.withNode("far", new Box(1e200, 0, 1, 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("1e100");
    }

    private static Diagram diagram(GraphmlDocument document) {
        return document.snapshot().diagram();
    }

    private static List<String> places(GraphmlDocument document) {
        return diagram(document).nodes().stream()
                .map(node -> node.isPlaced() ? node.box().toString() : "none")
                .toList();
    }

    private static String text(GraphmlDocument document) {
        return new String(document.write(diagram(document)), UTF_8);
    }
}
