package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Where yEd Live shows labels. It stores a rule for each and seldom a size, so the boxes are estimates. */
final class LiveLabelBoxes {
    private final LiveDialect dialect;

    LiveLabelBoxes(LiveDialect dialect) {
        this.dialect = dialect;
    }

    /** Returns the boxes, from the node's centre, of a group's labels or of those that stick out of another node. */
    List<Box> ofNode(Element owner, Box node, boolean group) {
        List<Box> boxes = List.of();
        for (Element label : labels(owner, "NodeLabels")) {
            Box box = onNode(label, node);
            if (box != null) {
                boxes = LabelBoxes.with(boxes, box, node, group);
            }
        }
        return boxes;
    }

    /** Returns the boxes of an edge's labels. One that lies beside the edge is given room on both sides. */
    List<Box> ofEdge(Element owner, Route shown, Box source, Box target) {
        List<Box> boxes = new ArrayList<>();
        for (Element label : labels(owner, "EdgeLabels")) {
            Element rule = rule(label);
            if (rule == null) {
                continue;
            }
            boolean onChord = rule.name().startsWith("Free");
            Track track = new Track(
                    onChord ? new Route(shown.sourcePort(), List.of(), shown.targetPort()) : shown, source, target);
            double along = onChord || rule.name().startsWith("EdgePath")
                    ? track.length() * rule.numberOr("Ratio", 0.5)
                    : onSegment(rule, track);
            Point size = size(label);
            Point foot = track.pointAt(along);
            Point left = track.leftAt(along);
            double aside = Math.abs(rule.numberOr("Distance", 0));
            if (aside == 0) {
                boxes.add(Box.around(foot, size.x(), size.y()));
                continue;
            }
            aside += onChord ? 0 : EdgeLabels.reach(left, size.x(), size.y());
            for (int sign = -1; sign <= 1; sign += 2) {
                Point centre = new Point(foot.x() + sign * aside * left.x(), foot.y() + sign * aside * left.y());
                boxes.add(Box.around(centre, size.x(), size.y()));
            }
        }
        return boxes;
    }

    private static double onSegment(Element rule, Track track) {
        int segment = (int) rule.numberOr("SegmentIndex", 0);
        double ratio = rule.numberOr("SegmentRatio", 0.5);
        String end = Values.lowerCase(rule.get("PlaceAlongEdge") + rule.get("Location"));
        if (end.contains("center")) {
            return track.length() / 2;
        }
        return end.contains("target") ? track.distanceOf(-1 - segment, 1 - ratio) : track.distanceOf(segment, ratio);
    }

    private @Nullable Box onNode(Element label, Box node) {
        Element rule = rule(label);
        if (rule != null && (rule.name().startsWith("FreeNode") || rule.name().startsWith("RatioAnchored"))) {
            Point size = size(label);
            Point onNode = pair(rule, "LayoutRatio");
            Point onLabel = pair(rule, "LabelRatio");
            Point offset = pair(rule, "LayoutOffset");
            return new Box(
                    (onNode.x() - 0.5) * node.width() + offset.x() - onLabel.x() * size.x(),
                    (onNode.y() - 0.5) * node.height() + offset.y() - onLabel.y() * size.y(),
                    size.x(),
                    size.y());
        }
        // Older versions name a constant, such as ExteriorLabelModel.South.
        String words = Values.lowerCase(
                rule == null ? label.get("LayoutParameter") : rule.name() + rule.get("Position") + rule.get("Member"));
        boolean outside = words.contains("exterior");
        int signX = sign(words, "left", "west", "right", "east");
        int signY = sign(words, "top", "north", "bottom", "south");
        if (!outside && !words.contains("interior") && (!words.contains("stretch") || signY == 0)) {
            return null;
        }
        return LabelBoxes.against(node, signX, signY, size(label), outside, outside ? 2 * LabelBoxes.PADDING : 0);
    }

    private static int sign(String words, String low, String oldLow, String high, String oldHigh) {
        if (words.contains(low) || words.contains(oldLow)) {
            return -1;
        }
        return words.contains(high) || words.contains(oldHigh) ? 1 : 0;
    }

    private List<Element> labels(Element owner, String role) {
        Element list = dialect.value(owner, role);
        return list == null
                ? List.of()
                : list.children("Label").stream()
                        .filter(label -> !LiveDialect.text(label).isEmpty())
                        .toList();
    }

    private @Nullable Element rule(Element label) {
        Element rule = dialect.object(label, "LayoutParameter");
        return rule != null && rule.name().startsWith("Composite") ? dialect.object(rule, "Parameter") : rule;
    }

    private Point size(Element label) {
        Point given = pair(label, "PreferredSize");
        if (given.x() > 0 && given.y() > 0) {
            return given;
        }
        Element style = dialect.object(label, "Style");
        Element font = style == null ? null : dialect.object(style, "font");
        double fontSize = font == null ? LabelBoxes.FONT_SIZE : font.numberOr("fontSize", LabelBoxes.FONT_SIZE);
        return LabelBoxes.sizeOf(LiveDialect.text(label), fontSize);
    }

    /** A label is only cosmetic, so anything but two numbers counts as zeros. */
    private static Point pair(Element element, String attribute) {
        String[] parts = element.get(attribute).split(",", -1);
        double x = parts.length == 2 ? Values.parse(parts[0].strip()) : 0;
        double y = parts.length == 2 ? Values.parse(parts[1].strip()) : 0;
        return Math.abs(x) + Math.abs(y) <= Values.MAX_COORDINATE ? new Point(x, y) : Point.ORIGIN;
    }
}
