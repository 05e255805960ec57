package org.espalier.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;

/**
 * A grid beside the drawing for the nodes that have no place yet, so that each can be seen.
 *
 * @param boxes a box for every node, in the drawing or on the tray
 * @param area the tray; empty if every node has a place
 */
public record Tray(List<Box> boxes, Optional<Box> area) {
    /** Editors paste each copy a little further on; this many of the latest nodes are compared with the next. */
    private static final int LOOK_BACK = 8;

    /** Takes the position from free nodes that share a corner or a centre, or cover each other's centre in a run. */
    static Diagram unplacePiles(Diagram diagram) {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        List<Integer> loose = IntStream.range(0, nodes.size())
                .filter(v -> nodes.get(v).isPlaced()
                        && !nodes.get(v).isFixed()
                        && !nodes.get(v).isGroup())
                .boxed()
                .toList();
        Map<Point, Integer> corners = new HashMap<>();
        Map<Point, Integer> centres = new HashMap<>();
        for (int i = 0; i < loose.size(); i++) {
            int v = loose.get(i);
            Box box = diagram.node(v).box();
            List<Integer> under = new ArrayList<>();
            under.add(corners.computeIfAbsent(new Point(box.x(), box.y()), unused -> v));
            under.add(centres.computeIfAbsent(box.centre(), unused -> v));
            for (int w : loose.subList(Math.max(0, i - LOOK_BACK), i)) {
                Box other = diagram.node(w).box();
                if (Boxes.holds(box, other.centre()) && Boxes.holds(other, box.centre())) {
                    under.add(w);
                }
            }
            for (int w : under) {
                if (w != v) {
                    nodes.set(v, unplaced(nodes.get(v)));
                    nodes.set(w, unplaced(nodes.get(w)));
                }
            }
        }
        return Diagram.of(nodes, diagram.edges());
    }

    private static Node unplaced(Node node) {
        return Node.free(node.name(), node.box().width(), node.box().height()).inGroup(node.parent());
    }

    public static Tray arrange(Diagram diagram) {
        List<Box> boxes =
                new ArrayList<>(diagram.nodes().stream().map(Node::box).toList());
        List<Integer> waiting = waitingFromTopToBottom(diagram);
        if (waiting.isEmpty()) {
            return new Tray(boxes, Optional.empty());
        }
        Box drawing = Boxes.bounds(diagram);
        double widest =
                waiting.stream().mapToDouble(v -> boxes.get(v).width()).max().orElseThrow();
        double tallest =
                waiting.stream().mapToDouble(v -> boxes.get(v).height()).max().orElseThrow();
        double extent = Math.max(drawing.width(), drawing.height());
        double room = Math.max(Math.min(widest, tallest) * 1.2, extent / (4 * Math.sqrt(boxes.size())));
        room = room > 0 ? room : 40;
        double cellWidth = widest + 1.5 * room;
        double cellHeight = tallest + room;
        double squareRows = Math.ceil(Math.sqrt(waiting.size() * cellWidth / cellHeight));
        double mostRows = Math.max(squareRows, Math.floor(drawing.height() / cellHeight));
        int columns = (int) Math.ceil(waiting.size() / mostRows);
        int rows = (waiting.size() + columns - 1) / columns;
        double height = rows * cellHeight + room / 2;
        Box area = new Box(drawing.right() + 2 * room, drawing.centre().y() - height / 2, columns * cellWidth, height);
        for (int i = 0; i < waiting.size(); i++) {
            int row = i / columns;
            Point centre = new Point(area.x() + (i % columns + 0.5) * cellWidth, area.y() + (row + 0.5) * cellHeight);
            Box own = boxes.get(waiting.get(i));
            boxes.set(waiting.get(i), Box.around(centre, own.width(), own.height()));
        }
        return new Tray(boxes, Optional.of(area));
    }

    /** Orders the unplaced nodes by the height of their placed neighbours, which keeps their edges apart. */
    private static List<Integer> waitingFromTopToBottom(Diagram diagram) {
        double[] sum = new double[diagram.nodes().size()];
        int[] count = new int[sum.length];
        for (Edge edge : diagram.edges()) {
            boolean fromPlaced = diagram.node(edge.source()).isPlaced();
            Node anchor = diagram.node(fromPlaced ? edge.source() : edge.target());
            int other = fromPlaced ? edge.target() : edge.source();
            if (anchor.isPlaced()) {
                sum[other] += anchor.box().centre().y();
                count[other]++;
            }
        }
        return IntStream.range(0, sum.length)
                .filter(v -> !diagram.node(v).isPlaced())
                .boxed()
                .sorted(Comparator.comparingDouble(v -> count[v] == 0 ? Double.MAX_VALUE : sum[v] / count[v]))
                .toList();
    }
}
