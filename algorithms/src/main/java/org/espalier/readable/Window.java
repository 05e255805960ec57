package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.topology.planarity.IntList;

/** A part of a large diagram as a diagram of its own, so that work on it costs nothing for the rest. */
public final class Window {
    private final int[] nodes;
    private final int[] edges;
    private final Diagram diagram;

    /**
     * Cuts out some nodes and edges, with the ends of those edges and the groups of those nodes.
     *
     * @param freeNode says by its index in the whole whether a node may move
     * @param freeEdge the same of an edge
     */
    Window(Diagram whole, IntList chosenNodes, IntList chosenEdges, IntPredicate freeNode, IntPredicate freeEdge) {
        edges = chosenEdges.toSortedSet();
        IntList all = new IntList();
        IntConsumer withGroups = node -> {
            for (int v = node; v != Node.NO_PARENT; v = whole.node(v).parent()) {
                all.add(v);
            }
        };
        Arrays.stream(chosenNodes.toArray()).forEach(withGroups);
        for (int e : edges) {
            withGroups.accept(whole.edge(e).source());
            withGroups.accept(whole.edge(e).target());
        }
        nodes = all.toSortedSet();
        diagram = Diagram.of(
                Arrays.stream(nodes)
                        .mapToObj(v -> whole.node(v)
                                .withFixed(!freeNode.test(v))
                                .inGroup(inWindow(whole.node(v).parent())))
                        .toList(),
                Arrays.stream(edges)
                        .mapToObj(e -> renumbered(whole.edge(e)).withFixed(!freeEdge.test(e)))
                        .toList());
    }

    private int inWindow(int node) {
        return node == Node.NO_PARENT ? node : Arrays.binarySearch(nodes, node);
    }

    private Edge renumbered(Edge edge) {
        return Edge.fixed(inWindow(edge.source()), inWindow(edge.target()), edge.route())
                .withCurve(edge.curve())
                .withLabels(edge.labels());
    }

    public Diagram diagram() {
        return diagram;
    }

    /** Returns an obstruction in the window by the indices of the whole, of which it is one too. */
    public Obstruction inWhole(Obstruction obstruction) {
        return new Obstruction(
                obstruction.nodes().stream().map(v -> nodes[v]).toList(),
                obstruction.edges().stream().map(e -> edges[e]).toList(),
                obstruction.reason());
    }

    /** Returns the whole with the free part of a drawing of the window. */
    public Diagram wholeWith(Diagram whole, Diagram drawn) {
        List<Node> wholeNodes = new ArrayList<>(whole.nodes());
        List<Edge> wholeEdges = new ArrayList<>(whole.edges());
        writeBack(drawn, wholeNodes, wholeEdges);
        return Diagram.of(wholeNodes, wholeEdges);
    }

    /** Writes the free part of a drawing of the window into the nodes and edges of the whole. */
    void writeBack(Diagram drawn, List<Node> wholeNodes, List<Edge> wholeEdges) {
        for (int v = 0; v < nodes.length; v++) {
            if (!diagram.node(v).isFixed()) {
                wholeNodes.set(
                        nodes[v], wholeNodes.get(nodes[v]).at(drawn.node(v).box()));
            }
        }
        for (int e = 0; e < edges.length; e++) {
            if (!diagram.edge(e).isFixed()) {
                wholeEdges.set(
                        edges[e], wholeEdges.get(edges[e]).along(drawn.edge(e).route()));
            }
        }
    }
}
