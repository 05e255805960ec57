package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Writes a TinkerPop graph as GraphML. TinkerPop's own writer knows no graphics and refuses multi-properties. */
final class GraphImport {
    private static final String NAME = "TinkerPop graph";

    /** Shorter ids first, so that 2 comes before 10. */
    private static final Comparator<Item> BY_ID =
            Comparator.comparingInt((Item item) -> item.id().length()).thenComparing(Item::id);

    /** A document, and the graph's elements in the order of its snapshot. */
    record Imported(GraphmlDocument document, List<Element> vertices, List<Element> edges) {}

    /** A vertex or an edge; {@code ends} holds an edge's source and target attributes. */
    private record Item(Element element, String id, String ends, Map<String, Object> values) {
        String text(String key) {
            return values.getOrDefault(key, "").toString();
        }

        BadInputException fault(String key, String cause) {
            return new BadInputException(Labels.oneLine(
                    NAME + ": " + key + " of " + Refusal.quote(id) + " is " + Refusal.quote(text(key)) + ", " + cause));
        }
    }

    private record KeyName(String domain, String name) {}

    private record Declared(String id, String type) {}

    private final StringBuilder body = new StringBuilder();
    private final List<Element> written = new ArrayList<>();
    private final Map<KeyName, Declared> keys = new LinkedHashMap<>();

    private GraphImport() {}

    static Imported of(Graph graph) throws BadInputException {
        List<Item> nodes = new ArrayList<>();
        graph.vertices().forEachRemaining(vertex -> nodes.add(item(vertex)));
        List<Item> edges = new ArrayList<>();
        graph.edges().forEachRemaining(edge -> edges.add(item(edge)));
        nodes.sort(BY_ID);
        edges.sort(BY_ID);
        GraphImport writer = new GraphImport();
        if (graph.features().graph().variables().supportsVariables()) {
            writer.data("graph", new TreeMap<>(graph.variables().asMap()));
        }
        writer.nodes(nodes);
        for (Item edge : edges) {
            writer.edge(edge);
        }
        return new Imported(
                GraphmlDocument.read(writer.file().getBytes(UTF_8), NAME),
                writer.written,
                edges.stream().map(Item::element).toList());
    }

    private static Item item(Vertex vertex) {
        Map<String, Object> values = values(vertex.properties());
        values.put(TinkerGraphs.VERTEX_LABEL, vertex.label());
        values.remove(TinkerGraphs.VERTEX_LABEL, Vertex.DEFAULT_LABEL);
        return new Item(vertex, vertex.id().toString(), "", values);
    }

    private static Item item(Edge edge) {
        Map<String, Object> values = values(edge.properties());
        values.put(TinkerGraphs.EDGE_LABEL, edge.label());
        values.remove(TinkerGraphs.EDGE_LABEL, Edge.DEFAULT_LABEL);
        String ends = " source=\"" + XmlText.escape(edge.outVertex().id().toString()) + "\" target=\""
                + XmlText.escape(edge.inVertex().id().toString()) + "\"";
        return new Item(edge, edge.id().toString(), ends, values);
    }

    private static Map<String, Object> values(Iterator<? extends Property<Object>> properties) {
        Map<String, Object> values = new TreeMap<>();
        properties.forEachRemaining(property -> {
            if (property.value() != null) {
                values.merge(property.key(), property.value(), (first, next) -> first + ", " + next);
            }
        });
        return values;
    }

