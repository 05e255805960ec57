package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Edge;
import org.espalier.model.Point;

/** The edges as they run at the moment. The fixed ones are there from the start; a free one may be absent. */
final class Canvas {
    final Site site;

    private final Buckets<Piece> index;
    private final List<List<Point>> paths = new ArrayList<>();
    private final List<List<Piece>> pieces = new ArrayList<>();

    Canvas(Site site) {
        this.site = site;
        int count = site.diagram.edges().size();
        int segments = site.diagram.edges().stream()
                .mapToInt(edge -> 1 + edge.shown().bends().size())
                .sum();
        index = new Buckets<>(site.area, 2 * segments, piece -> piece.bounds);
        for (int e = 0; e < count; e++) {
            paths.add(List.of());
            pieces.add(new ArrayList<>());
            Edge edge = site.diagram.edge(e);
            if (edge.isFixed()) {
                lay(e, Paths.tidy(site.diagram.shownPoints(e)));
                if (!edge.curve().isEmpty()) {
                    addControlPolygon(e, edge);
                }
            }
        }
    }

    int edgeCount() {
        return paths.size();
    }

    /** Returns the points of an edge; none if it is absent. */
    List<Point> path(int edge) {
        return paths.get(edge);
    }

    /** Returns the points of a dart's edge, from that end on. */
    List<Point> pathFrom(int dart) {
        return dart % 2 == 0 ? path(dart / 2) : Paths.reversed(path(dart / 2));
    }

    List<Piece> pieces(int edge) {
        return pieces.get(edge);
    }

    List<Piece> near(Rect window) {
        return index.near(window);
    }

    /** Replaces the path of an edge. The index is touched only where the two differ. */
    void lay(int edge, List<Point> path) {
        List<Piece> own = pieces.get(edge);
        int count = Math.max(0, path.size() - 1);
        int common = Math.min(count, own.size());
        int head = 0;
        while (head < common && isSegment(own.get(head), path, head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && isSegment(own.get(own.size() - 1 - tail), path, count - 1 - tail)) {
            tail++;
        }
        List<Piece> changed = own.subList(head, own.size() - tail);
        changed.forEach(index::remove);
        changed.clear();
        for (int i = head; i < count - tail; i++) {
            Piece piece = new Piece(edge, path.get(i), path.get(i + 1));
            index.add(piece);
            changed.add(piece);
        }
        paths.set(edge, count == 0 ? List.of() : path);
    }

    /** Returns an edge's path with the points from first to last, both included, replaced. */
    List<Point> spliced(int edge, int first, int last, List<Point> stretch) {
        List<Point> old = path(edge);
        List<Point> path = new ArrayList<>(old.subList(0, first));
        path.addAll(stretch);
        path.addAll(old.subList(last + 1, old.size()));
        return path;
    }

    /** Hides the pieces between two points of an edge from pricing, or shows them again. */
    void setLifted(int edge, int first, int last, boolean lifted) {
        for (Piece piece : pieces.get(edge).subList(first, last)) {
            piece.lifted = lifted;
        }
    }

    private void addControlPolygon(int e, Edge edge) {
        List<Point> points = Paths.tidy(edge.route()
                .points(
                        site.diagram.node(edge.source()).box(),
                        site.diagram.node(edge.target()).box()));
        for (int i = 1; i < points.size(); i++) {
            index.add(new Piece(e, points.get(i - 1), points.get(i)));
        }
    }

    private static boolean isSegment(Piece piece, List<Point> path, int step) {
        return piece.from.equals(path.get(step)) && piece.to.equals(path.get(step + 1));
    }
}
