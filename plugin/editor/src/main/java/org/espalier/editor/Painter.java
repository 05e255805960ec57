package org.espalier.editor;

import edu.uci.ics.jung.graph.Graph;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.actions.Look;
import org.espalier.actions.Selection;
import org.espalier.actions.Snapshot;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.render.Boxes;

/** Paints one frame. Edges lie above nodes, so that one which runs through a node is seen to. */
final class Painter {
    /** With more things than this in sight, smoothing, glows and arrows cost more than they show. */
    private static final int MOST_IN_DETAIL = 6000;

    /** More labels between the nodes would bury the edges. */
    private static final int MOST_LABELS_OUTSIDE = 200;

    private static final int MOST_DASHED = 300;

    private final Graphics2D canvas;
    private final Figures figures;
    private final Snapshot snapshot;
    private final Diagram diagram;
    private final Layering layering;
    private final boolean pair;
    private final Marks selected;
    private final Marks obstructing;
    private final double weight;
    private final List<Integer> nodes = new ArrayList<>();
    private final List<Course> edges = new ArrayList<>();
    private boolean detailed;

    private record Marks(BitSet nodes, BitSet edges) {
        Marks(Selection selection) {
            this(Selections.bits(selection.nodes()), Selections.bits(selection.edges()));
        }
    }

    private record Course(int edge, List<Point2D> points, boolean placed) {}

    Painter(Graphics2D canvas, Figures figures, Selection selection, Selection obstruction) {
        this.canvas = canvas;
        this.figures = figures;
        snapshot = figures.draft().snapshot();
        diagram = snapshot.diagram();
        layering = figures.draft().layering();
        pair = layering.isPair();
        selected = new Marks(selection);
        obstructing = new Marks(obstruction);
        weight = Math.max(0.7, Math.min(2, 1.3 * Math.sqrt(figures.scale())));
    }

    /** Paints what is in sight of a graph whose vertices are listed from back to front. */
    void paint(Graph<Integer, Integer> graph, Rectangle2D sight) {
        gather(graph, sight);
        detailed = nodes.size() + edges.size() <= MOST_IN_DETAIL;
        canvas.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                detailed ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        canvas.setRenderingHint(
                RenderingHints.KEY_STROKE_CONTROL,
                detailed ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_DEFAULT);
        Unplaced.tray(figures.draft()).map(figures::pixels).ifPresent(this::paintTray);
        nodes.stream().filter(figures::isBackdrop).forEach(this::paintNode);
        paintWaitingEdges();
        edges.forEach(this::paintGlow);
        nodes.stream().filter(v -> !figures.isBackdrop(v)).forEach(this::paintNode);
        edges.stream().filter(this::isProminent).forEach(this::paintEdge);
        if (detailed) {
            paintLabels(sight);
        }
    }

    private void gather(Graph<Integer, Integer> graph, Rectangle2D sight) {
        for (int v : graph.getVertices()) {
            Rectangle2D frame = figures.frame(v);
            if (figures.showsNode(v)
                    && sight.intersects(
                            frame.getX() - 8, frame.getY() - 8, frame.getWidth() + 16, frame.getHeight() + 16)) {
                nodes.add(v);
            }
        }
        for (int e : graph.getEdges()) {
            List<Point2D> points = figures.course(e);
            if (figures.showsEdge(e) && Figures.touches(points, sight)) {
                edges.add(new Course(e, points, Boxes.isPlaced(diagram, diagram.edge(e))));
            }
        }
    }

