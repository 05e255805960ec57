package org.espalier.graphml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.actions.Details;
import org.espalier.graphml.LiveDialect.PortName;
import org.espalier.model.Box;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * Writes geometry into a yEd Live file. A port or a style that others share is never changed, nor is a port of a node
 * that stays where it is: the edge gets one of its own.
 */
final class LiveEditor implements Dialect.Editor {
    private static final String YWORKS = "http://www.yworks.com/xml/";
    private static final List<String> LINE_PROPERTIES = List.of("stroke", "sourceArrow", "targetArrow", "cssClass");

    private final LiveDialect dialect;
    private final Structure file;
    private final Splices splices;
    private final DataEdits data;
    /** Counts the ports that edges name, whether or not the file declares them. */
    private final Map<PortName, Integer> portUsers = new HashMap<>();

    private final Map<Integer, Integer> nextPortNumbers = new HashMap<>();

    LiveEditor(LiveDialect dialect, Structure file, Splices splices, DataEdits data) {
        this.dialect = dialect;
        this.file = file;
        this.splices = splices;
        this.data = data;
        for (Structure.EdgeItem edge : file.edges()) {
            portUsers.merge(new PortName(edge.source(), edge.element().get("sourceport")), 1, Integer::sum);
            portUsers.merge(new PortName(edge.target(), edge.element().get("targetport")), 1, Integer::sum);
        }
    }

    @Override
    public void place(Structure.NodeItem item, Node node, Digits.Rect digits, Details details) {
        Element element = item.element();
        Box box = node.box();
        Element state = dialect.folderState(item);
        Element rect = file.keys().value(element, LiveDialect.GEOMETRY);
        if (state != null) {
            Point old = LiveDialect.points(state, "Layout", 2).get(0);
            splices.set(
                    state,
                    "Layout",
                    digits.corner().text() + "," + digits.size().text());
            shiftRect(element, new Point(box.x() - old.x(), box.y() - old.y()));
        } else if (rect != null && rect.is("RectD")) {
            splices.set(rect, "X", digits.corner().x());
            splices.set(rect, "Y", digits.corner().y());
            splices.set(rect, "Width", digits.size().x());
            splices.set(rect, "Height", digits.size().y());
        } else {
            put(element, LiveDialect.GEOMETRY, rect(digits));
            if (dialect.node(item) == null) {
                addLabel(element, "NodeLabels", PlainStyle.caption(details, box));
            }
        }
    }

    private void addLabel(Element owner, String role, String text) {
        if (!text.isEmpty() && file.keys().value(owner, role) == null) {
            put(owner, role, list(label(text)));
        }
    }

    private String rect(Digits.Rect box) {
        return "<" + y() + "RectD X=\"" + box.corner().x().text() + "\" Y=\""
                + box.corner().y().text() + "\" Width=\"" + box.size().x().text() + "\" Height=\""
                + box.size().y().text() + "\"/>";
    }

    private String label(String text) {
        return "<" + y() + "Label>" + labelText(y(), text) + "</" + y() + "Label>";
    }

    /** In an attribute, text that starts with a brace would be taken for a reference. */
    private static String labelText(String y, String text) {
        return "<" + y + "Label.Text>" + XmlText.escape(text) + "</" + y + "Label.Text>";
    }

    @Override
    public String newNode(String label, Box box) {
        return (label.isEmpty() ? "" : newData("node", "NodeLabels", list(label(label))))
                + newData("node", LiveDialect.GEOMETRY, rect(Digits.Rect.of(box)));
    }

    @Override
    public String newEdge(boolean directed) {
        Element usual = dialect.value(file.graph(), LiveDialect.EDGE_STYLE);
        return newData("edge", LiveDialect.BENDS, list(""))
                + (usual != null && isRounded(usual)
                        ? newData("edge", LiveDialect.EDGE_STYLE, polylineStyle(usual))
                        : "");
    }

    private String newData(String domain, String role, String markup) {
        return DataEdits.data(file.graph(), data.key(role, keyAttributes(domain, role)), markup);
    }

