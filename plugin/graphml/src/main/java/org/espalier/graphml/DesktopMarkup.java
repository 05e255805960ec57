package org.espalier.graphml;

import java.util.Objects;
import org.espalier.actions.Look;
import org.espalier.model.Box;

/** New graphics in desktop yEd's markup. In each method {@code y} is the prefix of its namespace, with the colon. */
final class DesktopMarkup {
    static final String NODE_KEY = "for=\"node\" yfiles.type=\"nodegraphics\"";
    static final String EDGE_KEY = "for=\"edge\" yfiles.type=\"edgegraphics\"";
    static final String FILL = "#E8EEF7";

    private DesktopMarkup() {}

    static String node(String y, Box box, String label, Look look) {
        return node(y, geometry(y, Digits.Rect.of(box)), box, label, look);
    }

    /** The geometry is markup, and may be empty. */
    static String node(String y, String geometry, Box box, String label, Look look) {
        String shape =
                switch (look.shape()) {
                    case RECTANGLE -> "rectangle";
                    case ROUNDED -> "roundrectangle";
                    case ELLIPSE -> "ellipse";
                    case DIAMOND -> "diamond";
                };
        boolean fits = Labels.width(label) <= box.width() && Labels.height(label) <= box.height();
        String position =
                fits ? " modelName=\"internal\" modelPosition=\"c\"" : " modelName=\"sandwich\" modelPosition=\"s\"";
        return "<" + y + "ShapeNode>" + geometry
                + paint(y, Objects.requireNonNullElse(look.color(), FILL), "line")
                + label(y + "NodeLabel", position, label)
                + "<" + y + "Shape type=\"" + shape + "\"/></" + y + "ShapeNode>";
    }

    static String group(String y, String geometry, String label, Look look, boolean closed) {
        String color = Objects.requireNonNullElse(look.color(), "#F5F5F5");
        StringBuilder out = new StringBuilder(
                "<" + y + "ProxyAutoBoundsNode><" + y + "Realizers active=\"" + (closed ? 1 : 0) + "\">");
        for (boolean state : new boolean[] {false, true}) {
            out.append("<" + y + "GroupNode>" + geometry + paint(y, color, "dashed")
                    + label(y + "NodeLabel", " modelName=\"internal\" modelPosition=\"t\"", label)
                    + "<" + y + "Shape type=\"roundrectangle\"/><" + y + "State closed=\"" + state + "\"/>"
                    + "<" + y + "Insets bottom=\"15\" left=\"15\" right=\"15\" top=\"15\"/></" + y + "GroupNode>");
        }
        return out + "</" + y + "Realizers></" + y + "ProxyAutoBoundsNode>";
    }

    static String edge(String y, Digits.Path route, String label, Look look) {
        return "<" + y + "PolyLineEdge>" + path(y, route)
                + "<" + y + "LineStyle color=\"" + Objects.requireNonNullElse(look.color(), "#000000")
                + "\" type=\"line\" width=\"1.0\"/>"
                + "<" + y + "Arrows source=\"" + arrow(look.sourceArrow()) + "\" target=\"" + arrow(look.targetArrow())
                + "\"/>"
                + label(y + "EdgeLabel", " modelName=\"side_slider\" ratio=\"0.5\"", label)
                + unsmoothed(y) + "</" + y + "PolyLineEdge>";
    }

    static String geometry(String y, Digits.Rect box) {
        return "<" + y + "Geometry height=\"" + box.size().y().text() + "\" width=\""
                + box.size().x().text() + "\" x=\"" + box.corner().x().text() + "\" y=\""
                + box.corner().y().text() + "\"/>";
    }

    /** Returns the geometry of a node that has no place yet. */
    static String size(String y, Box box) {
        return "<" + y + "Geometry height=\"" + Values.text(box.height()) + "\" width=\"" + Values.text(box.width())
                + "\"/>";
    }

    static String path(String y, Digits.Path route) {
        Digits.Pair from = route.sourcePort();
        Digits.Pair to = route.targetPort();
        StringBuilder out = new StringBuilder(
                "<" + y + "Path sx=\"" + from.x().text() + "\" sy=\"" + from.y().text() + "\" tx=\""
                        + to.x().text() + "\" ty=\"" + to.y().text() + "\"");
        if (route.bends().isEmpty()) {
            return out + "/>";
        }
        out.append('>');
        for (Digits.Pair bend : route.bends()) {
            out.append(point(y, bend));
        }
        return out + "</" + y + "Path>";
    }

    static String point(String y, Digits.Pair point) {
        return "<" + y + "Point x=\"" + point.x().text() + "\" y=\"" + point.y().text() + "\"/>";
    }

    static String unsmoothed(String y) {
        return "<" + y + "BendStyle smoothed=\"false\"/>";
    }

    private static String paint(String y, String color, String border) {
        return "<" + y + "Fill color=\"" + color + "\" transparent=\"false\"/><" + y
                + "BorderStyle color=\"#000000\" type=\"" + border + "\" width=\"1.0\"/>";
    }

    static String label(String name, String position, String text) {
        if (text.isEmpty()) {
            return "";
        }
        // After a space, yEd shows markup as the text that it is.
        String start = Labels.isHtml(text) ? " xml:space=\"preserve\"> " : ">";
        return "<" + name + position + start + XmlText.escape(text) + "</" + name + ">";
    }

    private static String arrow(boolean present) {
        return present ? "standard" : "none";
    }
}
