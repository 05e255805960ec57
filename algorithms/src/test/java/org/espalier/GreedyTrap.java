package org.espalier;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;

/**
 * The trees of Chan et al., "Drawing Partially Embedded and Simultaneously Planar Graphs", Theorem 3: a comb with teeth
 * w(i)-u(i), and an edge from each tip u(i) to a point v(i) behind the tooth before. Routed in that order, each of those
 * edges has to go along the one before, round its end and back.
 */
public final class GreedyTrap {
    private static final double CELL = 100;

    private GreedyTrap() {}

    /** Returns the trap on point nodes. Its edges are in the paper's order, and only the last, one a tooth, are free. */
    public static Diagram withTeeth(int teeth) {
        List<Node> nodes = new ArrayList<>(
                List.of(at("a", 0, 2), at("b", 0, 1), at("c", 0, 0), at("d", -1, 2), at("e", -1, 0), at("r", 0, 3)));
        List<Edge> edges = new ArrayList<>(
                List.of(straight(1, 2), straight(2, 4), straight(4, 3), straight(0, 3), straight(0, 5)));
        List<Edge> traps = new ArrayList<>();
        for (int i = 1; i <= teeth; i++) {
            int w = nodes.size();
            nodes.addAll(List.of(at("w" + i, i, 0), at("u" + i, i, 1), at("v" + i, i - 1.5, 0.5)));
            edges.addAll(List.of(straight(w + 1, w), straight(i == 1 ? 2 : w - 3, w)));
            traps.add(Edge.free(w + 1, w + 2));
        }
        edges.addAll(traps);
        return Diagram.of(nodes, edges);
    }

    private static Node at(String name, double x, double y) {
        return Node.fixed(name, new Box(CELL * x, CELL * y, 0, 0));
    }

    private static Edge straight(int source, int target) {
        return Edge.fixed(source, target, Route.STRAIGHT);
    }
}
