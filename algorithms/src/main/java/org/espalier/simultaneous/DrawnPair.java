package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Point;
import org.espalier.topology.Rotation;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * Reads a drawing of a pair as hints for the search: the order of the darts, and scaffolding that nests each graph's
 * components as they are drawn. Each component is tied to what a ray from its lowest point meets first. Plain doubles
 * do, since a wrong hint costs only likeness to the drawing.
 */
final class DrawnPair {
    /** Heights are measured on a slant, so that no usual segment is level. */
    private static final double SLANT = 0.0123456789;

    /** The ray passes above the lowest point by this share of the component's height. */
    private static final double LIFT = 1e-6;

    /** The place that follows a dart counter-clockwise, or -1 for that round a bare vertex. */
    private record Corner(int vertex, int dart) {}

    /** A piece of an edge, with the dart that runs up it. */
    private record Segment(Point low, Point high, int dart) {
        double xAt(double y) {
            return low.y() <= y && y < high.y()
                    ? low.x() + (high.x() - low.x()) * (y - low.y()) / (high.y() - low.y())
                    : Double.NaN;
        }
    }

    private final Diagram drawn;
    private final Pair pair;
    private final List<List<Integer>> rings = new ArrayList<>();
    private final IntList origins = new IntList();
    private final List<Layer> layers = new ArrayList<>();

    DrawnPair(Diagram drawn, Pair pair) {
        this.drawn = drawn;
        this.pair = pair;
        for (int v = 0; v < pair.vertexCount(); v++) {
            List<Integer> darts = Arrays.stream(pair.union().darts(v)).boxed().toList();
            rings.add(Rotation.at(drawn.node(v).box(), darts, drawn::shownPoints));
        }
    }

    /** Returns the pair with scaffolding as drawn. If the drawing has faults, that may leave it no embedding. */
    Pair tiedAsDrawn(Effort effort) {
        Pair.SIDES.forEach(side -> tie(side, effort));
        return Scaffolding.connect(pair.with(origins, layers));
    }

    /** Returns the rings of one side of the pair with scaffolding. Darts that have no drawn place come last. */
    int[][] hint(Pair connected, Layer side) {
        int known = pair.union().dartCount() + origins.size();
        int[][] hint = new int[rings.size()][];
        Arrays.setAll(
                hint,
                v -> IntStream.concat(
                                rings.get(v).stream().mapToInt(Integer::intValue),
                                Arrays.stream(connected.union().darts(v)).filter(dart -> dart >= known))
                        .filter(dart -> connected.has(side, dart >> 1))
                        .toArray());
        return hint;
    }

    private void tie(Layer side, Effort effort) {
        DisjointSets components = pair.components(side);
        List<Segment> segments = segments(side);
        double[] bottom = new double[pair.vertexCount()];
        Arrays.setAll(bottom, v -> centre(v).y());
        double[] top = bottom.clone();
        int[] owner = new int[segments.size()];
        for (int i = 0; i < owner.length; i++) {
            owner[i] = components.find(pair.union().origin(segments.get(i).dart()));
            bottom[owner[i]] = Math.min(bottom[owner[i]], segments.get(i).low().y());
            top[owner[i]] = Math.max(top[owner[i]], segments.get(i).high().y());
        }
        List<Integer> roots = IntStream.range(0, bottom.length)
                .filter(v -> components.find(v) == v)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> bottom[v]))
                .toList();
        Corner outside = null;
        for (int root : roots) {
            effort.spend(2L * owner.length);
            double y = bottom[root] + LIFT * (top[root] - bottom[root]);
            Corner own = new Corner(root, -1);
            double x = centre(root).x();
            for (int i = 0; i < owner.length; i++) {
                double at = owner[i] == root ? segments.get(i).xAt(y) : Double.NaN;
                if (!Double.isNaN(at) && (own.dart() < 0 || at < x)) {
                    x = at;
                    own = leftOf(segments.get(i).dart());
                }
            }
            Corner host = outside;
            double nearest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < owner.length; i++) {
                double at = segments.get(i).xAt(y);
                if (at < x && at > nearest) {
                    nearest = at;
                    host = leftOf(segments.get(i).dart() ^ 1);
                }
            }
            outside = outside == null ? own : outside;
            if (host != null && components.find(host.vertex()) != components.find(root)) {
                components.join(host.vertex(), root);
                layers.add(side);
                attach(own);
                attach(host);
            }
        }
    }

    private Corner leftOf(int dart) {
        return new Corner(pair.union().origin(dart), dart);
    }

    private void attach(Corner corner) {
        List<Integer> ring = rings.get(corner.vertex());
        ring.add(ring.indexOf(corner.dart()) + 1, pair.union().dartCount() + origins.size());
        origins.add(corner.vertex());
    }

    private List<Segment> segments(Layer side) {
        List<Segment> segments = new ArrayList<>();
        for (int edge : pair.edgesOf(side)) {
            List<Point> line = new ArrayList<>();
            line.add(centre(pair.union().origin(2 * edge)));
            drawn.shownPoints(edge).forEach(point -> line.add(slanted(point)));
            line.add(centre(pair.union().target(2 * edge)));
            for (int i = 1; i < line.size(); i++) {
                Point from = line.get(i - 1);
                Point to = line.get(i);
                if (from.y() != to.y()) {
                    segments.add(
                            from.y() < to.y() ? new Segment(from, to, 2 * edge) : new Segment(to, from, 2 * edge + 1));
                }
            }
        }
        return segments;
    }

    private Point centre(int vertex) {
        return slanted(drawn.node(vertex).box().centre());
    }

    private static Point slanted(Point point) {
        return new Point(point.x(), point.y() + SLANT * point.x());
    }
}
