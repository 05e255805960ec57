package org.espalier.topology.planarity;

import java.util.BitSet;
import java.util.Optional;
import org.espalier.control.Pace;

/**
 * Planarity with a given cyclic order on some of the darts round each vertex.
 *
 * <p>Each block is solved on its SPQR-tree and the blocks are joined at the cut vertices, as in the connected case of
 * Angelini et al., "Testing planarity of partially embedded graphs". O(m log m) time.
 */
public final class OrderedPlanarity {
    /** Bearings count up to this, in the sense of the rotation. */
    public static final int FULL_TURN = 1 << 30;

    private final DartGraph graph;
    private final int[] ranks;
    private final int[] bearings;
    private final int[] rotation;
    private final int[] scratch;

    private OrderedPlanarity(DartGraph graph, int[] ranks, int[] bearings) {
        this.graph = graph;
        this.ranks = ranks;
        this.bearings = bearings;
        rotation = new int[graph.dartCount()];
        scratch = IntList.unset(graph.vertexCount());
    }

    /**
     * Returns a planar rotation that keeps the given orders, or empty if there is none.
     *
     * @param ranks by dart: a number that must ascend round its vertex, from some start, or -1 if it may lie anywhere
     * @param bearings by dart: the direction in which it would best leave, or -1; followed where there is a choice
     * @param failed receives the edges of the blocks that fail; without those edges there is a rotation
     */
    public static Optional<int[]> embed(DartGraph graph, int[] ranks, int[] bearings, IntList failed, Pace pace) {
        OrderedPlanarity problem = new OrderedPlanarity(graph, ranks, bearings);
        Blocks blocks = new Blocks(graph, pace);
        BitSet failing = new BitSet();
        for (int block = 0; block < blocks.count(); block++) {
            if (!problem.embedBlock(blocks.edges(block), pace)) {
                failing.set(block);
            }
        }
        CutVertices cuts = new CutVertices(graph, blocks, ranks, bearings, problem.rotation);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (cuts.isCutVertex(vertex)) {
                pace.poll();
                cuts.findAlternating(vertex, failing);
                if (failing.isEmpty()) {
                    cuts.join(vertex);
                }
            }
        }
        for (int block = failing.nextSetBit(0); block >= 0; block = failing.nextSetBit(block + 1)) {
            for (int edge : blocks.edges(block)) {
                failed.add(edge);
            }
        }
        return failing.isEmpty() ? Optional.of(problem.rotation) : Optional.empty();
    }

    private boolean embedBlock(int[] edges, Pace pace) {
        int[] darts = new int[2 * edges.length];
        for (int i = 0; i < darts.length; i++) {
            darts[i] = 2 * edges[i >> 1] + (i & 1);
        }
        if (edges.length == 1) {
            int step = graph.origin(darts[0]) == graph.target(darts[0]) ? 1 : 0;
            rotation[darts[0]] = darts[0] ^ step;
            rotation[darts[1]] = darts[1] ^ step;
            return true;
        }
        int[] origins = new int[darts.length];
        int[] ownRanks = new int[darts.length];
        int[] ownBearings = new int[darts.length];
        for (int i = 0; i < darts.length; i++) {
            origins[i] = graph.origin(darts[i]);
            ownRanks[i] = ranks[darts[i]];
            ownBearings[i] = bearings[darts[i]];
        }
        int[] own = BlockEmbedder.embed(DartGraph.compact(origins, scratch), ownRanks, ownBearings, pace)
                .orElse(null);
        if (own == null) {
            return false;
        }
        for (int i = 0; i < darts.length; i++) {
            rotation[darts[i]] = darts[own[i]];
        }
        return true;
    }
}
