package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Reads the graphics of desktop yEd, where a <em>realizer</em> element draws each node and edge. */
final class DesktopDialect implements Dialect {
    static final String NAMESPACE = "http://www.yworks.com/xml/graphml";
    static final String NODE_GRAPHICS = "nodegraphics";
    static final String EDGE_GRAPHICS = "edgegraphics";
    static final String FOLDER_TYPE = "yfiles.foldertype";

    private static final double DEFAULT_SIZE = 30;

    private final Structure file;

    DesktopDialect(Structure file) {
        this.file = file;
    }

    @Override
    public boolean isClosed(Structure.NodeItem node) {
        return node.element().get(FOLDER_TYPE).equals("folder");
    }

    /** Returns the realizer in use: a group has one for its open state and one for its closed state. */
    @Nullable
    Element nodeRealizer(Element node) {
        Element realizer = file.keys().value(node, NODE_GRAPHICS);
        Element states = realizer == null ? null : realizer.child("Realizers");
        if (states == null) {
            return realizer;
        }
        List<Element> choices = states.children();
        int active = (int) Math.max(0, states.numberOr("active", 0));
        return choices.isEmpty() ? null : choices.get(Math.min(active, choices.size() - 1));
    }

    @Nullable
    Element edgeRealizer(Element edge) {
        return file.keys().value(edge, EDGE_GRAPHICS);
    }

    @Override
    public @Nullable NodeGraphics node(Structure.NodeItem node) {
        Element realizer = nodeRealizer(node.element());
        if (realizer == null) {
            return null;
        }
        Element fill = realizer.child("Fill");
        boolean filled = fill != null && !Values.isTrue(fill.get("transparent"));
        Look look = new Look(
                filled ? Colors.parse(attribute(realizer, "Fill", "color")) : null,
                Dialect.shape(attribute(realizer, "Shape", "type")),
                false,
                false);
        String label = label(realizer, "NodeLabel");
        Element geometry = realizer.child("Geometry");
        if (geometry == null) {
            return new NodeGraphics(null, false, label, look);
        }
        Box box = Dialect.box(
                geometry.number("x", 0),
                geometry.number("y", 0),
                geometry.number("width", DEFAULT_SIZE),
                geometry.number("height", DEFAULT_SIZE),
                geometry);
        return new NodeGraphics(box, geometry.has("x") || geometry.has("y"), label, look);
    }

    @Override
    public @Nullable EdgeGraphics edge(Structure.EdgeItem edge, Box source, Box target, Warnings warnings) {
        Element realizer = edgeRealizer(edge.element());
        if (realizer == null) {
            return null;
        }
        Look look = new Look(
                Colors.parse(attribute(realizer, "LineStyle", "color")),
                Look.Shape.RECTANGLE,
                hasArrow(realizer, "source"),
                hasArrow(realizer, "target"));
        return new EdgeGraphics(route(realizer), curve(realizer), label(realizer, "EdgeLabel"), look);
    }

    private static Route route(Element realizer) {
        Element path = realizer.child("Path");
        if (path == null) {
            return Route.STRAIGHT;
        }
        List<Point> bends = new ArrayList<>();
        for (Element point : path.children("Point")) {
            bends.add(new Point(point.number("x", 0), point.number("y", 0)));
        }
        Point sourcePort = new Point(path.number("sx", 0), path.number("sy", 0));
        Point targetPort = new Point(path.number("tx", 0), path.number("ty", 0));
        // Most edges of a large file are straight, and can share one route.
        boolean centred = sourcePort.x() == 0 && sourcePort.y() == 0 && targetPort.x() == 0 && targetPort.y() == 0;
        return centred && bends.isEmpty() ? Route.STRAIGHT : new Route(sourcePort, bends, targetPort);
    }

    static Curve curve(Element realizer) {
        return switch (realizer.name()) {
            case "QuadCurveEdge" -> new Curve(Curve.Kind.QUADRATIC, realizer.numberOr("straightness", 0));
            case "BezierEdge" -> new Curve(Curve.Kind.BEZIER, 0);
            case "SplineEdge" -> new Curve(Curve.Kind.SPLINE, 0);
            case "ArcEdge" -> {
                Element arc = realizer.child("Arc");
                yield new Curve(Curve.Kind.ARC, arc == null ? 0 : arc.numberOr("height", 0));
            }
            default -> Curve.NONE;
        };
    }

    private static boolean hasArrow(Element realizer, String side) {
        String arrow = attribute(realizer, "Arrows", side);
        return !arrow.isEmpty() && !arrow.equals("none");
    }

    static String label(Element realizer, String name) {
        for (Element label : realizer.children(name)) {
            String text = Labels.shown(label.text());
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    private static String attribute(Element realizer, String childName, String attribute) {
        Element child = realizer.child(childName);
        return child == null ? "" : child.get(attribute);
    }

    @Override
    public List<Box> labels(Structure.NodeItem node, Box box, boolean group) {
        Element realizer = nodeRealizer(node.element());
        return realizer == null ? List.of() : LabelBoxes.ofNode(realizer, box, group);
    }

    @Override
    public List<Box> labels(Structure.EdgeItem edge, Route shown, Box source, Box target) {
        Element realizer = edgeRealizer(edge.element());
        return realizer == null ? List.of() : LabelBoxes.ofEdge(realizer, shown, source, target);
    }

    @Override
    public Editor editor(Splices splices, DataEdits data) {
        return new DesktopEditor(this, file, splices, data);
    }
}
