package org.espalier.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** The placed part of a diagram in exact numbers, and which members of it count. */
final class Scene {
    final Diagram diagram;
    final Frame[] frames;

    /** In the order of the edges, and along each edge. */
    final List<Segment> segments = new ArrayList<>();

    final Fans fans;
    final HullTree segmentTree;

    private final boolean allCount;
    private final List<List<ExactPoint>> paths = new ArrayList<>();

    private Scene(Diagram diagram, boolean allCount, Predicate<Edge> chosen, Function<Edge, Route> routeOf, Pace pace) {
        this.diagram = diagram;
        this.allCount = allCount;
        frames = new Frame[diagram.nodes().size()];
        ExactPoint[] centres = new ExactPoint[frames.length];
        for (int v = 0; v < frames.length; v++) {
            Box box = diagram.node(v).box();
            frames[v] = Frame.of(box);
            centres[v] = frames[v].low().plusHalf(box.width(), box.height());
        }
        for (Edge edge : diagram.edges()) {
            pace.poll();
            boolean drawn = chosen.test(edge)
                    && diagram.node(edge.source()).isPlaced()
                    && diagram.node(edge.target()).isPlaced();
            List<ExactPoint> path =
                    drawn ? trace(centres[edge.source()], routeOf.apply(edge), centres[edge.target()]) : List.of();
            for (int step = 0; step + 1 < path.size(); step++) {
                segments.add(Segment.of(paths.size(), step, path.get(step), path.get(step + 1)));
            }
            paths.add(path);
        }
        fans = new Fans(diagram, frames, segments, paths);
        segmentTree = HullTree.ofSegments(segments, fans.fanOf(), pace);
    }

    static Scene ofRoutes(Diagram diagram, boolean allCount, Pace pace) {
        return new Scene(diagram, allCount, edge -> true, Edge::route, pace);
    }

    /** Returns the free edges' routes, which count, and the curves of the curved fixed edges. */
    static Scene ofCurves(Diagram diagram, Pace pace) {
        return new Scene(
                diagram,
                false,
                edge -> !edge.isFixed() || !edge.curve().isEmpty(),
                edge -> edge.isFixed() ? edge.shown() : edge.route(),
                pace);
    }

    boolean nodeCounts(int node) {
        return diagram.node(node).isPlaced() && (allCount || !diagram.node(node).isFixed());
    }

    boolean edgeCounts(int edge) {
        return (allCount || !diagram.edge(edge).isFixed()) && !paths.get(edge).isEmpty();
    }

    /** Returns an edge's points, with none repeated in a row; empty if it is not drawn. */
    List<ExactPoint> path(int edge) {
        return paths.get(edge);
    }

    private static List<ExactPoint> trace(ExactPoint source, Route route, ExactPoint target) {
        List<ExactPoint> path = new ArrayList<>(route.bends().size() + 2);
        path.add(source.plus(route.sourcePort().x(), route.sourcePort().y()));
        for (Point bend : route.bends()) {
            extend(path, ExactPoint.of(bend.x(), bend.y()));
        }
        extend(path, target.plus(route.targetPort().x(), route.targetPort().y()));
        return path;
    }

    private static void extend(List<ExactPoint> path, ExactPoint point) {
        if (!path.get(path.size() - 1).equals(point)) {
            path.add(point);
        }
    }
}
