package org.espalier.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.render.Boxes;
import org.espalier.render.Picture;

/** A grid beside the drawing where nodes wait that have no place yet, so that the mouse can reach each. */
final class Tray {
    /** Two nodes on one spot may be an ornament, such as a double circle. More are an import that nobody arranged. */
    private static final int SMALLEST_PILE = 3;

    private static final double LEAST_ROOM = 24;

    private Tray() {}

    /** Takes the position from new nodes in a pile, and from any nodes that share a centre with several others. */
    static Diagram withoutPiles(Diagram diagram) {
        Map<Point, Long> heights = diagram.nodes().stream()
                .filter(node -> node.isPlaced() && !node.isGroup())
                .collect(Collectors.groupingBy(node -> node.box().centre(), Collectors.counting()));
        List<Node> nodes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            boolean piled = !node.isGroup() && heights.getOrDefault(node.box().centre(), 0L) >= SMALLEST_PILE;
            nodes.add(piled ? node.withFixed(false) : node);
        }
        return Picture.withoutPiles(Diagram.of(nodes, diagram.edges()));
    }

    /** Returns a box for every node: its own, or one on the tray. */
    static List<Box> arrange(Diagram diagram) {
        List<Box> boxes =
                new ArrayList<>(diagram.nodes().stream().map(Node::box).toList());
        List<Integer> waiting = waiting(diagram).boxed().toList();
        Box drawing = placedPart(diagram);
        double room = room(diagram);
        double width = room
                + waiting.stream().mapToDouble(v -> boxes.get(v).width()).max().orElse(0);
        double height = room
                + waiting.stream().mapToDouble(v -> boxes.get(v).height()).max().orElse(0);
        int rows = (int) Math.max(Math.ceil(Math.sqrt(waiting.size() * width / height)), drawing.height() / height);
        for (int i = 0; i < waiting.size(); i++) {
            int column = i / rows;
            Point centre = new Point(
                    drawing.right() + 3 * room + (column + 0.5) * width, drawing.y() + (i % rows + 0.5) * height);
            Box own = boxes.get(waiting.get(i));
            boxes.set(waiting.get(i), Box.around(centre, own.width(), own.height()));
        }
        return boxes;
    }

    /** Returns the tray, unless nothing waits on it. */
    static Optional<Box> area(Draft draft) {
        return waiting(draft.diagram())
                .mapToObj(draft.boxes()::get)
                .reduce(Boxes::union)
                .map(box -> Boxes.grown(box, room(draft.diagram())));
    }

    /** In a wide drawing the tray is seen from afar, and its nodes need more room to be told apart. */
    private static double room(Diagram diagram) {
        Box drawing = placedPart(diagram);
        double extent = Math.max(drawing.width(), drawing.height());
        return Math.max(LEAST_ROOM, extent / (20 + 4 * Math.sqrt(diagram.nodes().size())));
    }

    private static Box placedPart(Diagram diagram) {
        return diagram.nodes().stream()
                .filter(Node::isPlaced)
                .map(Node::box)
                .reduce(Boxes::union)
                .orElse(Boxes.NOTHING);
    }

    private static IntStream waiting(Diagram diagram) {
        return IntStream.range(0, diagram.nodes().size())
                .filter(v -> !diagram.node(v).isPlaced());
    }
}