    private void nodes(List<Item> nodes) throws BadInputException {
        Map<String, List<Item>> members = new HashMap<>();
        List<Item> roots = new ArrayList<>();
        for (Item node : nodes) {
            if (node.values().containsKey(TinkerGraphs.PARENT)) {
                members.computeIfAbsent(node.text(TinkerGraphs.PARENT), id -> new ArrayList<>())
                        .add(node);
            } else {
                roots.add(node);
            }
        }
        Deque<Iterator<Item>> levels = new ArrayDeque<>(List.of(roots.iterator()));
        while (!levels.isEmpty()) {
            if (!levels.element().hasNext()) {
                levels.pop();
                body.append(levels.isEmpty() ? "" : "</graph></node>\n");
                continue;
            }
            Item node = levels.element().next();
            List<Item> inner = members.remove(node.id());
            node(node, inner != null);
            if (inner != null) {
                levels.push(inner.iterator());
            }
        }
        for (Item node : nodes) {
            if (node.values().containsKey(TinkerGraphs.PARENT) && members.containsKey(node.text(TinkerGraphs.PARENT))) {
                throw node.fault(TinkerGraphs.PARENT, "which is no vertex, or lies in a ring of groups");
            }
        }
    }

    private void node(Item node, boolean group) throws BadInputException {
        String id = XmlText.escape(node.id());
        boolean placed =
                node.values().containsKey(TinkerGraphs.X) || node.values().containsKey(TinkerGraphs.Y);
        body.append("<node id=\"" + id + (group ? "\" yfiles.foldertype=\"group\">" : "\">"));
        boolean sized =
                node.values().containsKey(TinkerGraphs.WIDTH) || node.values().containsKey(TinkerGraphs.HEIGHT);
        data("node", plainData(node, placed || sized));
        if (placed || sized) {
            String label = node.text(TinkerGraphs.LABEL);
            Look look = look(node);
            Box suited = PlainStyle.boxFor(label, look.shape());
            Box box = new Box(
                    placed ? number(node, TinkerGraphs.X) : 0,
                    placed ? number(node, TinkerGraphs.Y) : 0,
                    size(node, TinkerGraphs.WIDTH, suited.width()),
                    size(node, TinkerGraphs.HEIGHT, suited.height()));
            String geometry =
                    placed ? DesktopMarkup.geometry("y:", Digits.Rect.of(box)) : DesktopMarkup.size("y:", box);
            graphics(
                    DesktopDialect.NODE_GRAPHICS,
                    group
                            ? DesktopMarkup.group("y:", geometry, label, look, false)
                            : DesktopMarkup.node("y:", geometry, box, label, look));
        }
        written.add(node.element());
        body.append(group ? "<graph edgedefault=\"directed\" id=\"" + id + ":\">\n" : "</node>\n");
    }

    private void edge(Item edge) throws BadInputException {
        boolean drawn = edge.values().containsKey(TinkerGraphs.BENDS);
        Look look = look(edge);
        body.append("<edge id=\"" + XmlText.escape(edge.id()) + "\"" + edge.ends());
        body.append(look.targetArrow() || look.sourceArrow() ? ">" : " directed=\"false\">");
        data("edge", plainData(edge, drawn));
        if (drawn) {
            List<Point> ports = points(edge, TinkerGraphs.PORTS);
            if (!ports.isEmpty() && ports.size() != 2) {
                throw edge.fault(TinkerGraphs.PORTS, "which is not two points");
            }
            List<Point> bends = points(edge, TinkerGraphs.BENDS);
            Route route = ports.isEmpty() ? Route.through(bends) : new Route(ports.get(0), bends, ports.get(1));
            graphics(
                    DesktopDialect.EDGE_GRAPHICS,
                    DesktopMarkup.edge("y:", Digits.Path.of(route), edge.text(TinkerGraphs.LABEL), look));
        }
        body.append("</edge>\n");
    }

    private static Look look(Item item) {
        return new Look(
                Colors.parse(item.text(TinkerGraphs.COLOR)),
                Dialect.shape(item.text(TinkerGraphs.SHAPE)),
                Values.isTrue(item.text(TinkerGraphs.SOURCE_ARROW)),
                !Values.isFalse(item.text(TinkerGraphs.TARGET_ARROW)));
    }

