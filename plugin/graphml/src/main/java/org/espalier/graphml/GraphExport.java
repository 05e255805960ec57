package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.espalier.actions.Details;
import org.espalier.actions.Snapshot;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Builds a TinkerPop graph from a document. */
final class GraphExport {
    private final Snapshot snapshot;
    private final Keys keys;
    private final Graph graph = TinkerGraph.open();
    private final List<Vertex> vertices = new ArrayList<>();

    private GraphExport(Reading reading) {
        snapshot = reading.snapshot();
        keys = reading.file().keys();
    }

    static Graph of(Reading reading) {
        GraphExport export = new GraphExport(reading);
        typed(export.keys.properties(reading.file().graph()), export.types("graph"))
                .forEach(export.graph.variables()::set);
        export.addVertices();
        export.addEdges();
        return export.graph;
    }

    private void addVertices() {
        Map<String, String> types = types("node");
        for (int v = 0; v < snapshot.nodes().size(); v++) {
            Details details = snapshot.nodes().get(v);
            Node node = snapshot.diagram().node(v);
            Map<String, Object> values = values(details, types);
            values.put(
                    TinkerGraphs.SHAPE, Values.lowerCase(details.look().shape().name()));
            if (node.isPlaced()) {
                values.put(TinkerGraphs.X, node.box().x());
                values.put(TinkerGraphs.Y, node.box().y());
                values.put(TinkerGraphs.WIDTH, node.box().width());
                values.put(TinkerGraphs.HEIGHT, node.box().height());
            }
            if (node.parent() != Node.NO_PARENT) {
                values.put(
                        TinkerGraphs.PARENT, snapshot.nodes().get(node.parent()).id());
            }
            String label = takeLabel(values, TinkerGraphs.VERTEX_LABEL, Vertex.DEFAULT_LABEL);
            Vertex vertex = graph.addVertex(T.id, details.id(), T.label, label);
            values.forEach(vertex::property);
            vertices.add(vertex);
        }
    }

    private void addEdges() {
        Map<String, String> types = types("edge");
        Set<String> taken = snapshot.edges().stream().map(Details::id).collect(Collectors.toCollection(HashSet::new));
        Set<String> seen = new HashSet<>();
        for (int e = 0; e < snapshot.edges().size(); e++) {
            Details details = snapshot.edges().get(e);
            Edge edge = snapshot.diagram().edge(e);
            Map<String, Object> values = values(details, types);
            values.put(TinkerGraphs.SOURCE_ARROW, details.look().sourceArrow());
            values.put(TinkerGraphs.TARGET_ARROW, details.look().targetArrow());
            if (edge.isFixed()) {
                Route route = edge.shown();
                values.put(TinkerGraphs.BENDS, text(route.bends()));
                values.put(TinkerGraphs.PORTS, text(List.of(route.sourcePort(), route.targetPort())));
            }
            String id =
                    details.id().isEmpty() || !seen.add(details.id()) ? Structure.newEdgeId(e, taken) : details.id();
            String label = takeLabel(values, TinkerGraphs.EDGE_LABEL, "edge");
            values.forEach(vertices.get(edge.source()).addEdge(label, vertices.get(edge.target()), T.id, id)::property);
        }
    }

    static String text(List<Point> points) {
        return points.stream().map(Values::text).collect(Collectors.joining(" "));
    }

    private static String takeLabel(Map<String, Object> values, String key, String fallback) {
        Object label = values.remove(key);
        return label == null || label.toString().isEmpty() ? fallback : visible(label.toString());
    }

    private static Map<String, Object> values(Details details, Map<String, String> types) {
        Map<String, Object> values = typed(details.properties(), types);
        if (!details.label().isEmpty()) {
            values.put(TinkerGraphs.LABEL, details.label());
        }
        if (details.look().color() != null) {
            values.put(TinkerGraphs.COLOR, details.look().color());
        }
        return values;
    }

    private Map<String, String> types(String domain) {
        Map<String, String> types = new HashMap<>();
        for (Keys.Key key : keys.all()) {
            // A key for another domain serves only if there is no better: Cytoscape declares them so.
            if (key.covers(domain) || !types.containsKey(key.name())) {
                types.put(key.name(), key.type());
            }
        }
        return types;
    }

    private static Map<String, Object> typed(Map<String, String> properties, Map<String, String> types) {
        Map<String, Object> values = new TreeMap<>();
        properties.forEach((name, text) -> values.put(visible(name), typed(text, types.getOrDefault(name, ""))));
        return values;
    }

    /** A value that is not of its key's type stays text. */
    private static Object typed(String text, String type) {
        try {
            return switch (type) {
                case "int" -> Integer.valueOf(text);
                case "long" -> Long.valueOf(text);
                case "float" -> Float.valueOf(text);
                case "double" -> Double.valueOf(text);
                case "boolean" -> Values.isTrue(text) || Values.isFalse(text) ? (Object) Values.isTrue(text) : text;
                default -> text;
            };
        } catch (NumberFormatException e) {
            return text;
        }
    }

    /** TinkerPop keeps names that start with a tilde for itself. */
    private static String visible(String name) {
        return Graph.Hidden.isHidden(name) ? "_" + name : name;
    }
}
