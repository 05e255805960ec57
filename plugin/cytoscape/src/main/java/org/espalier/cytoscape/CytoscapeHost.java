package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.HostPair;
import org.espalier.host.SecondGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Monitor;
import org.espalier.model.Node;

/** One network view, and perhaps a second that the user chooses, for one run of an action. */
final class CytoscapeHost implements Host {
    private final NetworkView view;
    private final Windows windows;
    private final Monitor monitor;
    private final Map<HostGraph, Survey> surveys = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    CytoscapeHost(NetworkView view, Windows windows, Monitor monitor) {
        this.view = view;
        this.windows = windows;
        this.monitor = monitor;
    }

    /** Returns what the user should know about how Cytoscape shows the drawing that was applied. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public HostGraph snapshot() {
        return snapshotOf(view);
    }

    private HostGraph snapshotOf(NetworkView source) {
        Survey survey = new Survey(source);
        List<Node> nodes = IntStream.range(0, survey.nodes.size())
                .mapToObj(v -> Node.fixed(
                        survey.nodeViews.get(v).name(), survey.nodes.get(v).box()))
                .toList();
        HostGraph graph = HostGraph.of(
                        Diagram.of(nodes, RenderedEdges.of(survey)),
                        selected(survey.nodeViews),
                        selected(survey.edgeViews))
                .withoutPorts()
                .withoutLoopBends()
                .withMostBends(Plan.MOST_BENDS)
                // Networks of one collection share their nodes, and so their SUIDs.
                .withNodeIds(survey.nodes.stream()
                        .map(node -> Long.toString(node.id()))
                        .toList())
                .withLabels(
                        nodes.stream().map(Node::name).toList(),
                        survey.edgeViews.stream()
                                .map(edge -> edge.text(Property.EDGE_LABEL))
                                .toList())
                .withProperties(
                        v -> survey.nodeViews.get(v).cells(),
                        e -> survey.edgeViews.get(e).cells());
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
        return write(List.of(survey(basis)), title, List.of(drawn));
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        Survey survey = survey(basis);
        return ifUnchanged(List.of(survey), () -> select(survey, nodes, edges));
    }

    @Override
    public Optional<SecondGraph> chooseSecondGraph() {
        List<NetworkView> others = view.others();
        OptionalInt chosen = others.isEmpty()
                ? OptionalInt.empty()
                : windows.choose(
                        "Which network is to be drawn together with '" + view.name() + "'? Both views will change.",
                        others.stream().map(NetworkView::name).toList(),
                        monitor::isCancelled);
        return chosen.isEmpty() ? Optional.empty() : Optional.of(new SecondView(others.get(chosen.getAsInt())));
    }

    /** The chosen view. The user may destroy it while the action runs. */
    private final class SecondView implements SecondGraph {
        private final NetworkView other;

        SecondView(NetworkView other) {
            this.other = other;
        }

        @Override
        public HostGraph snapshot() {
            return snapshotOf(other);
        }

        @Override
        public boolean apply(HostPair basis, String title, Diagram first, Diagram second) {
            return other.exists()
                    && write(List.of(survey(basis.first()), survey(basis.second())), title, List.of(first, second));
        }

        @Override
        public boolean showObstruction(
                HostPair basis,
                List<Integer> firstNodes,
                List<Integer> firstEdges,
                List<Integer> secondNodes,
                List<Integer> secondEdges) {
            Survey first = survey(basis.first());
            Survey second = survey(basis.second());
            return other.exists()
                    && ifUnchanged(List.of(first, second), () -> {
                        select(first, firstNodes, firstEdges);
                        select(second, secondNodes, secondEdges);
                    });
        }
    }

    /** Writes a drawing into each surveyed view, all as one edit. */
    private boolean write(List<Survey> bases, String title, List<Diagram> drawings) {
        return ifUnchanged(bases, () -> {
            List<Change> changes = new ArrayList<>();
            for (int i = 0; i < bases.size(); i++) {
                Survey survey = bases.get(i);
                Plan plan = new Plan(survey, drawings.get(i));
                String where = bases.size() == 1 ? "" : "'" + survey.view.name() + "': ";
                Caveats.of(survey, drawings.get(i), plan).forEach(note -> notes.add(where + note));
                changes.addAll(plan.changes());
            }
            if (!changes.isEmpty()) {
                DrawingEdit.perform(bases.stream().map(survey -> survey.view).toList(), title, changes);
            }
        });
    }

    private static void select(Survey survey, List<Integer> nodes, List<Integer> edges) {
        Set<Long> chosen = new HashSet<>();
        nodes.forEach(v -> chosen.add(survey.nodes.get(v).id()));
        edges.forEach(e -> chosen.add(survey.edges.get(e).id()));
        survey.view.nodes().forEach(node -> node.select(chosen.contains(node.id())));
        survey.view.edges().forEach(edge -> edge.select(chosen.contains(edge.id())));
        survey.view.repaint();
    }

    private Survey survey(HostGraph basis) {
        Survey survey = surveys.get(basis);
        if (survey == null) {
            throw new IllegalArgumentException("the basis is not a snapshot of this host");
        }
        return survey;
    }

    /** Compares and writes in one turn of the UI thread, so that no edit of the user's can come between. */
    private boolean ifUnchanged(List<Survey> bases, Runnable write) {
        return windows.onUiThread(() -> {
            boolean unchanged = bases.stream().allMatch(survey -> survey.agreesWith(new Survey(survey.view)));
            if (unchanged) {
                write.run();
            }
            return unchanged;
        });
    }
}