    /** An item with no graphics to carry its label and colour keeps them as data. */
    private static Map<String, Object> plainData(Item item, boolean hasGraphics) {
        Map<String, Object> data = new TreeMap<>(item.values());
        data.keySet().removeIf(key -> key.startsWith(TinkerGraphs.PREFIX));
        for (String key : List.of(TinkerGraphs.LABEL, TinkerGraphs.COLOR)) {
            if (!hasGraphics && !item.text(key).isEmpty()) {
                data.putIfAbsent(key.substring(TinkerGraphs.PREFIX.length()), item.text(key));
            }
        }
        return data;
    }

    private static double number(Item item, String key) throws BadInputException {
        return number(item, key, item.text(key));
    }

    private static double number(Item item, String key, String text) throws BadInputException {
        double value = Values.parse(text);
        if (Double.isNaN(value) || Math.abs(value) > Values.MAX_COORDINATE) {
            throw item.fault(key, "where a finite number is needed");
        }
        return value;
    }

    private static double size(Item item, String key, double absent) throws BadInputException {
        double size = item.values().containsKey(key) ? number(item, key) : absent;
        if (size < 0) {
            throw item.fault(key, "which is negative");
        }
        return size;
    }

    private static List<Point> points(Item item, String key) throws BadInputException {
        String text = item.text(key).strip();
        String[] numbers = text.isEmpty() ? new String[0] : text.split("[\\s,]+", -1);
        if (numbers.length % 2 != 0) {
            throw item.fault(key, "which is not a list of x and y pairs");
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 2) {
            points.add(new Point(number(item, key, numbers[i]), number(item, key, numbers[i + 1])));
        }
        return points;
    }

    private void graphics(String key, String markup) {
        body.append("<data key=\"" + key + "\">" + markup + "</data>");
    }

    private void data(String domain, Map<String, Object> values) {
        values.forEach((name, value) -> {
            // TinkerPop's reader knows the keys for labels by their ids.
            boolean isLabel = name.equals(domain.equals("node") ? TinkerGraphs.VERTEX_LABEL : TinkerGraphs.EDGE_LABEL)
                    && !domain.equals("graph");
            Declared key = keys.merge(
                    new KeyName(domain, name),
                    new Declared(isLabel ? name : "d" + keys.size(), typeOf(value)),
                    (old, now) -> new Declared(old.id(), commonType(old.type(), now.type())));
            body.append("<data key=\"" + key.id() + "\">" + XmlText.escape(value.toString()) + "</data>");
        });
    }

    private static String typeOf(Object value) {
        if (value instanceof Boolean) {
            return "boolean";
        }
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return "int";
        }
        if (value instanceof Long) {
            return "long";
        }
        return value instanceof Float ? "float" : value instanceof Double ? "double" : "string";
    }

    private static String commonType(String a, String b) {
        if (a.equals(b)) {
            return a;
        }
        List<String> both = List.of(a, b);
        if (List.of("int", "long").containsAll(both)) {
            return "long";
        }
        return List.of("int", "float", "double").containsAll(both) ? "double" : "string";
    }

    private String file() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<graphml xmlns=\"" + DataEdits.GRAPHML + "\" xmlns:y=\"" + DesktopDialect.NAMESPACE + "\">\n");
        keys.forEach((name, key) -> out.append("<key attr.name=\"" + XmlText.escape(name.name()) + "\" attr.type=\""
                + key.type() + "\" for=\"" + name.domain() + "\" id=\"" + key.id() + "\"/>\n"));
        out.append("<key " + DesktopMarkup.NODE_KEY + " id=\"" + DesktopDialect.NODE_GRAPHICS + "\"/>\n");
        out.append("<key " + DesktopMarkup.EDGE_KEY + " id=\"" + DesktopDialect.EDGE_GRAPHICS + "\"/>\n");
        return out + "<graph edgedefault=\"directed\" id=\"G\">\n" + body + "</graph>\n</graphml>\n";
    }
}
