package org.espalier.actions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.Route;

/**
 * A graph and where it lies in a larger one, so that it can take its drawing from that one's.
 *
 * @param own the graph, with its own order, sizes, groups and directions
 * @param nodes for each of its nodes, the index in the larger graph
 * @param edges for each of its edges, the index in the larger graph
 */
public record Subgraph(Diagram own, List<Integer> nodes, List<Integer> edges) {
    private static final double GROUP_MARGIN = 15;
    private static final double GROUP_TITLE = 22;

    public Subgraph {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /** Returns a graph whose nodes and edges have the same indices in the larger one. */
    public static Subgraph atStart(Diagram own) {
        return new Subgraph(
                own,
                IntStream.range(0, own.nodes().size()).boxed().toList(),
                IntStream.range(0, own.edges().size()).boxed().toList());
    }

    /** Returns this graph with the centres and routes that a drawing of the larger graph gives it. */
    public Diagram drawnAs(Diagram whole) {
        List<Node> placed = new ArrayList<>();
        for (int v = 0; v < nodes.size(); v++) {
            Node there = whole.node(nodes.get(v));
            placed.add(own.node(v).at(boxOf(own.node(v), there)).withFixed(there.isFixed()));
        }
        refitGroups(placed, regrouped(whole));
        List<Edge> routed = new ArrayList<>();
        for (int e = 0; e < edges.size(); e++) {
            Edge there = whole.edge(edges.get(e));
            Route route = isReversed(e, whole) ? Reversal.of(there.shown()) : there.shown();
            routed.add(own.edge(e).along(route).withFixed(there.isFixed()));
        }
        return Diagram.of(placed, routed);
    }

    /** Returns the digits that belong to {@link #drawnAs}. */
    public ExactDrawing digitsOf(Diagram whole, ExactDrawing exact) {
        Map<Integer, DecimalPoint> centres = new HashMap<>();
        for (int v = 0; v < nodes.size(); v++) {
            DecimalPoint centre = exact.centres().get(nodes.get(v));
            if (centre != null && !own.node(v).isGroup()) {
                centres.put(v, centre);
            }
        }
        Map<Integer, DecimalRoute> routes = new HashMap<>();
        for (int e = 0; e < edges.size(); e++) {
            DecimalRoute route = exact.routes().get(edges.get(e));
            if (route != null) {
                routes.put(e, isReversed(e, whole) ? Reversal.of(route) : route);
            }
        }
        return new ExactDrawing(centres, routes);
    }

    /** Returns its nodes that the larger graph has in another group. */
    List<Integer> regrouped(Diagram whole) {
        return IntStream.range(0, nodes.size())
                .filter(v -> {
                    int parent = own.node(v).parent();
                    return whole.node(nodes.get(v)).parent() != (parent == Node.NO_PARENT ? parent : nodes.get(parent));
                })
                .boxed()
                .toList();
    }

    boolean isSmallerThan(Diagram whole) {
        return IntStream.range(0, nodes.size()).anyMatch(v -> {
            Box box = own.node(v).box();
            Box room = whole.node(nodes.get(v)).box();
            return !own.node(v).isGroup() && (box.width() < room.width() || box.height() < room.height());
        });
    }

    /** Returns a box of this size with the same centre, and the very same box if it has that size. */
    static Box resized(Box box, double width, double height) {
        return box.width() == width && box.height() == height ? box : Box.around(box.centre(), width, height);
    }

    private static Box boxOf(Node node, Node there) {
        Box box = node.box();
        Box room = there.box();
        if (node.isGroup()) {
            return room;
        }
        // Going from the box to its room and back might round, and move a node that is kept.
        boolean stays = node.isPlaced() && room.equals(resized(box, room.width(), room.height()));
        return stays ? box : resized(room, box.width(), box.height());
    }

    /** A group whose members were laid out in another gets a frame round them, as an editor would give it. */
    private static void refitGroups(List<Node> placed, List<Integer> regrouped) {
        BitSet stale = new BitSet();
        regrouped.forEach(stale::set);
        Map<Integer, Box> contents = new HashMap<>();
        BitSet refitted = new BitSet();
        for (int v = placed.size() - 1; v >= 0; v--) {
            Box content = contents.get(v);
            if (content != null && refitted.get(v)) {
                Box frame = new Box(
                        content.x() - GROUP_MARGIN,
                        content.y() - GROUP_MARGIN - GROUP_TITLE,
                        content.width() + 2 * GROUP_MARGIN,
                        content.height() + 2 * GROUP_MARGIN + GROUP_TITLE);
                placed.set(v, placed.get(v).at(frame));
            }
            int parent = placed.get(v).parent();
            if (parent != Node.NO_PARENT) {
                contents.merge(parent, placed.get(v).box(), Subgraph::spanning);
                refitted.set(parent, refitted.get(parent) || refitted.get(v) || stale.get(v));
            }
        }
    }

    private static Box spanning(Box a, Box b) {
        double x = Math.min(a.x(), b.x());
        double y = Math.min(a.y(), b.y());
        return new Box(x, y, Math.max(a.right(), b.right()) - x, Math.max(a.bottom(), b.bottom()) - y);
    }

    private boolean isReversed(int e, Diagram whole) {
        return nodes.get(own.edge(e).source()) != whole.edge(edges.get(e)).source();
    }
}
