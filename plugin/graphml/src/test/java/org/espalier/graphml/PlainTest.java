package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.espalier.graphml.Fixtures.NESTED;
import static org.espalier.graphml.Fixtures.PLAIN;
import static org.espalier.graphml.Fixtures.STREETS;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.plain;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.redraw;
import static org.espalier.graphml.Fixtures.table;
import static org.espalier.graphml.Fixtures.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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

/** Files without yEd graphics. */
class PlainTest {
    private static Point centre(Diagram diagram, int node) {
        return diagram.node(node).box().centre();
    }

    @Test
    void gainsLabelsColoursAndArrows() throws BadInputException {
        Diagram read = diagram(PLAIN);
        assertThat(read.nodes()).noneMatch(Node::isPlaced);
        assertThat(read.node(0).box().width())
                .isGreaterThan(3 * read.node(1).box().width());
        String written = write(PLAIN, redraw(read, new Random(1)));
        Snapshot again = read(written).snapshot();
        assertThat(again.nodes()).extracting(Details::label).containsExactly("<html><b>東京 & \"co\"", "b", "c");
        assertThat(again.nodes().get(0).look().color()).isEqualTo("#FF0000");
        assertThat(again.edges()).extracting(edge -> edge.look().targetArrow()).containsExactly(true, false, true);
        assertThat(again.edges().get(1).properties()).containsEntry("weight", "1.5");
        assertThat(written).contains("xmlns=\"" + DataEdits.GRAPHML + "\"");
    }

    @Test
    void aLabelInAnyScriptOrThatLooksLikeMarkupStaysText() throws BadInputException {
        for (String label : List.of("<html><b>x</b>", "</data>]]>&amp;<!--", "{x:Null}", "東京 القاهرة 🌳 Ελλάδα")) {
            String text = table("label", "@").replace("@", XmlText.escape(label));
            String written = write(text, Fixtures.redraw(diagram(text), new Random(1)));
            assertThat(read(written).snapshot().nodes().get(0).label()).isEqualTo(label);
            for (String drawn : List.of(Fixtures.DESKTOP, Fixtures.LIVE)) {
                assertThat(read(drawn)
                                .withLabel(0, label)
                                .snapshot()
                                .nodes()
                                .get(0)
                                .label())
                        .isEqualTo(label);
            }
        }
    }

    @Test
    void accentsTakeNoRoomOfTheirOwn() throws BadInputException {
        assertThat(diagram(table("label", "Re\u0301sume\u0301")).node(0).box())
                .isEqualTo(diagram(table("label", "R\u00e9sum\u00e9")).node(0).box());
    }

    @Test
    void numbersAndKeyNamesMayBeSpeltInOtherWays() throws BadInputException {
        String other = table("X Y", "\t0\n +0.0", "2E2 <![CDATA[1e+2]]>", "4<!--c-->00. .5e2")
                .replace("attr.name=\"X\"", "for='Node' attr.name=' X ' attr.type='string'");
        assertThat(diagram(other)).isEqualTo(diagram(table("x y", "0 0", "200 100", "400 50")));
    }

    @Test
    void prefixesAndKeyIdsThatAreTakenAreLeftAlone() throws BadInputException {
        String text = plain(
                "nodegraphics", "<node id=\"a\" xmlns:y=\"urn:other\"><data key=\"nodegraphics\">1</data></node>");
        assertThat(write(text, redraw(diagram(text), new Random(1))))
                .contains("<data key=\"nodegraphics2\"><y2:ShapeNode>");
    }

    @Test
    void aStreetMapIsProjectedWithNorthUpAndAllItsStreetsDrawn() throws BadInputException {
        Diagram map = diagram(STREETS);
        double east = centre(map, 1).x() - centre(map, 0).x();
        double north = centre(map, 0).y() - centre(map, 2).y();
        // At 60 degrees north, a degree of longitude is half as long as one of latitude.
        assertThat(north / east).isCloseTo(1, within(0.01));
        assertThat(map.edges()).allMatch(Edge::isFixed);
        List<Point> bends = map.edge(1).route().bends();
        assertThat(bends).hasSize(2);
        assertThat(bends.get(0).x()).isEqualTo(centre(map, 1).x());
    }

    @Test
    void repeatedEdgeIdsAreMadeUniqueAndKept() throws BadInputException {
        assertThat(read(STREETS).warnings()).singleElement().asString().contains("repeats an id");
        GraphmlDocument again = read(write(STREETS, diagram(STREETS)));
        assertThat(again.snapshot().edges()).extracting(Details::id).doesNotHaveDuplicates();
        assertThat(again.snapshot().edges().get(1).properties()).containsEntry("originalId", "0");
        assertThat(again.warnings()).isEmpty();
    }

    @Test
    void aMapAcrossTheDateLineStaysInOnePiece() throws BadInputException {
        Diagram map = diagram(table("Longitude LATITUDE", "178 -18", "-172 -14"));
        assertThat(centre(map, 1).x()).isGreaterThan(centre(map, 0).x());
    }

    @Test
    void yGoesUpUnlessTheProducerDrawsOnAScreen() throws BadInputException {
        assertThat(centre(diagram(table("x y", "0 0", "0 1")), 1).y()).isNegative();
        assertThat(centre(diagram(table("x_coordinate y_coordinate", "0 0", "0 1")), 1)
                        .y())
                .isPositive();
    }

