package org.espalier.bundle.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.concurrent.Callable;
import org.cytoscape.fake.FakeCytoscape;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.osgi.framework.BundleContext;

/** Starts the double of Cytoscape, and uses it as a person would: through its menu, knowing no class of Espalier. */
public final class DriveCytoscape implements Callable<List<String>>, Runnable {
    private final FakeCytoscape cytoscape;

    public DriveCytoscape(BundleContext context) {
        cytoscape = new FakeCytoscape(context).startServices();
    }

    /** Returns the menu as it is now. */
    @Override
    public List<String> call() {
        return cytoscape.menu();
    }

    @Override
    public void run() {
        routeADiagonal();
        drawTwoNetworks();
        drawBeyondPlanar("Protect selected edges from crossings", "no protected edge is crossed");
        drawBeyondPlanar("Keep selection, cross each edge at most once", "no edge is crossed twice");
    }

    private void drawBeyondPlanar(String title, String promise) {
        FakeNetwork five = new FakeNetwork();
        List<String> names = List.of("a", "b", "c", "d", "e");
        for (int v = 0; v < names.size(); v++) {
            String name = names.get(v);
            five.node(name, 300 * v, 300 * (v % 2));
            names.subList(0, v).forEach(earlier -> five.edge(earlier + name, earlier, name));
        }
        var before = five.select("a", "b", "c").state();

        assertThat(click(title, five).messages.toString()).contains(promise);

        assertThat(five.state()).isNotEqualTo(before);
        cytoscape.undoList().undo();
        assertThat(five.state()).isEqualTo(before);
    }

    private void drawTwoNetworks() {
        FakeNetwork red = new FakeNetwork().node("a", 0, 0).node("b", 300, 0).edge("ab", "a", "b");
        FakeNetwork blue = new FakeNetwork()
                .node("c", 0, 0)
                .node("b", 70, 500)
                .node("a", 900, 40)
                .edge("ba", "b", "a")
                .edge("bc", "b", "c");
        cytoscape.show(red, blue);
        var before = List.of(red.state(), blue.state());

        FakeMonitor monitor = click("Draw together with a second graph", red);

        assertThat(blue.centre("a")).as("%s", monitor.messages).isEqualTo(red.centre("a"));
        assertThat(blue.centre("b")).isEqualTo(red.centre("b"));
        cytoscape.undoList().undo();
        assertThat(List.of(red.state(), blue.state())).isEqualTo(before);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    private void routeADiagonal() {
        FakeNetwork square = new FakeNetwork()
                .node("a", 0, 0)
                .node("b", 300, 0)
                .node("c", 300, 300)
                .node("d", 0, 300)
                .edge("ac", "a", "c")
                .edge("bd", "b", "d")
                .select("bd");
        var before = square.state();

        FakeMonitor monitor = click("Route edges, keep all nodes", square);

        assertThat(square.bends("bd")).as("%s", monitor.messages).isNotEmpty();
        assertThat(square.bends("ac")).isEmpty();
        assertThat(square.centre("d")).isEqualTo(new Point2D.Double(0, 300));
        cytoscape.undoList().undo();
        assertThat(square.state()).isEqualTo(before);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    private FakeMonitor click(String title, FakeNetwork network) {
        try {
            return cytoscape.click(title, network);
        } catch (Exception e) {
            throw new AssertionError(title, e);
        }
    }
}
