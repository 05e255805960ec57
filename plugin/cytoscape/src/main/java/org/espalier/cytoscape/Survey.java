package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.model.Box;
import org.espalier.model.Point;

/** The visible nodes and edges of a network view at one moment, with all that decides where they are drawn. */
final class Survey {
    /** A node. Its centre is kept as Cytoscape has it, because the centre of its box is rounded. */
    record NodeState(long id, long viewId, Point centre, double width, double height) {
        Box box() {
            return Box.around(centre, width, height);
        }
    }

    /** An edge, with its ends as indices of nodes. */
    record EdgeState(
            long id,
            long viewId,
            int source,
            int target,
            List<Point> bends,
            boolean curved,
            boolean showsBends,
            double density) {}

    final NetworkView view;
    final List<NetworkView.Element> nodeViews = new ArrayList<>();
    final List<NetworkView.Element> edgeViews = new ArrayList<>();
    final List<NodeState> nodes = new ArrayList<>();
    final List<EdgeState> edges = new ArrayList<>();
    /** How many nodes and edges were left out. */
    final int hidden;

    Survey(NetworkView view) {
        this.view = view;
        view.services().flushEvents();
        List<NetworkView.Element> allNodes = view.nodes();
        List<NetworkView.Element> allEdges = view.edges();
        Map<Long, Integer> indexOf = new HashMap<>();
        for (NetworkView.Element node : allNodes) {
            if (node.is(Property.NODE_VISIBLE)) {
                indexOf.put(node.id(), nodes.size());
                add(node);
            }
        }
        for (NetworkView.Element edge : allEdges) {
            Integer source = indexOf.get(edge.sourceId());
            Integer target = indexOf.get(edge.targetId());
            if (source != null && target != null && edge.is(Property.EDGE_VISIBLE)) {
                add(edge, source, target);
            }
        }
        hidden = allNodes.size() - nodes.size() + allEdges.size() - edges.size();
    }

    private void add(NetworkView.Element node) {
        nodeViews.add(node);
        nodes.add(new NodeState(
                node.id(),
                node.viewId(),
                new Point(node.number(Property.NODE_X_LOCATION), node.number(Property.NODE_Y_LOCATION)),
                Math.max(0, node.number(Property.NODE_WIDTH)),
                Math.max(0, node.number(Property.NODE_HEIGHT))));
    }

    private void add(NetworkView.Element edge, int source, int target) {
        edgeViews.add(edge);
        edges.add(new EdgeState(
                edge.id(),
                edge.viewId(),
                source,
                target,
                edge.bends(),
                edge.is(Property.EDGE_CURVED),
                edge.showsBends(),
                edge.number(Property.EDGE_STACKING_DENSITY)));
    }

    /** Returns whether both saw the same graph drawn the same way. Labels and the selection may differ. */
    boolean agreesWith(Survey other) {
        return nodes.equals(other.nodes) && edges.equals(other.edges);
    }

    /** Returns, for each pair of nodes, the edges between them in the renderer's order. */
    Collection<List<Integer>> bundles() {
        Map<Long, List<Integer>> byEnds = new LinkedHashMap<>();
        for (int e = 0; e < edges.size(); e++) {
            EdgeState edge = edges.get(e);
            long ends = (long) Math.min(edge.source(), edge.target()) * nodes.size()
                    + Math.max(edge.source(), edge.target());
            byEnds.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(e);
        }
        Comparator<Integer> byView = Comparator.comparingLong(e -> edges.get(e).viewId());
        byEnds.values().forEach(bundle -> bundle.sort(byView));
        return byEnds.values();
    }
}
