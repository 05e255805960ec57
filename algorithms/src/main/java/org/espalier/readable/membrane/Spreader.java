package org.espalier.readable.membrane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;
import org.espalier.topology.planarity.IntList;

/**
 * Opens the bundles of a drawing without crossings. Edges are taut strings that push each other and the boxes away, and
 * all bends and free nodes move together in a {@link Membrane}: one at a time, a bend inside a bundle has nowhere to
 * go. A step takes time linear in the drawing.
 */
public final class Spreader {
    /** At so many gaps the push equals the pull of one string. */
    private static final double REACH = 2;
    /** Under so many least distances the push grows much faster. */
    private static final double HARD = 1.6;

    private static final double SLACK = 0.002;
    private static final int ITERATIONS = 50;
    private static final int STEPS = 15;
    private static final int CAREFUL_STEPS = 3;
    private static final int WORK_PER_POINT = 250;
    /** With more bends than this to an edge, edges run in bundles. */
    private static final int BUNDLED_BENDS = 3;

    private static final int MOST_BENDS = 100_000;

    private final Scene scene;
    private final Pace pace;
    private final List<Point> points = new ArrayList<>();
    private final Map<Point, Integer> indices = new HashMap<>();
    /** For each point its node, or {@link Segment#BEND}. */
    private final IntList nodes = new IntList();

    private final Set<Integer> held = new HashSet<>();
    private final Membrane membrane;
    private final Forces forces;
    /** A power of two that makes a typical edge about 1 long. */
    private final double scale;

    private Spreader(Scene scene, Pace pace) {
        this.scene = scene;
        this.pace = pace;
        scale = Math.scalb(1.0, -Math.getExponent(scene.spacing().unit()));
        for (int v = 0; v < scene.graph().nodeCount(); v++) {
            if (!scene.isOpen(v)) {
                int point = indexOf(scene.centre(v), v);
                if (!scene.isFree(v) || scene.parent(v) != Node.NO_PARENT || nodes.get(point) != v) {
                    held.add(point);
                }
            }
        }
        membrane = new Membrane(points, walls(), pace);
        membrane.scale(scale);
        forces = new Forces(points.size());
    }

    /** Returns whether the free edges of a scene run in bundles that are much of it, and are not too many to move. */
    public static boolean suits(Scene scene) {
        int[] edges = scene.freeEdges();
        long bends =
                Arrays.stream(edges).mapToLong(e -> scene.route(e).length - 1).sum();
        return bends
                        > Math.max(
                                (long) BUNDLED_BENDS * edges.length,
                                scene.graph().nodeCount())
                && bends < MOST_BENDS;
    }

    /** Takes some steps, and keeps the result if it is cheaper. Does nothing if any two lines cross, even fixed ones. */
    public static void spread(Pricer pricer, Pace pace) {
        Scene scene = pricer.scene();
        Spreader spreader;
        try {
            spreader = new Spreader(scene, pace);
        } catch (IllegalArgumentException notPlane) {
            return;
        }
        Patch before = Patch.whole(scene);
        double price = before.price(pricer);
        for (int step = 0; step < STEPS && pace.inTime(); step++) {
            spreader.step(step < STEPS - CAREFUL_STEPS ? 1 : 0.5);
            pricer.addWork(WORK_PER_POINT * spreader.points.size());
        }
        spreader.write();
        if (Patch.whole(scene).price(pricer) >= price) {
            before.restore();
            scene.reindex();
        }
    }

    private int indexOf(Point point, int node) {
        return indices.computeIfAbsent(point, key -> {
            points.add(key);
            nodes.add(node);
            return points.size() - 1;
        });
    }

    private int[] walls() {
        IntList walls = new IntList();
        Set<List<Integer>> known = new HashSet<>();
        for (int e = 0; e < scene.graph().edgeCount(); e++) {
            for (Segment s : scene.route(e)) {
                int a = endOf(e, s.startNode, new Point(s.ax, s.ay));
                int b = endOf(e, s.endNode, new Point(s.bx, s.by));
                if (a != b && known.add(List.of(Math.min(a, b), Math.max(a, b)))) {
                    walls.add(a);
                    walls.add(b);
                }
            }
        }
        return walls.toArray();
    }

