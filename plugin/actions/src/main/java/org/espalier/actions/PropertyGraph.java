package org.espalier.actions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.espalier.model.Node;

/** A copy of a snapshot for Gremlin to walk. A snapshot's values are text, so each key's type is read off its values. */
final class PropertyGraph {
    /** A leading zero marks a code, such as a postcode, and not a number. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private final Graph graph = TinkerGraph.open();
    private final Map<Object, Integer> nodeIndices = new HashMap<>();
    private final Map<Object, Integer> edgeIndices = new HashMap<>();

    PropertyGraph(Snapshot snapshot) {
        List<Vertex> vertices = new ArrayList<>();
        Set<String> nodeTexts = textKeys(snapshot.nodes());
        for (int v = 0; v < snapshot.nodes().size(); v++) {
            Details details = snapshot.nodes().get(v);
            Node node = snapshot.diagram().node(v);
            String kind = kind(details, "labelV", node.isGroup() ? "group" : "node");
            Vertex vertex = graph.addVertex(T.id, claimId(details, v, nodeIndices), T.label, kind);
            if (node.isPlaced()) {
                vertex.property("x", node.box().centre().x());
                vertex.property("y", node.box().centre().y());
            }
            vertex.property("width", node.box().width());
            vertex.property("height", node.box().height());
            if (node.parent() != Node.NO_PARENT) {
                vertex.property("parent", snapshot.nodes().get(node.parent()).id());
            }
            describe(vertex, details, nodeTexts);
            vertices.add(vertex);
        }
        Set<String> edgeTexts = textKeys(snapshot.edges());
        for (int e = 0; e < snapshot.edges().size(); e++) {
            Details details = snapshot.edges().get(e);
            Vertex source = vertices.get(snapshot.diagram().edge(e).source());
            Vertex target = vertices.get(snapshot.diagram().edge(e).target());
            Edge edge = source.addEdge(kind(details, "labelE", "edge"), target, T.id, claimId(details, e, edgeIndices));
            describe(edge, details, edgeTexts);
        }
    }

    GraphTraversalSource traversal() {
        return graph.traversal();
    }

    int indexOf(Element element) {
        return Objects.requireNonNull((element instanceof Vertex ? nodeIndices : edgeIndices).get(element.id()));
    }

    /** A missing or repeated id gives way to the index, which as a number equals no other id. */
    private static Object claimId(Details details, int index, Map<Object, Integer> indices) {
        Object id = details.id().isEmpty() || indices.containsKey(details.id()) ? Long.valueOf(index) : details.id();
        indices.put(id, index);
        return id;
    }

    private static String kind(Details details, String key, String fallback) {
        String own = details.properties().getOrDefault(key, "");
        return isLegalName(own) ? own : fallback;
    }

    private static boolean isLegalName(String name) {
        return !name.isEmpty() && !Graph.Hidden.isHidden(name);
    }

    private static void describe(Element element, Details details, Set<String> textKeys) {
        if (details.look().color() != null) {
            element.property("color", details.look().color());
        }
        new TreeMap<>(details.properties()).forEach((key, value) -> {
            if (isLegalName(key) && !value.isBlank()) {
                element.property(key, textKeys.contains(key) ? value : typed(value));
            }
        });
        if (!details.label().isBlank()) {
            element.property("label", Words.oneLine(details.label()));
        }
    }

    private static Set<String> textKeys(List<Details> all) {
        Set<String> keys = new HashSet<>();
        for (Details details : all) {
            details.properties().forEach((key, value) -> {
                if (!keys.contains(key) && !value.isBlank() && typed(value) instanceof String) {
                    keys.add(key);
                }
            });
        }
        return keys;
    }

    private static Object typed(String value) {
        String bare = value.strip();
        if (bare.equalsIgnoreCase("true") || bare.equalsIgnoreCase("false")) {
            return Boolean.valueOf(bare);
        }
        if (!NUMBER.matcher(bare).matches()) {
            return value;
        }
        if (bare.chars().skip(1).allMatch(Character::isDigit)) {
            return Long.valueOf(bare);
        }
        return Double.valueOf(bare);
    }
}