    @Test
    void aDrawingWithSizesIsTakenAsItIs() throws BadInputException {
        String text = table("x y width height bends", "10 20 20 10", "100.1 50 0 0")
                .replace(
                        "</graph>",
                        "<edge source='n0' target='n1'><data key='bends'>10 20 10 50</data></edge>"
                                + "<edge source='n0' target='n1'/></graph>");
        Diagram read = diagram(text);
        assertThat(read.nodes())
                .extracting(Node::box)
                .containsExactly(new Box(0, 15, 20, 10), new Box(100.1, 50, 0, 0));
        assertThat(read.edges())
                .containsExactly(Edge.fixed(0, 1, Route.through(List.of(new Point(10, 50)))), Edge.free(0, 1));
    }

    @Test
    void sizesInAnotherUnitThanThePositionsGetRoom() throws BadInputException {
        Diagram read = diagram(table("x y width height", "0 0 40 20", "0.5 0 40 20"));
        assertThat(read.node(1).box().width()).isEqualTo(40);
        assertThat(read.node(1).box().x()).isGreaterThan(read.node(0).box().right() + 10);
    }

    @Test
    void aNodeOfSizeZeroStaysAPoint() throws BadInputException {
        String text = table("x y size r g b", "0 0 0", "9 9 30 255 0 16");
        Snapshot again = read(write(text, diagram(text))).snapshot();
        assertThat(again.diagram().node(0).box().isPoint()).isTrue();
        assertThat(again.diagram().node(1).box().width()).isEqualTo(30);
        assertThat(again.nodes().get(1).look()).isEqualTo(new Look("#FF0010", Look.Shape.ELLIPSE, false, false));
    }

    @Test
    void ofNodesOnOneSpotOnlyTheFirstIsFixed() throws BadInputException {
        GraphmlDocument document = read(table("x y", "1 1", "1.0 1e0", "1 1", "5"));
        assertThat(document.snapshot().diagram().nodes())
                .extracting(Node::isFixed)
                .containsExactly(true, false, false, false);
        assertThat(document.warnings())
                .containsExactly(
                        "in.graphml:6:1: a node with only one of x and y is free",
                        "in.graphml:4:1: a node on the same spot as an earlier one is free (and 1 more like it)");
    }

    @Test
    void boxesClearOneAnotherAtAnyMagnitude() throws BadInputException {
        Random random = new Random(4);
        for (double unit : new double[] {1e-300, 1e-9, 1, 400, 1e7, 1e300}) {
            String[] rows = new String[150];
            Arrays.setAll(
                    rows,
                    v -> (1000 + random.nextDouble()) * unit + " " + random.nextDouble() * unit + " "
                            + "w".repeat(1 + random.nextInt(12)));
            List<Node> nodes = diagram(table("x y label", rows)).nodes();
            assertThat(nodes)
                    .allMatch(node -> node.isFixed() && Math.abs(node.box().x()) < 1e6);
            assertThat(nodes)
                    .filteredOn(node -> node.box().width() >= Labels.width(node.name()))
                    .hasSizeGreaterThan(130);
            for (int v = 0; v < nodes.size(); v++) {
                Box a = nodes.get(v).box();
                assertThat(nodes.subList(0, v))
                        .extracting(Node::box)
                        .noneMatch(b ->
                                a.x() <= b.right() && b.x() <= a.right() && a.y() <= b.bottom() && b.y() <= a.bottom());
            }
        }
    }

    @Test
    void spacingAgreesWithComparingAllPairs() {
        Random random = new Random(5);
        List<Spacing.Site> sites = new ArrayList<>();
        for (int v = 0; v < 400; v++) {
            Point centre = new Point(random.nextInt(9), random.nextDouble() * 9);
            sites.add(new Spacing.Site(v, centre, random.nextInt(200), random.nextInt(40)));
        }
        double[] needs = Spacing.needs(sites, 5);
        for (Spacing.Site a : sites) {
            double most = sites.stream()
                    .filter(b -> b.index() != a.index())
                    .mapToDouble(b -> Math.min(
                            ((a.width() + b.width()) / 2 + 5)
                                    / Math.abs(a.centre().x() - b.centre().x()),
                            ((a.height() + b.height()) / 2 + 5)
                                    / Math.abs(a.centre().y() - b.centre().y())))
                    .max()
                    .orElseThrow();
            assertThat(needs[a.index()]).isEqualTo(most);
        }
    }

    @Test
    void aNestedGraphIsAGroupThatIsPlacedOnceItsMembersAre() throws BadInputException {
        Diagram read = diagram(NESTED);
        assertThat(read.nodes()).extracting(Node::parent).containsExactly(-1, 0, 1, 1, 0, -1);
        assertThat(read.nodes()).extracting(Node::isFixed).containsExactly(false, true, true, true, false, false);
        assertThat(read.node(1).box().x()).isLessThan(read.node(2).box().x());
        assertThat(read.node(1).box().right()).isGreaterThan(read.node(3).box().right());
        assertThat(write(NESTED, redraw(read, new Random(1)))).contains("</y:ProxyAutoBoundsNode></data><graph>");
    }

    @Test
    void whatIsNotLaidOutIsKeptWithAWarning() throws BadInputException {
        String extras = "<hyperedge><endpoint node=\"a\"/></hyperedge></graph><graph><node id=\"other\"/>";
        String text = plain("", "<node id=\"a\"/>" + extras);
        assertThat(read(text).warnings()).hasSize(2);
        assertThat(write(text, redraw(diagram(text), new Random(1)))).contains(extras);
        assertThat(diagram(plain("", "")).nodes()).isEmpty();
    }
}
