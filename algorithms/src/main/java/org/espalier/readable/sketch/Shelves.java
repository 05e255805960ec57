package org.espalier.readable.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;

/** Sets components that are attached to nothing in rows below the rest of the drawing, the tallest first. */
final class Shelves {
    private static final double PAGE_SHAPE = 1.5;

    private record Piece(List<Integer> nodes, Box box) {}

    private Shelves() {}

    static void arrange(Scene scene, List<List<Integer>> components, Box fixedBounds) {
        if (components.isEmpty()) {
            return;
        }
        double margin = scene.spacing().room() / 2 + scene.spacing().gap() / 2;
        boolean[] shelved = new boolean[scene.graph().nodeCount()];
        List<Piece> pieces = new ArrayList<>();
        double area = 0;
        for (List<Integer> nodes : components) {
            nodes.forEach(v -> shelved[v] = true);
            Box box = Shapes.grown(boundsOf(scene, nodes), margin);
            pieces.add(new Piece(nodes, box));
            area += box.width() * box.height();
        }
        pieces.sort(Comparator.comparingDouble(piece -> -piece.box().height()));
        List<Box> taken = new ArrayList<>(List.of(fixedBounds));
        for (int v : scene.freeNodes()) {
            if (!shelved[v]) {
                taken.add(scene.box(v));
            }
        }
        Box rest = Shapes.grown(Shapes.bounds(taken), margin);
        double width = Math.max(rest.width(), Math.sqrt(PAGE_SHAPE * area));
        double used = 0;
        double top = rest.bottom();
        double rowHeight = 0;
        for (Piece piece : pieces) {
            Box box = piece.box();
            if (used > 0 && used + box.width() > width) {
                used = 0;
                top += rowHeight;
                rowHeight = 0;
            }
            moveTo(scene, piece.nodes(), new Point(rest.x() + used + box.width() / 2, top + box.height() / 2));
            used += box.width();
            rowHeight = Math.max(rowHeight, box.height());
        }
    }

    /** Moves nodes that are off the page together, so that the middle of their bounds is the given point. */
    static void moveTo(Scene scene, List<Integer> nodes, Point centre) {
        Point now = boundsOf(scene, nodes).centre();
        for (int v : nodes) {
            scene.hold(v, scene.x(v) + centre.x() - now.x(), scene.y(v) + centre.y() - now.y());
        }
    }

    private static Box boundsOf(Scene scene, List<Integer> nodes) {
        return Shapes.bounds(nodes.stream().map(scene::box).toList());
    }
}
