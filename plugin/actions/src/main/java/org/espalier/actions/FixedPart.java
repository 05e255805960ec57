package org.espalier.actions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;

/**
 * A snapshot whose fixed part has been settled by the user's rules.
 *
 * @param snapshot the graph, with each node and edge fixed or free
 * @param warnings what was asked and could not be done, one sentence each
 */
public record FixedPart(Snapshot snapshot, List<String> warnings) {
    private static final String PROPERTY = "fixed";

    public FixedPart {
        warnings = List.copyOf(warnings);
    }

    /**
     * Lets the property {@code fixed} override the host's default, wherever it has a value.
     *
     * @throws BadInputException if a value is neither true nor false
     */
    public static FixedPart byProperty(Snapshot host) throws BadInputException {
        Diagram diagram = host.diagram();
        BitSet nodes = fixedNodes(diagram);
        BitSet edges = fixedEdges(diagram);
        for (int v = 0; v < host.nodes().size(); v++) {
            nodes.set(v, Switches.ofNode(host, v, PROPERTY).orElse(nodes.get(v)));
        }
        for (int e = 0; e < host.edges().size(); e++) {
            edges.set(e, Switches.ofEdge(host, e, PROPERTY).orElse(edges.get(e)));
        }
        return settle(host, nodes, edges);
    }

    /**
     * Lets selections override the host's default. A selected group stands for its content too.
     *
     * @param fixed all that stays; if it is empty, the default stays. Its edges bring their ends. If it has no edge,
     *     the edges that the host draws between its nodes stay
     * @param free what is then taken out of the fixed part
     */
    public static FixedPart bySelection(Snapshot host, Selection fixed, Selection free) {
        Diagram diagram = host.diagram();
        BitSet nodes = fixed.isEmpty() ? fixedNodes(diagram) : withContent(diagram, fixed.nodes());
        BitSet edges = fixed.edges().isEmpty() ? fixedEdges(diagram) : new BitSet();
        for (int e : fixed.edges()) {
            edges.set(e);
            nodes.set(diagram.edge(e).source());
            nodes.set(diagram.edge(e).target());
        }
        nodes.andNot(withContent(diagram, free.nodes()));
        free.edges().forEach(edges::clear);
        return settle(host, nodes, edges);
    }

    private static BitSet fixedNodes(Diagram diagram) {
        BitSet fixed = new BitSet();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            fixed.set(v, diagram.node(v).isFixed());
        }
        return fixed;
    }

    private static BitSet fixedEdges(Diagram diagram) {
        BitSet fixed = new BitSet();
        for (int e = 0; e < diagram.edges().size(); e++) {
            fixed.set(e, diagram.edge(e).isFixed());
        }
        return fixed;
    }

    /** Returns the chosen nodes and all that the groups among them hold. */
    public static BitSet withContent(Diagram diagram, List<Integer> chosen) {
        BitSet all = new BitSet();
        chosen.forEach(all::set);
        // A group is listed before its content, so one pass reaches any depth.
        for (int v = 0; v < diagram.nodes().size(); v++) {
            int parent = diagram.node(v).parent();
            if (parent != Node.NO_PARENT && all.get(parent)) {
                all.set(v);
            }
        }
        return all;
    }

    private static FixedPart settle(Snapshot host, BitSet wantedNodes, BitSet wantedEdges) {
        Diagram diagram = host.diagram();
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        List<String> unplaced = new ArrayList<>();
        BitSet holdsFixed = new BitSet();
        for (int v = nodes.size() - 1; v >= 0; v--) {
            Node node = nodes.get(v);
            boolean stays = node.isPlaced() && (wantedNodes.get(v) || holdsFixed.get(v));
            if ((stays || holdsFixed.get(v)) && node.parent() != Node.NO_PARENT) {
                holdsFixed.set(node.parent());
            }
            nodes.set(v, node.withFixed(stays));
        }
        wantedNodes.stream()
                .filter(v -> !nodes.get(v).isPlaced() && !nodes.get(v).isGroup())
                .forEach(v -> unplaced.add(Words.name(host.nodes().get(v))));
        List<Edge> edges = new ArrayList<>(diagram.edges().size());
        for (int e = 0; e < diagram.edges().size(); e++) {
            edges.add(diagram.edge(e).withFixed(wantedEdges.get(e)));
        }
        List<String> warnings = unplaced.isEmpty()
                ? List.of()
                : List.of(
                        "A node without a position cannot be fixed, so these are free: " + Words.list(unplaced) + ".");
        return new FixedPart(host.withDiagram(Diagram.of(nodes, edges)), warnings);
    }
}
