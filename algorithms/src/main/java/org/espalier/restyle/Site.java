package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;

/** The nodes of a drawing, and what each is to an edge. Dart 2e is the source end of edge e, and 2e + 1 its target. */
final class Site {
    /** What a node is to an edge. */
    enum Role {
        /** The edge ends on its outline, from outside. */
        END,
        /** It holds the edge's other end, so the edge ends on its outline from inside. */
        HOME,
        /** A group, or a box that overlaps an end: the edge may pass. */
        PASSAGE,
        OBSTACLE
    }

    /** The share of a label's shorter side that is blank along its border. */
    private static final double MARGIN_OF_LABEL = 0.15;

    final Diagram diagram;
    final Rect area;

    /** Whether free edges may stay sloped, and an end may miss its track by a rounding error. */
    final boolean lenient;

    private final boolean ports;
    private final Rect[] boxes;
    private final Rect[] docks;
    private final Buckets<Integer> index;
    private final Buckets<Rect> labels;
    private final List<List<Integer>> darts = new ArrayList<>();

    /** Needs a diagram with at least one node. */
    Site(Diagram diagram, boolean ports) {
        this(diagram, ports, false);
    }

    Site(Diagram diagram, boolean ports, boolean lenient) {
        this.lenient = lenient;
        this.diagram = diagram;
        this.ports = ports;
        boxes = diagram.nodes().stream().map(node -> Rect.of(node.box())).toArray(Rect[]::new);
        Rect all = boxes[0];
        for (Rect box : boxes) {
            all = all.with(box);
        }
        area = all;
        index = new Buckets<>(area, boxes.length, node -> boxes[node]);
        for (int v = 0; v < boxes.length; v++) {
            index.add(v);
            darts.add(new ArrayList<>());
        }
        for (int dart = 0; dart < 2 * diagram.edges().size(); dart++) {
            darts.get(node(dart)).add(dart);
        }
        labels = new Buckets<>(area, boxes.length, label -> label);
        addLabels();
        docks = new Rect[boxes.length];
        for (int v = 0; v < boxes.length; v++) {
            docks[v] = !ports && isShared(v) ? Rect.of(centre(v), centre(v)) : boxes[v];
        }
    }

    /** A label inside an ordinary box needs no care of its own. */
    private void addLabels() {
        for (int v = 0; v < boxes.length; v++) {
            Point centre = centre(v);
            for (Box label : diagram.node(v).labels()) {
                Rect place =
                        Rect.of(new Box(centre.x() + label.x(), centre.y() + label.y(), label.width(), label.height()));
                Rect text = place.grown(-MARGIN_OF_LABEL * Math.min(label.width(), label.height()));
                if (text.size(0) > 0 && text.size(1) > 0 && (isGroup(v) || !boxes[v].holds(text))) {
                    labels.add(text);
                }
            }
        }
        for (Edge edge : diagram.edges()) {
            if (edge.isFixed()) {
                edge.labels().stream()
                        .filter(label -> label.width() > 0 && label.height() > 0)
                        .map(Rect::of)
                        .forEach(labels::add);
            }
        }
    }

    List<Rect> labelsNear(Rect window) {
        return labels.near(window);
    }

    int node(int dart) {
        Edge edge = diagram.edge(dart / 2);
        return dart % 2 == 0 ? edge.source() : edge.target();
    }

    List<Integer> dartsAt(int node) {
        return darts.get(node);
    }

    Rect box(int node) {
        return boxes[node];
    }

    /** Returns the rectangle on whose outline a node's edges end. */
    Rect dock(int node) {
        return docks[node];
    }

    Point centre(int node) {
        return diagram.node(node).box().centre();
    }

    boolean isGroup(int node) {
        return diagram.node(node).isGroup();
    }

    boolean isFree(int edge) {
        return !diagram.edge(edge).isFixed();
    }

    /** Returns whether edges must leave from the centre, and so by the middle of a side. */
    boolean isHub(int node) {
        return !ports || boxes[node].isPoint();
    }

    /** Returns whether a node is a group, or overlaps another box. */
    boolean isShared(int node) {
        return isGroup(node)
                || near(boxes[node]).stream().anyMatch(v -> v != node && !isGroup(v) && boxes[v].overlaps(boxes[node]));
    }

    /** Returns whether a dart leaves its node's outline for the inside. */
    boolean isInward(int dart) {
        Rect own = docks[node(dart)];
        Rect other = docks[node(dart ^ 1)];
        return own.holds(other) && !other.holds(own);
    }

    List<Integer> near(Rect window) {
        return index.near(window);
    }

    Role role(int edge, int node) {
        int source = node(2 * edge);
        int target = node(2 * edge + 1);
        if (node == source || node == target) {
            if (!docks[node].equals(boxes[node])) {
                return Role.PASSAGE;
            }
            return isInward(2 * edge + (node == source ? 0 : 1)) ? Role.HOME : Role.END;
        }
        return isGroup(node) || covers(node, source) || covers(node, target) ? Role.PASSAGE : Role.OBSTACLE;
    }

    /** Returns whether two edges may share a point: in a node at which both end, or a group at which either does. */
    boolean hides(int edge, int other, Point point) {
        return hidesAt(2 * edge, other, point)
                || hidesAt(2 * edge + 1, other, point)
                || hidesAt(2 * other, edge, point)
                || hidesAt(2 * other + 1, edge, point);
    }

    /** Returns whether an edge ends at this point, and all other edges of that node do too. */
    boolean isJunction(int edge, Point point) {
        Rect source = docks[node(2 * edge)];
        Rect target = docks[node(2 * edge + 1)];
        return (source.isPoint() && source.holds(point)) || (target.isPoint() && target.holds(point));
    }

    private boolean hidesAt(int dart, int other, Point point) {
        int end = node(dart);
        return (isGroup(end) || end == node(2 * other) || end == node(2 * other + 1)) && boxes[end].holds(point);
    }

    private boolean covers(int node, int end) {
        return !isGroup(end) && (boxes[node].overlaps(boxes[end]) || boxes[node].equals(boxes[end]));
    }
}