    @Override
    public void relabel(Structure.NodeItem item, Node node, Details details, String label) {
        Element list = file.keys().value(item.element(), "NodeLabels");
        if (list == null || list.child("Label") == null) {
            put(item.element(), "NodeLabels", list(label(label)));
        } else {
            setLabel(list.children("Label"), details.label(), label);
        }
        Element folder = dialect.folderState(item);
        if (folder != null) {
            setLabel(folder.descendants("Label"), details.label(), label);
        }
    }

    private void setLabel(List<Element> labels, String old, String text) {
        for (Element label : labels) {
            if (LiveDialect.text(label).equals(old)) {
                Element inner = label.child("Label.Text");
                if (inner == null) {
                    splices.unset(label, "Text");
                    splices.prepend(label, labelText(label.prefix(), text));
                } else {
                    splices.setText(inner, text);
                }
                return;
            }
        }
    }

    @Override
    public void route(
            Structure.EdgeItem item,
            Dialect.Span before,
            Dialect.Span after,
            @Nullable DecimalRoute exact,
            Details details) {
        Element edge = item.element();
        Element style = dialect.value(edge, LiveDialect.EDGE_STYLE);
        boolean staysCurved = LiveDialect.curve(style).shows(after);
        Route route = staysCurved ? after.edge().route() : after.edge().shown();
        boolean wasDrawn = dialect.edge(item, before.source(), before.target(), new Warnings()) != null;
        Digits.Path digits = Digits.Path.of(route, exact);
        if (!wasDrawn
                || exact != null
                || !route.bends().equals(before.edge().route().bends())) {
            StringBuilder bends = new StringBuilder();
            for (Digits.Pair bend : digits.bends()) {
                bends.append("<" + y() + "Bend Location=\"" + bend.text() + "\"/>");
            }
            put(edge, LiveDialect.BENDS, list(bends.toString()));
        }
        if (!wasDrawn) {
            addLabel(edge, "EdgeLabels", details.label());
        }
        attach(edge, "sourceport", item.source(), before.source(), after.source(), digits.sourcePort());
        attach(edge, "targetport", item.target(), before.target(), after.target(), digits.targetPort());
        if (style != null && !staysCurved && isRounded(style)) {
            put(edge, LiveDialect.EDGE_STYLE, polylineStyle(style));
        }
        keepLabelsOnRoute(edge, route.bends().size());
    }

    private void attach(Element edge, String attribute, int node, Box oldBox, Box box, Digits.Pair offset) {
        Element port = dialect.port(node, edge.get(attribute));
        if (offset.isAt(dialect.offset(port, box, new Warnings()))) {
            return;
        }
        // A ratio would be rounded; an offset from the centre is read back exactly.
        String location =
                "<" + y() + "FreeNodePortLocationModelParameter Ratio=\"0.5,0.5\" Offset=\"" + offset.text() + "\"/>";
        if (port != null
                && !box.equals(oldBox)
                && portUsers.getOrDefault(new PortName(node, edge.get(attribute)), 0) == 1) {
            put(port, LiveDialect.PORT_LOCATION, location);
            return;
        }
        int number = nextPortNumbers.getOrDefault(node, 0);
        while (dialect.port(node, "p" + number) != null || portUsers.containsKey(new PortName(node, "p" + number))) {
            number++;
        }
        nextPortNumbers.put(node, number + 1);
        Element owner = file.nodes().get(node).element();
        String key = data.key(LiveDialect.PORT_LOCATION, keyAttributes("port", LiveDialect.PORT_LOCATION));
        String tag = owner.prefix() + "port";
        data.add(
                owner,
                "<" + tag + " name=\"p" + number + "\">" + DataEdits.data(owner, key, location) + "</" + tag + ">");
        splices.set(edge, attribute, "p" + number);
    }

    private static boolean isRounded(Element style) {
        return LiveDialect.curve(style).kind() != Curve.Kind.POLYLINE || style.numberOr("smoothingLength", 0) > 0;
    }

