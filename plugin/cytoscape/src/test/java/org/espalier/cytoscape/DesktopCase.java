package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.felix.framework.Felix;
import org.cytoscape.fake.FakeCytoscape;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostGraph;
import org.espalier.host.HostOption;
import org.espalier.host.Reply;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;

/** Starts the OSGi framework that Cytoscape runs on, with the double in it. */
abstract class DesktopCase {
    static final String SCRIPT = "Script";

    BundleContext context;
    FakeCytoscape cytoscape;
    AutoCloseable menus = () -> {};
    private Felix framework;

    /** An action whose work is given by a test. */
    record Script(BiFunction<Host, Monitor, Reply> work) implements HostAction {
        @Override
        public String id() {
            return "script";
        }

        @Override
        public String title() {
            return SCRIPT;
        }

        @Override
        public String help() {
            return "Runs <b>a test</b> & more.";
        }

        @Override
        public List<HostOption> options() {
            return List.of();
        }

        @Override
        public Reply run(Host host, Map<String, String> values, Monitor monitor) {
            return work.apply(host, monitor);
        }
    }

    @BeforeEach
    void startFramework(@TempDir Path storage) throws Exception {
        framework = new Felix(Map.of(
                "org.osgi.framework.storage", storage.toString(),
                "felix.service.urlhandlers", "false",
                "felix.bootdelegation.implicit", "false"));
        framework.start();
        context = framework.getBundleContext();
        cytoscape = new FakeCytoscape(context);
    }

    @AfterEach
    void stopFramework() throws Exception {
        menus.close();
        framework.stop();
        framework.waitForStop(10_000);
    }

    void install(List<HostAction> actions) throws Exception {
        menus.close();
        menus = CytoscapeMenus.start(context, actions);
    }

    FakeMonitor script(FakeNetwork network, BiFunction<Host, Monitor, Reply> work) throws Exception {
        install(List.of(new Script(work)));
        return cytoscape.click(SCRIPT, network);
    }

    /** Applies what a function makes of a snapshot. */
    FakeMonitor draw(FakeNetwork network, UnaryOperator<Diagram> layout) throws Exception {
        return script(network, (host, monitor) -> {
            HostGraph graph = host.snapshot();
            return host.apply(graph, "Draw", layout.apply(graph.diagram()))
                    ? new Reply(Reply.Kind.DRAWN, "drawn", List.of())
                    : new Reply(Reply.Kind.REFUSED, "changed", List.of());
        });
    }

    HostGraph snapshot(FakeNetwork network) throws Exception {
        AtomicReference<HostGraph> seen = new AtomicReference<>();
        script(network, (host, monitor) -> {
            seen.set(host.snapshot());
            return new Reply(Reply.Kind.CHECKED, "seen", List.of());
        });
        return seen.get();
    }

    static Diagram moved(Diagram diagram, int node, double x, double y) {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        Box old = diagram.node(node).box();
        nodes.set(node, diagram.node(node).withFixed(false).at(Box.around(new Point(x, y), old.width(), old.height())));
        return Diagram.of(nodes, diagram.edges());
    }

    static Diagram routed(Diagram diagram, int edge, Point... bends) {
        List<Edge> edges = new ArrayList<>(diagram.edges());
        edges.set(edge, diagram.edge(edge).withFixed(false).along(Route.through(List.of(bends))));
        return Diagram.of(diagram.nodes(), edges);
    }

    /** Returns a(0,0), b(300,0) and c(0,300), with the edges ab and ac. */
    static FakeNetwork corner() {
        return new FakeNetwork()
                .node("a", 0, 0)
                .node("b", 300, 0)
                .node("c", 0, 300)
                .edge("ab", "a", "b")
                .edge("ac", "a", "c");
    }

    static void assertBends(FakeNetwork network, String edge, Point... expected) {
        List<Point2D> bends = network.bends(edge);
        assertThat(bends).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(bends.get(i).distance(expected[i].x(), expected[i].y())).isLessThan(1e-9);
        }
    }
}