    /** Returns the point of a segment's end. A port stays where it is, and so does its node. */
    private int endOf(int edge, int node, Point end) {
        int point = indexOf(end, Segment.BEND);
        if (!scene.isFreeEdge(edge) || scene.graph().isLoop(edge) || node != nodes.get(point)) {
            held.add(point);
            if (node != Segment.BEND && !scene.isOpen(node)) {
                held.add(indexOf(scene.centre(node), node));
            }
        }
        return point;
    }

    private void step(double share) {
        forces.clear();
        Sight sight = new Sight(membrane);
        for (int side = 0; side < membrane.sideCount(); side++) {
            int v = membrane.origin(side);
            int w = membrane.target(side);
            if (membrane.isWall(side)) {
                sight.look(side, this::push);
            }
            if (v < w && w < membrane.size) {
                if (membrane.isWall(side)) {
                    pull(v, w);
                }
                push(v, w, w, 0);
            }
        }
        held.forEach(forces::hold);
        membrane.shift(forces.balance(ITERATIONS, pace), share);
    }

    private void pull(int v, int w) {
        double dx = membrane.xs[w] - membrane.xs[v];
        double dy = membrane.ys[w] - membrane.ys[v];
        double strength = 1 / Math.max(Shapes.length(dx, dy), 1e-9);
        forces.add(v, w, w, 0, dx, dy, strength, 0, strength);
    }

    private boolean push(int point, int end, int otherEnd, double along) {
        double[] xs = membrane.xs;
        double[] ys = membrane.ys;
        double dx = xs[point] - xs[end] - along * (xs[otherEnd] - xs[end]);
        double dy = ys[point] - ys[end] - along * (ys[otherEnd] - ys[end]);
        double distance = Math.max(Shapes.length(dx, dy), 1e-12);
        double nx = dx / distance;
        double ny = dy / distance;
        double covered = extent(point, nx, ny) + (end == otherEnd ? extent(end, nx, ny) : 0);
        double tight = scale * scene.spacing().tight();
        // Inside a box the push goes on growing in a straight line.
        double clear = covered > 0 ? Math.max(distance - covered, tight / 2) : distance;
        double reach = REACH * scale * scene.spacing().gap() / clear;
        double soft = reach * reach;
        double near = Math.min(HARD * tight / clear, 2 * HARD);
        double hard = soft * near * near;
        double stiffness = (2 * soft + (near < 2 * HARD ? 4 : 2) * hard) / clear;
        double strength = soft + hard + stiffness * (clear - distance + covered);
        forces.add(point, end, otherEnd, along, nx, ny, strength, stiffness, SLACK * stiffness);
        return true;
    }

    /** Returns how far the box at a point reaches in a direction. */
    private double extent(int point, double nx, double ny) {
        int node = nodes.get(point);
        return node == Segment.BEND
                ? 0
                : scale * (Math.abs(nx) * scene.halfWidth(node) + Math.abs(ny) * scene.halfHeight(node));
    }

    private void write() {
        membrane.scale(1 / scale);
        double fine = Math.scalb(1.0, Math.getExponent(scene.spacing().tight() / 16));
        for (int point = 0; point < points.size(); point++) {
            if (!held.contains(point)) {
                membrane.snap(point, fine);
                if (nodes.get(point) != Segment.BEND) {
                    scene.place(nodes.get(point), membrane.xs[point], membrane.ys[point]);
                }
            }
        }
        for (int e : scene.freeEdges()) {
            if (scene.route(e).length > 0) {
                List<Point> moved = scene.points(e).stream().map(this::moved).toList();
                scene.setRoute(e, scene.segments(e, moved));
            }
        }
        scene.reindex();
    }

    private Point moved(Point old) {
        int point = indexOf(old, Segment.BEND);
        return new Point(membrane.xs[point], membrane.ys[point]);
    }
}
