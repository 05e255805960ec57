package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Where desktop yEd shows the text of labels, and what both dialects share in placing them. */
final class LabelBoxes {
    /** The room between a label's border and its text. */
    static final double PADDING = 2;

    static final double FONT_SIZE = 12;

    private static final double DISTANCE = 4;

    private LabelBoxes() {}

    /** Returns the boxes, from the node's centre, of a group's labels or of those that stick out of another node. */
    static List<Box> ofNode(Element realizer, Box node, boolean group) {
        List<Box> boxes = List.of();
        for (Element label : realizer.children("NodeLabel")) {
            boolean stored = label.has("x") && label.has("y");
            if (!stored && !label.has("modelPosition")) {
                continue;
            }
            Point size = size(label);
            Box box = stored
                    ? at(label, new Point(-node.width() / 2, -node.height() / 2), size)
                    : implied(label, node, size);
            if ((group || (sticksOut(box, node) && !isCropped(label))) && isShown(label)) {
                boxes = with(boxes, text(label, box), node, group);
            }
        }
        return boxes;
    }

    /** Returns the boxes of an edge's labels. Their x and y count from where it leaves its source. */
    static List<Box> ofEdge(Element realizer, Route shown, Box source, Box target) {
        List<Box> boxes = new ArrayList<>();
        for (Element label : realizer.children("EdgeLabel")) {
            if (isShown(label)) {
                Track track = new Track(shown, source, target);
                Point size = size(label);
                Box box = label.has("x") && label.has("y")
                        ? at(label, track.start(), size)
                        : Box.around(track.pointAt(track.length() * label.numberOr("ratio", 0.5)), size.x(), size.y());
                boxes.add(text(label, box));
            }
        }
        return boxes;
    }

    /** Returns the list with one more label, unless the node hides that from edges anyway. */
    static List<Box> with(List<Box> boxes, Box label, Box node, boolean group) {
        if (!group && !sticksOut(label, node)) {
            return boxes;
        }
        List<Box> more = boxes.isEmpty() ? new ArrayList<>() : boxes;
        more.add(label);
        return more;
    }

    /** Returns the box of this size that lies against the sides of a node that the signs name, from its centre. */
    static Box against(Box node, int signX, int signY, Point size, boolean outside, double distance) {
        double way = outside ? 1 : -1;
        return Box.around(
                new Point(
                        signX * (node.width() / 2 + way * (distance + size.x() / 2)),
                        signY * (node.height() / 2 + way * (distance + size.y() / 2))),
                size.x(),
                size.y());
    }

    /** Estimates the size of a text. */
    static Point sizeOf(String text, double fontSize) {
        double scale = Math.abs(fontSize) / FONT_SIZE;
        return new Point(scale * Labels.width(text), scale * Labels.height(text));
    }

    private static boolean sticksOut(Box label, Box node) {
        return Math.max(-label.x(), label.right()) > node.width() / 2
                || Math.max(-label.y(), label.bottom()) > node.height() / 2;
    }

    private static boolean isCropped(Element label) {
        return label.get("configuration").equals("CroppingLabel");
    }

    private static boolean isShown(Element label) {
        return !Values.isFalse(label.get("visible"))
                && (label.has("iconData") || !Labels.shown(label.text()).isEmpty());
    }

    private static Point estimate(Element label) {
        return sizeOf(Labels.shown(label.text()), label.numberOr("fontSize", FONT_SIZE));
    }

    /** Returns the size of the upright box round a label, whose width and height are stored as if it were not turned. */
    private static Point size(Element label) {
        double width = label.numberOr("width", -1);
        double height = label.numberOr("height", -1);
        if (width < 0 || height < 0) {
            Point text = estimate(label);
            width = text.x() + 2 * PADDING;
            height = text.y() + 2 * PADDING;
        }
        double angle = angle(label);
        double sine = angle == 0 ? 0 : Math.abs(StrictMath.sin(angle));
        double cosine = angle == 0 ? 1 : Math.abs(StrictMath.cos(angle));
        return new Point(cosine * width + sine * height, sine * width + cosine * height);
    }

    private static double angle(Element label) {
        return label.has("upX")
                ? StrictMath.atan2(label.numberOr("upX", 0), -label.numberOr("upY", -1))
                : Math.toRadians(label.numberOr("rotationAngle", 0));
    }

    private static Box at(Element label, Point origin, Point size) {
        return new Box(origin.x() + label.numberOr("x", 0), origin.y() + label.numberOr("y", 0), size.x(), size.y());
    }

    /** Positions outside are points of the compass, and those inside are made of top, bottom, left and right. */
    private static Box implied(Element label, Box node, Point size) {
        String position = label.get("modelPosition");
        boolean outside = position.matches("[ns]?[we]?");
        if (!outside && !position.matches("[tb]?[lr]?")) {
            return Box.around(Point.ORIGIN, size.x(), size.y());
        }
        int signX = position.endsWith(outside ? "w" : "l") ? -1 : position.endsWith(outside ? "e" : "r") ? 1 : 0;
        int signY = position.startsWith(outside ? "n" : "t") ? -1 : position.startsWith(outside ? "s" : "b") ? 1 : 0;
        return against(node, signX, signY, size, outside, DISTANCE);
    }

    /** Returns the part of a label that its text takes. A group's title bar is mostly empty, and edges may pass there. */
    private static Box text(Element label, Box box) {
        double room = Math.max(0, box.width() - 2 * PADDING);
        boolean stretched = label.get("autoSizePolicy").startsWith("node_") && angle(label) == 0;
        double width = stretched ? Math.min(room, estimate(label).x()) : room;
        double share =
                switch (label.get("alignment")) {
                    case "left" -> 0;
                    case "right" -> 1;
                    default -> 0.5;
                };
        double height = Math.max(0, box.height() - 2 * PADDING);
        if (stretched && label.get("modelPosition").startsWith("t")) {
            Point lines = sizeOf(label.text().stripTrailing(), label.numberOr("fontSize", FONT_SIZE));
            height = Labels.isHtml(label.text()) ? height : Math.min(height, lines.y());
        }
        return new Box(box.x() + PADDING + share * (room - width), box.y() + PADDING, width, height);
    }
}
