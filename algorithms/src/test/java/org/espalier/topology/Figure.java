package org.espalier.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;

/** Builds a diagram of point nodes with straight fixed edges. The first nodes are named A, B, C and so on. */
final class Figure {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    /** Returns a convex polygon of fixed nodes and edges. */
    static Figure polygon(int corners) {
        Figure figure = new Figure();
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * i / corners;
            figure.fixedNode(10.0 * corners * Math.cos(angle), 10.0 * corners * Math.sin(angle));
        }
        for (int i = 0; i < corners; i++) {
            figure.fixedEdge(i, (i + 1) % corners);
        }
        return figure;
    }

    /** Returns a triangulated square mesh. Its free nodes are placed, and an edge between fixed nodes may be free. */
    static Figure mesh(int side, double fixedShare, int seed) {
        Random random = new Random(seed);
        Figure figure = new Figure();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            Node node = Node.fixed(
                    figure.nextName(),
                    new Box(50.0 * (i % side) + random.nextInt(9), 50.0 * row + random.nextInt(9), 0, 0));
            figure.add(node.withFixed(random.nextDouble() < fixedShare));
            boolean hasLeft = i % side > 0;
            for (int other : new int[] {hasLeft ? i - 1 : -1, i - side, hasLeft ? i - side - 1 : -1}) {
                if (other >= 0) {
                    figure.edges.add(Edge.fixed(other, i, Route.STRAIGHT).withFixed(random.nextInt(10) > 0));
                }
            }
        }
        return figure;
    }

    int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    int fixedNode(double x, double y) {
        return add(Node.fixed(nextName(), new Box(x, y, 0, 0)));
    }

    int freeNode() {
        return add(Node.free(nextName(), 0, 0));
    }

    void fixedEdge(int source, int target) {
        edges.add(Edge.fixed(source, target, Route.STRAIGHT));
    }

    int freeEdge(int source, int target) {
        edges.add(Edge.free(source, target));
        return edges.size() - 1;
    }

    Diagram diagram() {
        return Diagram.of(nodes, edges);
    }

    private String nextName() {
        return nodes.size() < 26 ? String.valueOf((char) ('A' + nodes.size())) : "n" + nodes.size();
    }
}
