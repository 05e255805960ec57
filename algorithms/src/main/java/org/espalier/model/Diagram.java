package org.espalier.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph with a drawing of part or all of it. It is the input of every layout, and the output too. */
public final class Diagram {
    private final List<Node> nodes;
    private final List<Edge> edges;

    private Diagram(List<Node> nodes, List<Edge> edges) {
        this.nodes = nodes;
        this.edges = edges;
    }

    /**
     * Returns the diagram of these nodes and edges. An edge with a free end is made free.
     *
     * @throws IllegalArgumentException if an edge ends at no node, or a node's parent is not a group listed before it
     */
    public static Diagram of(List<Node> nodes, List<Edge> edges) {
        List<Node> ownNodes = List.copyOf(nodes);
        for (int v = 0; v < ownNodes.size(); v++) {
            int parent = ownNodes.get(v).parent();
            if (parent != Node.NO_PARENT
                    && (parent < 0 || parent >= v || !ownNodes.get(parent).isGroup())) {
                throw new IllegalArgumentException(
                        "the parent of node '" + ownNodes.get(v).name() + "' is not a group listed before it");
            }
        }
        return new Diagram(
                ownNodes, edges.stream().map(edge -> checked(edge, ownNodes)).toList());
    }

    private static Edge checked(Edge edge, List<Node> nodes) {
        if (Math.min(edge.source(), edge.target()) < 0 || Math.max(edge.source(), edge.target()) >= nodes.size()) {
            throw new IllegalArgumentException(edge + " ends at no node: there are " + nodes.size());
        }
        boolean endsFixed =
                nodes.get(edge.source()).isFixed() && nodes.get(edge.target()).isFixed();
        return edge.isFixed() && !endsFixed ? edge.withFixed(false) : edge;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    public Edge edge(int index) {
        return edges.get(index);
    }

    /** Returns this drawing with the same nodes and edges fixed as in another diagram of the same graph. */
    public Diagram withFixedPartOf(Diagram other) {
        return of(
                IntStream.range(0, nodes.size())
                        .mapToObj(v -> node(v).withFixed(other.node(v).isFixed()))
                        .toList(),
                IntStream.range(0, edges.size())
                        .mapToObj(e -> edge(e).withFixed(other.edge(e).isFixed()))
                        .toList());
    }

    /** Returns the polyline on which an edge is seen, ends included. */
    public List<Point> shownPoints(int edge) {
        Edge chosen = edges.get(edge);
        return chosen.shown()
                .points(node(chosen.source()).box(), node(chosen.target()).box());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagram that && nodes.equals(that.nodes) && edges.equals(that.edges);
    }

    @Override
    public int hashCode() {
        return 31 * nodes.hashCode() + edges.hashCode();
    }

    @Override
    public String toString() {
        return "Diagram" + nodes + edges;
    }
}
