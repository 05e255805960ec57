package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * Which of two graphs has each node and edge of their union.
 *
 * @param nodes one entry for each node, in the diagram's order
 * @param edges one entry for each edge, in the diagram's order
 */
public record Layers(List<Layer> nodes, List<Layer> edges) {
    public static final String PROPERTY = "layer";

    public Layers {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /**
     * Reads the property {@code layer}. An edge without one is in each graph that has both its ends. A node without
     * one is in the graphs of its edges, or in both if it has none. A group is also in the graphs of its content.
     *
     * @throws BadInputException if nothing has a layer, a value is no layer, or an edge's graph lacks one of its ends
     */
    public static Layers byProperty(Snapshot graph) throws BadInputException {
        if (!areGiven(graph)) {
            throw new BadInputException("no node or edge has a layer; give them a property 'layer' with the value red,"
                    + " blue or both, or give the two graphs as two files");
        }
        Diagram diagram = graph.diagram();
        @Nullable Layer[] given = new Layer[diagram.nodes().size()];
        for (int v = 0; v < given.length; v++) {
            Optional<String> value = value(graph.nodes().get(v));
            if (value.isPresent()) {
                given[v] = parse(value.get(), "node " + name(graph, v));
            }
        }
        List<Layer> edges = new ArrayList<>();
        for (int e = 0; e < diagram.edges().size(); e++) {
            edges.add(ofEdge(graph, e, given));
        }
        return new Layers(completed(diagram, given, edges), edges);
    }

    /** Returns whether any node or edge has a value for the property {@code layer}. */
    public static boolean areGiven(Snapshot graph) {
        return Stream.concat(graph.nodes().stream(), graph.edges().stream()).anyMatch(Layers::isGiven);
    }

    /** Returns whether this node or edge has a value for the property {@code layer}. */
    public static boolean isGiven(Details item) {
        return value(item).isPresent();
    }

    /** Returns a node or edge whose only property is {@code layer}, with this value. */
    public static Details marked(Details item, String layer) {
        return new Details(item.id(), item.label(), Map.of(PROPERTY, layer), item.look());
    }

    /** Reads red, blue or both, in any letter case and with any spaces round it. */
    public static Optional<Layer> named(String text) {
        String word = Words.oneLine(text).toLowerCase(Locale.ROOT);
        return Stream.of(Layer.values())
                .filter(layer -> word(layer).equals(word))
                .findFirst();
    }

    /** Returns the layer as files and messages spell it. */
    public static String word(Layer layer) {
        return layer.name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether what lies in the first layer is in every graph that the second stands for. */
    public static boolean covers(Layer layer, Layer other) {
        return layer == Layer.BOTH || layer == other;
    }

    private static Layer ofEdge(Snapshot graph, int e, @Nullable Layer[] given) throws BadInputException {
        Edge edge = graph.diagram().edge(e);
        Optional<String> value = value(graph.edges().get(e));
        Layer source = orBoth(given[edge.source()]);
        Layer target = orBoth(given[edge.target()]);
        if (value.isEmpty()) {
            if (!covers(source, target) && !covers(target, source)) {
                throw new BadInputException(place(graph, edge) + " joins a red and a blue node, so neither graph can"
                        + " have it; give one of them the layer both");
            }
            return source == Layer.BOTH ? target : source;
        }
        Layer layer = parse(value.get(), place(graph, edge));
        if (!covers(source, layer) || !covers(target, layer)) {
            int end = covers(source, layer) ? edge.target() : edge.source();
            throw new BadInputException(place(graph, edge) + " has the layer " + word(layer) + ", but its end "
                    + name(graph, end) + " is only " + word(orBoth(given[end])));
        }
        return layer;
    }

    private static List<Layer> completed(Diagram diagram, @Nullable Layer[] given, List<Layer> edges) {
        @Nullable Layer[] found = given.clone();
        for (int e = 0; e < edges.size(); e++) {
            widen(found, diagram.edge(e).source(), edges.get(e));
            widen(found, diagram.edge(e).target(), edges.get(e));
        }
        Layer[] nodes = new Layer[found.length];
        // A group is listed before its content, so one pass backwards reaches any depth.
        for (int v = found.length - 1; v >= 0; v--) {
            nodes[v] = orBoth(found[v]);
            if (diagram.node(v).parent() != Node.NO_PARENT) {
                widen(found, diagram.node(v).parent(), nodes[v]);
            }
        }
        return List.of(nodes);
    }

    private static void widen(@Nullable Layer[] layers, int v, Layer by) {
        layers[v] = layers[v] == null || layers[v] == by ? by : Layer.BOTH;
    }

    private static Layer orBoth(@Nullable Layer layer) {
        return layer == null ? Layer.BOTH : layer;
    }

    private static Optional<String> value(Details item) {
        return Words.property(item, PROPERTY)
                .filter(value -> !Words.oneLine(value).isEmpty());
    }

    private static Layer parse(String value, String place) throws BadInputException {
        return named(value)
                .orElseThrow(() -> new BadInputException(
                        place + ": the property 'layer' must be red, blue or both, not " + Words.quote(value)));
    }

    private static String place(Snapshot graph, Edge edge) {
        return "the edge from " + name(graph, edge.source()) + " to " + name(graph, edge.target());
    }

    private static String name(Snapshot graph, int v) {
        Details node = graph.nodes().get(v);
        String name = Words.name(node);
        return Words.quote(name) + (name.equals(node.id()) ? "" : " (id " + Words.quote(node.id()) + ")");
    }
}
