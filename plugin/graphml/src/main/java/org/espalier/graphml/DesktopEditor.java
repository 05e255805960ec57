package org.espalier.graphml;

import java.util.List;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Writes geometry into a desktop yEd file, and gives yEd graphics to whatever has none. */
final class DesktopEditor implements Dialect.Editor {
    /** Generic edges that run straight from point to point, and whose look a plain polyline cannot carry. */
    private static final List<String> STYLED_POLYLINES =
            List.of("com.yworks.edge.framed", "com.yworks.bpmn.Connection");

    private static final List<String> BEFORE_LABELS = List.of("Geometry", "Fill", "BorderStyle");

    private final DesktopDialect dialect;
    private final Structure file;
    private final Splices splices;
    private final DataEdits data;

    DesktopEditor(DesktopDialect dialect, Structure file, Splices splices, DataEdits data) {
        this.dialect = dialect;
        this.file = file;
        this.splices = splices;
        this.data = data;
    }

    @Override
    public void place(Structure.NodeItem item, Node node, Digits.Rect digits, Details details) {
        Element realizer = dialect.nodeRealizer(item.element());
        Box box = node.box();
        if (realizer == null) {
            addGraphics(item, box, digits, PlainStyle.caption(details, box), details.look());
            return;
        }
        Element geometry = realizer.child("Geometry");
        if (geometry == null) {
            splices.prepend(realizer, DesktopMarkup.geometry(realizer.prefix(), digits));
            return;
        }
        splices.set(geometry, "height", digits.size().y());
        splices.set(geometry, "width", digits.size().x());
        splices.set(geometry, "x", digits.corner().x());
        splices.set(geometry, "y", digits.corner().y());
        Point by = new Point(box.x() - geometry.numberOr("x", 0), box.y() - geometry.numberOr("y", 0));
        for (Element state : geometries(item.element())) {
            if (state.index() != geometry.index()) {
                shift(state, by);
            }
        }
    }

    private void addGraphics(Structure.NodeItem item, Box box, Digits.@Nullable Rect place, String label, Look look) {
        String y = splices.prefixFor(DesktopDialect.NAMESPACE, "y");
        String geometry = place == null ? "" : DesktopMarkup.geometry(y, place);
        String markup;
        if (item.nested()) {
            if (!item.element().has(DesktopDialect.FOLDER_TYPE)) {
                splices.set(item.element(), DesktopDialect.FOLDER_TYPE, "group");
            }
            markup = DesktopMarkup.group(y, geometry, label, look, dialect.isClosed(item));
        } else {
            markup = DesktopMarkup.node(y, geometry, box, label, look);
        }
        data.put(item.element(), DesktopDialect.NODE_GRAPHICS, DesktopMarkup.NODE_KEY, markup);
    }

    @Override
    public String newNode(String label, Box box) {
        String y = splices.prefixFor(DesktopDialect.NAMESPACE, "y");
        String key = data.key(DesktopDialect.NODE_GRAPHICS, DesktopMarkup.NODE_KEY);
        return DataEdits.data(file.graph(), key, DesktopMarkup.node(y, box, label, Look.PLAIN));
    }

    @Override
    public String newEdge(boolean directed) {
        String y = splices.prefixFor(DesktopDialect.NAMESPACE, "y");
        String key = data.key(DesktopDialect.EDGE_GRAPHICS, DesktopMarkup.EDGE_KEY);
        Look look = new Look(null, Look.Shape.RECTANGLE, false, directed);
        return DataEdits.data(file.graph(), key, DesktopMarkup.edge(y, Digits.Path.of(Route.STRAIGHT), "", look));
    }

    @Override
    public void relabel(Structure.NodeItem item, Node node, Details details, String label) {
        Element realizer = dialect.nodeRealizer(item.element());
        Element graphics = file.keys().value(item.element(), DesktopDialect.NODE_GRAPHICS);
        if (realizer == null || graphics == null) {
            Box box = node.isPlaced()
                    ? node.box()
                    : PlainStyle.boxFor(label, details.look().shape());
            addGraphics(item, box, node.isPlaced() ? Digits.Rect.of(box) : null, label, details.look());
            return;
        }
        Element states = graphics.child("Realizers");
        for (Element state : states == null ? List.of(realizer) : states.children()) {
            // A group that has another name when it is closed keeps that.
            if (DesktopDialect.label(state, "NodeLabel").equals(details.label())) {
                setLabel(state, label);
            }
        }
    }

    private void setLabel(Element realizer, String text) {
        List<Element> labels = realizer.children("NodeLabel");
        if (labels.isEmpty()) {
            String markup = DesktopMarkup.label(realizer.prefix() + "NodeLabel", "", text);
            insertAfter(BEFORE_LABELS, realizer, markup);
            return;
        }
        Element label = labels.stream()
                .filter(each -> !Labels.shown(each.text()).isEmpty())
                .findFirst()
                .orElse(labels.get(0));
        splices.unset(label, "hasText");
        if (Labels.isHtml(text)) {
            splices.set(label, "xml:space", "preserve");
        }
        splices.setText(label, Labels.isHtml(text) ? " " + text : text);
    }

