package org.espalier.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Check;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class PictureTest {
    private static final int FILL = 0xFF3366CC;
    private static final Counts COUNTS = new Counts(0, 0, 0, 0, 0, 0, 0);
    private static final Check CLEAN =
            new Check(new Inspection(COUNTS, List.of(), List.of(), List.of()), Optional.empty());

    @Test
    void aLabelThatLooksLikeMarkupStaysText() throws Exception {
        Snapshot snapshot = snapshot(List.of(Node.fixed("</text><b>&]]>\uFFFF", new Box(0, 0, 300, 30))), List.of());

        assertThat(texts(Picture.of(snapshot, CLEAN))).containsExactly("</text><b>&]]>\uFFFD");
    }

    @Test
    void anHtmlLabelShowsItsWords() throws Exception {
        Node node = Node.fixed("<html><b>R&amp;D</b><br>lab", new Box(0, 0, 90, 60));

        assertThat(texts(Picture.of(snapshot(List.of(node), List.of()), CLEAN))).containsExactly("R&D", "lab");
    }

    @Test
    void everyStateHasItsOwnColourAndItsLineInTheLegend() throws Exception {
        List<Node> nodes =
                List.of(at(0, 0), at(200, 0), at(0, 200), at(200, 200).withFixed(false));
        Snapshot snapshot = snapshot(nodes, List.of(Edge.fixed(0, 1, Route.STRAIGHT), Edge.free(2, 3)));
        Check check = new Check(
                new Inspection(COUNTS, List.of(), List.of(), List.of(1)),
                Optional.of(new Obstruction(List.of(0), List.of(), "")));

        Picture picture = Picture.of(snapshot, check);

        assertThat(texts(picture))
                .containsExactly("fixed", "new", "crossed or overlapping", "cannot be drawn without a crossing");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        assertThat(image.getWidth()).isEqualTo(picture.width());
        int[] aboveLegend = image.getRGB(0, 0, image.getWidth(), image.getHeight() - 45, null, 0, image.getWidth());
        assertThat(IntStream.of(aboveLegend).distinct().toArray())
                .contains(FILL, Palette.NEW_GLOW, Palette.CROSSED_GLOW, Palette.OBSTRUCTING_GLOW);
    }

    @Test
    void piledNodesAreSpreadBesideTheDrawing() {
        List<Node> nodes = new ArrayList<>(List.of(at(0, 0), at(300, 0).withFixed(false)));
        nodes.addAll(Collections.nCopies(12, at(0, 0).withFixed(false)));
        nodes.addAll(List.of(at(100, 100).withFixed(false), at(110, 110).withFixed(false), Node.free("", 90, 10)));

        Tray tray = Tray.arrange(Picture.withoutPiles(Diagram.of(nodes, List.of())));

        assertThat(tray.boxes()).startsWith(nodes.get(0).box(), nodes.get(1).box());
        List<Box> waiting = tray.boxes().subList(2, nodes.size());
        assertThat(waiting).allSatisfy(box -> {
            assertThat(box.x()).isGreaterThan(330);
            assertThat(waiting)
                    .filteredOn(other -> Boxes.holds(Boxes.grown(box, 15), other.centre()))
                    .hasSize(1);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e15})
    void pointsAreSeenAtAnyScale(double unit) {
        List<Node> nodes = List.of(Node.fixed("", new Box(0, 0, 0, 0)), Node.fixed("", new Box(unit, unit, 0, 0)));

        Scene scene = Page.single(snapshot(nodes, List.of()), CLEAN);

        assertThat(scene.width()).isBetween(400, 2000);
        assertThat(scene.marks())
                .hasSize(2)
                .allMatch(mark -> mark instanceof Scene.Plate dot && dot.box().width() >= 3);
    }

    @Test
    void thePictureHasAUsableSizeForNoNodeAndForTenThousand() throws Exception {
        List<Node> mesh = IntStream.range(0, 10_000)
                .mapToObj(v -> at(v % 100 * 120, v / 100 * 120))
                .toList();

        assertThat(Picture.of(snapshot(List.of(), List.of()), CLEAN).png()).isNotEmpty();
        assertThat(Picture.of(snapshot(mesh, List.of()), CLEAN).width()).isBetween(3000, 4200);
    }

    @Test
    void anEdgeStopsAtTheOutline() {
        List<Point> line = List.of(new Point(0, 0), new Point(100, 100));

        List<Point> clipped = Boxes.clipAndReverse(line, Look.Shape.DIAMOND, new Box(-20, -20, 40, 40));

        assertThat(clipped.get(1).distanceTo(new Point(10, 10))).isLessThan(0.01);
    }

    private static Node at(int x, int y) {
        return Node.fixed("", new Box(x, y, 30, 30));
    }

    private static Snapshot snapshot(List<Node> nodes, List<Edge> edges) {
        Look look = new Look("#3366CC", Look.Shape.ROUNDED, false, false);
        return new Snapshot(
                Diagram.of(nodes, edges),
                nodes.stream()
                        .map(node -> new Details("n", node.name(), Map.of(), look))
                        .toList(),
                Collections.nCopies(edges.size(), new Details("", "", Map.of(), Look.PLAIN)));
    }

    private static List<String> texts(Picture picture) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(picture.svg()))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}
