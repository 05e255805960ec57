package org.espalier.topology.planarity;

import java.util.Optional;
import org.espalier.control.Pace;

/**
 * Finds a planar embedding of any graph, loops and parallel edges included, or finds that there is none.
 *
 * <p>The criterion is de Fraysseix and Rosenstiehl's, in the form of Brandes, "The left-right planarity test": the
 * fronds of a depth-first search tree must split into a left and a right side. Linear time, no recursion.
 */
public final class LeftRightPlanarity {
    private static final int NONE = -1;

    private final PalmTree tree;
    private final int[] low;
    private final int[] nesting;
    /** By edge: the edge relative to which its side is known. */
    private final int[] reference;
    /** By edge: whether it lies opposite its reference, or on the left if it has none. */
    private final boolean[] opposite;

    private final int[] lowestFrond;
    private final int[] pairsBelow;
    private final ConflictPair[] pairs;
    private int pairCount;

    private LeftRightPlanarity(DartGraph graph, Pace pace) {
        tree = new PalmTree(graph, pace);
        low = tree.low;
        int edgeCount = graph.edgeCount();
        nesting = new int[edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            if (tree.forward[edge] >= 0) {
                nesting[edge] = 2 * low[edge] + (tree.secondLow[edge] < tree.height[tree.tail(edge)] ? 2 : 1);
            }
        }
        reference = IntList.unset(edgeCount);
        opposite = new boolean[edgeCount];
        lowestFrond = new int[edgeCount];
        pairsBelow = new int[edgeCount];
        pairs = new ConflictPair[edgeCount];
    }

    /** Returns a planar rotation, in which the two darts of a loop are neighbours; empty if the graph is not planar. */
    public static Optional<int[]> embed(DartGraph graph, Pace pace) {
        LeftRightPlanarity test = new LeftRightPlanarity(graph, pace);
        return test.chooseSides(pace) ? Optional.of(test.rotation()) : Optional.empty();
    }

    private boolean chooseSides(Pace pace) {
        PalmTree.Exits exits = tree.exitsBy(2 * tree.height.length + 1, nesting);
        int[] current = exits.first.clone();
        for (int root : tree.preorder) {
            if (tree.parentEdge[root] >= 0) {
                continue;
            }
            int vertex = root;
            while (vertex != root || current[root] >= 0) {
                int edge = current[vertex];
                if (edge < 0) {
                    pace.poll();
                    edge = tree.parentEdge[vertex];
                    vertex = tree.tail(edge);
                    retreat(edge, vertex);
                } else {
                    pairsBelow[edge] = pairCount;
                    if (tree.isTreeEdge(edge)) {
                        vertex = tree.head(edge);
                        continue;
                    }
                    lowestFrond[edge] = edge;
                    pairs[pairCount] = new ConflictPair();
                    pairs[pairCount].rightLow = edge;
                    pairs[pairCount++].rightHigh = edge;
                }
                if (low[edge] < tree.height[vertex]) {
                    if (edge == exits.first[vertex]) {
                        lowestFrond[tree.parentEdge[vertex]] = lowestFrond[edge];
                    } else if (!constrain(edge, tree.parentEdge[vertex])) {
                        return false;
                    }
                }
                current[vertex] = exits.next[edge];
            }
        }
        return true;
    }

    /** Puts the fronds of an edge on one side, and those of its elder siblings that end higher on the other. */
    private boolean constrain(int edge, int parent) {
        ConflictPair merged = new ConflictPair();
        while (pairCount > pairsBelow[edge]) {
            ConflictPair own = pairs[--pairCount];
            if (own.leftHigh != NONE) {
                own.swap();
            }
            if (own.leftHigh != NONE) {
                return false;
            }
            if (low[own.rightLow] > low[parent]) {
                extendRight(merged, own);
            } else {
                reference[own.rightLow] = lowestFrond[parent];
            }
        }
        while (endsAbove(pairs[pairCount - 1].leftHigh, edge) || endsAbove(pairs[pairCount - 1].rightHigh, edge)) {
            ConflictPair elder = pairs[--pairCount];
            if (endsAbove(elder.rightHigh, edge)) {
                elder.swap();
            }
            if (endsAbove(elder.rightHigh, edge)) {
                return false;
            }
            if (elder.rightHigh != NONE) {
                extendRight(merged, elder);
            }
            if (merged.leftHigh == NONE) {
                merged.leftHigh = elder.leftHigh;
            } else {
                reference[merged.leftLow] = elder.leftHigh;
            }
            merged.leftLow = elder.leftLow;
        }
        if (merged.leftHigh != NONE || merged.rightHigh != NONE) {
            pairs[pairCount++] = merged;
        }
        return true;
    }

    private void extendRight(ConflictPair pair, ConflictPair lower) {
        if (pair.rightHigh == NONE) {
            pair.rightHigh = lower.rightHigh;
        } else {
            reference[pair.rightLow] = lower.rightHigh;
        }
        pair.rightLow = lower.rightLow;
    }

    private boolean endsAbove(int frond, int edge) {
        return frond != NONE && low[frond] > low[edge];
    }

