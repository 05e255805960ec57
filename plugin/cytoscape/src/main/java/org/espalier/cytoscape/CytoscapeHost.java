package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Node;

/** One network view, for one run of an action. */
final class CytoscapeHost implements Host {
    private final NetworkView view;
    private final Windows windows;
    private final Map<HostGraph, Survey> surveys = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    CytoscapeHost(NetworkView view, Windows windows) {
        this.view = view;
        this.windows = windows;
    }

    /** Returns what the user should know about how Cytoscape shows the drawing that was applied. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public HostGraph snapshot() {
        Survey survey = new Survey(view);
        List<Node> nodes = IntStream.range(0, survey.nodes.size())
                .mapToObj(v -> Node.fixed(
                        survey.nodeViews.get(v).name(), survey.nodes.get(v).box()))
                .toList();
        HostGraph graph = HostGraph.of(
                        Diagram.of(nodes, EdgeShapes.of(survey)),
                        selected(survey.nodeViews),
                        selected(survey.edgeViews))
                .withoutPorts()
                .withoutLoopBends()
                .withMostBends(Plan.MOST_BENDS);
        surveys.put(graph, survey);
        return graph;
    }

    private static List<Integer> selected(List<NetworkView.Element> elements) {
        return IntStream.range(0, elements.size())
                .filter(i -> elements.get(i).isSelected())
                .boxed()
                .toList();
    }

    @Override
    public boolean apply(HostGraph basis, String title, Diagram drawn) {
        return ifUnchanged(basis, survey -> {
            Plan plan = new Plan(survey, drawn);
            notes.addAll(Caveats.of(survey, drawn, plan));
            if (!plan.changes().isEmpty()) {
                DrawingEdit.perform(view, title, plan.changes());
            }
        });
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        return ifUnchanged(basis, survey -> {
            Set<Long> chosen = new HashSet<>();
            nodes.forEach(v -> chosen.add(survey.nodes.get(v).id()));
            edges.forEach(e -> chosen.add(survey.edges.get(e).id()));
            view.nodes().forEach(node -> node.select(chosen.contains(node.id())));
            view.edges().forEach(edge -> edge.select(chosen.contains(edge.id())));
            view.repaint();
        });
    }

    /** Compares and writes in one turn of the UI thread, so that no edit of the user's can come between. */
    private boolean ifUnchanged(HostGraph basis, Consumer<Survey> write) {
        Survey survey = surveys.get(basis);
        if (survey == null) {
            throw new IllegalArgumentException("the basis is not a snapshot of this host");
        }
        return windows.onUiThread(() -> {
            boolean unchanged = survey.agreesWith(new Survey(view));
            if (unchanged) {
                write.accept(survey);
            }
            return unchanged;
        });
    }
}
