package org.espalier.oneplanar;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.espalier.topology.planarity.DartGraph;

/**
 * How often added edges can cross each other if the fixed drawing is connected: Lemma 2 of Eiben et al., "Extending
 * nearly complete 1-planar drawings in polynomial time". It fails for a drawing in several pieces (their Remark 3).
 */
final class CrossingBound {
    /**
     * The most crossings between the edges that join two given new nodes to fixed ones. The halves that lead from the
     * two nodes to three crossings would cut the plane into three regions, none of which touches all three; but the
     * fixed drawing lies in one region, and the other halves lead to it.
     */
    static final int PER_PAIR_OF_NODES = 2;

    private CrossingBound() {}

    /** Returns the lemma's bound. It is stated for simple graphs, so each parallel edge between new nodes adds one. */
    static long total(AddedPart added) {
        DartGraph graph = added.graph();
        long nodes = added.newNodes().length;
        long bound = 3 * nodes * nodes;
        Set<List<Integer>> joined = new HashSet<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int low = Math.min(graph.origin(2 * edge), graph.target(2 * edge));
            int high = Math.max(graph.origin(2 * edge), graph.target(2 * edge));
            if (added.isNew(low) == added.isNew(high) && (!added.isNew(low) || !joined.add(List.of(low, high)))) {
                bound++;
            }
        }
        return bound;
    }

    /** Returns the new end of an edge that has exactly one, or else -1. */
    static int onlyNewEnd(AddedPart added, int edge) {
        int source = added.graph().origin(2 * edge);
        int target = added.graph().target(2 * edge);
        if (added.isNew(source) == added.isNew(target)) {
            return -1;
        }
        return added.isNew(source) ? source : target;
    }
}
