package org.espalier.graphml;

import java.util.List;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.model.Box;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** One of the two ways in which yEd stores graphics: that of the desktop program, or that of yEd Live. */
interface Dialect {
    /**
     * How a node is drawn.
     *
     * @param box null if the file gives no size; only its size counts unless it is {@code placed}
     */
    record NodeGraphics(@Nullable Box box, boolean placed, String label, Look look) {}

    /** How an edge is drawn. */
    record EdgeGraphics(Route route, Curve curve, String label, Look look) {}

    /** An edge between the boxes of its ends. */
    record Span(Edge edge, Box source, Box target) {}

    /** Writes graphics for one output. */
    interface Editor {
        /** Puts a node in its box, which has these digits, and gives it graphics if it has none. */
        void place(Structure.NodeItem item, Node node, Digits.Rect digits, Details details);

        /**
         * Makes the file show {@code after}, and gives the edge graphics if it has none. An exact route is that of
         * {@code after} before rounding.
         */
        void route(Structure.EdgeItem item, Span before, Span after, @Nullable DecimalRoute exact, Details details);

        /** Returns the content of a new node of the top-level graph. */
        String newNode(String label, Box box);

        /** Returns the content of a new, straight edge of the top-level graph. */
        String newEdge(boolean directed);

        /** Replaces the label that a node shows. One that is not placed stays so. */
        void relabel(Structure.NodeItem item, Node node, Details details, String label);

        /** Colours the fill of a node or the line of an edge that has graphics. The colour is {@code #RRGGBB}. */
        void paint(Element item, String color);

        /** Moves a node inside a closed folder. */
        void shiftNode(Element node, Point by);

        /** Moves an edge inside a closed folder. */
        void shiftEdge(Element edge, Point by);
    }

    static Dialect of(Structure file) {
        boolean live = file.keys().withRole(LiveDialect.GEOMETRY) != null
                && file.keys().withRole(DesktopDialect.NODE_GRAPHICS) == null;
        return live ? new LiveDialect(file) : new DesktopDialect(file);
    }

    boolean isClosed(Structure.NodeItem node);

    /** Returns null if the node has no graphics. */
    @Nullable
    NodeGraphics node(Structure.NodeItem node);

    /** Returns null if the file does not draw the edge. */
    @Nullable
    EdgeGraphics edge(Structure.EdgeItem edge, Box source, Box target, Warnings warnings);

    /** Returns the boxes, from its centre, of an open group's labels or of those that stick out of another node. */
    List<Box> labels(Structure.NodeItem node, Box box, boolean group);

    /** Returns the boxes of the labels of an edge that is shown along this route. */
    List<Box> labels(Structure.EdgeItem edge, Route shown, Box source, Box target);

    Editor editor(Splices splices, DataEdits data);

    /** Returns the box, or refuses a negative size. */
    static Box box(double x, double y, double width, double height, Element where) {
        if (width < 0 || height < 0) {
            throw where.refusal("a node has the negative size " + width + " x " + height);
        }
        return new Box(x, y, width, height);
    }

    /** Returns the outline that a shape's name stands for in yEd or in other programs. */
    static Look.Shape shape(String name) {
        return switch (Values.lowerCase(name)) {
            case "ellipse", "circle", "oval" -> Look.Shape.ELLIPSE;
            case "roundrectangle", "round_rectangle", "roundedrect", "rounded", "pill" -> Look.Shape.ROUNDED;
            case "diamond", "rhomb" -> Look.Shape.DIAMOND;
            default -> Look.Shape.RECTANGLE;
        };
    }
}
