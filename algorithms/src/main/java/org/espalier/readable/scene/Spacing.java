package org.espalier.readable.scene;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;

/**
 * The scale of a drawing, measured on its fixed part, so that what is new looks like what was there.
 *
 * @param size the side of a typical box
 * @param edgeLength the typical length of an edge between the outlines of its ends
 * @param gap the room to keep between an edge and anything else
 * @param orthogonal whether most fixed segments are parallel to an axis
 */
public record Spacing(double size, double edgeLength, double gap, boolean orthogonal) {
    /** The height of the title bar that editors draw at the top of a group. */
    public static final double TITLE_HEIGHT = 22;

    /** Editors show one unit as one pixel, and lines nearer than this merge. */
    private static final double PIXELS_APART = 2.2;

    private static final double DEFAULT_LENGTH = 60;
    private static final int ENOUGH_SAMPLES = 8;

    public static Spacing of(Diagram diagram, Adjacency graph, OptionalDouble askedGap) {
        double size = median(
                diagram.nodes().stream()
                        .filter(node -> !node.isGroup())
                        .mapToDouble(node -> Math.sqrt(node.box().width())
                                * Math.sqrt(node.box().height())),
                0);
        double[] lengths = lengthsBetweenFixedNodes(diagram, graph).sorted().toArray();
        double length = median(Arrays.stream(lengths), size > 0 ? 2.2 * size : DEFAULT_LENGTH);
        double share = sideOfShare(diagram);
        if (share > 0) {
            length = Math.min(length, Math.max(1.5 * share, 2 * size));
        }
        length = Math.max(length, Math.min(0.6 * size, DEFAULT_LENGTH / 2));
        double natural = size > 0 ? Math.max(Math.min(0.2 * length, 0.4 * size), Math.min(8, 0.5 * size)) : length / 14;
        // A drawing with small boxes far apart is seen from afar, where a gap that suits the boxes would vanish.
        double fromAfar = lengths.length == 0 ? 0 : Math.min(length / 30, lengths[lengths.length / 10] / 5);
        double gap = askedGap.orElse(Math.max(fromAfar, Math.min(natural, Math.max(20, size / 10))));
        return new Spacing(size, Math.max(length, 2 * gap), gap, isOrthogonal(diagram));
    }

    /** Returns the typical distance between the centres of neighbours; all prices are multiples of it. */
    public double unit() {
        return size + edgeLength;
    }

    /** Returns the distance under which two things no longer look separate. */
    public double tight() {
        return Math.max(0.15 * gap, Math.min(PIXELS_APART, 0.6 * gap));
    }

    /** Returns the distance up to which two boxes push each other away. */
    public double room() {
        return Math.max(1.5 * gap, 0.65 * edgeLength);
    }

    /** Returns the finest step of a move: a power of two, so that coordinates are short decimals. */
    public double quantum() {
        return Math.scalb(1.0, Math.getExponent(Math.min(gap / 6, unit() / 48)));
    }

    /** Grows a region round each fixed node; where two regions meet, their distance is shared among the hops. */
    private static DoubleStream lengthsBetweenFixedNodes(Diagram diagram, Adjacency graph) {
        int[] nearest = new int[graph.nodeCount()];
        int[] hops = new int[graph.nodeCount()];
        Arrays.fill(nearest, -1);
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        for (int v = 0; v < nearest.length; v++) {
            if (diagram.node(v).isFixed() && !diagram.node(v).isGroup()) {
                nearest[v] = v;
                queue.add(v);
            }
        }
        while (!queue.isEmpty()) {
            int v = queue.remove();
            for (int e : graph.edgesAt(v)) {
                int w = graph.opposite(e, v);
                if (nearest[w] < 0 && !diagram.node(w).isGroup()) {
                    nearest[w] = nearest[v];
                    hops[w] = hops[v] + 1;
                    queue.add(w);
                }
            }
        }
        DoubleStream.Builder direct = DoubleStream.builder();
        DoubleStream.Builder all = DoubleStream.builder();
        int directCount = 0;
        for (int e = 0; e < graph.edgeCount(); e++) {
            int a = nearest[graph.source(e)];
            int b = nearest[graph.target(e)];
            if (a >= 0 && b >= 0 && a != b) {
                int steps = hops[graph.source(e)] + hops[graph.target(e)] + 1;
                double length =
                        lengthPerStep(diagram.node(a).box(), diagram.node(b).box(), steps);
                if (length > 0) {
                    all.add(length);
                    if (steps == 1) {
                        direct.add(length);
                        directCount++;
                    }
                }
            }
        }
        return directCount >= ENOUGH_SAMPLES ? direct.build() : all.build();
    }

    private static double lengthPerStep(Box a, Box b, int steps) {
        double dx = b.centre().x() - a.centre().x();
        double dy = b.centre().y() - a.centre().y();
        double inside = Shapes.reach(a.width() / 2, a.height() / 2, dx, dy)
                + Shapes.reach(b.width() / 2, b.height() / 2, dx, dy);
        // A path of several edges is seldom straight.
        double winding = steps == 1 ? 1 : 1.2;
        return winding * Math.sqrt(dx * dx + dy * dy) / steps - inside;
    }

    /** Returns the side of the square that each fixed node has to itself, or 0 if there are too few to say. */
    private static double sideOfShare(Diagram diagram) {
        List<Box> boxes =
                diagram.nodes().stream().filter(Node::isFixed).map(Node::box).toList();
        if (boxes.size() < ENOUGH_SAMPLES) {
            return 0;
        }
        Box all = Shapes.bounds(boxes);
        double longer = Math.max(all.width(), all.height());
        return Math.max(Math.sqrt(all.width() / boxes.size()) * Math.sqrt(all.height()), longer / boxes.size());
    }

    /** Returns whether most fixed segments are parallel to an axis. */
    public static boolean isOrthogonal(Diagram diagram) {
        int upright = 0;
        int all = 0;
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (diagram.edge(e).isFixed() && diagram.edge(e).curve().isEmpty()) {
                List<Point> points = diagram.shownPoints(e);
                for (int i = 1; i < points.size(); i++) {
                    Point from = points.get(i - 1);
                    all++;
                    upright += Shapes.isUpright(
                                    points.get(i).x() - from.x(), points.get(i).y() - from.y())
                            ? 1
                            : 0;
                }
            }
        }
        return all >= 2 && upright >= 0.6 * all;
    }

    private static double median(DoubleStream values, double otherwise) {
        double[] sorted = values.toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? otherwise : sorted[sorted.length / 2];
    }
}
