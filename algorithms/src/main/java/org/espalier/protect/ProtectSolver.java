package org.espalier.protect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.topology.Shrinker;
import org.espalier.topology.planarity.Blocks;
import org.espalier.topology.planarity.CyclicOrders;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/**
 * Shrinks the problem to cores for {@link MoveSystem}, and puts their answers together. The answer is a rotation of the
 * whole graph in which each bridge of each protected cycle leaves it on one side only.
 *
 * <p>The blocks of the graph are independent, and a planar one succeeds. Within a block, so are the blocks of the
 * protected edges (see {@link Nesting}): one that is an edge or a cycle succeeds, and for any other all else counts as
 * unprotected, with each bridge contracted to a star. {@link Chains} shrinks that further.
 */
final class ProtectSolver {
    /** A core with more unknowns first tries one embedding, and then the system on a few balls of so many edges. */
    private static final long LARGE = 8_000_000;

    private static final int BALLS = 16;
    private static final int BALL_EDGES = 1_000;

    private final Effort effort;
    private int trouble;

    ProtectSolver(Effort effort) {
        this.effort = effort;
    }

    /** After a failure, returns an edge at or near the protected block that failed. */
    int trouble() {
        return trouble;
    }

    Optional<int[]> solve(MarkedGraph marked) {
        DartGraph graph = marked.graph();
        Blocks blocks = new Blocks(graph, effort.pace());
        int[] scratch = IntList.unset(graph.vertexCount());
        int[] anchor = IntList.unset(graph.vertexCount());
        Rings rings = new Rings(graph.dartCount());
        for (int block = 0; block < blocks.count(); block++) {
            int[] edges = blocks.edges(block);
            MarkedGraph part = marked.part(edges, scratch);
            Optional<int[]> found = solveBlock(part);
            if (found.isEmpty()) {
                trouble = edges[trouble];
                return found;
            }
            rings.linkPart(edges, found.get());
            for (int v = 0; v < part.graph().vertexCount(); v++) {
                int dart = MarkedGraph.wholeDart(edges, part.graph().dart(v, 0));
                if (anchor[graph.origin(dart)] >= 0) {
                    rings.putAfter(anchor[graph.origin(dart)], dart);
                }
                anchor[graph.origin(dart)] = dart;
            }
        }
        return Optional.of(rings.rotation());
    }

    private Optional<int[]> solveBlock(MarkedGraph marked) {
        DartGraph graph = marked.graph();
        Optional<int[]> plane =
                graph.edgeCount() == 1 ? Optional.of(Rings.ascending(graph).rotation()) : plane(graph);
        if (plane.isPresent()) {
            return plane;
        }
        int[] protectedEdges = marked.protectedEdges();
        Blocks blocks = new Blocks(marked.graphOf(protectedEdges), effort.pace());
        int[] scratch = IntList.unset(graph.vertexCount());
        Nesting nesting = new Nesting(graph);
        for (int block = 0; block < blocks.count(); block++) {
            int[] edges = Arrays.stream(blocks.edges(block))
                    .map(i -> protectedEdges[i])
                    .toArray();
            DartGraph shape = marked.part(edges, scratch).graph();
            if (shape.edgeCount() == shape.vertexCount()) {
                nesting.addEmptyCycle(cycle(shape, edges));
            } else if (edges.length > 1 && !solveWithBridges(graph, edges, nesting, scratch)) {
                return Optional.empty();
            }
        }
        return Optional.of(nesting.rotation());
    }

    private static int[] cycle(DartGraph shape, int[] edges) {
        Rings rings = Rings.ascending(shape);
        return IntStream.iterate(0, dart -> rings.next(dart ^ 1))
                .limit(edges.length)
                .map(dart -> MarkedGraph.wholeDart(edges, dart))
                .toArray();
    }

    private boolean solveWithBridges(DartGraph graph, int[] block, Nesting nesting, int[] scratch) {
        effort.spend(10L * graph.dartCount());
        BitSet own = new BitSet();
        boolean[] onBlock = new boolean[graph.vertexCount()];
        for (int edge : block) {
            own.set(edge);
            onBlock[graph.origin(2 * edge)] = true;
            onBlock[graph.target(2 * edge)] = true;
        }
        DisjointSets bridges = new DisjointSets(graph.vertexCount());
        IntList touching = new IntList();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (onBlock[graph.origin(2 * edge)] || onBlock[graph.target(2 * edge)]) {
                touching.add(edge);
            } else {
                bridges.join(graph.origin(2 * edge), graph.target(2 * edge));
            }
        }
        int[] edges = touching.toArray();
        MarkedGraph piece = MarkedGraph.of(edges, dart -> bridges.find(graph.origin(dart)), own::get, scratch);
        Chains chains = new Chains(piece);
        Optional<int[]> rotation = solveCore(chains.core()).map(chains::expand);
        if (rotation.isEmpty()) {
            trouble = edges[chains.original(trouble)];
            return false;
        }
        for (int v = 0; v < piece.graph().vertexCount(); v++) {
            int[] ring = Arrays.stream(
                            CyclicOrders.ring(rotation.get(), piece.graph().dart(v, 0)))
                    .map(dart -> MarkedGraph.wholeDart(edges, dart))
                    .toArray();
            if (onBlock[graph.origin(ring[0])]) {
                nesting.add(ring, dart -> own.get(dart >> 1));
            }
        }
        return true;
    }

    private Optional<int[]> solveCore(MarkedGraph core) {
        trouble = 0;
        Optional<int[]> plane = plane(core.graph());
        if (plane.isPresent()) {
            return plane;
        }
        Optional<int[]> planeBlock = plane(core.graphOf(core.protectedEdges()));
        if (planeBlock.isEmpty()) {
            return planeBlock;
        }
        if (MoveSystem.unknowns(core.graph()) > LARGE) {
            Fitting fitting = new Fitting(core, planeBlock.get(), effort);
            if (fitting.misfits().length == 0) {
                return Optional.of(fitting.rotation());
            }
            if (Arrays.stream(fitting.misfits()).limit(BALLS).anyMatch(edge -> failsNear(core, edge))) {
                return Optional.empty();
            }
        }
        return new MoveSystem(core).solve(effort).map(drawing -> Ears.rotation(core, drawing, effort));
    }

    private boolean failsNear(MarkedGraph core, int edge) {
        DartGraph graph = core.graph();
        effort.spend(100L * graph.edgeCount());
        int[] all = IntStream.range(0, graph.edgeCount()).toArray();
        int[] ball = Arrays.copyOf(Shrinker.nearestFirst(graph, all, graph.origin(2 * edge)), BALL_EDGES);
        boolean fails =
                solve(core.part(ball, IntList.unset(graph.vertexCount()))).isEmpty();
        trouble = edge;
        return fails;
    }

    private Optional<int[]> plane(DartGraph graph) {
        return LeftRightPlanarity.embed(graph, effort.pace());
    }
}
