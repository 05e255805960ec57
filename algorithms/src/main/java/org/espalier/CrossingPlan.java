package org.espalier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.oneplanar.Crossing;

/** A diagram with a point node at each of some planned crossings. On a fixed edge that node is fixed too. */
final class CrossingPlan {
    /** Where on a segment a crossing is tried, as shares of its length. */
    private static final double[] PLACES = {0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92};

    private final Diagram input;
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final List<List<Integer>> paths = new ArrayList<>();

    CrossingPlan(Diagram input, List<Crossing> crossings) {
        this.input = input;
        nodes = new ArrayList<>(input.nodes());
        edges = new ArrayList<>(input.edges());
        IntStream.range(0, edges.size()).forEach(e -> paths.add(List.of(2 * e)));
        for (Crossing crossing : crossings) {
            nodes.add(Node.free("a crossing", 0, 0));
            split(crossing.edge());
            split(crossing.other());
        }
    }

    Diagram diagram() {
        return Diagram.of(nodes, edges);
    }

    /** Returns for each edge of the input its darts. */
    List<List<Integer>> paths() {
        return paths;
    }

    private void split(int index) {
        Edge edge = input.edge(index);
        int node = nodes.size() - 1;
        paths.set(index, List.of(2 * index, 2 * edges.size()));
        if (!edge.isFixed()) {
            edges.set(index, Edge.free(edge.source(), node));
            edges.add(Edge.free(node, edge.target()));
            return;
        }
        List<Point> points = input.shownPoints(index);
        Spot spot = roomiest(points);
        nodes.set(node, Node.fixed("a crossing", Box.around(spot.place(), 0, 0)));
        edges.set(
                index,
                Edge.fixed(
                        edge.source(),
                        node,
                        new Route(edge.route().sourcePort(), points.subList(1, spot.segment() + 1), Point.ORIGIN)));
        edges.add(Edge.fixed(
                node,
                edge.target(),
                new Route(
                        Point.ORIGIN,
                        points.subList(spot.segment() + 1, points.size() - 1),
                        edge.route().targetPort())));
    }

    private record Spot(int segment, Point place) {}

    /** Returns the place on a polyline that is farthest from the fixed boxes and from its own bends. */
    private Spot roomiest(List<Point> points) {
        Spot best = new Spot(0, points.get(0));
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i + 1 < points.size(); i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            for (double share : PLACES) {
                Point place = new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
                double room = Math.min(share, 1 - share) * from.distanceTo(to);
                for (int v = 0; v < input.nodes().size() && room > most; v++) {
                    room = Math.min(room, roomFrom(input.node(v), place, from, to));
                }
                if (room > most) {
                    most = room;
                    best = new Spot(i, place);
                }
            }
        }
        return best;
    }

    /** A frame or backdrop that holds the whole segment is not in the way. */
    private static double roomFrom(Node node, Point place, Point from, Point to) {
        boolean ignored = !node.isFixed()
                || node.isGroup()
                || (outside(node.box(), from) < 0
                        && outside(node.box(), to) < 0
                        && !from.equals(node.box().centre())
                        && !to.equals(node.box().centre()));
        return ignored ? Double.POSITIVE_INFINITY : outside(node.box(), place);
    }

    private static double outside(Box box, Point point) {
        return Math.max(
                Math.max(box.x() - point.x(), point.x() - box.right()),
                Math.max(box.y() - point.y(), point.y() - box.bottom()));
    }
}