    private void paintTray(Rectangle2D area) {
        Shape tray = new RoundRectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight(), 12, 12);
        fill(tray, Colors.PANEL);
        dash(tray, Colors.FRAME, 1);
        canvas.setColor(Colors.MUTED);
        canvas.drawString("Not placed yet", (float) area.getX() + 2, (float) area.getY() - 5);
    }

    private void paintNode(int v) {
        Node node = diagram.node(v);
        Shape outline = figures.outline(v);
        if (obstructing.nodes().get(v)) {
            draw(outline, Colors.OBSTRUCTING_GLOW, 9 * weight);
        } else if (pair && selected.nodes().get(v)) {
            draw(outline, Colors.SELECTED_GLOW, 7 * weight);
        } else if (!pair && detailed && !node.isFixed() && node.isPlaced()) {
            draw(outline, Colors.NEW_GLOW, 6 * weight);
        }
        fill(outline, node.isGroup() ? Colors.faded(fillOf(v), 0.3) : fillOf(v));
        if (pair && !node.isGroup()) {
            Layer layer = layering.nodes().get(v);
            draw(outline, Colors.of(layer), (layer == Layer.BOTH ? 0.8 : 1.6) * weight);
        } else if (!pair && selected.nodes().get(v)) {
            draw(outline, Colors.SELECTED, 2.2 * weight);
        } else if (pair || node.isFixed()) {
            draw(outline, node.isGroup() ? Colors.FRAME : Colors.LINE, 0.8 * weight);
        } else {
            draw(outline, Colors.NEW, weight);
        }
    }

    private Color fillOf(int v) {
        Node node = diagram.node(v);
        Color state = node.isFixed() ? Colors.LINE : Colors.NEW;
        Color dot = pair ? Colors.of(layering.nodes().get(v)) : state;
        return Colors.parse(snapshot.nodes().get(v).look().color(), node.box().isPoint() ? dot : Colors.NODE);
    }

    private boolean isProminent(Course course) {
        return course.placed() || selected.edges().get(course.edge());
    }

    /** The more edges lead to the tray, the fainter each is, or they would bury the drawing. */
    private void paintWaitingEdges() {
        List<Course> waiting = edges.stream().filter(edge -> !isProminent(edge)).toList();
        double opacity = Math.max(0.1, Math.min(0.5, 2 / Math.sqrt(waiting.size() + 1.0)));
        for (Course course : waiting) {
            if (waiting.size() <= MOST_DASHED) {
                Color color = pair ? Colors.of(layering.edges().get(course.edge())) : Colors.NEW;
                dash(Figures.path(course.points()), Colors.faded(color, opacity), 0.8 * weight);
            } else {
                // Long lines that are smooth or translucent are slow.
                canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
                draw(Figures.path(course.points()), Colors.NEW_GLOW, 0);
            }
        }
        if (detailed) {
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
    }

    private void paintGlow(Course course) {
        if (obstructing.edges().get(course.edge())) {
            draw(Figures.path(course.points()), Colors.OBSTRUCTING_GLOW, 7 * weight);
        } else if (pair && selected.edges().get(course.edge())) {
            draw(Figures.path(course.points()), Colors.SELECTED_GLOW, 5 * weight);
        } else if (!pair
                && detailed
                && course.placed()
                && !diagram.edge(course.edge()).isFixed()) {
            draw(Figures.path(course.points()), Colors.NEW_GLOW, 4.5 * weight);
        }
    }

    private void paintEdge(Course course) {
        Look look = snapshot.edges().get(course.edge()).look();
        Color color = colorOf(course.edge());
        boolean bold = pair
                ? layering.edges().get(course.edge()) == Layer.BOTH
                : selected.edges().get(course.edge());
        List<Point2D> points = course.points();
        draw(Figures.path(points), color, bold && detailed ? 1.8 * weight : weight);
        if (detailed && look.sourceArrow()) {
            paintArrow(points.get(1), points.get(0), color);
        }
        if (detailed && look.targetArrow()) {
            paintArrow(points.get(points.size() - 2), points.get(points.size() - 1), color);
        }
    }

    private Color colorOf(int e) {
        if (pair) {
            return Colors.of(layering.edges().get(e));
        }
        if (selected.edges().get(e)) {
            return Colors.SELECTED;
        }
        Color ink = diagram.edge(e).isFixed() ? Colors.LINE : Colors.NEW;
        Color color = Colors.parse(snapshot.edges().get(e).look().color(), ink);
        // Black is an editor's default and no choice, and white would not be seen.
        return Math.abs(Colors.brightness(color) - 0.5) > 0.45 ? ink : color;
    }

    private void paintArrow(Point2D from, Point2D tip, Color color) {
        double length = Math.min(14, 10 * Math.sqrt(figures.scale()));
        double angle = Math.atan2(from.getY() - tip.getY(), from.getX() - tip.getX());
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        for (double side : new double[] {angle - 0.38, angle + 0.38}) {
            head.lineTo(tip.getX() + length * Math.cos(side), tip.getY() + length * Math.sin(side));
        }
        fill(head, color);
    }

    private void paintLabels(Rectangle2D sight) {
        Labels labels = new Labels(canvas, figures.scale(), sight);
        List<Integer> outside = new ArrayList<>();
        for (int v : nodes) {
            boolean dark = !diagram.node(v).isGroup() && Colors.brightness(fillOf(v)) < 0.5;
            String label = snapshot.nodes().get(v).label();
            if (!labels.inside(label, figures.frame(v), dark ? Color.WHITE : Colors.INK, figures.isBackdrop(v))) {
                outside.add(v);
            }
            if (!figures.isBackdrop(v)) {
                labels.avoid(figures.frame(v));
            }
        }
        if (outside.size() <= MOST_LABELS_OUTSIDE) {
            outside.forEach(v -> labels.beside(snapshot.nodes().get(v).label(), figures.frame(v)));
        }
        for (Course course : edges) {
            if (course.placed()) {
                labels.along(snapshot.edges().get(course.edge()).label(), course.points());
            }
        }
    }

    private void fill(Shape shape, Color color) {
        canvas.setColor(color);
        canvas.fill(shape);
    }

    private void draw(Shape shape, Color color, double width) {
        canvas.setColor(color);
        canvas.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        canvas.draw(shape);
    }

    private void dash(Shape shape, Color color, double width) {
        canvas.setColor(color);
        canvas.setStroke(
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4}, 0));
        canvas.draw(shape);
    }
}
