package org.espalier.editor;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.actions.Look;
import org.espalier.actions.Selection;
import org.espalier.model.Box;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.render.Boxes;

/** The nodes and edges of a draft as shapes in pixels. Painting and picking share them, so what is seen is hit. */
final class Figures {
    private static final double LARGE_DOT = 7;
    private static final double SMALL_DOT = 2.5;
    private static final int MOST_LARGE_DOTS = 1000;
    private static final double REACH = 4;
    private static final double TITLE_HEIGHT = 22;
    private static final double LOOP = 18;
    private static final int HALVINGS = 14;

    private final Draft draft;
    private final AffineTransform toPixels;
    private final Layer inView;

    /** The transform only scales evenly and shifts. */
    Figures(Draft draft, AffineTransform toPixels, Layer inView) {
        this.draft = draft;
        this.toPixels = toPixels;
        this.inView = inView;
    }

    /** Returns the nodes from back to front: groups first, and large before small, so that a backdrop hides nothing. */
    static List<Integer> backToFront(Draft draft) {
        List<Box> boxes = draft.boxes();
        return IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                v -> !draft.diagram().node(v).isGroup())
                        .thenComparingDouble(
                                v -> -boxes.get(v).width() * boxes.get(v).height()))
                .toList();
    }

    Draft draft() {
        return draft;
    }

    boolean showsNode(int node) {
        return draft.layering().hasNode(inView, node);
    }

    boolean showsEdge(int edge) {
        return draft.layering().hasEdge(inView, edge);
    }

    double scale() {
        return toPixels.getScaleX();
    }

    Rectangle2D pixels(Box box) {
        Point2D corner = pixel(new Point(box.x(), box.y()));
        return new Rectangle2D.Double(corner.getX(), corner.getY(), box.width() * scale(), box.height() * scale());
    }

    /** Returns a node's box. One too small to see, as a point is, becomes a dot. */
    Rectangle2D frame(int node) {
        Rectangle2D frame = pixels(draft.boxes().get(node));
        double dot = draft.boxes().size() < MOST_LARGE_DOTS ? LARGE_DOT : SMALL_DOT;
        if (Math.max(frame.getWidth(), frame.getHeight()) < dot) {
            frame.setRect(frame.getCenterX() - dot / 2, frame.getCenterY() - dot / 2, dot, dot);
        }
        return frame;
    }

    Shape outline(int node) {
        Rectangle2D f = frame(node);
        double arc = Math.min(16 * scale(), Math.min(f.getWidth(), f.getHeight()) / 2);
        return switch (shape(node)) {
            case RECTANGLE -> f;
            case ROUNDED -> new RoundRectangle2D.Double(f.getX(), f.getY(), f.getWidth(), f.getHeight(), arc, arc);
            case ELLIPSE -> new Ellipse2D.Double(f.getX(), f.getY(), f.getWidth(), f.getHeight());
            case DIAMOND -> {
                Path2D diamond = path(List.of(
                        new Point2D.Double(f.getCenterX(), f.getMinY()),
                        new Point2D.Double(f.getMaxX(), f.getCenterY()),
                        new Point2D.Double(f.getCenterX(), f.getMaxY()),
                        new Point2D.Double(f.getMinX(), f.getCenterY())));
                diamond.closePath();
                yield diamond;
            }
        };
    }

    /** Returns the polyline of an edge, from the outline of its source to that of its target. */
    List<Point2D> course(int e) {
        Edge edge = draft.diagram().edge(e);
        List<Point2D> points = new ArrayList<>();
        for (Point point : points(draft, e)) {
            points.add(pixel(point));
        }
        clipStart(points, outline(edge.source()));
        Collections.reverse(points);
        clipStart(points, outline(edge.target()));
        Collections.reverse(points);
        return points;
    }

    /** Returns the polyline of an edge in the drawing's own units, with its ends inside its nodes. */
    static List<Point> points(Draft draft, int e) {
        Edge edge = draft.diagram().edge(e);
        Box source = draft.boxes().get(edge.source());
        boolean placed = Boxes.isPlaced(draft.diagram(), edge);
        if (edge.isLoop() && (!placed || edge.shown().bends().isEmpty())) {
            Point centre = source.centre();
            return List.of(
                    centre,
                    new Point(centre.x(), source.y() - LOOP),
                    new Point(source.right() + LOOP, source.y() - LOOP),
                    new Point(source.right() + LOOP, centre.y()),
                    centre);
        }
        return placed
                ? draft.diagram().shownPoints(e)
                : List.of(source.centre(), draft.boxes().get(edge.target()).centre());
    }

    static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.size() + 1);
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        for (Point2D point : points.subList(1, points.size())) {
            path.lineTo(point.getX(), point.getY());
        }
        return path;
    }

    /** Returns what lies under the mouse, one thing each: nodes from the front, then edges; failing those, backdrops. */
    List<Selection> at(Point2D mouse) {
        Rectangle2D near = new Rectangle2D.Double(mouse.getX() - REACH, mouse.getY() - REACH, 2 * REACH, 2 * REACH);
        List<Selection> front = new ArrayList<>();
        List<Selection> behind = new ArrayList<>();
        for (int v : backToFront(draft)) {
            if (showsNode(v) && frame(v).intersects(near) && outline(v).intersects(near)) {
                (isBackdrop(v) ? behind : front).add(0, Selections.node(v));
            }
        }
        for (int e = 0; e < draft.diagram().edges().size(); e++) {
            if (showsEdge(e) && touches(course(e), near)) {
                front.add(Selections.edge(e));
            }
        }
        return front.isEmpty() ? behind : front;
    }

    /** Returns whether dragging from here moves the node. Within a group it draws a rubber band instead. */
    boolean isHandle(int node, Point2D mouse) {
        Rectangle2D f = frame(node);
        return !draft.diagram().node(node).isGroup()
                || mouse.getY() < f.getY() + Math.max(2 * REACH, TITLE_HEIGHT * scale())
                || mouse.getY() > f.getMaxY() - REACH
                || Math.abs(mouse.getX() - f.getCenterX()) > f.getWidth() / 2 - REACH;
    }

    /** Returns the nodes and edges within a rubber band. A band that holds no node takes each edge that it touches. */
    Selection within(Rectangle2D band) {
        List<Integer> nodes = IntStream.range(0, draft.boxes().size())
                .filter(this::showsNode)
                .filter(v -> isBackdrop(v)
                        ? band.contains(frame(v))
                        : band.contains(frame(v).getCenterX(), frame(v).getCenterY()))
                .boxed()
                .toList();
        List<Integer> edges = IntStream.range(0, draft.diagram().edges().size())
                .filter(this::showsEdge)
                .filter(e -> nodes.isEmpty()
                        ? touches(course(e), band)
                        : points(draft, e).stream().map(this::pixel).allMatch(band::contains))
                .boxed()
                .toList();
        return new Selection(nodes, edges);
    }

    /** A group or a tall box may hold other things: it lies behind them, with its title at the top. */
    boolean isBackdrop(int node) {
        boolean boxy = shape(node) == Look.Shape.RECTANGLE || shape(node) == Look.Shape.ROUNDED;
        return draft.diagram().node(node).isGroup()
                || (boxy && draft.boxes().get(node).height() > 170);
    }

    private Look.Shape shape(int v) {
        Node node = draft.diagram().node(v);
        if (node.isGroup()) {
            return Look.Shape.ROUNDED;
        }
        return node.box().isPoint()
                ? Look.Shape.ELLIPSE
                : draft.document().snapshot().nodes().get(v).look().shape();
    }

    private Point2D pixel(Point point) {
        return new Point2D.Double(
                point.x() * scale() + toPixels.getTranslateX(), point.y() * scale() + toPixels.getTranslateY());
    }

    static boolean touches(List<Point2D> course, Rectangle2D area) {
        for (int i = 1; i < course.size(); i++) {
            if (area.intersectsLine(new Line2D.Double(course.get(i - 1), course.get(i)))) {
                return true;
            }
        }
        return false;
    }

    /** Cuts a polyline off where it first leaves an outline. One that never leaves stays whole. */
    private static void clipStart(List<Point2D> points, Shape outline) {
        int out = 0;
        while (out < points.size() && outline.contains(points.get(out))) {
            out++;
        }
        if (out == 0 || out == points.size()) {
            return;
        }
        Point2D inside = points.get(out - 1);
        Point2D outside = points.get(out);
        for (int i = 0; i < HALVINGS; i++) {
            Point2D middle =
                    new Point2D.Double((inside.getX() + outside.getX()) / 2, (inside.getY() + outside.getY()) / 2);
            if (outline.contains(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        points.set(out - 1, inside);
        points.subList(0, out - 1).clear();
    }
}
