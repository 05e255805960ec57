package org.espalier.render;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Point;

/**
 * Maps a drawing to pixels: large enough to read its nodes and edges, within what viewers can show.
 *
 * @param world the part of the drawing's plane that is shown
 * @param scale pixels for one unit of the drawing
 * @param weight the width of an ordinary line, which is thinner in a crowded picture
 */
record Viewport(Box world, double scale, double weight) {
    private static final double SHORTEST_SIDE = 800;
    private static final double USUAL_SIDE = 1800;
    private static final double LONGEST_SIDE = 4000;
    private static final double NODE_PIXELS = 26;
    private static final double LARGEST_NODE_PIXELS = 44;
    private static final double EDGE_PIXELS = 60;

    static Viewport fit(Diagram diagram, Tray tray) {
        Box drawing = Boxes.bounds(diagram);
        boolean anyPlaced = diagram.nodes().stream().anyMatch(node -> node.isPlaced());
        Box world = tray.area()
                .map(area -> anyPlaced ? Boxes.union(drawing, area) : area)
                .orElse(drawing);
        double extent = Math.max(world.width(), world.height());
        if (extent < Double.MIN_NORMAL * LONGEST_SIDE) {
            return new Viewport(world, 1, 1.5);
        }
        double size = median(IntStream.range(0, tray.boxes().size())
                .filter(v -> !diagram.node(v).isGroup())
                .mapToDouble(v -> Math.min(
                        tray.boxes().get(v).width(), tray.boxes().get(v).height())));
        double length = median(diagram.edges().stream()
                .filter(edge -> Boxes.isPlaced(diagram, edge))
                .mapToDouble(edge -> tray.boxes()
                        .get(edge.source())
                        .centre()
                        .distanceTo(tray.boxes().get(edge.target()).centre())));
        double spacing = length > 0
                ? length
                : extent / Math.sqrt(Math.max(1, tray.boxes().size()));
        double wanted = Math.max(EDGE_PIXELS / spacing, SHORTEST_SIDE / extent);
        if (size > 0) {
            wanted = Math.min(Math.max(wanted, NODE_PIXELS / size), LARGEST_NODE_PIXELS / size);
            // Editors' sizes are pixels, and their labels were sized to match.
            wanted = Math.max(wanted, 1.2);
        }
        double longest =
                Math.min(LONGEST_SIDE, USUAL_SIDE + 30 * Math.sqrt(tray.boxes().size()));
        double scale = Math.min(wanted, longest / extent);
        return new Viewport(world, scale, Math.max(0.6, Math.min(1.5, spacing * scale / 45)));
    }

    /** Returns the median of the values above 0, or 0 if there is none. */
    private static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    Point toPixels(Point point) {
        return new Point((point.x() - world.x()) * scale, (point.y() - world.y()) * scale);
    }

    Box toPixels(Box box) {
        return Box.around(toPixels(box.centre()), box.width() * scale, box.height() * scale);
    }
}
