package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.search.Router;
import org.espalier.topology.Prescription;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Removes all crossings from a scene whose fixed part extends. It keeps what it can (see {@link Commitment}), seats the
 * other nodes in their faces, and draws the other edges as the exact test's embedding prescribes. The result has more
 * bends than it needs, and is left to be relaxed.
 */
public final class Uncrosser {

    /** Below this, how winding the edges are says little about the finished drawing. */
    private static final long SLACK = 20_000;
    /** Edges that pass no more portals than this, on average, are not worth combing. */
    private static final int FEW_PORTALS = 6;

    private static final long COMBING_PER_PASSAGE = 40_000;
    private static final long COMBING_PER_TANGLE = 100;
    private static final long MOST_COMBING = 130_000_000;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final SplittableRandom random;
    private final Pace pace;
    /** Later runs give up early when they are far worse than one before. */
    private long mostTangle;

    private long combingLeft;

    /** It gives up on a drawing whose edges pass so many portals. */
    public Uncrosser(Pricer pricer, long mostTangle, SplittableRandom random, Pace pace) {
        this.mostTangle = mostTangle;
        combingLeft = Math.min(MOST_COMBING, COMBING_PER_TANGLE * mostTangle);
        this.pricer = pricer;
        this.random = random;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
    }

    /**
     * Redraws the scene.
     *
     * @param keepShare the share of the clean edges, cheapest first, to try to keep
     * @param fresh whether to give up the places of large loose parts; if there is none, nothing is drawn
     *
     * @return whether it finished; if not, the free part of the scene is undefined
     */
    public boolean run(double keepShare, boolean fresh) {
        Box drawn = scene.bounds();
        return draw(Commitment.choose(pricer, keepShare, random, pace), drawn, fresh, true);
    }

    /** Draws the whole free part with a prescribed embedding, and returns whether it finished. */
    public boolean realise(Prescription asked) {
        return draw(
                new Commitment.Plan(asked.diagram(), asked.skeleton(), asked.embedding()),
                scene.bounds(),
                false,
                false);
    }

    /** Gives the scene, in which no edge is fixed, the rotations of a connected plane graph, keeping what agrees. */
    public boolean conform(PlaneGraph rotations) {
        Box drawn = scene.bounds();
        return draw(Agreement.choose(pricer, rotations, random, pace), drawn, false, false);
    }

    private boolean draw(Commitment.Plan plan, Box drawn, boolean fresh, boolean anyEmbedding) {
        int[] looseNodes = Arrays.stream(scene.freeNodes())
                .filter(v -> !plan.diagram().node(v).isFixed())
                .toArray();
        int[] looseEdges = Arrays.stream(scene.freeEdges())
                .filter(e -> !plan.diagram().edge(e).isFixed())
                .toArray();
        Arrays.stream(looseEdges).forEach(e -> scene.setRoute(e, Scene.NO_ROUTE));
        if (fresh && !Islands.arrange(scene, plan.embedding(), looseNodes, pace)) {
            return false;
        }
        Box area = Shapes.grown(
                Shapes.bounds(List.of(drawn, scene.bounds())),
                3 * scene.spacing().unit());
        int[] woven = Arrays.stream(looseEdges)
                .filter(e -> plan.embedding().covers(e) && !joinsOnePoint(e, plan))
                .toArray();
        if (!seat(looseNodes, plan, area)) {
            return false;
        }
        Mesh mesh = new Mesh(scene, plan.skeleton(), looseNodes, area, pace);
        Task task = new Task(mesh, plan.embedding(), graph, scene.spacing(), woven);
        Optional<Strands> strands = Untangler.lead(task, mostTangle, random, pace);
        if (strands.isEmpty()) {
            return false;
        }
        mostTangle = Math.min(mostTangle, 2 * strands.get().tangle() + SLACK);
        Strands led = anyEmbedding ? combed(task, strands.get()) : strands.get();
        Ranks ranks = new Ranks(task, led, pace);
        Inker inker = new Inker(pricer, plan.diagram(), random, pace);
        Lanes taut = new Lanes(task, led, ranks, true);
        long crossed = inker.draw(woven, taut);
        if (crossed > 0 && inker.draw(woven, new Lanes(task, led, ranks, false)) >= crossed) {
            inker.draw(woven, taut);
        }
        new Router(pricer)
                .drawAll(
                        Arrays.stream(looseEdges)
                                .filter(e -> scene.route(e).length == 0)
                                .toArray(),
                        Router.THOROUGH);
        return true;
    }

    private Strands combed(Task task, Strands strands) {
        long excess = strands.passages() - (long) FEW_PORTALS * task.edges.length;
        if (excess <= 0 || combingLeft <= 0) {
            return strands;
        }
        Comber comber = new Comber(task, random, pace);
        Strands combed = comber.comb(strands, Math.min(combingLeft, COMBING_PER_PASSAGE * excess));
        combingLeft -= comber.work();
        pricer.addWork((int) comber.work());
        return combed;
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
}
