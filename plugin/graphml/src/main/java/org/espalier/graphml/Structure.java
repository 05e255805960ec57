package org.espalier.graphml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.model.Node;

/** All nodes and edges of a file's graph in document order, those in closed folders too, with no geometry. */
final class Structure {
    /** A node. Its parent is an index into {@link #nodes}; it is {@code nested} if it holds a graph. */
    record NodeItem(Element element, String id, int parent, boolean nested) {}

    /** An edge. Its ends are indices into {@link #nodes}. */
    record EdgeItem(Element element, String id, int source, int target, boolean directed, boolean repeatsId) {}

    private record Level(Iterator<Element> rest, int parent, boolean directed) {}

    private record PendingEdge(Element element, boolean directed) {}

    private final Element root;
    private final Element graph;
    private final Keys keys;
    private final List<NodeItem> nodes = new ArrayList<>();
    private final List<EdgeItem> edges = new ArrayList<>();

    Structure(XmlTree tree, Warnings warnings) {
        root = tree.root();
        if (!root.is("graphml")) {
            throw root.refusal("this is not GraphML: its root element is " + Refusal.quote(root.name()));
        }
        List<Element> graphs = root.children("graph");
        if (graphs.isEmpty()) {
            throw root.refusal("the file holds no graph");
        }
        for (Element other : graphs.subList(1, graphs.size())) {
            warnings.add(other, "only the first graph is laid out; this one is kept as it is");
        }
        graph = graphs.get(0);
        keys = new Keys(root, warnings);
        if (tree.hasAttributeDefaults()) {
            warnings.add(root, "the defaults that the DOCTYPE gives to attributes are not applied");
        }
        for (Element child : root.children()) {
            if (child.is("node") || child.is("edge")) {
                warnings.add(child, "a node or an edge outside the graph is kept, but not laid out");
            }
        }
        Map<String, Integer> byId = new HashMap<>();
        List<PendingEdge> found = walk(byId, warnings);
        keys.requireFewDefaults(nodes.size(), found.size(), root);
        Set<String> edgeIds = new HashSet<>(2 * found.size());
        for (PendingEdge pending : found) {
            Element edge = pending.element();
            String id = edge.get("id");
            edges.add(new EdgeItem(
                    edge,
                    id,
                    end(edge, "source", byId),
                    end(edge, "target", byId),
                    isDirected(pending, warnings),
                    !id.isEmpty() && !edgeIds.add(id)));
            if (edge.child("graph") != null) {
                warnings.add(edge, "a graph inside an edge is kept, but not laid out");
            }
        }
    }

    private static boolean isDirected(PendingEdge edge, Warnings warnings) {
        String own = edge.element().get("directed");
        if (Values.isTrue(own) || Values.isFalse(own)) {
            return Values.isTrue(own);
        }
        if (!own.isEmpty()) {
            warnings.add(edge.element(), "'directed' is neither true nor false, so the graph's default holds");
        }
        return edge.directed();
    }

    private List<PendingEdge> walk(Map<String, Integer> byId, Warnings warnings) {
        List<PendingEdge> pending = new ArrayList<>();
        Deque<Level> levels = new ArrayDeque<>();
        levels.push(level(graph, Node.NO_PARENT, false));
        while (!levels.isEmpty()) {
            Level level = levels.element();
            if (!level.rest().hasNext()) {
                levels.pop();
                continue;
            }
            Element element = level.rest().next();
            if (!isGraphml(element)) {
                if (element.is("node") || element.is("edge")) {
                    warnings.add(element, "a node or an edge of another namespace is kept, but not laid out");
                }
                continue;
            }
            if (element.is("node")) {
                List<Element> inner = element.children("graph");
                addNode(new NodeItem(element, element.get("id"), level.parent(), !inner.isEmpty()), byId);
                for (int i = inner.size() - 1; i >= 0; i--) {
                    levels.push(level(inner.get(i), nodes.size() - 1, level.directed()));
                }
            } else if (element.is("edge")) {
                pending.add(new PendingEdge(element, level.directed()));
            } else if (element.is("hyperedge")) {
                warnings.add(element, "a hyperedge is kept, but not laid out");
            } else if (element.is("locator")) {
                warnings.add(element, "a link to a graph in another file is kept, but not followed");
            } else if (!element.is("data") && !element.is("desc") && !element.is("key")) {
                warnings.add(element, "an element that GraphML does not have here is kept, but not laid out");
            }
        }
        return pending;
    }

    boolean isGraphml(Element element) {
        String namespace = element.namespace();
        return namespace.equals(graph.namespace())
                || namespace.isEmpty()
                || namespace.startsWith("http://graphml.graphdrawing.org/");
    }

    /** Returns whether an edge of the top-level graph is directed unless it says otherwise. */
    boolean isDirectedByDefault() {
        return edgeDefault(graph, false);
    }

    private static boolean edgeDefault(Element graph, boolean inherited) {
        String direction = graph.get("edgedefault").strip();
        return direction.isEmpty() ? inherited : direction.equalsIgnoreCase("directed");
    }

    private static Level level(Element graph, int parent, boolean inherited) {
        return new Level(graph.children().iterator(), parent, edgeDefault(graph, inherited));
    }

    private void addNode(NodeItem node, Map<String, Integer> byId) {
        if (node.id().isEmpty() && !node.element().has("id")) {
            throw node.element().refusal("a node has no id");
        }
        Integer twin = byId.putIfAbsent(node.id(), nodes.size());
        if (twin != null) {
            throw node.element()
                    .refusal("two nodes have the id " + Refusal.quote(node.id()) + "; the other is at "
                            + nodes.get(twin).element().place());
        }
        nodes.add(node);
    }

    private static int end(Element edge, String side, Map<String, Integer> byId) {
        String id = edge.get(side);
        if (id.isEmpty() && !edge.has(side)) {
            throw edge.refusal("an edge has no " + side);
        }
        Integer node = byId.get(id);
        if (node == null) {
            throw edge.refusal("an edge has the " + side + " " + Refusal.quote(id) + ", but no node has that id");
        }
        return node;
    }

    /** Returns an id for the edge with this index that is not taken, and takes it. */
    static String newEdgeId(int edge, Set<String> taken) {
        String id = "e" + edge;
        for (int n = 2; !taken.add(id); n++) {
            id = "e" + edge + "_" + n;
        }
        return id;
    }

    /** Returns the ids of the elements of these kinds, in a set that may be changed. */
    Set<String> ids(String... kinds) {
        Set<String> taken = new HashSet<>();
        for (String kind : kinds) {
            root.descendants(kind).forEach(element -> taken.add(element.get("id")));
        }
        return taken;
    }

    Element root() {
        return root;
    }

    Element graph() {
        return graph;
    }

    Keys keys() {
        return keys;
    }

    List<NodeItem> nodes() {
        return nodes;
    }

    List<EdgeItem> edges() {
        return edges;
    }
}
