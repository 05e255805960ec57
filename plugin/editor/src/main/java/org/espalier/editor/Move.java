package org.espalier.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.render.Boxes;

/** Shifts nodes. A group takes its content along, an edge moves if both its ends do, and frames grow to fit. */
final class Move {
    private static final double FRAME_MARGIN = 15;

    private final Draft start;
    private final BitSet moved;

    Move(Draft start, List<Integer> nodes) {
        this.start = start;
        moved = start.withContent(nodes);
    }

    Draft by(double dx, double dy) {
        List<Node> nodes = new ArrayList<>(start.diagram().nodes());
        List<Box> boxes = new ArrayList<>(start.boxes());
        moved.stream().forEach(v -> {
            Box box = boxes.get(v);
            boxes.set(v, new Box(box.x() + dx, box.y() + dy, box.width(), box.height()));
            nodes.set(v, nodes.get(v).at(boxes.get(v)));
        });
        growFrames(nodes, boxes);
        List<Edge> edges = start.diagram().edges().stream()
                .map(edge -> follow(edge, dx, dy))
                .toList();
        return new Draft(start.document(), Diagram.of(nodes, edges), boxes, start.layering());
    }

    private void growFrames(List<Node> nodes, List<Box> boxes) {
        BitSet changed = (BitSet) moved.clone();
        // Content is listed after its group, so going backwards reaches every outer frame.
        for (int v = changed.length() - 1; v >= 0; v = changed.previousSetBit(v - 1)) {
            int parent = nodes.get(v).parent();
            if (parent == Node.NO_PARENT || !nodes.get(parent).isPlaced()) {
                continue;
            }
            boolean carried = moved.get(parent) && start.diagram().node(v).isPlaced();
            if (!carried && !Boxes.holds(boxes.get(parent), boxes.get(v))) {
                boxes.set(parent, Boxes.union(boxes.get(parent), Boxes.grown(boxes.get(v), FRAME_MARGIN)));
                nodes.set(parent, nodes.get(parent).at(boxes.get(parent)));
                changed.set(parent);
            }
        }
    }

    private Edge follow(Edge edge, double dx, double dy) {
        int source = moved.get(edge.source()) ? 1 : 0;
        int target = moved.get(edge.target()) ? 1 : 0;
        if (source + target == 0) {
            return edge;
        }
        if (!Boxes.isPlaced(start.diagram(), edge)) {
            // Its bends belong to the pile that the node came from.
            return edge.along(Route.STRAIGHT);
        }
        Route route = edge.route();
        List<Point> bends = source == target ? shifted(route.bends(), dx, dy, 1, 1) : route.bends();
        return edge.along(new Route(route.sourcePort(), bends, route.targetPort()))
                .withCurve(shifted(edge.curve(), dx, dy, source, target));
    }

    /** Shifts each point by a share of the offset, which runs evenly from the first share to the last. */
    private static List<Point> shifted(List<Point> points, double dx, double dy, double first, double last) {
        List<Point> result = new ArrayList<>();
        for (Point point : points) {
            double share = first + (last - first) * (result.size() + 1) / (points.size() + 1);
            result.add(new Point(point.x() + share * dx, point.y() + share * dy));
        }
        return result;
    }
}
