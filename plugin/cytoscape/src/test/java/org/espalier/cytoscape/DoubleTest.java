package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cytoscape.fake.FakeCytoscape.EDGE_CURVED;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_BEND;

import java.util.Arrays;
import org.cytoscape.fake.FakeNetwork;
import org.espalier.model.Point;
import org.junit.jupiter.api.Test;

/** Shows that the double has the traps which the host has to avoid. */
class DoubleTest {
    private final FakeNetwork network = DesktopCase.corner();

    @Test
    void theHandleFactoryMirrorsABendCloseToTheLineAndFailsOnTheSource() {
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 150, -0.5, 150, -50));
        assertThat(network.bends("ab").get(0).getY()).isCloseTo(0.5, within(1e-6));
        assertThat(network.bends("ab").get(1).getY()).isCloseTo(-50, within(1e-6));
        assertThatThrownBy(() -> network.bendThrough("ab", 0, 0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void bendsTurnAndStretchWithTheEndsAndCollapseOnALoop() {
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", 150, 50));
        network.move("b", 0, 600);
        DesktopCase.assertBends(network, "ab", new Point(-100, 300));
        network.edge("bb", "b", "b").viewOf("bb").setLockedValue(EDGE_BEND, network.bendThrough("bb", 150, 50));
        DesktopCase.assertBends(network, "bb", new Point(0, 600));
    }

    @Test
    void plainEdgeValuesDoNotOutliveTheSession() {
        network.viewOf("ab").setVisualProperty(EDGE_BEND, network.bendThrough("ab", 150, 50));
        network.viewOf("ab").setVisualProperty(EDGE_CURVED, false);
        network.reopenSession();
        assertThat(network.bends("ab")).isEmpty();
        assertThat(network.viewOf("ab").getVisualProperty(EDGE_CURVED)).isTrue();
    }

    @Test
    void theRendererFailsOn129Corners() {
        double[] places = new double[2 * 129];
        Arrays.fill(places, 70);
        network.viewOf("ab").setLockedValue(EDGE_BEND, network.bendThrough("ab", places));
        network.viewOf("ab").setLockedValue(EDGE_CURVED, false);
        assertThatThrownBy(network.view()::updateView).isInstanceOf(ArrayIndexOutOfBoundsException.class);
    }
}
