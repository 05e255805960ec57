package org.espalier.actions;

import java.util.List;
import org.espalier.Espalier;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Monitor;
import org.espalier.model.Options;
import org.espalier.model.Result;

/**
 * A layout as its users meet it. Front ends make their commands, menus and dialogs from {@link #ALL}.
 *
 * @param name its name in scripts and on the command line
 * @param title what it does, in a few words
 * @param help what it does, in full
 * @param keeps what it leaves in place
 * @param promise which crossings it rules out
 * @param settings its options, in the order in which to show them
 * @param menuItems the ways in which editors offer it
 * @param layout the work itself
 */
public record LayoutAction(
        String name,
        String title,
        String help,
        Keeps keeps,
        Promise promise,
        List<Setting> settings,
        List<MenuItem> menuItems,
        Layout layout) {
    public static final LayoutAction EXTEND = new LayoutAction(
            "extend",
            "Keep the fixed part; place and route the rest",
            "Keeps the fixed part exactly and draws the rest round it, without crossings whenever that is possible.",
            Keeps.FIXED_PART,
            Promise.NO_CROSSING,
            List.of(Setting.STRICT, Setting.CROSSING_COST, Setting.GAP, Setting.TIME_LIMIT, Setting.METHOD),
            List.of(MenuItem.KEEP_SELECTION, MenuItem.LAY_OUT_SELECTION),
            (diagram, settings, monitor) ->
                    Espalier.extend(diagram, settings.options().withMonitor(monitor)));

    public static final LayoutAction PIN = new LayoutAction(
            "pin",
            "Keep every node; route every edge",
            "Keeps every node that has a position and routes every edge anew, without crossings if the graph is planar.",
            Keeps.PLACED_NODES,
            Promise.NO_CROSSING,
            List.of(
                    Setting.STRICT,
                    Setting.CROSSING_COST,
                    Setting.GAP,
                    Setting.TIME_LIMIT,
                    Setting.METHOD,
                    Setting.STYLE),
            List.of(MenuItem.ROUTE_EDGES),
            LayoutAction::routeEdges);

    /** It needs {@link Settings#withLayers}. */
    public static final LayoutAction SIMULTANEOUS = new LayoutAction(
            "simultaneous",
            "Draw two graphs, each without crossings, the same on what they share",
            "Draws two graphs with their shared nodes and edges in the same place. Only a red and a blue edge may cross.",
            Keeps.NOTHING,
            Promise.TWO_PLANE_GRAPHS,
            List.of(
                    Setting.KEEP_NODES,
                    Setting.BEST_EFFORT,
                    Setting.GAP,
                    Setting.TIME_LIMIT,
                    Setting.METHOD,
                    Setting.PAIR_STYLE),
            List.of(),
            (diagram, settings, monitor) -> Espalier.simultaneous(
                    diagram, settings.layers(), settings.options().withMonitor(monitor)));

    /** It needs {@link Settings#withProtected}. */
    public static final LayoutAction PROTECT = new LayoutAction(
            "protect",
            "Lay out everything so that chosen edges are never crossed",
            "Draws the graph so that no protected edge is crossed, with few crossings among the other edges.",
            Keeps.NOTHING,
            Promise.PROTECTED_EDGES,
            List.of(Setting.KEEP_NODES, Setting.BEST_EFFORT, Setting.GAP, Setting.TIME_LIMIT, Setting.METHOD),
            List.of(),
            (diagram, settings, monitor) -> Espalier.protect(
                    diagram, settings.protectedEdges(), settings.options().withMonitor(monitor)));

    public static final LayoutAction ONE_PLANAR = new LayoutAction(
            "one-planar",
            "Keep the fixed part; draw the rest with each edge crossed at most once",
            "Keeps the fixed part exactly and draws the rest round it, so that no edge, fixed or new, is crossed twice"
                    + " and no two edges with a common end cross.",
            Keeps.FIXED_PART,
            Promise.ONE_CROSSING_EACH,
            List.of(Setting.BEST_EFFORT, Setting.GAP, Setting.TIME_LIMIT),
            List.of(MenuItem.KEEP_SELECTION_ONE_PLANAR, MenuItem.LAY_OUT_SELECTION_ONE_PLANAR),
            (diagram, settings, monitor) ->
                    Espalier.onePlanar(diagram, settings.options().withMonitor(monitor)));

    public static final List<LayoutAction> ALL = List.of(EXTEND, PIN, SIMULTANEOUS, PROTECT, ONE_PLANAR);

    public LayoutAction {
        settings = List.copyOf(settings);
        menuItems = List.copyOf(menuItems);
    }

    /** An editor may ask for only some edges, and the others then stay. */
    private static Result routeEdges(Diagram diagram, Settings settings, Monitor monitor) {
        Options options = settings.options().withMonitor(monitor);
        return diagram.edges().stream().anyMatch(Edge::isFixed)
                ? Espalier.extend(diagram, options)
                : Espalier.pin(diagram, options);
    }

    /** What an action leaves in place, and so whether a front end asks the user what is fixed. */
    public enum Keeps {
        FIXED_PART,
        PLACED_NODES,
        /** Unless {@link Setting#KEEP_NODES} is on. */
        NOTHING;

        /** Marks as free all that the action will lay out, and as fixed all that it will keep. */
        public Diagram mark(Diagram diagram, Settings settings) {
            if (this == FIXED_PART) {
                return diagram;
            }
            boolean nodesStay = this == PLACED_NODES || settings.isOn(Setting.KEEP_NODES);
            return Diagram.of(
                    diagram.nodes().stream()
                            .map(node -> node.withFixed(nodesStay && node.isPlaced()))
                            .toList(),
                    diagram.edges().stream().map(edge -> edge.withFixed(false)).toList());
        }
    }

    /** Runs a layout on a diagram in which the front end has marked what is fixed. */
    @FunctionalInterface
    public interface Layout {
        Result run(Diagram diagram, Settings settings, Monitor monitor);
    }
}
