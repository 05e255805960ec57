package org.espalier.actions;

import java.util.List;
import java.util.Map;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;

/** Lays out an editor's graph so that the selected edges are not crossed. */
final class ProtectInHost extends GuardedAction {
    private static final LayoutAction LAYOUT = LayoutAction.PROTECT;

    ProtectInHost() {
        super(List.of(), LAYOUT.settings());
    }

    @Override
    public String id() {
        return "protect";
    }

    @Override
    public String title() {
        return "Protect selected edges from crossings";
    }

    @Override
    public String help() {
        return "Lays out everything so that no selected edge is crossed. With only nodes selected, protects the edges"
                + " between them; with nothing selected, those whose property 'protected' is true.";
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException {
        List<Integer> chosen = chosen(graph);
        if (chosen.isEmpty()) {
            return refusal("Select the edges to protect first, or the nodes at both their ends.");
        }
        Storable storable = Storable.withoutObstacles(graph, LAYOUT.keeps().mark(graph.diagram(), values));
        List<Integer> guarded = storable.inProblem(chosen);
        List<String> notes = List.of("Protected: " + guarded.size() + " of "
                + Words.count(graph.diagram().edges().size(), "edge") + ".");
        return new HostRun(host, graph, storable, notes)
                .run(LAYOUT, values.withProtected(guarded), monitor, drawn -> host.apply(graph, title(), drawn));
    }

    private static List<Integer> chosen(HostGraph graph) throws BadInputException {
        Selection selection = new Selection(graph.selectedNodes(), graph.selectedEdges());
        try {
            return selection.isEmpty()
                    ? ProtectedEdges.byProperty(HostSnapshots.of(graph))
                    : ProtectedEdges.bySelection(graph.diagram(), selection);
        } catch (BadInputException e) {
            throw new BadInputException(sentence(String.valueOf(e.getMessage())), e);
        }
    }
}
