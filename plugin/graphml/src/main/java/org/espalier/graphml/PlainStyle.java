package org.espalier.graphml;

import java.util.Map;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.jspecify.annotations.Nullable;

/** The label, look and size that ordinary data suggests for an item without yEd graphics. */
final class PlainStyle {
    /** The size of a junction on a street map, and of a node with too little room for its label. */
    static final double DOT = 10;

    private static final double MIN_SIZE = 30;
    private static final double MAX_WIDTH = 400;
    private static final double PADDING = 6;

    private PlainStyle() {}

    /** Returns the first of these properties that has a value, in any letter case; else "". */
    static String first(Map<String, String> properties, String... names) {
        for (String name : names) {
            String exact = properties.getOrDefault(name, "");
            if (!exact.isEmpty()) {
                return exact;
            }
            String key = null;
            for (Map.Entry<String, String> entry : properties.entrySet()) {
                // Of several spellings take the least, as the order of the map means nothing.
                if (entry.getKey().equalsIgnoreCase(name)
                        && !entry.getValue().isEmpty()
                        && (key == null || entry.getKey().compareTo(key) < 0)) {
                    key = entry.getKey();
                }
            }
            if (key != null) {
                return properties.getOrDefault(key, "");
            }
        }
        return "";
    }

    static Details node(String id, Map<String, String> properties, boolean round) {
        String color = color(properties, "color", "colour", "fill");
        String shape = first(properties, "shape");
        boolean circle = shape.isEmpty() && (round || size(properties, "size") > 0);
        Look look = new Look(color, circle ? Look.Shape.ELLIPSE : Dialect.shape(shape), false, false);
        return new Details(id, first(properties, "label", "name", "shared name", "title"), properties, look);
    }

    static Details edge(Structure.EdgeItem edge, Map<String, String> properties) {
        String color = color(properties, "color", "colour");
        Look look = new Look(color, Look.Shape.RECTANGLE, false, edge.directed());
        return new Details(edge.id(), first(properties, "label", "edge label", "labelE"), properties, look);
    }

    /** Returns the colour in the first of these properties, or else the one that r, g and b give. */
    private static @Nullable String color(Map<String, String> properties, String... names) {
        String color = Colors.parse(first(properties, names));
        return color != null
                ? color
                : Colors.of(first(properties, "r"), first(properties, "g"), first(properties, "b"));
    }

    /** Returns a size from the data, or -1: a key of this name may well mean something else. */
    static double size(Map<String, String> properties, String name) {
        double size = Values.parse(first(properties, name));
        return size >= 0 && size <= Values.MAX_COORDINATE ? size : -1;
    }

    /** Returns a box at the origin that holds this text. */
    static Box boxFor(String text, Look.Shape shape) {
        double roomier = shape == Look.Shape.DIAMOND ? 1.6 : shape == Look.Shape.ELLIPSE ? 1.2 : 1;
        double width = Math.min(MAX_WIDTH, roomier * Labels.width(text) + 2 * PADDING);
        double height = Math.min(MAX_WIDTH, roomier * Labels.height(text) + 2 * PADDING);
        return new Box(0, 0, even(width), even(height));
    }

    private static double even(double size) {
        return Math.max(MIN_SIZE, 2 * Math.ceil(size / 2));
    }

    /** Returns the text to show on a node: its label, or else its id unless the node is a mere dot. */
    static String caption(Details details, Box box) {
        return details.label().isEmpty() && box.width() > DOT ? details.id().strip() : details.label();
    }
}