    private static String polylineStyle(Element style) {
        String name = style.prefix() + "PolylineEdgeStyle";
        StringBuilder attributes = new StringBuilder();
        String declaration =
                style.prefix().isEmpty() ? "xmlns" : "xmlns:" + style.prefix().replace(":", "");
        if (style.has(declaration)) {
            attributes.append(" " + declaration + "=\"" + XmlText.escape(style.namespace()) + "\"");
        }
        StringBuilder children = new StringBuilder();
        for (String property : LINE_PROPERTIES) {
            Element child = style.child(style.name() + "." + property);
            if (child != null) {
                children.append(
                        "<" + name + "." + property + ">" + child.markup() + "</" + name + "." + property + ">");
            } else if (style.has(property)) {
                attributes.append(" " + property + "=\"" + XmlText.escape(style.get(property)) + "\"");
            }
        }
        return "<" + name + attributes + ">" + children + "</" + name + ">";
    }

    /** Labels are placed by their share of the edge and follow by themselves, unless their segment is gone. */
    private void keepLabelsOnRoute(Element edge, int lastSegment) {
        Element labels = file.keys().value(edge, "EdgeLabels");
        for (Element holder : labels == null ? List.<Element>of() : labels.descendants("Label.LayoutParameter")) {
            Element parameter = holder.firstChild();
            if (parameter != null && parameter.numberOr("SegmentIndex", 0) > lastSegment) {
                splices.set(parameter, "SegmentIndex", Integer.toString(lastSegment));
            }
        }
    }

    @Override
    public void paint(Element item, String color) {
        LivePaint paint = new LivePaint(dialect, file.root().tree(), splices);
        String role = item.is("node") ? "NodeStyle" : LiveDialect.EDGE_STYLE;
        Element old = dialect.value(item, role);
        String style = item.is("node") ? paint.node(old, color) : paint.edge(old, color);
        if (style != null) {
            put(item, role, style);
        }
    }

    @Override
    public void shiftNode(Element node, Point by) {
        shiftRect(node, by);
        Element states = file.keys().value(node, "NodeViewState");
        Element state = states == null ? null : states.child("FolderNodeState");
        String[] layout = state == null ? new String[0] : state.get("Layout").split(",", 3);
        if (state != null && layout.length == 3) {
            double x = Values.parse(layout[0]) + by.x();
            double y = Values.parse(layout[1]) + by.y();
            if (Double.isFinite(x + y)) {
                splices.set(state, "Layout", Values.text(new Point(x, y)) + "," + layout[2]);
            }
        }
    }

    private void shiftRect(Element node, Point by) {
        Element rect = file.keys().value(node, LiveDialect.GEOMETRY);
        if (rect != null && rect.is("RectD")) {
            splices.set(rect, "X", rect.numberOr("X", 0) + by.x());
            splices.set(rect, "Y", rect.numberOr("Y", 0) + by.y());
        }
    }

    @Override
    public void shiftEdge(Element edge, Point by) {
        for (Element bend : dialect.bends(edge)) {
            Point old = LiveDialect.points(bend, "Location", 1).get(0);
            splices.set(bend, "Location", Values.text(new Point(old.x() + by.x(), old.y() + by.y())));
        }
    }

    private void put(Element owner, String role, String markup) {
        data.put(owner, role, keyAttributes(owner.name(), role), markup);
    }

    private String keyAttributes(String domain, String role) {
        return "for=\"" + domain + "\" attr.name=\"" + role + "\" " + y() + "attr.uri=\"" + YWORKS
                + "yfiles-common/2.0/" + role + "\"";
    }

    private String list(String items) {
        String markup = YWORKS + "yfiles-common/markup/";
        String x = splices.prefixFor(file.root().tree().namespaceLike(markup, markup + "3.0"), "x");
        return "<" + x + "List>" + items + "</" + x + "List>";
    }

    private String y() {
        XmlTree tree = file.root().tree();
        String common = YWORKS + "yfiles-common/";
        return splices.prefixFor(
                tree.namespaceLike(common + "3", tree.namespaceLike(common + "2", common + "3.0")), "y");
    }
}
