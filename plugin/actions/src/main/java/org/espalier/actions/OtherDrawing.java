package org.espalier.actions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;

/** Puts another drawing of the same graph into the input's own order, so that a layout can take its embedding. */
public final class OtherDrawing {
    private static final String DIFFERS = "it is not the same graph: ";

    private OtherDrawing() {}

    /**
     * Returns the input's nodes and edges, all fixed where the other drawing has them. An edge that it does not draw is
     * straight.
     *
     * @param key as in {@link EarlierDrawing#apply}
     * @throws BadInputException if it is another graph, or a node has no position in it
     */
    public static Diagram inOrderOf(Snapshot input, Snapshot other, Optional<String> key) throws BadInputException {
        NodeMatch match = NodeMatch.of(input.nodes(), other.nodes(), key);
        return Diagram.of(nodes(input, other, match), edges(input, other, match));
    }

    private static List<Node> nodes(Snapshot input, Snapshot other, NodeMatch match) throws BadInputException {
        List<Node> nodes = new ArrayList<>();
        BitSet used = new BitSet();
        for (int v = 0; v < input.nodes().size(); v++) {
            if (match.partner(v) == NodeMatch.NONE) {
                throw new BadInputException(DIFFERS + "it lacks the node " + name(input, v));
            }
            used.set(match.partner(v));
            Node own = input.diagram().node(v);
            Node there = other.diagram().node(match.partner(v));
            if (own.isGroup() != there.isGroup()) {
                throw new BadInputException(DIFFERS + name(input, v) + " is an open group in only one of the two");
            }
            if (!there.isPlaced()) {
                throw new BadInputException("it gives no position to the node " + name(input, v));
            }
            nodes.add(own.at(there.box()).withFixed(true));
        }
        if (nodes.size() < other.nodes().size()) {
            throw new BadInputException(DIFFERS + "it has the extra node " + name(other, used.nextClearBit(0)));
        }
        return nodes;
    }

    private static List<Edge> edges(Snapshot input, Snapshot other, NodeMatch match) throws BadInputException {
        int[] partners = EdgeMatch.amongAll(input, other, match);
        List<Edge> edges = new ArrayList<>();
        BitSet used = new BitSet();
        for (int e = 0; e < partners.length; e++) {
            if (partners[e] == NodeMatch.NONE) {
                throw new BadInputException(DIFFERS + "it lacks an edge between " + ends(input, e));
            }
            used.set(partners[e]);
            Edge own = input.diagram().edge(e);
            Edge there = other.diagram().edge(partners[e]);
            Route route = match.partner(own.source()) == there.source() ? there.shown() : Reversal.of(there.shown());
            edges.add(Edge.fixed(own.source(), own.target(), route));
        }
        if (edges.size() < other.edges().size()) {
            throw new BadInputException(DIFFERS + "it has an extra edge between " + ends(other, used.nextClearBit(0)));
        }
        return edges;
    }

    private static String ends(Snapshot graph, int index) {
        Edge edge = graph.diagram().edge(index);
        return name(graph, edge.source()) + " and " + name(graph, edge.target());
    }

    private static String name(Snapshot graph, int node) {
        return Words.quote(Words.name(graph.nodes().get(node)));
    }
}
