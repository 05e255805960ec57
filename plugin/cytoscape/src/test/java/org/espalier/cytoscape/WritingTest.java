package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cytoscape.fake.FakeCytoscape.EDGE_CURVED;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_BEND;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STACKING;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_WIDTH;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.EdgeStackingVisualProperty;
import org.cytoscape.view.presentation.property.values.Bend;
import org.espalier.model.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WritingTest extends DesktopCase {
    private static final Point BEND = new Point(150, -0.5);

    private final FakeNetwork network = corner();

    @BeforeEach
    void startServices() {
        cytoscape.startServices();
    }

    @Test
    void bendsLandWhereTheyWereDrawnEvenWhereTheHandleFactoryFails() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            double x = random.nextDouble(-900, 900);
            double y = random.nextDouble(-900, 900);
            double behind = -random.nextDouble();
            Point[] bends = {
                new Point(x / 2, y / 2 - 0.5),
                new Point(x / 2, y / 2 + 0.5),
                new Point(x * behind, y * behind),
                Point.ORIGIN,
                new Point(random.nextDouble(-900, 900), random.nextDouble(-900, 900))
            };
            draw(network, diagram -> routed(moved(diagram, 1, x, y), 0, bends));
            assertBends(network, "ab", bends);
        }
    }

    @Test
    void writesNodesFirstAndNothingThatIsFixed() throws Exception {
        network.viewOf("ac").setLockedValue(EDGE_BEND, network.bendThrough("ac", 50, 100));
        List<View<?>> written = new ArrayList<>();
        network.beforeEachWrite(written::add);
        draw(network, diagram -> routed(moved(diagram, 1, 400, 10), 0, BEND));
        assertThat(written.stream().distinct()).containsExactly(network.viewOf("b"), network.viewOf("ab"));
        assertThat(network.viewOf("b").isDirectlyLocked(NODE_X_LOCATION)).isFalse();
    }

    @Test
    void cornersOutliveTheStyleAndTheSession() throws Exception {
        draw(network, diagram -> routed(diagram, 0, BEND));
        network.reopenSession();
        assertBends(network, "ab", BEND);
        assertThat(network.viewOf("ab").getVisualProperty(EDGE_CURVED)).isFalse();
    }

    @Test
    void anEdgeThatComesBackStraightLosesItsPlainAndLockedBends() throws Exception {
        network.viewOf("ab").setVisualProperty(EDGE_BEND, network.bendThrough("ab", 50, 100));
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 70, 100));
        draw(network, diagram -> routed(routed(diagram, 0), 1));
        assertBends(network, "ab");
        assertThat(network.viewOf("ac").isDirectlyLocked(EDGE_BEND)).isFalse();
    }

    @Test
    void undoAndRedoAreExactForEveryMixOfLocksAndAfterHandlesAreEditedInPlace() throws Exception {
        for (int mix = 0; mix < 32; mix++) {
            FakeNetwork mixed = corner().move("b", 300.1, 0.7);
            View<?> edge = mixed.viewOf("ab");
            Bend old = mixed.bendThrough("ab", 70, 100, 90, -30);
            List<Runnable> settings = List.of(
                    () -> edge.setVisualProperty(EDGE_BEND, mixed.bendThrough("ab", 50, 100)),
                    () -> edge.setLockedValue(EDGE_BEND, EDGE_BEND.getDefault()),
                    () -> edge.setLockedValue(EDGE_BEND, old),
                    () -> edge.setLockedValue(EDGE_CURVED, true),
                    () -> mixed.viewOf("b").setLockedValue(NODE_X_LOCATION, 333.3));
            for (int bit = 0; bit < settings.size(); bit++) {
                if ((mix >> bit & 1) == 1) {
                    settings.get(bit).run();
                }
            }
            Object before = mixed.state();
            cytoscape.undoList().discardAllEdits();
            draw(mixed, diagram -> routed(moved(diagram, 1, 400, 10), 0, BEND));
            Object after = mixed.state();
            assertThat(mixed.centre("b")).isEqualTo(new Point2D.Double(400, 10));
            old.getAllHandles().clear();
            edge.getVisualProperty(EDGE_BEND).getAllHandles().clear();
            for (int again = 0; again < 2; again++) {
                cytoscape.undoList().undo();
                assertThat(mixed.state()).isEqualTo(before);
                assertThat(cytoscape.undoList().canUndo()).isFalse();
                cytoscape.undoList().redo();
                assertThat(mixed.state()).isEqualTo(after);
            }
        }
    }

    @Test
    void undoFindsTheNewViewOfARestoredEdgeAndWorksAfterTheMenusAreGone() throws Exception {
        Object before = network.state();
        draw(network, diagram -> routed(diagram, 0, BEND));
        network.deleteEdge("ab").run();
        menus.close();
        assertThat(cytoscape.undoList().getUndoPresentationName()).isEqualTo("Undo: Draw");
        cytoscape.undoList().undo();
        assertThat(network.state()).isEqualTo(before);
    }

    @Test
    void aFailureAtAnyWriteIsRolledBack() {
        Object before = network.state();
        for (int failing = 1; failing <= 4; failing++) {
            AtomicLong left = new AtomicLong(failing);
            network.beforeEachWrite(view -> {
                if (left.decrementAndGet() == 0) {
                    throw new IllegalStateException("refused");
                }
            });
            assertThatThrownBy(() -> draw(network, diagram -> routed(moved(diagram, 1, 400, 10), 0, BEND)))
                    .hasMessage("refused");
            assertThat(network.state()).isEqualTo(before);
            assertThat(cytoscape.undoList().canUndo()).isFalse();
        }
    }

    @Test
    void aChangeMeanwhileStopsTheWriteButANewSelectionDoesNot() throws Exception {
        network.viewOf("ac").setLockedValue(EDGE_BEND, network.bendThrough("ac", 50, 100, 60, 200));
        List<Runnable> changes = List.of(
                () -> network.move("c", 0, 301),
                () -> network.viewOf("c").setVisualProperty(NODE_WIDTH, 61.0),
                () -> network.viewOf("ac")
                        .getVisualProperty(EDGE_BEND)
                        .getAllHandles()
                        .remove(0),
                () -> network.viewOf("ac").setLockedValue(EDGE_CURVED, false),
                () -> cytoscape.holdBack(() -> network.node("d", 5, 500)),
                () -> network.viewOf("d").setLockedValue(NODE_VISIBLE, false),
                () -> network.deleteEdge("ac"));
        for (Runnable change : changes) {
            FakeMonitor monitor = draw(network, diagram -> {
                change.run();
                return moved(diagram, 1, 400, 10);
            });
            assertThat(monitor.messages).containsExactly("WARN: changed");
            assertThat(network.centre("b").getX()).isEqualTo(300);
        }
        draw(network, diagram -> {
            network.select("a");
            return moved(diagram, 1, 400, 10);
        });
        assertThat(network.centre("b").getX()).isEqualTo(400);
    }

    @Test
    void aMappedPositionIsLockedSoThatTheStyleCannotPutItBack() throws Exception {
        network.map(NODE_X_LOCATION, "x");
        network.row("b").set("x", 300.0);
        FakeMonitor monitor = draw(network, diagram -> moved(moved(diagram, 1, 400, 10), 2, 7, 7));
        network.applyStyle();
        assertThat(network.centre("b")).isEqualTo(new Point2D.Double(400, 10));
        assertThat(network.viewOf("c").isDirectlyLocked(NODE_X_LOCATION)).isFalse();
        assertThat(monitor.messages).anyMatch(note -> note.contains("1 node was locked or mapped"));
    }

    @Test
    void takes128BendsButRefusesMoreAndAnyOnALoop() throws Exception {
        Point[] bends =
                IntStream.range(0, 129).mapToObj(i -> new Point(i, 50 + i % 2)).toArray(Point[]::new);
        network.edge("loop", "c", "c");
        Object before = network.state();
        assertThatThrownBy(() -> draw(network, diagram -> routed(diagram, 0, bends)))
                .hasMessageContaining("128");
        assertThatThrownBy(() -> draw(network, diagram -> routed(diagram, 2, BEND)))
                .hasMessageContaining("one place");
        assertThat(network.state()).isEqualTo(before);
        draw(network, diagram -> routed(diagram, 0, Arrays.copyOf(bends, 128)));
        assertBends(network, "ab", Arrays.copyOf(bends, 128));
    }

    @Test
    void aStraightParallelEdgeIsKeptFromBowingOut() throws Exception {
        network.edge("second", "a", "b").viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 50, 100));
        draw(network, diagram -> routed(routed(diagram, 0), 2));
        assertBends(network, "second", new Point(150, 0));
        assertThat(snapshot(network).diagram().edge(2).curve()).isEmpty();
    }

    @Test
    void saysWhereCytoscapeWillShowSomethingElse() throws Exception {
        assertThat(draw(network, diagram -> routed(diagram, 0, BEND)).messages).containsExactly("INFO: drawn");
        network.edge("second", "a", "c").node("hidden", 9, 9).viewOf("hidden").setLockedValue(NODE_VISIBLE, false);
        network.viewOf("ab").setVisualProperty(EDGE_STACKING, EdgeStackingVisualProperty.HAYSTACK);
        IntStream.range(0, 1197).forEach(i -> network.edge("e" + i, "b", "c"));
        FakeMonitor monitor = draw(network, diagram -> routed(routed(diagram, 0, BEND), 1, BEND));
        assertThat(String.join("\n", monitor.messages))
                .contains(
                        "1 edge until the style's Edge Stacking", "1,200", "1 kept edge", "Hidden nodes and edges (1)");
    }
}
