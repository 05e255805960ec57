package org.espalier.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;

/**
 * The oracle: a partial drawing extends exactly if, by pulling edges over vertices (never a fixed edge over a fixed
 * vertex), all independent edges can be made to cross evenly. Schaefer, "Toward a theory of planarity". It does its own
 * geometry, in doubles, and needs general position and no edge through a foreign box.
 */
final class HananiTutte {
    private final List<Point> points = new ArrayList<>();
    private final BitSet freePoints = new BitSet();
    private final List<Segment> segments = new ArrayList<>();

    private record Segment(int from, int to, boolean fixed) {
        boolean touches(Segment other) {
            return from == other.from || from == other.to || to == other.from || to == other.to;
        }
    }

    private HananiTutte(Diagram diagram) {
        Random random = new Random(1);
        for (Node node : diagram.nodes()) {
            freePoints.set(points.size(), !node.isFixed());
            points.add(
                    node.isFixed()
                            ? node.box().centre()
                            : new Point(1000 * random.nextDouble(), 1000 * random.nextDouble()));
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (diagram.edge(e).isFixed()) {
                addFixed(diagram, e);
            }
        }
        splitAtCrossings();
        for (Edge edge : diagram.edges()) {
            if (!edge.isFixed() && !edge.isLoop()) {
                // The bend keeps it off any fixed segment, and away from the crossings on one.
                freePoints.set(points.size());
                points.add(new Point(1000 * random.nextDouble(), 1000 * random.nextDouble()));
                segments.add(new Segment(edge.source(), points.size() - 1, false));
                segments.add(new Segment(edge.target(), points.size() - 1, false));
            }
        }
    }

    static boolean extendsWithoutCrossing(Diagram diagram) {
        return new HananiTutte(diagram).isSolvable();
    }

    private void addFixed(Diagram diagram, int e) {
        Edge edge = diagram.edge(e);
        List<Point> route = diagram.shownPoints(e);
        List<Point> inner = new ArrayList<>(edge.route().bends());
        Box source = diagram.node(edge.source()).box();
        Box target = diagram.node(edge.target()).box();
        if (!source.isPoint()) {
            inner.add(0, exit(source, route.get(0), route.get(1)));
        }
        if (!target.isPoint()) {
            inner.add(exit(target, route.get(route.size() - 1), route.get(route.size() - 2)));
        }
        int last = edge.source();
        for (Point point : inner) {
            points.add(point);
            segments.add(new Segment(last, points.size() - 1, true));
            last = points.size() - 1;
        }
        segments.add(new Segment(last, edge.target(), true));
    }

    private static Point exit(Box box, Point inside, Point outside) {
        double dx = outside.x() - inside.x();
        double dy = outside.y() - inside.y();
        double share = Math.min(
                ((dx > 0 ? box.right() : box.x()) - inside.x()) / dx,
                ((dy > 0 ? box.bottom() : box.y()) - inside.y()) / dy);
        return new Point(inside.x() + share * dx, inside.y() + share * dy);
    }

    private void splitAtCrossings() {
        List<Segment> whole = List.copyOf(segments);
        List<TreeMap<Double, Integer>> stops = new ArrayList<>();
        for (int i = 0; i < whole.size(); i++) {
            Segment own = whole.get(i);
            stops.add(new TreeMap<>(Map.of(1.0, own.to)));
            for (int j = 0; j < i; j++) {
                if (!own.touches(whole.get(j)) && cross(own, whole.get(j))) {
                    double share = shareAtCrossing(own, whole.get(j));
                    stops.get(i).put(share, points.size());
                    stops.get(j).put(shareAtCrossing(whole.get(j), own), points.size());
                    Point from = points.get(own.from);
                    Point to = points.get(own.to);
                    points.add(
                            new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
                }
            }
        }
        segments.clear();
        for (int i = 0; i < whole.size(); i++) {
            int last = whole.get(i).from;
            for (int stop : stops.get(i).values()) {
                segments.add(new Segment(last, stop, true));
                last = stop;
            }
        }
    }

    private double shareAtCrossing(Segment own, Segment other) {
        return side(other, own.from) / (side(other, own.from) - side(other, own.to));
    }

    private double side(Segment segment, int point) {
        Point a = points.get(segment.from);
        Point b = points.get(segment.to);
        Point c = points.get(point);
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private boolean cross(Segment one, Segment other) {
        return side(one, other.from) * side(one, other.to) < 0 && side(other, one.from) * side(other, one.to) < 0;
    }

    /** Gaussian elimination; bit 0 of a row is its right-hand side. */
    private boolean isSolvable() {
        Map<Integer, BitSet> rowByPivot = new HashMap<>();
        for (int e = 0; e < segments.size(); e++) {
            for (int f = 0; f < e; f++) {
                if (segments.get(e).touches(segments.get(f))) {
                    continue;
                }
                BitSet row = new BitSet();
                // Fixed segments no longer cross, but rounding can make two pieces of one line seem to.
                boolean bothFixed = segments.get(e).fixed && segments.get(f).fixed;
                row.set(0, !bothFixed && cross(segments.get(e), segments.get(f)));
                addMoves(row, e, segments.get(f));
                addMoves(row, f, segments.get(e));
                while (row.length() > 1) {
                    BitSet earlier = rowByPivot.putIfAbsent(row.length(), row);
                    if (earlier == null) {
                        break;
                    }
                    row.xor(earlier);
                }
                if (row.length() == 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addMoves(BitSet row, int moved, Segment over) {
        for (int point : new int[] {over.from, over.to}) {
            if (!segments.get(moved).fixed || freePoints.get(point)) {
                row.set(1 + moved * points.size() + point);
            }
        }
    }
}
