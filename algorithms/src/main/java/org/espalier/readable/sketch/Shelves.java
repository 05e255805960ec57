package org.espalier.readable.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;

/** Sets components that are attached to nothing in rows below the rest of the drawing, the tallest first. */
public final class Shelves {
    private static final double PAGE_SHAPE = 1.5;

    private Shelves() {}

    static void arrange(Scene scene, List<List<Integer>> components, Box fixedBounds) {
        if (components.isEmpty()) {
            return;
        }
        boolean[] shelved = new boolean[scene.graph().nodeCount()];
        components.forEach(nodes -> nodes.forEach(v -> shelved[v] = true));
        List<Box> taken = new ArrayList<>(List.of(fixedBounds));
        Arrays.stream(scene.freeNodes()).filter(v -> !shelved[v]).forEach(v -> taken.add(scene.box(v)));
        List<Point> centres = centresFor(
                components.stream().map(nodes -> boundsOf(scene, nodes)).toList(),
                Shapes.bounds(taken),
                scene.spacing());
        for (int i = 0; i < centres.size(); i++) {
            moveTo(scene, components.get(i), centres.get(i));
        }
    }

    /** Returns where the middle of each piece goes. */
    public static List<Point> centresFor(List<Box> pieces, Box taken, Spacing spacing) {
        double margin = spacing.room() / 2 + spacing.gap() / 2;
        List<Box> boxes =
                pieces.stream().map(piece -> Shapes.grown(piece, margin)).toList();
        double area =
                boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
        Box rest = Shapes.grown(taken, margin);
        double width = Math.max(rest.width(), Math.sqrt(PAGE_SHAPE * area));
        Point[] centres = new Point[boxes.size()];
        double used = 0;
        double top = rest.bottom();
        double rowHeight = 0;
        for (int i : IntStream.range(0, centres.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -boxes.get(each).height()))
                .toList()) {
            Box box = boxes.get(i);
            if (used > 0 && used + box.width() > width) {
                used = 0;
                top += rowHeight;
                rowHeight = 0;
            }
            centres[i] = new Point(rest.x() + used + box.width() / 2, top + box.height() / 2);
            used += box.width();
            rowHeight = Math.max(rowHeight, box.height());
        }
        return List.of(centres);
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
