package org.espalier.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.actions.Layers;
import org.espalier.actions.Look;
import org.espalier.actions.Look.Shape;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.render.Legend.State;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Pen;
import org.jspecify.annotations.Nullable;

/** Turns a snapshot into marks. Edges lie above nodes, so that one which runs through a node is seen to. */
final class Composer {
    /** More rings than this hide the drawing, and the crossed edges glow anyway. */
    private static final int MOST_RINGS = 2000;

    private static final int MOST_CROWDED_LABELS = 500;

    private final Snapshot snapshot;
    private final Diagram diagram;
    private final Check check;

    /** Null if the drawing is of one graph. */
    private final @Nullable Layers layers;

    /** The graph in view, or both. */
    private final Layer side;

    /** If there are any, the other edges may cross each other. */
    private final Set<Integer> protectedEdges;

    private final Tray tray;
    private final Viewport view;
    private final double weight;
    private final double fontSize;
    private final Labels labels;
    private final Legend legend;
    private final List<Mark> frames = new ArrayList<>();
    private final List<Mark> nodes = new ArrayList<>();
    private final List<Mark> glows = new ArrayList<>();
    private final List<Mark> lines = new ArrayList<>();

    private Composer(
            Snapshot snapshot,
            Check check,
            @Nullable Layers layers,
            Layer side,
            Set<Integer> protectedEdges,
            Legend legend) {
        this.snapshot = snapshot;
        // Where some crossings are allowed, it is no fault that one is needed.
        this.check =
                layers == null && protectedEdges.isEmpty() ? check : new Check(check.inspection(), Optional.empty());
        this.layers = layers;
        this.side = side;
        this.protectedEdges = protectedEdges;
        this.legend = legend;
        diagram = Tray.unplacePiles(snapshot.diagram());
        tray = Tray.arrange(diagram);
        view = Viewport.fit(diagram, tray);
        weight = view.weight();
        fontSize = Math.max(Labels.SMALL, Math.min(16, Math.floor(12 * view.scale())));
        labels = new Labels(view.toPixels(view.world()));
    }

    /** The marks of one view, from back to front, and the box round them. */
    record Panel(List<Mark> marks, Box bounds) {}

    /** The scale and the places are those of the whole drawing, whichever side is in view. */
    static Panel compose(Snapshot snapshot, Check check, @Nullable Layers layers, Layer side, Legend legend) {
        return new Composer(snapshot, check, layers, side, Set.of(), legend).panel();
    }

    static Panel compose(Snapshot snapshot, Check check, Set<Integer> protectedEdges, Legend legend) {
        return new Composer(snapshot, check, null, Layer.BOTH, protectedEdges, legend).panel();
    }

    private Panel panel() {
        tray.area()
                .ifPresent(area -> frames.add(Scene.outline(
                        Shape.ROUNDED, view.toPixels(area), Palette.TRAY, new Pen(Palette.FRAME, 1, true))));
        paintNodes();
        Crossed crossed = faults();
        List<List<Point>> courses = paintEdges(new HashSet<>(crossed.edges()));
        List<Point> crossings = crossed.points();
        for (Point crossing : crossings.size() <= MOST_RINGS ? crossings : List.<Point>of()) {
            Box ring = Box.around(view.toPixels(crossing), 6 * weight, 6 * weight);
            lines.add(Scene.outline(Shape.ELLIPSE, ring, Scene.CLEAR, Pen.solid(Palette.CROSSED, weight)));
        }
        labelNodes();
        labelEdges(courses);
        List<Mark> marks = new ArrayList<>();
        Stream.of(frames, glows, nodes, lines, labels.marks()).forEach(marks::addAll);
        return new Panel(marks, labels.bounds());
    }

    private Crossed faults() {
        if (layers != null) {
            return Crossed.within(diagram, layers, side);
        }
        Inspection all = check.inspection();
        return protectedEdges.isEmpty()
                ? new Crossed(all.crossingPoints(), all.crossedEdges())
                : Crossed.onProtected(diagram, protectedEdges, all);
    }

