package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Reads the graphics of yEd Live and yFiles for HTML, where edges end at port elements and styles are shared. */
final class LiveDialect implements Dialect {
    static final String GEOMETRY = "NodeGeometry";
    static final String BENDS = "EdgeGeometry";
    static final String EDGE_STYLE = "EdgeStyle";
    static final String PORT_LOCATION = "PortLocationParameter";

    private static final String REFERENCE = "GraphMLReference";
    private static final Point CENTRE = new Point(0.5, 0.5);

    /** A port is known by its name within its node. */
    record PortName(int node, String name) {}

    private final Structure file;
    private final Keys keys;
    private final Map<String, Element> shared = new HashMap<>();
    private final Map<PortName, Element> ports = new HashMap<>();

    LiveDialect(Structure file) {
        this.file = file;
        keys = file.keys();
        Element holder = keys.value(file.root(), "SharedData");
        if (holder != null) {
            for (Element value : holder.children()) {
                shared.put(value.get(":Key"), value);
            }
        }
        for (int v = 0; v < file.nodes().size(); v++) {
            for (Element port : file.nodes().get(v).element().children("port")) {
                ports.putIfAbsent(new PortName(v, port.get("name")), port);
            }
        }
    }

    @Override
    public boolean isClosed(Structure.NodeItem node) {
        Element expanded = node.nested() ? keys.data(node.element(), "Expanded") : null;
        return expanded != null && Values.isFalse(expanded.text());
    }

    /** Returns the element whose {@code Layout} is the box of a closed folder. */
    @Nullable
    Element folderState(Structure.NodeItem node) {
        Element states = isClosed(node) ? keys.value(node.element(), "NodeViewState") : null;
        Element state = states == null ? null : states.child("FolderNodeState");
        return state != null && state.has("Layout") ? state : null;
    }

    @Override
    public @Nullable NodeGraphics node(Structure.NodeItem node) {
        Element rect = value(node.element(), GEOMETRY);
        Element style = value(node.element(), "NodeStyle");
        String label = label(node.element(), "NodeLabels");
        Element state = folderState(node);
        Box box = null;
        if (state != null) {
            List<Point> layout = points(state, "Layout", 2);
            Point corner = layout.get(0);
            box = Dialect.box(
                    corner.x(), corner.y(), layout.get(1).x(), layout.get(1).y(), state);
        } else if (rect != null) {
            box = Dialect.box(
                    rect.number("X", 0), rect.number("Y", 0), rect.number("Width", 0), rect.number("Height", 0), rect);
        } else if (style == null && label.isEmpty()) {
            return null;
        }
        Look look = style == null
                ? Look.PLAIN
                : new Look(color(style, "fill"), Dialect.shape(style.get("shape")), false, false);
        return new NodeGraphics(box, box != null, label, look);
    }

    @Override
    public @Nullable EdgeGraphics edge(Structure.EdgeItem edge, Box source, Box target, Warnings warnings) {
        Element element = edge.element();
        Element style = value(element, EDGE_STYLE);
        if (keys.data(element, EDGE_STYLE) == null && keys.data(element, BENDS) == null && !element.has("sourceport")) {
            return null;
        }
        List<Point> bends = new ArrayList<>();
        for (Element bend : bends(element)) {
            bends.add(points(bend, "Location", 1).get(0));
        }
        Route route = new Route(
                offset(port(edge.source(), element.get("sourceport")), source, warnings),
                bends,
                offset(port(edge.target(), element.get("targetport")), target, warnings));
        Look look = style == null
                ? Look.PLAIN
                : new Look(
                        color(style, "stroke"),
                        Look.Shape.RECTANGLE,
                        hasArrow(style, "sourceArrow"),
                        hasArrow(style, "targetArrow"));
        return new EdgeGraphics(route, curve(style), label(element, "EdgeLabels"), look);
    }

    List<Element> bends(Element edge) {
        Element list = keys.value(edge, BENDS);
        return list == null ? List.of() : list.children("Bend");
    }

    static Curve curve(@Nullable Element style) {
        if (style != null && style.is("BezierEdgeStyle")) {
            return new Curve(Curve.Kind.BEZIER_CHAIN, 0);
        }
        if (style != null && style.is("ArcEdgeStyle")) {
            return new Curve(Curve.Kind.ARC, style.numberOr("height", 0));
        }
        return Curve.NONE;
    }

    @Nullable
    Element port(int node, String name) {
        return ports.get(new PortName(node, name));
    }

