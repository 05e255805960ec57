package org.espalier.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.UnsuitableInputException;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;

/**
 * Gives free groups their frames, since the engine takes every frame as fixed. From the outside in, each is laid out as
 * one box that is large enough for its content. Once the content is drawn, the frame shrinks round it.
 */
final class GroupFrames {
    /** Edges need room between the boxes too. */
    private static final double SLACK = 2.2;

    private static final double WIDTH_TO_HEIGHT = 1.3;
    /** Slack compounds from level to level, so a group with more levels than this inside it gets none. */
    private static final int ROOMY_LEVELS = 10;
    /** Each level is a layout of its own, among all the frames round it. */
    private static final int MAX_LEVELS = 100;

    private final Diagram input;
    private final Spacing spacing;
    private final List<List<Integer>> children = new ArrayList<>();

    GroupFrames(Diagram input, Spacing spacing) {
        this.input = input;
        this.spacing = spacing;
        for (int v = 0; v < input.nodes().size(); v++) {
            children.add(input.node(v).isGroup() ? new ArrayList<>() : List.of());
            if (input.node(v).parent() != Node.NO_PARENT) {
                children.get(input.node(v).parent()).add(v);
            }
        }
    }

    static boolean isFreeGroup(Node node) {
        return node.isGroup() && !node.isFixed();
    }

    /**
     * Draws the whole diagram.
     *
     * @param rough draws a stand-in diagram, of which only the places of groups are used
     * @param layout draws a diagram that has no free group
     */
    Diagram draw(UnaryOperator<Diagram> rough, UnaryOperator<Diagram> layout) {
        List<Node> nodes = sized();
        while (nodes.stream().anyMatch(GroupFrames::isFreeGroup)) {
            placeOutermost(nodes, rough);
        }
        Diagram drawn = layout.apply(Diagram.of(nodes, input.edges()));
        nodes = new ArrayList<>(drawn.nodes());
        for (int v = nodes.size() - 1; v >= 0; v--) {
            if (isFreeGroup(input.node(v)) && !children.get(v).isEmpty()) {
                nodes.set(v, nodes.get(v).at(shrunk(nodes.get(v).box(), frameRound(children.get(v), nodes))));
            }
        }
        Diagram rerouted = layout.apply(Diagram.of(
                nodes.stream().map(node -> node.withFixed(true)).toList(),
                drawn.edges().stream()
                        .map(edge -> edge.withFixed(
                                !isFreeGroup(input.node(edge.source())) && !isFreeGroup(input.node(edge.target()))))
                        .toList()));
        return rerouted.withFixedPartOf(input);
    }

    /** Gives each free group a size. One that holds something fixed is framed round that at once. */
    private List<Node> sized() {
        List<Node> nodes = new ArrayList<>(input.nodes());
        double room = spacing.edgeLength();
        int[] levels = new int[nodes.size()];
        for (int v = nodes.size() - 1; v >= 0; v--) {
            if (!isFreeGroup(nodes.get(v)) || children.get(v).isEmpty()) {
                continue;
            }
            double area = 0;
            double width = 0;
            double height = 0;
            for (int child : children.get(v)) {
                Box box = nodes.get(child).box();
                double slack = !nodes.get(child).isGroup() ? SLACK : levels[child] > ROOMY_LEVELS ? 1 : 1.4;
                levels[v] = Math.max(levels[v], levels[child] + 1);
                area += slack * (box.width() + room) * (box.height() + room);
                width = Math.max(width, box.width() + 2 * room);
                height = Math.max(height, box.height() + 2 * room + Spacing.TITLE_HEIGHT);
            }
            if (levels[v] > MAX_LEVELS) {
                throw new UnsuitableInputException("free groups are nested deeper than the limit of " + MAX_LEVELS
                        + ", in '" + nodes.get(v).name() + "'");
            }
            width = Math.max(width, Math.sqrt(area * WIDTH_TO_HEIGHT));
            height = Math.max(height, area / width);
            List<Integer> held = children.get(v).stream()
                    .filter(child -> nodes.get(child).isFixed())
                    .toList();
            Box frame = held.isEmpty() ? new Box(0, 0, 0, 0) : frameRound(held, nodes);
            if (held.size() < children.get(v).size()) {
                frame = Box.around(
                        frame.centre(), Math.max(width, frame.width() + room), Math.max(height, frame.height() + room));
            }
            nodes.set(v, nodes.get(v).at(frame).withFixed(!held.isEmpty()));
        }
        return nodes;
    }

    /** Lays out the diagram with the outermost free groups closed, and fixes them. */
    private void placeOutermost(List<Node> nodes, UnaryOperator<Diagram> rough) {
        int[] standIn = new int[nodes.size()];
        boolean[] closed = new boolean[nodes.size()];
        List<Node> visible = new ArrayList<>();
        for (int v = 0; v < nodes.size(); v++) {
            Node node = nodes.get(v);
            int parent = node.parent();
            boolean hidden = parent != Node.NO_PARENT && closed[parent];
            closed[v] = hidden || isFreeGroup(node);
            standIn[v] = hidden ? standIn[parent] : visible.size();
            if (!hidden) {
                Node shown = closed[v]
                        ? Node.free(node.name(), node.box().width(), node.box().height())
                        : node;
                visible.add(shown.inGroup(parent == Node.NO_PARENT ? parent : standIn[parent]));
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : input.edges()) {
            int source = standIn[edge.source()];
            int target = standIn[edge.target()];
            if (edge.isFixed() && !closed[edge.source()] && !closed[edge.target()]) {
                edges.add(Edge.fixed(source, target, edge.shown()).withLabels(edge.labels()));
            } else if (source != target) {
                edges.add(Edge.free(source, target));
            }
        }
        Diagram placed = rough.apply(Diagram.of(visible, edges));
        for (int v = 0; v < nodes.size(); v++) {
            int parent = nodes.get(v).parent();
            if (closed[v] && (parent == Node.NO_PARENT || !closed[parent])) {
                nodes.set(v, nodes.get(v).at(placed.node(standIn[v]).box()).withFixed(true));
            }
        }
    }

    private Box frameRound(List<Integer> members, List<Node> nodes) {
        Box box = Shapes.grown(
                Shapes.bounds(members.stream().map(v -> nodes.get(v).box()).toList()), 1.5 * spacing.gap());
        return new Box(box.x(), box.y() - Spacing.TITLE_HEIGHT, box.width(), box.height() + Spacing.TITLE_HEIGHT);
    }

    /** Returns the wanted frame, held within the old one, which nothing foreign reaches into, if the content allows. */
    private Box shrunk(Box old, Box wanted) {
        double margin = 1.5 * spacing.gap();
        double left = Math.min(Math.max(old.x(), wanted.x()), wanted.x() + margin / 2);
        double top = Math.min(Math.max(old.y(), wanted.y()), wanted.y() + Spacing.TITLE_HEIGHT + margin / 2);
        double right = Math.max(Math.min(old.right(), wanted.right()), wanted.right() - margin / 2);
        double bottom = Math.max(Math.min(old.bottom(), wanted.bottom()), wanted.bottom() - margin / 2);
        return new Box(left, top, right - left, bottom - top);
    }
}