    @Override
    public void route(
            Structure.EdgeItem item,
            Dialect.Span before,
            Dialect.Span after,
            @Nullable DecimalRoute exact,
            Details details) {
        Element realizer = dialect.edgeRealizer(item.element());
        if (realizer == null) {
            String y = splices.prefixFor(DesktopDialect.NAMESPACE, "y");
            String markup =
                    DesktopMarkup.edge(y, Digits.Path.of(after.edge().shown(), exact), details.label(), details.look());
            data.put(item.element(), DesktopDialect.EDGE_GRAPHICS, DesktopMarkup.EDGE_KEY, markup);
            return;
        }
        boolean staysCurved = DesktopDialect.curve(realizer).shows(after);
        Route route = staysCurved ? after.edge().route() : after.edge().shown();
        setPath(realizer, Digits.Path.of(route, exact));
        if (!staysCurved) {
            straighten(realizer);
        }
        Route old = before.edge().route();
        if (!route.sourcePort().equals(old.sourcePort())) {
            leavePort(item.element(), "sourceport", item.source());
        }
        if (!route.targetPort().equals(old.targetPort())) {
            leavePort(item.element(), "targetport", item.target());
        }
        EdgeLabels.follow(realizer, before, after, route, splices);
    }

    private void setPath(Element realizer, Digits.Path route) {
        Element path = realizer.child("Path");
        if (path == null) {
            splices.prepend(realizer, DesktopMarkup.path(realizer.prefix(), route));
            return;
        }
        splices.set(path, "sx", route.sourcePort().x());
        splices.set(path, "sy", route.sourcePort().y());
        splices.set(path, "tx", route.targetPort().x());
        splices.set(path, "ty", route.targetPort().y());
        List<Element> points = path.children("Point");
        List<Digits.Pair> bends = route.bends();
        StringBuilder added = new StringBuilder();
        for (int i = 0; i < Math.max(points.size(), bends.size()); i++) {
            if (i >= bends.size()) {
                splices.remove(points.get(i));
            } else if (i >= points.size()) {
                added.append(DesktopMarkup.point(path.prefix(), bends.get(i)));
            } else {
                splices.set(points.get(i), "x", bends.get(i).x());
                splices.set(points.get(i), "y", bends.get(i).y());
            }
        }
        if (added.length() > 0) {
            splices.append(path, added.toString());
        }
    }

    private void straighten(Element realizer) {
        Element bendStyle = realizer.child("BendStyle");
        if (bendStyle != null) {
            splices.set(bendStyle, "smoothed", "false");
        }
        if (realizer.is("PolyLineEdge") || STYLED_POLYLINES.contains(realizer.get("configuration"))) {
            return;
        }
        splices.rename(realizer, "PolyLineEdge");
        splices.unset(realizer, "straightness");
        splices.unset(realizer, "configuration");
        for (Element arc : realizer.children("Arc")) {
            splices.remove(arc);
        }
        if (bendStyle == null) {
            splices.append(realizer, DesktopMarkup.unsmoothed(realizer.prefix()));
        }
    }

    /** A port with a place of its own would pull the edge back. One that is only a name is data, and stays. */
    private void leavePort(Element edge, String attribute, int node) {
        if (edge.has(attribute)) {
            for (Element port : file.nodes().get(node).element().children("port")) {
                if (port.get("name").equals(edge.get(attribute)) && file.keys().value(port, "portgeometry") != null) {
                    splices.unset(edge, attribute);
                    return;
                }
            }
        }
    }

    @Override
    public void paint(Element item, String color) {
        boolean node = item.is("node");
        Element realizer = node ? dialect.nodeRealizer(item) : dialect.edgeRealizer(item);
        if (realizer == null) {
            return;
        }
        String name = node ? "Fill" : "LineStyle";
        Element paint = realizer.child(name);
        if (paint != null) {
            // What the user made invisible stays so.
            if (!Values.isFalse(paint.get("hasColor"))) {
                splices.set(paint, "color", color);
            }
            return;
        }
        String rest = node ? "transparent=\"false\"" : "type=\"line\" width=\"1.0\"";
        String markup = "<" + realizer.prefix() + name + " color=\"" + color + "\" " + rest + "/>";
        insertAfter(List.of("Geometry", "Path"), realizer, markup);
    }

    private void insertAfter(List<String> leading, Element realizer, String markup) {
        realizer.children().stream()
                .filter(child -> !leading.contains(child.name()))
                .findFirst()
                .ifPresentOrElse(next -> splices.insertBefore(next, markup), () -> splices.append(realizer, markup));
    }

    @Override
    public void shiftNode(Element node, Point by) {
        for (Element geometry : geometries(node)) {
            shift(geometry, by);
        }
    }

    @Override
    public void shiftEdge(Element edge, Point by) {
        Element realizer = dialect.edgeRealizer(edge);
        Element path = realizer == null ? null : realizer.child("Path");
        if (path != null) {
            for (Element point : path.children("Point")) {
                shift(point, by);
            }
        }
    }

    private List<Element> geometries(Element node) {
        Element graphics = file.keys().data(node, DesktopDialect.NODE_GRAPHICS);
        return graphics == null ? List.of() : graphics.descendants("Geometry");
    }

    private void shift(Element element, Point by) {
        splices.set(element, "x", element.numberOr("x", 0) + by.x());
        splices.set(element, "y", element.numberOr("y", 0) + by.y());
    }
}
