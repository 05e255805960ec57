package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * Turns a plane drawing with a node at each crossing back into a drawing of the edges that cross. Each edge cuts the
 * corner at such a node, so that the two cross properly, or not at all if they only touched, and can move apart.
 */
final class Splice {
    private static final double SHARE_OF_SEGMENT = 0.3;
    private static final int MOST_TRIES = 8;

    private Splice() {}

    /**
     * Returns the drawing, with cuts that are small enough for the rule if any are.
     *
     * @param pieces its first nodes are those of the input
     * @param paths for each edge of the input its darts in the pieces; those of fixed edges are not read
     */
    static Stages joined(
            Diagram input, Diagram pieces, List<List<Integer>> paths, double gap, Function<Diagram, Stages> stages) {
        Stages joined = stages.apply(joined(input, pieces, paths, gap / 2)).asGiven();
        for (int tries = 1; tries < MOST_TRIES && joined.crossedEdges() > 0; tries++) {
            joined = stages.apply(joined(input, pieces, paths, Math.scalb(gap, -1 - 3 * tries)))
                    .asGiven();
        }
        return joined;
    }

    private static Diagram joined(Diagram input, Diagram pieces, List<List<Integer>> paths, double longestCut) {
        double[] cuts = new double[pieces.nodes().size()];
        Arrays.fill(cuts, longestCut);
        for (int dart = 0; dart < 2 * pieces.edges().size(); dart++) {
            List<Point> points = pointsOf(pieces, dart);
            int node = originOf(pieces, dart);
            cuts[node] = Math.min(cuts[node], SHARE_OF_SEGMENT * points.get(0).distanceTo(points.get(1)));
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : input.edges()) {
            edges.add(edge.isFixed() ? edge : edge.along(routeOf(pieces, paths.get(edges.size()), cuts)));
        }
        return Diagram.of(pieces.nodes().subList(0, input.nodes().size()), edges)
                .withFixedPartOf(input);
    }

    private static Route routeOf(Diagram pieces, List<Integer> path, double[] cuts) {
        List<Point> bends = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            int dart = path.get(i);
            List<Point> points = pointsOf(pieces, dart);
            int last = points.size() - 1;
            if (i > 0) {
                bends.add(towards(points.get(0), points.get(1), cuts[originOf(pieces, dart)]));
            }
            bends.addAll(points.subList(1, last));
            if (i + 1 < path.size()) {
                bends.add(towards(points.get(last), points.get(last - 1), cuts[originOf(pieces, dart ^ 1)]));
            }
        }
        return new Route(portOf(pieces, path.get(0)), bends, portOf(pieces, path.get(path.size() - 1) ^ 1));
    }

    private static Point towards(Point from, Point to, double distance) {
        double share = distance / from.distanceTo(to);
        return share > 0
                ? new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()))
                : from;
    }

    private static List<Point> pointsOf(Diagram pieces, int dart) {
        List<Point> points = new ArrayList<>(pieces.shownPoints(dart / 2));
        if (dart % 2 == 1) {
            Collections.reverse(points);
        }
        return points;
    }

    private static int originOf(Diagram pieces, int dart) {
        return dart % 2 == 0
                ? pieces.edge(dart / 2).source()
                : pieces.edge(dart / 2).target();
    }

    private static Point portOf(Diagram pieces, int dart) {
        Route route = pieces.edge(dart / 2).route();
        return dart % 2 == 0 ? route.sourcePort() : route.targetPort();
    }
}
