package org.espalier.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** The placed part of a diagram in exact numbers, and which members of it count. */
final class Scene {
    final Diagram diagram;
    final Frame[] frames;

    /** In the order of the edges, and along each edge. */
    final List<Segment> segments = new ArrayList<>();

    private final BitSet countedNodes = new BitSet();
    private final BitSet countedEdges = new BitSet();
    private final List<List<ExactPoint>> paths = new ArrayList<>();
    private final int[] bends;

    /** Takes the points of each edge, ends included, or none if it is not drawn. The diagram gives all but geometry. */
    Scene(Diagram diagram, boolean allCount, Frame[] frames, IntFunction<List<ExactPoint>> pointsOf, Pace pace) {
        this.diagram = diagram;
        this.frames = frames;
        for (int v = 0; v < frames.length; v++) {
            if (diagram.node(v).isPlaced() && (allCount || !diagram.node(v).isFixed())) {
                countedNodes.set(v);
            }
        }
        bends = new int[diagram.edges().size()];
        for (int e = 0; e < bends.length; e++) {
            pace.poll();
            Edge edge = diagram.edge(e);
            boolean placed = diagram.node(edge.source()).isPlaced()
                    && diagram.node(edge.target()).isPlaced();
            List<ExactPoint> points = placed ? pointsOf.apply(e) : List.of();
            bends[e] = Math.max(0, points.size() - 2);
            List<ExactPoint> path = withoutRepeats(points);
            for (int step = 0; step + 1 < path.size(); step++) {
                segments.add(Segment.of(e, step, path.get(step), path.get(step + 1)));
            }
            paths.add(path);
            if (!path.isEmpty() && (allCount || !edge.isFixed())) {
                countedEdges.set(e);
            }
        }
    }

    private static Scene of(
            Diagram diagram, boolean allCount, Predicate<Edge> chosen, Function<Edge, Route> routeOf, Pace pace) {
        Frame[] frames = new Frame[diagram.nodes().size()];
        Arrays.setAll(frames, v -> Frame.of(diagram.node(v).box()));
        IntFunction<List<ExactPoint>> pointsOf = e -> {
            Edge edge = diagram.edge(e);
            return chosen.test(edge)
                    ? trace(frames[edge.source()].centre(), routeOf.apply(edge), frames[edge.target()].centre())
                    : List.of();
        };
        return new Scene(diagram, allCount, frames, pointsOf, pace);
    }

    static Scene ofRoutes(Diagram diagram, boolean allCount, Pace pace) {
        return of(diagram, allCount, edge -> true, Edge::route, pace);
    }

    /** Returns the free edges' routes, which count, and the curves of the curved fixed edges. */
    static Scene ofCurves(Diagram diagram, Pace pace) {
        return of(
                diagram,
                false,
                edge -> !edge.isFixed() || !edge.curve().isEmpty(),
                edge -> edge.isFixed() ? edge.shown() : edge.route(),
                pace);
    }

    boolean nodeCounts(int node) {
        return countedNodes.get(node);
    }

    boolean edgeCounts(int edge) {
        return countedEdges.get(edge);
    }

    /** Returns an edge's points, with none repeated in a row; empty if it is not drawn. */
    List<ExactPoint> path(int edge) {
        return paths.get(edge);
    }

    int bends(int edge) {
        return bends[edge];
    }

    Fans findFans() {
        return new Fans(diagram, frames, segments, paths);
    }

    /** Returns where two segments cross in plain sight, if they do. A shared stretch stands for its smaller end. */
    @Nullable
    ExactPoint crossing(Segment one, Segment other) {
        List<ExactPoint> shared = one.shared(other);
        return !shared.isEmpty() && isInSight(one, other, shared) ? shared.get(0) : null;
    }

    /** Returns whether the point or stretch that two segments share is neither a mere bend nor hidden by a box. */
    boolean isInSight(Segment one, Segment other, List<ExactPoint> shared) {
        if (shared.size() == 1 && one.adjoins(other)) {
            return false;
        }
        ExactPoint last = shared.get(shared.size() - 1);
        return !isHidden(one, other, frame -> frame.contains(shared.get(0)) && frame.contains(last));
    }

    /** Returns whether one of the boxes that hide where these two meet holds the place. */
    boolean isHidden(Segment one, Segment other, Predicate<Frame> holdsPlace) {
        Edge first = diagram.edge(one.edge());
        Edge second = diagram.edge(other.edge());
        return hides(first.source(), second, holdsPlace)
                || hides(first.target(), second, holdsPlace)
                || hides(second.source(), first, holdsPlace)
                || hides(second.target(), first, holdsPlace);
    }

    private boolean hides(int end, Edge other, Predicate<Frame> holdsPlace) {
        return (end == other.source()
                        || end == other.target()
                        || diagram.node(end).isGroup())
                && holdsPlace.test(frames[end]);
    }

    private static List<ExactPoint> trace(ExactPoint source, Route route, ExactPoint target) {
        List<ExactPoint> points = new ArrayList<>(route.bends().size() + 2);
        points.add(source.plus(route.sourcePort().x(), route.sourcePort().y()));
        for (Point bend : route.bends()) {
            points.add(ExactPoint.of(bend.x(), bend.y()));
        }
        points.add(target.plus(route.targetPort().x(), route.targetPort().y()));
        return points;
    }

    private static List<ExactPoint> withoutRepeats(List<ExactPoint> points) {
        List<ExactPoint> path = new ArrayList<>(points.size());
        for (ExactPoint point : points) {
            if (path.isEmpty() || !path.get(path.size() - 1).equals(point)) {
                path.add(point);
            }
        }
        return path;
    }
}
