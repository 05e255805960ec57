package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Carries the layout of an earlier drawing over to a graph that has been generated anew. */
public final class EarlierDrawing {
    private final Snapshot now;
    private final Snapshot old;
    private final NodeMatch match;

    private EarlierDrawing(Snapshot now, Snapshot old, NodeMatch match) {
        this.now = now;
        this.old = old;
        this.match = match;
    }

    /**
     * Fixes whatever the old graph also has, as it draws it, and frees the rest.
     *
     * @param key {@code label}, {@code id} or a property's name; by default unique labels, and then ids
     * @throws BadInputException if no node matches, or the given key is ambiguous
     */
    public static FixedPart apply(Snapshot now, Snapshot old, Optional<String> key) throws BadInputException {
        return new EarlierDrawing(now, old, NodeMatch.of(now.nodes(), old.nodes(), key)).carryOver();
    }

    private FixedPart carryOver() {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < now.nodes().size(); v++) {
            nodes.add(node(v));
        }
        int[] partners = EdgeMatch.amongDrawn(now, old, match);
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < partners.length; e++) {
            Edge edge = now.diagram().edge(e);
            boolean kept = partners[e] != NodeMatch.NONE
                    && nodes.get(edge.source()).isFixed()
                    && nodes.get(edge.target()).isFixed();
            edges.add(kept ? edge(edge, old.diagram().edge(partners[e]), nodes) : edge.withFixed(false));
        }
        return new FixedPart(now.withDiagram(Diagram.of(nodes, edges)), warnings(nodes));
    }

    private Node node(int v) {
        Node node = now.diagram().node(v);
        if (match.partner(v) == NodeMatch.NONE) {
            return node.withFixed(false);
        }
        Node was = old.diagram().node(match.partner(v));
        if (!was.isPlaced() || (node.isGroup() && !was.isGroup())) {
            return node.withFixed(false);
        }
        // A size that was tuned is part of the layout, but a point stays a point, and a group's frame fits no node.
        boolean sameKind = node.isGroup() == was.isGroup()
                && (node.isGroup() || node.box().isPoint() == was.box().isPoint());
        Box box = sameKind
                ? was.box()
                : Box.around(was.box().centre(), node.box().width(), node.box().height());
        return node.at(box).withFixed(true);
    }

    private Edge edge(Edge edge, Edge was, List<Node> nodes) {
        boolean reversed = match.partner(edge.source()) != was.source();
        boolean endsStay = isUnmoved(edge.source(), nodes) && isUnmoved(edge.target(), nodes);
        if (!reversed
                && endsStay
                && edge.route().equals(was.route())
                && edge.curve().equals(was.curve())) {
            return edge.withFixed(true);
        }
        Route route = reversed ? Reversal.of(was.shown()) : was.shown();
        Point sourcePort = port(route.sourcePort(), edge.source(), nodes);
        Point targetPort = port(route.targetPort(), edge.target(), nodes);
        return Edge.fixed(edge.source(), edge.target(), new Route(sourcePort, route.bends(), targetPort));
    }

    private boolean isUnmoved(int v, List<Node> nodes) {
        return nodes.get(v).box().equals(now.diagram().node(v).box());
    }

    private Point port(Point was, int v, List<Node> nodes) {
        return nodes.get(v).box().equals(old.diagram().node(match.partner(v)).box()) ? was : Point.ORIGIN;
    }

    private List<String> warnings(List<Node> nodes) {
        List<String> warnings = new ArrayList<>();
        if (!match.ambiguous().isEmpty()) {
            warnings.add("Several nodes share " + Words.list(match.ambiguous())
                    + ", so they were matched by id, which an editor may have renumbered.");
        }
        if (nodes.stream().noneMatch(Node::isFixed)) {
            warnings.add("The old graph gives no position to any node that the two share, so nothing is fixed.");
        }
        List<String> regrouped = new ArrayList<>();
        for (int v = 0; v < nodes.size(); v++) {
            int parent = nodes.get(v).parent();
            if (nodes.get(v).isFixed()
                    && parent != Node.NO_PARENT
                    && nodes.get(parent).isFixed()
                    && match.partner(parent)
                            != old.diagram().node(match.partner(v)).parent()) {
                regrouped.add(Words.name(now.nodes().get(v)));
            }
        }
        if (!regrouped.isEmpty()) {
            warnings.add("These nodes are in another group now, but keep their old place unless you free them: "
                    + Words.list(regrouped) + ".");
        }
        return warnings;
    }
}
