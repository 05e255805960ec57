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

/** The nodes that have no place yet. They wait on a tray beside the drawing, so that the mouse can reach each. */
final class Unplaced {
    /** Two nodes on one spot may be an ornament, such as a double circle. More are an import that nobody arranged. */
    private static final int SMALLEST_PILE = 3;

    private static final double LEAST_MARGIN = 24;

    private Unplaced() {}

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

    /** Returns the frame round the nodes that still wait, unless none does. */
    static Optional<Box> tray(Draft draft) {
        List<Box> waiting = IntStream.range(0, draft.boxes().size())
                .filter(v -> !draft.diagram().node(v).isPlaced())
                .mapToObj(draft.boxes()::get)
                .toList();
        return waiting.stream().reduce(Boxes::union).map(all -> {
            double cell = Math.max(all.width(), all.height()) / Math.sqrt(waiting.size());
            return Boxes.grown(all, Math.max(LEAST_MARGIN, cell / 4));
        });
    }
}
