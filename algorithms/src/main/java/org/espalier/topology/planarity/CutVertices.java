package org.espalier.topology.planarity;

import java.util.BitSet;

/**
 * Joins the rotations of the blocks that meet at a vertex. Any order that keeps each block's own, and in which no two
 * blocks alternate, is planar; so only the ranked darts can make it fail.
 */
final class CutVertices {
    private final DartGraph graph;
    private final Blocks blocks;
    private final int[] ranks;
    private final int[] bearings;
    private final int[] rotation;

    // By block; at rest between uses.
    private final int[] dartsToCome;
    private final int[] lastDart;
    /** By dart: its index among the darts of its vertex. */
    private final int[] index;

    /** The rotation holds a ring for each block at each vertex, and is changed in place. */
    CutVertices(DartGraph graph, Blocks blocks, int[] ranks, int[] bearings, int[] rotation) {
        this.graph = graph;
        this.blocks = blocks;
        this.ranks = ranks;
        this.bearings = bearings;
        this.rotation = rotation;
        dartsToCome = new int[blocks.count()];
        lastDart = IntList.unset(blocks.count());
        index = new int[graph.dartCount()];
    }

    boolean isCutVertex(int vertex) {
        for (int i = 1; i < graph.degree(vertex); i++) {
            if (blocks.ofDart(graph.dart(vertex, i)) != blocks.ofDart(graph.dart(vertex, 0))) {
                return true;
            }
        }
        return false;
    }

    /** Adds the blocks whose ranked darts alternate round a vertex to a set. */
    void findAlternating(int vertex, BitSet alternating) {
        if (graph.degree(vertex) > 3) {
            int[] darts = graph.darts(vertex);
            for (int block : alternatingBlocks(darts, CyclicOrders.sorted(darts.length, i -> ranks[darts[i]]))) {
                alternating.set(block);
            }
        }
    }

    /** Makes one ring of those at a vertex where no blocks alternate, by the bearings as far as possible. */
    void join(int vertex) {
        int[] darts = graph.darts(vertex);
        int[] ranked = CyclicOrders.sorted(darts.length, i -> ranks[darts[i]]);
        int[] order = CyclicOrders.sorted(darts.length, i -> bearings[darts[i]] + 1);
        if (!CyclicOrders.ascends(order, i -> ranks[darts[i]])) {
            order = CyclicOrders.merge(darts.length, ranked, order);
        }
        if (!keepsRings(darts, order) || alternatingBlocks(darts, order).length > 0) {
            order = orderByRuns(darts, ranked, order);
        }
        for (int i = 0; i < order.length; i++) {
            rotation[darts[order[i]]] = darts[order[(i + 1) % order.length]];
        }
    }

    /** Returns some blocks, perhaps repeated, that alternate with another; the rest do not among themselves. */
    private int[] alternatingBlocks(int[] darts, int[] order) {
        for (int i : order) {
            dartsToCome[blocks.ofDart(darts[i])]++;
        }
        IntList alternating = new IntList();
        IntList open = new IntList();
        for (int i : order) {
            int block = blocks.ofDart(darts[i]);
            if (dartsToCome[block] == 0) {
                continue;
            }
            if (lastDart[block] < 0) {
                lastDart[block] = darts[i];
                open.add(block);
            }
            while (open.last() != block) {
                alternating.add(block);
                alternating.add(open.last());
                dartsToCome[open.pop()] = 0;
            }
            if (--dartsToCome[block] == 0) {
                open.pop();
            }
        }
        forgetLastDarts(darts);
        return alternating.toArray();
    }

    private boolean keepsRings(int[] darts, int[] order) {
        boolean keeps = true;
        for (int i : order) {
            int block = blocks.ofDart(darts[i]);
            keeps &= lastDart[block] < 0 || rotation[lastDart[block]] == darts[i];
            lastDart[block] = darts[i];
        }
        forgetLastDarts(darts);
        return keeps;
    }

    /** Lets each ranked dart, and one dart of each block without any, lead the darts that follow it in its block. */
    private int[] orderByRuns(int[] darts, int[] ranked, int[] wished) {
        boolean[] leads = new boolean[darts.length];
        for (int i : ranked) {
            leads[i] = true;
            lastDart[blocks.ofDart(darts[i])] = darts[i];
        }
        IntList leaders = new IntList();
        for (int i : wished) {
            index[darts[i]] = i;
            if (lastDart[blocks.ofDart(darts[i])] < 0) {
                leads[i] = true;
                lastDart[blocks.ofDart(darts[i])] = darts[i];
            }
            if (leads[i]) {
                leaders.add(i);
            }
        }
        forgetLastDarts(darts);
        IntList order = new IntList();
        for (int leader : leaders.toArray()) {
            int i = leader;
            do {
                order.add(i);
                i = index[rotation[darts[i]]];
            } while (!leads[i]);
        }
        return order.toArray();
    }

    private void forgetLastDarts(int[] darts) {
        for (int dart : darts) {
            lastDart[blocks.ofDart(dart)] = -1;
        }
    }
}
