package org.espalier.readable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.readable.scene.Shapes;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/** Finds the part of a large drawing in which a few new nodes and edges will probably lie. It takes one linear pass. */
public final class Vicinity {
    private static final int LEAST_NODES = 2000;
    /** The free part may be this share of the edges at most. */
    private static final int EDGES_PER_FREE_EDGE = 50;

    private static final int NODES_PER_TILE = 16;
    /** How many tiles round its fixed neighbours a free node may go, besides those for the size of its component. */
    private static final double MARGIN = 1.5;

    private Vicinity() {}

    /** Returns the window, if the diagram is large and all that is free hangs on a small part of it. */
    public static Optional<Window> of(Diagram diagram) {
        int nodeCount = diagram.nodes().size();
        if (nodeCount < LEAST_NODES) {
            return Optional.empty();
        }
        int[] free = IntStream.range(0, diagram.edges().size())
                .filter(e -> !diagram.edge(e).isFixed())
                .toArray();
        if (free.length > diagram.edges().size() / EDGES_PER_FREE_EDGE) {
            return Optional.empty();
        }
        // Free node v is member v, and the i-th free edge member n + i.
        DisjointSets bridges = new DisjointSets(nodeCount + free.length);
        for (int i = 0; i < free.length; i++) {
            for (int end : endsOf(diagram.edge(free[i]))) {
                if (!diagram.node(end).isFixed()) {
                    bridges.join(end, nodeCount + i);
                }
            }
        }
        Map<Integer, List<Box>> anchors = new TreeMap<>();
        for (int i = 0; i < free.length; i++) {
            for (int end : endsOf(diagram.edge(free[i]))) {
                if (diagram.node(end).isFixed()) {
                    anchors.computeIfAbsent(bridges.find(nodeCount + i), bridge -> new ArrayList<>())
                            .add(diagram.node(end).box());
                }
            }
        }
        int[] sizes = new int[nodeCount + free.length];
        for (int v = 0; v < nodeCount; v++) {
            Node node = diagram.node(v);
            if (!node.isFixed()) {
                List<Box> own = anchors.get(bridges.find(v));
                if (own == null || node.isGroup()) {
                    return Optional.empty();
                }
                sizes[bridges.find(v)]++;
                if (node.parent() != Node.NO_PARENT) {
                    own.add(diagram.node(node.parent()).box());
                }
            }
        }
        Tiling tiling = new Tiling(
                Shapes.bounds(diagram.nodes().stream()
                        .filter(Node::isFixed)
                        .map(Node::box)
                        .toList()),
                nodeCount / NODES_PER_TILE,
                Double.MIN_NORMAL);
        BitSet near = new BitSet();
        anchors.forEach((bridge, boxes) -> tiling.forEachNear(
                Shapes.bounds(boxes), (MARGIN + Math.sqrt(sizes[bridge]) / 3) * tiling.side(), near::set));
        return 2 * near.cardinality() > tiling.count() ? Optional.empty() : Optional.of(window(diagram, tiling, near));
    }

    private static int[] endsOf(Edge edge) {
        return new int[] {edge.source(), edge.target()};
    }

    private static Window window(Diagram diagram, Tiling tiling, BitSet near) {
        IntList nodes = new IntList();
        IntList edges = new IntList();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            if (!diagram.node(v).isFixed() || tiling.meets(diagram.node(v).box(), near)) {
                nodes.add(v);
            }
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (!diagram.edge(e).isFixed() || tiling.meets(Tiling.boundsOf(diagram, e), near)) {
                edges.add(e);
            }
        }
        return new Window(
                diagram,
                nodes,
                edges,
                v -> !diagram.node(v).isFixed(),
                e -> !diagram.edge(e).isFixed());
    }
}
