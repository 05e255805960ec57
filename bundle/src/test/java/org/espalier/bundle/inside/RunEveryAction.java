package org.espalier.bundle.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.espalier.Espalier;
import org.espalier.host.HostAction;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.espalier.model.Route;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Finds each action as a service, runs it on a selection, checks the host's model, and undoes. */
public final class RunEveryAction implements Runnable {
    private static final int[][] CORNERS = {{0, 0}, {300, 0}, {300, 300}, {0, 300}, {150, 600}};
    /** The one edge of {@link #complete}(4) that joins node 1 to node 3, and crosses the other diagonal. */
    private static final int DIAGONAL = 4;

    private final BundleContext context;

    public RunEveryAction(BundleContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        Diagram square = complete(4);
        assertThat(Espalier.inspect(square).counts().crossings()).isEqualTo(1);

        Diagram kept = uncross("keep-selection", square, List.of(0, 1, 2), List.of());
        Diagram placed = uncross("lay-out-selection", square, List.of(3), List.of());
        for (Diagram drawn : List.of(kept, placed)) {
            assertThat(drawn.nodes().subList(0, 3)).isEqualTo(square.nodes().subList(0, 3));
            assertThat(drawn.edges().subList(0, 3)).isEqualTo(square.edges().subList(0, 3));
        }

        Diagram routed = uncross("route-edges", square, List.of(), List.of(DIAGONAL));
        assertThat(routed.nodes()).isEqualTo(square.nodes());
        assertThat(routed.edges().subList(0, DIAGONAL)).isEqualTo(square.edges().subList(0, DIAGONAL));
        assertThat(routed.edge(DIAGONAL).route().bends()).isNotEmpty();

        check(square, Reply.Kind.CHECKED);
        assertThat(check(complete(5), Reply.Kind.IMPOSSIBLE).snapshot().selectedNodes())
                .contains(3, 4);

        drawTwoGraphs();
        drawBeyondPlanar();
    }

    /** Five nodes, all joined, need a crossing. */
    private void drawBeyondPlanar() {
        Diagram five = complete(5);
        List<Integer> guarded = List.of(1, DIAGONAL, 6, 7);
        assertThat(Espalier.inspect(draw("protect", five, List.of(), guarded)).crossedEdges())
                .isNotEmpty()
                .doesNotContainAnyElementsOf(guarded);

        Diagram kept = draw("one-planar-keep-selection", five, List.of(0, 1, 2), List.of());
        Diagram placed = draw("one-planar-lay-out-selection", five, List.of(3, 4), List.of());
        for (Diagram drawn : List.of(kept, placed)) {
            assertThat(drawn.nodes().subList(0, 3)).isEqualTo(five.nodes().subList(0, 3));
            Inspection seen = Espalier.inspect(drawn);
            assertThat(seen.crossedEdges())
                    .isNotEmpty()
                    .hasSize(2 * seen.counts().crossings());
        }
    }

    /** The union is not planar, but each graph is. The host knows nothing of second graphs. */
    private void drawTwoGraphs() {
        List<Map<String, String>> rows = new ArrayList<>(Collections.nCopies(9, Map.of("layer", "red")));
        rows.add(Map.of("layer", "blue"));
        MemoryHost host = new MemoryHost(
                HostGraph.of(complete(5), List.of(0, 1), List.of()).withProperties(v -> Map.of(), rows::get));

        Reply reply = action("simultaneous-layers").run(host, Map.of(), Monitor.NONE);

        assertThat(reply.kind()).as("%s", reply).isEqualTo(Reply.Kind.DRAWN);
        assertThat(Espalier.inspect(host.snapshot().diagram()).crossedEdges())
                .contains(9)
                .doesNotContain(0);
        assertThat(action("simultaneous-layers")
                        .run(host, Map.of(), Monitor.NONE)
                        .kind())
                .as("without properties")
                .isEqualTo(Reply.Kind.REFUSED);
        assertThat(action("simultaneous-second")
                        .run(host, Map.of(), Monitor.NONE)
                        .kind())
                .isEqualTo(Reply.Kind.REFUSED);
        assertThat(host.undoSteps()).isEqualTo(1);
    }

    private Diagram uncross(String id, Diagram before, List<Integer> nodes, List<Integer> edges) {
        Diagram after = draw(id, before, nodes, edges);
        assertThat(Espalier.inspect(after).counts().crossings()).as(id).isZero();
        return after;
    }

    private Diagram draw(String id, Diagram before, List<Integer> nodes, List<Integer> edges) {
        MemoryHost host = new MemoryHost(before, nodes, edges);
        Reply reply = action(id).run(host, Map.of(), Monitor.NONE);
        assertThat(reply.kind()).as("%s: %s", id, reply).isEqualTo(Reply.Kind.DRAWN);
        Diagram after = host.snapshot().diagram();
        assertThat(host.undoSteps()).as(id).isEqualTo(1);
        host.undo();
        assertThat(host.snapshot().diagram()).as(id).isEqualTo(before);
        return after;
    }

    private MemoryHost check(Diagram diagram, Reply.Kind expected) {
        MemoryHost host = new MemoryHost(diagram, List.of(0, 1, 2), List.of());
        Reply reply = action("check").run(host, Map.of(), Monitor.NONE);
        assertThat(reply.kind()).as("%s", reply).isEqualTo(expected);
        assertThat(host.snapshot().diagram()).isEqualTo(diagram);
        assertThat(host.undoSteps()).isZero();
        return host;
    }

    private HostAction action(String id) {
        try {
            var found = context.getServiceReferences(HostAction.class, "(espalier.action=" + id + ")");
            assertThat(found).as(id).hasSize(1);
            return context.getService(found.iterator().next());
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(id, e);
        }
    }

    /** Returns the complete graph, drawn straight. The edges among the first nodes come first. */
    private static Diagram complete(int size) {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < size; v++) {
            nodes.add(Node.fixed("n" + v, new Box(CORNERS[v][0], CORNERS[v][1], 30, 30)));
            for (int u = 0; u < v; u++) {
                edges.add(Edge.fixed(u, v, Route.STRAIGHT));
            }
        }
        return Diagram.of(nodes, edges);
    }
}
