package org.espalier.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.render.Boxes;
import org.junit.jupiter.api.Test;

class DraftTest {
    @Test
    void aPileIsSpreadOutButSavedAsItWas() throws Exception {
        Draft draft = Draft.of(GraphmlDocument.read(Samples.METRO));

        assertThat(draft.diagram().nodes()).filteredOn(node -> !node.isPlaced()).hasSize(11);
        assertApart(draft.boxes());
        assertThat(draft.document().write(draft.diagram())).isEqualTo(Files.readAllBytes(Samples.METRO));
    }

    @Test
    void threeNodesOnOneSpotAreAPileButTwoAreNot() throws Exception {
        String two = Samples.node("a", 0, 0) + Samples.node("b", 0, 0);

        assertThat(Draft.of(Samples.yed(two)).diagram().nodes()).allMatch(Node::isPlaced);
        assertApart(Draft.of(Samples.yed(two + Samples.node("c", 0, 0))).boxes());
    }

    @Test
    void aGroupTakesItsContentAndItsBendsAlong() throws Exception {
        Draft start = Draft.of(Samples.grouped());

        Draft moved = new Move(start, List.of(0)).by(10, 30);

        assertThat(moved.boxes())
                .containsExactly(
                        new Box(10, 30, 200, 120),
                        new Box(30, 70, 40, 20),
                        new Box(150, 70, 40, 20),
                        start.boxes().get(3));
        assertThat(moved.diagram().edge(0).route().bends()).containsExactly(new Point(110, 130));
    }

    @Test
    void aFrameGrowsRoundANodeThatLeavesIt() throws Exception {
        Draft moved = new Move(Draft.of(Samples.grouped()), List.of(1)).by(-100, 0);

        assertThat(moved.boxes().get(0)).isEqualTo(new Box(-95, 0, 295, 120));
    }

    @Test
    void aCurveKeepsItsControlPointsWhenOneEndMoves() throws Exception {
        Draft start = Draft.of(Samples.grouped());

        Draft moved = new Move(start, List.of(3)).by(50, 80).withExactCurves();

        assertThat(moved.diagram().edge(1).route())
                .isEqualTo(start.diagram().edge(1).route());
        assertThat(moved.diagram().edge(1).curve()).isNotEmpty();
        assertSavedAsSeen(moved);
    }

    @Test
    void deletingAGroupDropsItsContentAndKeepsEarlierMoves() throws Exception {
        Draft left = new Move(Draft.of(Samples.grouped()), List.of(3)).by(7, 0).without(Selections.node(0));

        assertThat(left.boxes()).containsExactly(new Box(407, 40, 40, 20));
        assertThat(left.diagram().edges()).isEmpty();
    }

    @Test
    void whatIsSavedIsWhatIsSeenAfterAnyEdits() throws Exception {
        List<GraphmlDocument> starts =
                List.of(Samples.grouped(), GraphmlDocument.read(Samples.METRO), GraphmlDocument.empty());
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Draft draft = Draft.of(starts.get(seed % starts.size()));
            for (int step = 0; step < 15; step++) {
                draft = editedAtRandom(draft, random);
                assertSavedAsSeen(draft);
            }
        }
    }

    static Draft editedAtRandom(Draft draft, Random random) {
        int nodes = draft.boxes().size();
        int edges = draft.diagram().edges().size();
        return switch (nodes == 0 ? 0 : random.nextInt(edges == 0 ? 5 : 6)) {
            case 0 -> draft.withNode(new Point(random.nextInt(900), random.nextInt(900)));
            case 1 -> draft.withEdge(random.nextInt(nodes), random.nextInt(nodes));
            case 2 -> draft.withLabel(random.nextInt(nodes), "<b> & " + random.nextInt(99));
            case 3 -> draft.without(Selections.node(random.nextInt(nodes)));
            case 4 ->
                new Move(draft, List.of(random.nextInt(nodes)))
                        .by(random.nextInt(200) - 100, random.nextInt(200) - 100)
                        .withExactCurves();
            default -> draft.without(Selections.edge(random.nextInt(edges)));
        };
    }

    static void assertSavedAsSeen(Draft draft) throws BadInputException {
        Diagram seen = draft.diagram();
        GraphmlDocument saved = GraphmlDocument.read(draft.document().write(seen), "saved");
        Diagram read = saved.snapshot().diagram();
        assertThat(saved.snapshot().nodes().stream().map(Details::label))
                .isEqualTo(draft.snapshot().nodes().stream().map(Details::label).toList());
        assertThat(read.edges()).hasSameSizeAs(seen.edges());
        for (int v = 0; v < seen.nodes().size(); v++) {
            if (seen.node(v).isPlaced()) {
                assertThat(read.node(v).box()).isEqualTo(draft.boxes().get(v));
            }
        }
        for (int e = 0; e < seen.edges().size(); e++) {
            if (Boxes.isPlaced(seen, seen.edge(e))) {
                assertThat(read.shownPoints(e)).isEqualTo(seen.shownPoints(e));
            }
        }
    }

    private static void assertApart(List<Box> boxes) {
        for (int v = 0; v < boxes.size(); v++) {
            for (Box earlier : boxes.subList(0, v)) {
                assertThat(rectangle(earlier).intersects(rectangle(boxes.get(v))))
                        .isFalse();
            }
        }
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
