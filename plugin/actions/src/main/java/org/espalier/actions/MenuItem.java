package org.espalier.actions;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Node;

/**
 * One way to run a layout from an editor's menu.
 *
 * @param id its name for programs, which never changes
 * @param title the text of the item
 * @param help what it does, in full
 * @param settings its options besides those of its layout
 * @param rule how the selection decides what is fixed
 */
public record MenuItem(String id, String title, String help, List<Setting> settings, Rule rule) {
    static final MenuItem KEEP_SELECTION = new MenuItem(
            "keep-selection",
            "Keep selection, lay out the rest",
            "Keeps the selected nodes and the edges between them, and draws everything else round them.",
            List.of(Setting.ROUTE_KEPT),
            (graph, settings) -> keepSelection(graph, settings, MenuItem.LAY_OUT_SELECTION));
    static final MenuItem LAY_OUT_SELECTION = new MenuItem(
            "lay-out-selection",
            "Lay out selection, keep the rest",
            "Places the selected nodes and routes their edges and the selected ones. Everything else stays.",
            List.of(Setting.ROUTE_KEPT),
            MenuItem::layOutSelection);
    static final MenuItem ROUTE_EDGES = new MenuItem(
            "route-edges",
            "Route edges, keep all nodes",
            "Routes the selected edges, or all edges if none is selected. No node moves.",
            List.of(),
            MenuItem::routeEdges);
    static final MenuItem KEEP_SELECTION_ONE_PLANAR = new MenuItem(
            "one-planar-keep-selection",
            "Keep selection, cross each edge at most once",
            "Keeps the selected nodes and the edges between them, and draws the rest so that no edge is crossed twice.",
            List.of(Setting.ROUTE_KEPT),
            (graph, settings) -> keepSelection(graph, settings, MenuItem.LAY_OUT_SELECTION_ONE_PLANAR));
    static final MenuItem LAY_OUT_SELECTION_ONE_PLANAR = new MenuItem(
            "one-planar-lay-out-selection",
            "Lay out selection, cross each edge at most once",
            "Places the selected nodes and routes their edges and the selected ones, so that no edge is crossed twice."
                    + " Everything else stays.",
            List.of(Setting.ROUTE_KEPT),
            MenuItem::layOutSelection);

    public MenuItem {
        settings = List.copyOf(settings);
    }

    /** Marks what is fixed. */
    @FunctionalInterface
    public interface Rule {
        /** Returns the host's diagram with its fixed part marked, or throws with advice on what to select. */
        Diagram apply(HostGraph graph, Settings settings) throws BadInputException;
    }

    private static Diagram keepSelection(HostGraph graph, Settings settings, MenuItem opposite)
            throws BadInputException {
        Diagram diagram = graph.diagram();
        // Selected edges only bring their ends: every edge between kept nodes stays.
        List<Integer> kept = IntStream.concat(
                        graph.selectedNodes().stream().mapToInt(v -> v),
                        graph.selectedEdges().stream()
                                .map(diagram::edge)
                                .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target())))
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            throw new BadInputException("Select the nodes to keep first. To lay out everything, select all and use '"
                    + opposite.title() + "'.");
        }
        List<Integer> routed = settings.isOn(Setting.ROUTE_KEPT) ? allEdges(diagram) : List.of();
        return mark(diagram, new Selection(kept, List.of()), new Selection(List.of(), routed));
    }

    private static Diagram layOutSelection(HostGraph graph, Settings settings) throws BadInputException {
        Diagram diagram = graph.diagram();
        if (graph.selectedNodes().isEmpty()
                && graph.selectedEdges().isEmpty()
                && diagram.nodes().stream().allMatch(Node::isPlaced)) {
            throw new BadInputException("Select the nodes or edges to lay out first.");
        }
        List<Integer> routed = settings.isOn(Setting.ROUTE_KEPT) ? allEdges(diagram) : graph.selectedEdges();
        return mark(diagram, Selection.NONE, new Selection(graph.selectedNodes(), routed));
    }

    private static Diagram routeEdges(HostGraph graph, Settings settings) {
        List<Integer> routed = graph.selectedEdges().isEmpty() ? allEdges(graph.diagram()) : graph.selectedEdges();
        return mark(graph.diagram(), Selection.NONE, new Selection(List.of(), routed));
    }

    private static List<Integer> allEdges(Diagram diagram) {
        return IntStream.range(0, diagram.edges().size()).boxed().toList();
    }

    private static Diagram mark(Diagram diagram, Selection fixed, Selection free) {
        Diagram allFixed = Diagram.of(
                diagram.nodes().stream()
                        .map(node -> node.withFixed(node.isPlaced()))
                        .toList(),
                diagram.edges().stream().map(edge -> edge.withFixed(true)).toList());
        return FixedPart.bySelection(Snapshot.bare(allFixed), fixed, free)
                .snapshot()
                .diagram();
    }
}
