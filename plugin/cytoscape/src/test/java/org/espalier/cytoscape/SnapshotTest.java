package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cytoscape.fake.FakeCytoscape.EDGE_CURVED;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_BEND;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STACKING;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_WIDTH;

import java.util.List;
import org.cytoscape.fake.FakeNetwork;
import org.cytoscape.view.presentation.property.EdgeStackingVisualProperty;
import org.espalier.host.HostGraph;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SnapshotTest extends DesktopCase {
    private final FakeNetwork network = corner();

    @BeforeEach
    void startServices() {
        cytoscape.startServices();
    }

    @Test
    void hasBoxesNamesTheSelectionAndTheLimitsInTheOrderOfCreation() throws Exception {
        network.viewOf("b").setVisualProperty(NODE_LABEL, "Bee");
        network.viewOf("b").setLockedValue(NODE_WIDTH, 100.0);
        network.row("c").set("name", null);
        cytoscape.holdBack(() -> network.node("late", 9, 9));
        HostGraph graph = snapshot(network.select("a", "b", "ac"));
        assertThat(graph.diagram().nodes())
                .hasSize(4)
                .element(1)
                .isEqualTo(Node.fixed("Bee", new Box(250, -20, 100, 40)));
        assertThat(graph.diagram().node(0).name()).isEqualTo("a");
        assertThat(graph.diagram().node(2).name()).startsWith("SUID ");
        assertThat(graph.selectedNodes()).containsExactly(0, 1);
        assertThat(graph.selectedEdges()).containsExactly(1);
        assertThat(List.of(graph.hasPorts(), graph.hasLoopBends(), graph.mostBends()))
                .containsExactly(false, false, 128);
    }

    @Test
    void leavesOutWhatIsHiddenAndTheEdgesOfHiddenNodes() throws Exception {
        network.edge("ca", "c", "a").viewOf("ca").setLockedValue(EDGE_VISIBLE, false);
        network.viewOf("b").setLockedValue(NODE_VISIBLE, false);
        HostGraph graph = snapshot(network.select("b", "c"));
        assertThat(graph.diagram().nodes()).extracting(Node::name).containsExactly("a", "c");
        assertThat(graph.diagram().edges()).containsExactly(Edge.fixed(0, 1, Route.STRAIGHT));
        assertThat(graph.selectedNodes()).containsExactly(1);
    }

    @Test
    void followsACurvedEdgeAndNotItsControlPoints() throws Exception {
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 150, -100));
        Edge curved = snapshot(network).diagram().edge(0);
        // The cubic leaves the boxes at y = -20, and its middle is 3/4 of the way to its inner control points.
        double top = -20 - 0.75 * 0.5523 * 80;
        assertThat(curved.curve().stream().mapToDouble(Point::y).min().orElseThrow())
                .isCloseTo(top, within(0.01));
        network.viewOf("ab").setLockedValue(EDGE_CURVED, false);
        Edge cornered = snapshot(network).diagram().edge(0);
        assertThat(cornered.curve()).isEmpty();
        assertThat(cornered.route()).isEqualTo(curved.route());
    }

    @Test
    void bowsOutParallelEdgesByTurnsAndLoopsUpAndLeft() throws Exception {
        network.edge("second", "b", "a").edge("third", "a", "b").edge("loop", "c", "c");
        Diagram diagram = snapshot(network).diagram();
        assertThat(diagram.edge(0).curve()).isEmpty();
        assertThat(diagram.edge(2).curve()).isNotEmpty().allMatch(point -> point.y() > 0);
        assertThat(diagram.edge(3).curve()).isNotEmpty().allMatch(point -> point.y() < 0);
        assertThat(diagram.edge(4).curve()).isNotEmpty().allMatch(point -> point.x() <= 0 && point.y() <= 300);
    }

    @Test
    void seesNoBendsWhereCytoscapeDrawsNone() throws Exception {
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 150, -100));
        network.viewOf("ab").setVisualProperty(EDGE_STACKING, EdgeStackingVisualProperty.HAYSTACK);
        network.viewOf("ac").setLockedValue(EDGE_BEND, network.bendThrough("ac", 50, 100));
        network.move("c", 0, 0);
        assertThat(snapshot(network).diagram().edges()).extracting(Edge::shown).containsOnly(Route.STRAIGHT);
    }
}
