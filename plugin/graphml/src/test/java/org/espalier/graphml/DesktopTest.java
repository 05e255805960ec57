package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.graphml.Fixtures.DESKTOP;
import static org.espalier.graphml.Fixtures.MIXED;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.withBox;
import static org.espalier.graphml.Fixtures.withEdge;
import static org.espalier.graphml.Fixtures.write;

import java.util.List;
import java.util.Map;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

/** Files of desktop yEd. */
class DesktopTest {
    @Test
    void readsBoxesGroupsLabelsAndData() throws BadInputException {
        Snapshot snapshot = read(DESKTOP).snapshot();
        assertThat(snapshot.diagram().nodes())
                .containsExactly(
                        Node.fixed("Café Noir", new Box(0, 0, 40, 30)),
                        Node.fixed("g", new Box(200, -30, 100, 100)).asGroup(),
                        Node.fixed("B two", new Box(240, 0, 40, 30)).inGroup(1),
                        Node.fixed("f", new Box(0, 200, 50, 50)));
        assertThat(snapshot.nodes().get(0))
                .isEqualTo(new Details(
                        "a",
                        "Café\nNoir",
                        Map.of("note", "first & <best>", "fixed", "true"),
                        new Look("#FFCC00", Look.Shape.ELLIPSE, false, false)));
        assertThat(snapshot.nodes().get(2).properties()).containsEntry("fixed", "false");
        assertThat(snapshot.edges().get(0).look()).isEqualTo(new Look("#FF0000", Look.Shape.RECTANGLE, false, true));
    }

    @Test
    void aClosedFolderTakesTheEdgesToItsContentAndHidesThoseInside() throws BadInputException {
        Snapshot snapshot = read(DESKTOP).snapshot();
        assertThat(snapshot.edges()).extracting(Details::id).containsExactly("e0", "e1", "e3", "e4", "e5");
        Edge edge = snapshot.diagram().edge(1);
        assertThat(edge.target()).isEqualTo(3);
        assertThat(edge.route()).isEqualTo(new Route(new Point(1, 2), List.of(new Point(-80, 100)), new Point(3, 4)));
        assertThat(edge.curve()).hasSizeGreaterThan(4);
    }

    @Test
    void theContentOfAFolderMovesWithIt() throws BadInputException {
        String written = write(DESKTOP, withBox(diagram(DESKTOP), 3, new Box(7, 210, 50, 50)));
        assertThat(written).contains("x=\"507.0\" y=\"510.0\"", "x=\"517.0\" y=\"530.0\"", "x=\"607.0\" y=\"560.0\"");
    }

    @Test
    void onlyTheNumberThatChangedIsRewritten() throws BadInputException {
        String text = DESKTOP.replaceAll("(?s)<edge .*</edge>", "");
        assertThat(write(text, withBox(diagram(text), 2, new Box(250.5, 0, 40, 30))))
                .isEqualTo(text.replace("x=\"240\"", "x=\"250.5\""));
    }

    @Test
    void theFixedFlagsDoNotDecideWhatIsWritten() throws BadInputException {
        Diagram read = diagram(DESKTOP);
        Diagram freed = Diagram.of(
                read.nodes().stream().map(node -> node.withFixed(false)).toList(), read.edges());
        assertThat(write(DESKTOP, freed)).isEqualTo(DESKTOP);
    }

    @Test
    void aReroutedEdgeIsAnUnsmoothedPolylineInItsOwnStyle() throws BadInputException {
        Diagram read = diagram(DESKTOP);
        Route route = Route.through(List.of(new Point(9, 99)));
        Diagram drawn = Diagram.of(
                read.nodes(),
                read.edges().stream().map(edge -> edge.along(route)).toList());
        assertThat(write(DESKTOP, drawn))
                .doesNotContain("QuadCurve", "straightness", "Arc", "Bezier", "Spline", "smoothed=\"true\"")
                .contains(
                        "<y:LineStyle type=\"dashed\"/>", ">smart<", "<!-- a <node> in a comment -->", "&lt;svg/&gt;");
    }

    @Test
    void aGenericEdgeKeepsItsLookOnlyIfItIsKnownToBeStraight() throws BadInputException {
        for (String configuration : List.of("com.yworks.edge.framed", "wavy")) {
            String text =
                    DESKTOP.replace("<y:BezierEdge/>", "<y:GenericEdge configuration=\"" + configuration + "\"/>");
            Diagram drawn = withEdge(diagram(text), 3, Edge.fixed(1, 3, Route.through(List.of(Point.ORIGIN))));
            assertThat(write(text, drawn).contains("GenericEdge")).isEqualTo(!configuration.equals("wavy"));
        }
    }

    @Test
    void aCurveThatTheEdgesOwnKindCanDrawStaysACurve() throws BadInputException {
        Diagram old = diagram(DESKTOP.replace("x=\"290\"", "x=\"333\""));
        assertThat(diagram(write(DESKTOP, old))).isEqualTo(old);
    }

    @Test
    void aFreeLabelKeepsItsSideAndItsShareOfTheWay() throws BadInputException {
        // The edge ran east, with the label on its left; now it runs south from (20, 30) to (20, 430).
        String written = write(DESKTOP, withBox(diagram(DESKTOP), 2, new Box(0, 430, 40, 30)));
        assertThat(written).contains("width=\"20\" height=\"10\" x=\"5.0\" y=\"195.0\">free");
    }

    @Test
    void aSmartLabelNamesASegmentOfTheNewRouteAndComesCloser() throws BadInputException {
        Route stairs =
                Route.through(List.of(new Point(20, 60), new Point(22, 60), new Point(22, 90), new Point(25, 90)));
        String written = write(DESKTOP, withEdge(diagram(DESKTOP), 1, Edge.fixed(0, 3, stairs)));
        assertThat(written).containsPattern("distance=\"30.0\" ratio=\"0\\.\\d+\" segment=\"4\"");
    }

    @Test
    void whatHasNoGraphicsIsFree() throws BadInputException {
        Diagram read = diagram(MIXED);
        assertThat(read.nodes()).extracting(Node::isPlaced).containsExactly(true, false, false, false, false);
        assertThat(read.node(1)).isEqualTo(Node.free("sized", 77, 11));
        assertThat(read.edges()).noneMatch(Edge::isFixed);
    }
}
