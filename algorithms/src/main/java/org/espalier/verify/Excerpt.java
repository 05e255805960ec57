package org.espalier.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * The free part of a diagram with all that may meet it, in the same order. It has the same counts as the whole, and is
 * found by bounds in one linear pass, so that the rest needs no exact points and no trees.
 */
final class Excerpt {
    /** Covers the two roundings in the end of a route many times over, relative to each term. */
    private static final double MARGIN = 0x1p-48;

    private static final int MAX_GRID_SIDE = 1024;

    private final Diagram whole;
    private final BitSet nodes = new BitSet();
    private final BitSet edges = new BitSet();

    /** Fixed edges are taken along the given polyline. */
    Excerpt(Diagram whole, Function<Edge, Route> fixedRoute, Pace pace) {
        this.whole = whole;
        int nodeCount = whole.nodes().size();
        int edgeCount = whole.edges().size();
        if (isLargelyFree()) {
            nodes.set(0, nodeCount);
            edges.set(0, edgeCount);
            return;
        }
        int side = (int) Math.min(MAX_GRID_SIDE, 1 + Math.sqrt((double) nodeCount + edgeCount));
        Footprint free = new Footprint(freeBounds(), side);
        for (int e = 0; e < edgeCount; e++) {
            pace.poll();
            Edge edge = whole.edge(e);
            if (!edge.isFixed() || free.mayMeet(bounds(edge, fixedRoute.apply(edge)))) {
                edges.set(e);
                nodes.set(edge.source());
                nodes.set(edge.target());
            }
        }
        // Parents come before their children.
        for (int v = nodeCount - 1; v >= 0; v--) {
            Node node = whole.node(v);
            if (nodes.get(v) || !node.isFixed() || free.mayMeet(bounds(node.box()))) {
                nodes.set(v);
                if (node.parent() != Node.NO_PARENT) {
                    nodes.set(node.parent());
                }
            }
        }
    }

    Diagram diagram() {
        if (nodes.cardinality() == whole.nodes().size()
                && edges.cardinality() == whole.edges().size()) {
            return whole;
        }
        int[] index = new int[whole.nodes().size()];
        List<Node> ownNodes = new ArrayList<>();
        for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
            Node node = whole.node(v);
            index[v] = ownNodes.size();
            ownNodes.add(node.parent() == Node.NO_PARENT ? node : node.inGroup(index[node.parent()]));
        }
        List<Edge> ownEdges = new ArrayList<>();
        for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
            Edge edge = whole.edge(e);
            ownEdges.add(Edge.fixed(index[edge.source()], index[edge.target()], edge.route())
                    .withCurve(edge.curve())
                    .withFixed(edge.isFixed()));
        }
        return Diagram.of(ownNodes, ownEdges);
    }

    /** Turns an inspection of the excerpt into that of the whole. */
    Inspection inWhole(Inspection own) {
        return new Inspection(
                own.counts(),
                own.crossingPoints(),
                inWhole(own.crossedEdges(), edges),
                inWhole(own.crowdedNodes(), nodes));
    }

    private static List<Integer> inWhole(List<Integer> own, BitSet kept) {
        if (own.isEmpty()) {
            return own;
        }
        int[] indices = kept.stream().toArray();
        return own.stream().map(index -> indices[index]).toList();
    }

    /** Then nearly all is close to something free, and choosing would only cost time. */
    private boolean isLargelyFree() {
        int free = 0;
        for (Edge edge : whole.edges()) {
            free += edge.isFixed() ? 0 : 1;
        }
        return free > whole.edges().size() / 2;
    }

    private List<Extent> freeBounds() {
        List<Extent> bounds = new ArrayList<>();
        for (Node node : whole.nodes()) {
            if (!node.isFixed() && node.isPlaced()) {
                bounds.add(bounds(node.box()));
            }
        }
        for (Edge edge : whole.edges()) {
            if (!edge.isFixed()
                    && whole.node(edge.source()).isPlaced()
                    && whole.node(edge.target()).isPlaced()) {
                bounds.add(bounds(edge, edge.route()));
            }
        }
        return bounds;
    }

    /** Rounding to the nearest double keeps order, so a side that is rounded once needs no margin. */
    private static Extent bounds(Box box) {
        Extent bounds = new Extent();
        bounds.add(box.x(), box.y());
        bounds.add(box.right(), box.bottom());
        return bounds;
    }

    private Extent bounds(Edge edge, Route route) {
        Extent bounds = new Extent();
        addEnd(bounds, whole.node(edge.source()).box(), route.sourcePort());
        addEnd(bounds, whole.node(edge.target()).box(), route.targetPort());
        for (int i = 0; i < route.bends().size(); i++) {
            Point bend = route.bends().get(i);
            bounds.add(bend.x(), bend.y());
        }
        return bounds;
    }

    private static void addEnd(Extent bounds, Box box, Point port) {
        double x = box.x() + box.width() / 2 + port.x();
        double y = box.y() + box.height() / 2 + port.y();
        double marginX = margin(box.x(), box.width(), port.x());
        double marginY = margin(box.y(), box.height(), port.y());
        bounds.add(x - marginX, y - marginY);
        bounds.add(x + marginX, y + marginY);
    }

    private static double margin(double corner, double size, double port) {
        return MARGIN * Math.abs(corner) + MARGIN * size + MARGIN * Math.abs(port) + Double.MIN_NORMAL;
    }
}
