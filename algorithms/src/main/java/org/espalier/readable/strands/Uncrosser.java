package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.search.Router;

/**
 * Removes all crossings from a scene whose fixed part extends. It keeps what it can (see {@link Commitment}), seats the
 * other nodes in their faces, and draws the other edges as the exact test's embedding prescribes. The result has more
 * bends than it needs, and is left to be relaxed.
 */
public final class Uncrosser {
    private static final int MOST_HALVINGS = 40;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final SplittableRandom random;
    private final Pace pace;

    public Uncrosser(Pricer pricer, SplittableRandom random, Pace pace) {
        this.pricer = pricer;
        this.random = random;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
    }

    /**
     * Redraws the scene.
     *
     * @param keepShare the share of the clean edges, shortest first, to try to keep
     * @param mostPassages how many times in all the new edges may pass from one triangle to the next
     * @return whether it finished; if not, the free part of the scene is undefined
     */
    public boolean run(double keepShare, int mostPassages) {
        Box area = Shapes.grown(scene.bounds(), 3 * scene.spacing().unit());
        Commitment.Plan plan = Commitment.choose(pricer, keepShare, random, pace);
        int[] looseNodes = Arrays.stream(scene.freeNodes())
                .filter(v -> !plan.diagram().node(v).isFixed())
                .toArray();
        int[] looseEdges = Arrays.stream(scene.freeEdges())
                .filter(e -> !plan.diagram().edge(e).isFixed())
                .toArray();
        Arrays.stream(looseEdges).forEach(e -> scene.setRoute(e, Scene.NO_ROUTE));
        int[] woven = Arrays.stream(looseEdges)
                .filter(e -> plan.embedding().covers(e) && !joinsOnePoint(e, plan))
                .toArray();
        if (!seat(looseNodes, plan, area)) {
            return false;
        }
        Mesh mesh = new Mesh(scene, plan.skeleton(), looseNodes, area, pace);
        Weaver weaver = new Weaver(scene, mesh, plan.embedding(), pace);
        if (!weaver.thread(woven, 2 * mostPassages, random)) {
            return false;
        }
        if (!draw(woven, weaver, new Lanes(mesh, weaver.weave(), scene.spacing().gap(), true))) {
            draw(woven, weaver, new Lanes(mesh, weaver.weave(), scene.spacing().gap(), false));
        }
        new Router(pricer)
                .drawAll(
                        Arrays.stream(looseEdges)
                                .filter(e -> scene.route(e).length == 0)
                                .toArray(),
                        Router.THOROUGH);
        return true;
    }

    private boolean joinsOnePoint(int edge, Commitment.Plan plan) {
        int vertex = plan.skeleton().vertexOf(graph.source(edge));
        return graph.isLoop(edge) || (vertex >= 0 && vertex == plan.skeleton().vertexOf(graph.target(edge)));
    }

    private boolean seat(int[] nodes, Commitment.Plan plan, Box area) {
        if (nodes.length == 0) {
            return true;
        }
        Arrays.stream(nodes).forEach(scene::takeOff);
        Mesh bare = new Mesh(scene, plan.skeleton(), new int[0], area, pace);
        Seating seating = new Seating(pricer, bare, plan.skeleton().map(), area, random);
        List<Integer> displaced = new ArrayList<>();
        for (int v : nodes) {
            pace.poll();
            if (!seating.keep(v, faceOf(v, plan))) {
                displaced.add(v);
            }
        }
        for (int v : displaced) {
            pace.poll();
            if (!seating.seat(v, faceOf(v, plan))) {
                return false;
            }
        }
        return true;
    }

    private int faceOf(int node, Commitment.Plan plan) {
        boolean tied = Arrays.stream(graph.edgesAt(node))
                .anyMatch(e -> plan.embedding().covers(e) && !graph.isLoop(e));
        return tied ? plan.embedding().faceOfNode(node) : Seating.ANY_FACE;
    }

    /** Draws the woven edges, and returns whether rounding left them free of crossings. */
    private boolean draw(int[] edges, Weaver weaver, Lanes lanes) {
        for (int e : edges) {
            pace.poll();
            scene.setRoute(
                    e,
                    scene.segments(
                            e,
                            lanes.polyline(
                                    scene.centre(graph.source(e)), weaver.exits(e), scene.centre(graph.target(e)))));
        }
        scene.reindex();
        List<Integer> crossed =
                Arrays.stream(edges).filter(this::isCrossed).boxed().toList();
        for (int e : crossed) {
            if (scene.route(e).length == 1 && isCrossed(e)) {
                bowOut(e);
            }
            if (isCrossed(e)) {
                endAtOutlines(e);
            }
        }
        return crossed.stream().noneMatch(this::isCrossed);
    }

    private boolean isCrossed(int edge) {
        pace.poll();
        pricer.ofDrawn(scene.route(edge));
        return !pricer.faults().crossed.isEmpty();
    }

    /** Parallel edges that are both straight coincide. Nothing lies between them, so one can bow out a little. */
    private void bowOut(int edge) {
        Segment[] old = scene.route(edge);
        Segment s = old[0];
        double share = (s.length + scene.reach(s.startNode, s.ux, s.uy) - scene.reach(s.endNode, s.ux, s.uy)) / 2;
        for (int i = 0; i < 2 * MOST_HALVINGS; i++) {
            double aside = Math.scalb(
                            i % 2 == 0
                                    ? 2 * scene.spacing().gap()
                                    : -2 * scene.spacing().gap(),
                            -i / 2)
                    * random.nextDouble(0.7, 1);
            scene.setRoute(edge, s.bentAt(s.ax + share * s.ux - aside * s.uy, s.ay + share * s.uy + aside * s.ux));
            if (!isCrossed(edge) && (!pricer.faults().hasHit() || i > MOST_HALVINGS / 2)) {
                return;
            }
        }
        scene.setRoute(edge, old);
    }

    /** A fixed edge may pass through an end's box, between its outline and its centre. */
    private void endAtOutlines(int edge) {
        Segment[] old = scene.route(edge);
        int last = old.length - 1;
        Segment first = old[0];
        double out = Math.min(0.999 * scene.reach(first.startNode, first.ux, first.uy), 0.45 * first.length);
        scene.replace(edge, 0, 1, first.withStart(first.ax + out * first.ux, first.ay + out * first.uy));
        Segment end = scene.route(edge)[last];
        double in = Math.min(0.999 * scene.reach(end.endNode, end.ux, end.uy), 0.9 * end.length);
        scene.replace(edge, last, last + 1, end.withEnd(end.bx - in * end.ux, end.by - in * end.uy));
        if (isCrossed(edge)) {
            scene.setRoute(edge, old);
        }
    }
}