    /** Returns where a port lies, from the centre of this box. */
    Point offset(@Nullable Element port, Box box, Warnings warnings) {
        Element location = port == null ? null : value(port, PORT_LOCATION);
        if (location == null) {
            return Point.ORIGIN;
        }
        Point ratio = CENTRE;
        Point offset = Point.ORIGIN;
        if (location.is("Static")) {
            String member = Values.lowerCase(location.get("Member"));
            ratio = new Point(
                    member.contains("left") ? 0 : member.contains("right") ? 1 : 0.5,
                    member.contains("top") ? 0 : member.contains("bottom") ? 1 : 0.5);
        } else if (location.is("FreeNodePortLocationModelParameter")) {
            ratio = location.has("Ratio") ? points(location, "Ratio", 1).get(0) : CENTRE;
            offset = location.has("Offset") ? points(location, "Offset", 1).get(0) : Point.ORIGIN;
        } else {
            warnings.add(location, "a port of an unknown kind is taken to lie at the centre of its node");
        }
        double x = (ratio.x() - 0.5) * box.width() + offset.x();
        double y = (ratio.y() - 0.5) * box.height() + offset.y();
        if (Math.abs(x) + Math.abs(y) > 4 * Values.MAX_COORDINATE) {
            throw location.refusal("a port lies beyond the limit of 1e100");
        }
        return new Point(x, y);
    }

    static List<Point> points(Element element, String attribute, int count) {
        List<Point> points = Values.points(element.get(attribute), attribute, element);
        if (points.size() != count) {
            throw element.refusal(
                    attribute + " is " + Refusal.quote(element.get(attribute)) + ", not " + 2 * count + " numbers");
        }
        return points;
    }

    /** Returns the value of the data with this role, or of its key's default, with a reference followed. */
    @Nullable
    Element value(Element owner, String role) {
        Element value = keys.value(owner, role);
        Keys.Key key = keys.withRole(role);
        if (value == null && key != null && key.fallback() != null) {
            value = key.fallback().firstChild();
        }
        return resolve(value);
    }

    private @Nullable Element resolve(@Nullable Element value) {
        return value != null && value.is(REFERENCE) ? shared.get(value.get("ResourceKey")) : value;
    }

    /** Returns a property that is an object: given as a reference in an attribute, or as a child element. */
    @Nullable
    Element object(Element owner, String property) {
        String text = owner.get(property);
        int at = text.indexOf(REFERENCE);
        if (at >= 0) {
            return shared.get(
                    text.substring(at + REFERENCE.length()).replace("}", "").strip());
        }
        Element holder = owner.child(owner.name() + "." + property);
        return holder == null ? null : resolve(holder.firstChild());
    }

    /** A colour may be wrapped in a fill, and that in a stroke. */
    private @Nullable String color(Element style, String property) {
        Element owner = style;
        String name = property;
        for (int wrappers = 0; wrappers < 4; wrappers++) {
            Element inner = object(owner, name);
            if (inner == null) {
                return Colors.parseAlphaFirst(owner.get(name));
            }
            owner = inner;
            name = switch (inner.name()) {
                case "Stroke" -> "fill";
                case "CssFill" -> "cssString";
                case "Color" -> "value";
                default -> "color";
            };
        }
        return null;
    }

    private boolean hasArrow(Element style, String property) {
        Element arrow = object(style, property);
        String type = Values.lowerCase(arrow == null ? style.get(property) : arrow.get("type") + arrow.get("Member"));
        return (arrow != null || !type.isEmpty()) && !type.contains("none");
    }

    private String label(Element owner, String role) {
        Element list = keys.value(owner, role);
        for (Element label : list == null ? List.<Element>of() : list.children("Label")) {
            String text = text(label);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    static String text(Element label) {
        Element inner = label.child("Label.Text");
        return (inner == null ? label.get("Text") : inner.text()).strip();
    }

    @Override
    public List<Box> labels(Structure.NodeItem node, Box box, boolean group) {
        return isClosed(node) ? List.of() : new LiveLabelBoxes(this).ofNode(node.element(), box, group);
    }

    @Override
    public List<Box> labels(Structure.EdgeItem edge, Route shown, Box source, Box target) {
        return new LiveLabelBoxes(this).ofEdge(edge.element(), shown, source, target);
    }

    @Override
    public Editor editor(Splices splices, DataEdits data) {
        return new LiveEditor(this, file, splices, data);
    }
}