    private void paintNodes() {
        Set<Integer> obstructing =
                new HashSet<>(check.obstruction().map(Obstruction::nodes).orElse(List.of()));
        Set<Integer> crowded = new HashSet<>(check.inspection().crowdedNodes());
        // The largest first, so that a backdrop hides nothing.
        List<Integer> order = IntStream.range(0, diagram.nodes().size())
                .filter(v -> isSeen(nodeLayer(v)))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        v -> -tray.boxes().get(v).width() * tray.boxes().get(v).height()))
                .toList();
        for (int v : order) {
            Node node = diagram.node(v);
            State own = state(node.isFixed(), node.isPlaced());
            int glow = glow(own, obstructing.contains(v), crowded.contains(v));
            Box box = box(v);
            int ink = ink(own, nodeLayer(v));
            boolean plain = node.isFixed() && nodeLayer(v) == Layer.BOTH;
            List<Mark> depth = isBackdrop(v) ? frames : nodes;
            if (glow != Scene.CLEAR) {
                depth.add(Scene.outline(shape(v), box, Scene.CLEAR, Pen.solid(glow, 6 * weight)));
            }
            if (node.isGroup()) {
                Pen pen = Pen.solid(plain ? Palette.FRAME : ink, 0.8 * weight);
                depth.add(Scene.outline(Shape.ROUNDED, box, Palette.faded(fill(v), 0.3), pen));
            } else {
                depth.add(Scene.outline(shape(v), box, fill(v), Pen.solid(ink, (plain ? 0.7 : 1) * weight)));
            }
        }
    }

    private List<List<Point>> paintEdges(Set<Integer> crossed) {
        Set<Integer> obstructing =
                new HashSet<>(check.obstruction().map(Obstruction::edges).orElse(List.of()));
        long waiting = diagram.edges().stream()
                .filter(edge -> !Boxes.isPlaced(diagram, edge))
                .count();
        // The more edges lead to the tray, the fainter each is, or they would bury the drawing.
        double faintness = Math.max(0.02, Math.min(0.55, 2.5 / Math.sqrt(waiting + 1.0)));
        List<List<Point>> courses = new ArrayList<>();
        for (int e = 0; e < diagram.edges().size(); e++) {
            Edge edge = diagram.edge(e);
            Look look = snapshot.edges().get(e).look();
            boolean placed = Boxes.isPlaced(diagram, edge);
            List<Point> course = course(e, placed);
            courses.add(course);
            if (!isSeen(edgeLayer(e))) {
                // Labels keep off the other graph too, and so have the same places on both sides.
                labels.shun(course);
                continue;
            }
            State own = state(edge.isFixed(), placed);
            int glow = glow(own, obstructing.contains(e), crossed.contains(e));
            if (glow != Scene.CLEAR) {
                glows.add(Line.open(course, Pen.solid(Palette.faded(glow, 0.8), 4.5 * weight)));
            }
            State line = lineState(own, e);
            int color = layers == null ? lineColor(look, line.ink) : ink(own, edgeLayer(e));
            if (placed || obstructing.contains(e)) {
                lines.add(Line.open(course, new Pen(color, line.boldness() * weight, !placed)));
                labels.shun(course);
                arrow(look.sourceArrow(), course.get(1), course.get(0), color);
                arrow(look.targetArrow(), course.get(course.size() - 2), course.get(course.size() - 1), color);
            } else {
                frames.add(Line.open(course, new Pen(Palette.faded(color, faintness), 0.8 * weight, waiting < 500)));
            }
        }
        return courses;
    }

    private State lineState(State own, int e) {
        if (protectedEdges.isEmpty()) {
            return own;
        }
        State line = protectedEdges.contains(e) ? State.PROTECTED : State.UNPROTECTED;
        legend.note(line);
        return line;
    }

    private static int lineColor(Look look, int ink) {
        int color = Palette.parse(look.color(), ink);
        // Black is an editor's default and no choice, and white would not be seen.
        return Palette.brightness(color) < 0.05 || Palette.brightness(color) > 0.95 ? ink : color;
    }

    private List<Point> course(int e, boolean placed) {
        Edge edge = diagram.edge(e);
        List<Point> points = placed
                ? diagram.shownPoints(e).stream().map(view::toPixels).toList()
                : List.of(box(edge.source()).centre(), box(edge.target()).centre());
        List<Point> backwards = Boxes.clipAndReverse(points, shape(edge.source()), box(edge.source()));
        return Boxes.clipAndReverse(backwards, shape(edge.target()), box(edge.target()));
    }

    private void arrow(boolean wanted, Point from, Point tip, int color) {
        double distance = from.distanceTo(tip);
        if (!wanted || distance < 1e-9) {
            return;
        }
        double dx = (tip.x() - from.x()) / distance * weight;
        double dy = (tip.y() - from.y()) / distance * weight;
        Point left = new Point(tip.x() - 6.5 * dx + 2.6 * dy, tip.y() - 6.5 * dy - 2.6 * dx);
        Point right = new Point(tip.x() - 6.5 * dx - 2.6 * dy, tip.y() - 6.5 * dy + 2.6 * dx);
        lines.add(new Line(List.of(tip, left, right), true, color, Pen.NONE));
    }

    private void labelNodes() {
        List<Integer> outside = new ArrayList<>();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            String label = snapshot.nodes().get(v).label();
            boolean group = diagram.node(v).isGroup();
            int color = group ? Palette.LINE : Palette.textOn(fill(v));
            boolean atTop = isBackdrop(v);
            if (isSeen(nodeLayer(v)) && !label.isBlank() && !labels.inside(label, box(v), fontSize, color, atTop)) {
                outside.add(v);
            }
            if (!atTop) {
                labels.avoid(box(v));
            }
        }
        // In a large and crowded picture, labels between the nodes would bury the edges.
        boolean crowded = weight < 1 && outside.size() > MOST_CROWDED_LABELS;
        for (int v : crowded ? List.<Integer>of() : outside) {
            labels.beside(snapshot.nodes().get(v).label(), box(v), Math.min(13, fontSize), Palette.INK, 1);
        }
    }

    private void labelEdges(List<List<Point>> courses) {
        for (int e = 0; e < courses.size(); e++) {
            String label = snapshot.edges().get(e).label();
            if (isSeen(edgeLayer(e)) && !label.isBlank() && Boxes.isPlaced(diagram, diagram.edge(e))) {
                labels.beside(label, Box.around(middle(courses.get(e)), 0, 0), Labels.SMALL - 1, Palette.MUTED, 0.04);
            }
        }
    }

    private static Point middle(List<Point> course) {
        double rest = IntStream.range(1, course.size())
                        .mapToDouble(i -> course.get(i - 1).distanceTo(course.get(i)))
                        .sum()
                / 2;
        for (int i = 1; i < course.size(); i++) {
            double length = course.get(i - 1).distanceTo(course.get(i));
            if (rest < length) {
                return Boxes.between(course.get(i - 1), course.get(i), rest / length);
            }
            rest -= length;
        }
        return course.get(0);
    }

    private State state(boolean fixed, boolean placed) {
        State free = placed ? State.NEW : State.WAITING;
        State state = fixed ? State.FIXED : free;
        legend.note(state);
        return state;
    }

    private int ink(State own, Layer layer) {
        if (layers == null) {
            return own.ink;
        }
        legend.note(State.of(layer));
        return State.of(layer).ink;
    }

    private Layer nodeLayer(int v) {
        return layers == null ? Layer.BOTH : layers.nodes().get(v);
    }

    private Layer edgeLayer(int e) {
        return layers == null ? Layer.BOTH : layers.edges().get(e);
    }

    private boolean isSeen(Layer layer) {
        return side == Layer.BOTH || Layers.covers(layer, side);
    }

    private int glow(State own, boolean obstructing, boolean crossed) {
        State milder = crossed ? State.CROSSED : own;
        State shown = obstructing ? State.OBSTRUCTING : milder;
        legend.note(shown);
        return shown.glow;
    }

    /** Returns a node's box in pixels. One too small to see, as a point is, becomes a dot. */
    private Box box(int v) {
        Box box = view.toPixels(tray.boxes().get(v));
        double dot = 5 * weight;
        return Math.max(box.width(), box.height()) < dot ? Box.around(box.centre(), dot, dot) : box;
    }

    /** A group or a tall box may hold other things: it lies behind them, with its title at the top. */
    private boolean isBackdrop(int v) {
        boolean boxy = shape(v) == Shape.RECTANGLE || shape(v) == Shape.ROUNDED;
        return diagram.node(v).isGroup() || (boxy && box(v).height() > 14 * fontSize);
    }

    private Shape shape(int v) {
        if (diagram.node(v).isGroup()) {
            return Shape.ROUNDED;
        }
        return diagram.node(v).box().isPoint()
                ? Shape.ELLIPSE
                : snapshot.nodes().get(v).look().shape();
    }

    private int fill(int v) {
        Node node = diagram.node(v);
        State layer = State.of(nodeLayer(v));
        int dot = node.isFixed() || layers != null ? layer.ink : Palette.NEW;
        return Palette.parse(snapshot.nodes().get(v).look().color(), node.box().isPoint() ? dot : layer.fill);
    }
}
