package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Point;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/** Puts the polylines of {@link Lanes} into the scene, and mends what a mesh of points cannot know. */
final class Inker {
    private static final int MOST_HALVINGS = 40;
    /** An edge that runs along an outline is left behind only just outside it. */
    private static final double PAST_OUTLINE = 1 + 1e-7;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final SplittableRandom random;
    private final Pace pace;
    /** The committed nodes through whose boxes a committed edge of other nodes passes. */
    private final boolean[] pierced;

    /** The scene holds the committed edges and no others. */
    Inker(Pricer pricer, Diagram committed, SplittableRandom random, Pace pace) {
        this.pricer = pricer;
        this.random = random;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
        pierced = new boolean[graph.nodeCount()];
        for (int v = 0; v < pierced.length; v++) {
            pierced[v] = scene.hasPorts() && committed.node(v).isFixed() && !scene.isOpen(v) && isPierced(v);
        }
    }

    private boolean isPierced(int node) {
        return pricer.segmentsNear(node, 0).stream()
                .anyMatch(s ->
                        graph.source(s.edge) != node && graph.target(s.edge) != node && stretchIn(s, node).length > 0);
    }

    /** Draws the edges, and returns how many are crossed all the same. */
    long draw(int[] edges, Lanes lanes) {
        for (int e : edges) {
            pace.poll();
            List<Point> points = lanes.polyline(scene.centre(graph.source(e)), e, scene.centre(graph.target(e)));
            scene.setRoute(e, scene.segments(e, cut(e, points)));
        }
        scene.reindex();
        int[] crossed = Arrays.stream(edges).filter(this::isCrossed).toArray();
        for (int e : crossed) {
            if (scene.route(e).length == 1 && isCrossed(e)) {
                bowOut(e);
            }
        }
        return Arrays.stream(crossed).filter(this::isCrossed).count();
    }

    /** Ends a route at the outline of a pierced box: farther in, it would cross the edge that passes through. */
    private List<Point> cut(int edge, List<Point> points) {
        List<Point> rest = new ArrayList<>(points);
        for (int node : new int[] {graph.source(edge), graph.target(edge)}) {
            while (pierced[node] && rest.size() > 1) {
                Segment s = scene.segments(edge, rest.subList(0, 2))[0];
                double[] inside = stretchIn(s, node);
                if (inside.length > 0 && inside[1] < s.length) {
                    rest.set(0, new Point(s.ax + inside[1] * s.ux, s.ay + inside[1] * s.uy));
                }
                if (inside.length == 0 || inside[1] < s.length || rest.size() == 2) {
                    break;
                }
                rest.remove(0);
            }
            Collections.reverse(rest);
        }
        return rest;
    }

    private double[] stretchIn(Segment s, int node) {
        return s.stretchInBox(
                scene.x(node),
                scene.y(node),
                PAST_OUTLINE * scene.halfWidth(node),
                PAST_OUTLINE * scene.halfHeight(node));
    }

    private boolean isCrossed(int edge) {
        pace.poll();
        pricer.ofDrawn(scene.route(edge));
        return !pricer.faults().crossed.isEmpty();
    }

    /** Parallel edges that are both straight coincide. Nothing lies between them, so one can bow out a little. */
    private void bowOut(int edge) {
        Segment[] old = scene.route(edge);
        Point from = scene.centre(graph.source(edge));
        Point to = scene.centre(graph.target(edge));
        Segment s = scene.segments(edge, List.of(from, to))[0];
        double along = (s.length + scene.reach(s.startNode, s.ux, s.uy) - scene.reach(s.endNode, s.ux, s.uy)) / 2;
        for (int i = 0; i < 2 * MOST_HALVINGS; i++) {
            double aside =
                    Math.scalb((i % 2 == 0 ? 2 : -2) * scene.spacing().gap(), -i / 2) * random.nextDouble(0.7, 1);
            Point bend = new Point(s.ax + along * s.ux - aside * s.uy, s.ay + along * s.uy + aside * s.ux);
            scene.setRoute(edge, scene.segments(edge, cut(edge, List.of(from, bend, to))));
            if (!isCrossed(edge) && (!pricer.faults().hasHit() || i > MOST_HALVINGS / 2)) {
                return;
            }
        }
        scene.setRoute(edge, old);
    }
}
