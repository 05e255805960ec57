package org.espalier.bundle.inside;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;

/** The least that an editor can be: a drawing, a selection and an undo stack. */
final class MemoryHost implements Host {
    private final Deque<Diagram> history = new ArrayDeque<>();
    private HostGraph graph;

    MemoryHost(Diagram diagram, List<Integer> selectedNodes, List<Integer> selectedEdges) {
        this(HostGraph.of(diagram, selectedNodes, selectedEdges));
    }

    MemoryHost(HostGraph graph) {
        this.graph = graph;
    }

    @Override
    public HostGraph snapshot() {
        return graph;
    }

    @Override
    public boolean apply(HostGraph basis, String title, Diagram drawn) {
        history.push(graph.diagram());
        // It writes whatever it is given, so that a change to a fixed part would show.
        show(Diagram.of(
                drawn.nodes().stream().map(node -> node.withFixed(true)).toList(),
                drawn.edges().stream().map(edge -> edge.withFixed(true)).toList()));
        return true;
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        graph = HostGraph.of(graph.diagram(), nodes, edges);
        return true;
    }

    int undoSteps() {
        return history.size();
    }

    void undo() {
        show(history.pop());
    }

    private void show(Diagram diagram) {
        graph = HostGraph.of(diagram, graph.selectedNodes(), graph.selectedEdges());
    }
}