    /** Drops the fronds that end at the tail of a finished tree edge, and ties the edge to the highest one left. */
    private void retreat(int edge, int tail) {
        int height = tree.height[tail];
        while (pairCount > 0 && lowest(pairs[pairCount - 1]) == height) {
            ConflictPair done = pairs[--pairCount];
            if (done.leftLow != NONE) {
                opposite[done.leftLow] = true;
            }
        }
        if (pairCount == 0) {
            return;
        }
        ConflictPair top = pairs[pairCount - 1];
        trimLeft(top, height);
        top.swap();
        trimLeft(top, height);
        top.swap();
        if (low[edge] < height) {
            boolean leftIsHigher = top.rightHigh == NONE || endsAbove(top.leftHigh, top.rightHigh);
            reference[edge] = leftIsHigher ? top.leftHigh : top.rightHigh;
        }
    }

    private void trimLeft(ConflictPair pair, int height) {
        while (pair.leftHigh != NONE && low[pair.leftHigh] == height) {
            pair.leftHigh = reference[pair.leftHigh];
        }
        if (pair.leftHigh == NONE && pair.leftLow != NONE) {
            reference[pair.leftLow] = pair.rightLow;
            opposite[pair.leftLow] = true;
            pair.leftLow = NONE;
        }
    }

    private int lowest(ConflictPair pair) {
        return Math.min(
                pair.leftLow == NONE ? Integer.MAX_VALUE : low[pair.leftLow],
                pair.rightLow == NONE ? Integer.MAX_VALUE : low[pair.rightLow]);
    }

    /** Makes every side absolute, and returns the exits from left to right. */
    private PalmTree.Exits exitsFromLeft() {
        IntList chain = new IntList();
        int middle = 2 * tree.height.length;
        int[] keys = new int[nesting.length];
        for (int edge = 0; edge < keys.length; edge++) {
            for (int link = edge; reference[link] != NONE; link = reference[link]) {
                chain.add(link);
            }
            while (!chain.isEmpty()) {
                int link = chain.pop();
                opposite[link] ^= opposite[reference[link]];
                reference[link] = NONE;
            }
            keys[edge] = opposite[edge] ? middle - nesting[edge] : middle + nesting[edge];
        }
        return tree.exitsBy(2 * middle + 1, keys);
    }

    private int[] rotation() {
        DartGraph graph = tree.graph;
        PalmTree.Exits exits = exitsFromLeft();
        Rings rings = new Rings(graph);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (tree.parentEdge[vertex] >= 0) {
                rings.append(tree.forward[tree.parentEdge[vertex]] ^ 1);
            }
            for (int edge = exits.first[vertex]; edge >= 0; edge = exits.next[edge]) {
                rings.append(tree.forward[edge]);
            }
        }
        insertFrondEnds(exits, rings);
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            if (tree.forward[dart >> 1] < 0) {
                rings.append(dart);
            }
        }
        return rings.next;
    }

    /** Each frond arrives beside the tree edge that it has come round, on its own side. */
    private void insertFrondEnds(PalmTree.Exits exits, Rings rings) {
        int[] current = exits.first;
        int[] leftmost = new int[current.length];
        int[] taken = new int[current.length];
        for (int root : tree.preorder) {
            int vertex = root;
            while (tree.parentEdge[root] < 0 && (vertex != root || current[root] >= 0)) {
                int edge = current[vertex];
                if (edge < 0) {
                    vertex = tree.tail(tree.parentEdge[vertex]);
                    continue;
                }
                current[vertex] = exits.next[edge];
                int dart = tree.forward[edge];
                int head = tree.head(edge);
                if (tree.isTreeEdge(edge)) {
                    leftmost[vertex] = dart;
                    taken[vertex] = dart;
                    vertex = head;
                } else if (opposite[edge]) {
                    rings.insertAfter(rings.previous[leftmost[head]], dart ^ 1);
                    leftmost[head] = dart ^ 1;
                } else {
                    rings.insertAfter(taken[head], dart ^ 1);
                }
            }
        }
    }

    /** Two runs of fronds, each linked from high to low by {@code reference}, that must lie on different sides. */
    private static final class ConflictPair {
        int leftLow = NONE;
        int leftHigh = NONE;
        int rightLow = NONE;
        int rightHigh = NONE;

        void swap() {
            int oldLow = leftLow;
            int oldHigh = leftHigh;
            leftLow = rightLow;
            leftHigh = rightHigh;
            rightLow = oldLow;
            rightHigh = oldHigh;
        }
    }

    /** A rotation under construction. */
    private static final class Rings {
        final int[] next;
        final int[] previous;
        private final DartGraph graph;
        private final int[] last;

        Rings(DartGraph graph) {
            this.graph = graph;
            next = new int[graph.dartCount()];
            previous = new int[graph.dartCount()];
            last = IntList.unset(graph.vertexCount());
        }

        void append(int dart) {
            int vertex = graph.origin(dart);
            if (last[vertex] < 0) {
                next[dart] = dart;
                previous[dart] = dart;
            } else {
                insertAfter(last[vertex], dart);
            }
            last[vertex] = dart;
        }

        void insertAfter(int before, int dart) {
            next[dart] = next[before];
            previous[dart] = before;
            previous[next[before]] = dart;
            next[before] = dart;
        }
    }
}
