package org.espalier.planarise;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.espalier.topology.planarity.IntList;

/**
 * A mutable plane map in which each edge that is present is a path of parts, with a crossing between each two.
 *
 * <p>Part p has the darts 2p, which points towards the edge's target, and 2p + 1. A dart also names the <em>corner</em>
 * that follows it counter-clockwise, in the face on its left. Components float: how they nest is not recorded, so any two
 * can be joined at any corners. All state is in one array, so that changes can be taken back.
 */
final class CrossingMap {
    static final int NONE = -1;

    private static final int CROSSINGS = 0;
    private static final int PARTS = 1;
    private static final int FREE_DART = 2;
    private static final int DARTS_OF_NODES = 3;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int NODE = 2;
    private static final int EDGE = 3;
    private static final int FIELDS = 4;

    private final int dartsOfEnds;
    private final int records;
    private final IntList journal = new IntList();
    private Links links;
    private boolean trying;
    private int[] cells;

    /** Makes a map without crossings from the ends round each node, counter-clockwise. Loops are left out. */
    CrossingMap(Links links, IntFunction<int[]> rotations) {
        this.links = links;
        dartsOfEnds = DARTS_OF_NODES + links.graph().vertexCount();
        records = dartsOfEnds + 2 * links.countWithScaffolding();
        cells = IntList.unset(records);
        cells[CROSSINGS] = 0;
        cells[PARTS] = 0;
        for (int node = 0; node < links.graph().vertexCount(); node++) {
            int corner = NONE;
            for (int end : rotations.apply(node)) {
                if (!links.isLoop(end / 2)) {
                    int dart = dartOfEnd(end ^ 1) == NONE ? newDart(end) : dartOfEnd(end ^ 1) ^ 1;
                    attach(dart, node, corner);
                    corner = dart;
                }
            }
        }
    }

    Links links() {
        return links;
    }

    /** Changes which edges may cross from now on. The graph must be the same. */
    void follow(Links rule) {
        links = rule;
    }

    boolean has(int edge) {
        return dartOfEnd(2 * edge) != NONE;
    }

    int crossings() {
        return cells[CROSSINGS];
    }

    /** Returns a number above every dart. */
    int dartLimit() {
        return 2 * cells[PARTS];
    }

    int next(int dart) {
        return cells[cell(dart, NEXT)];
    }

    int previous(int dart) {
        return cells[cell(dart, PREVIOUS)];
    }

    int nextInFace(int dart) {
        return previous(dart ^ 1);
    }

    /** Returns the node that a dart leaves, or NONE at a crossing. */
    int node(int dart) {
        return cells[cell(dart, NODE)];
    }

    int edge(int dart) {
        return cells[cell(dart, EDGE)];
    }

    /** Returns a dart that leaves a node, or NONE. */
    int dartAt(int node) {
        return cells[DARTS_OF_NODES + node];
    }

    /** Returns the dart by which an edge leaves its node at this end, or NONE if the edge is absent. */
    int dartOfEnd(int end) {
        return cells[dartsOfEnds + end];
    }

    /** Returns the dart that continues this one beyond a crossing, or NONE at a node. */
    int onward(int dart) {
        return node(dart ^ 1) == NONE ? next(next(dart ^ 1)) : NONE;
    }

    /** Returns the darts round the origin of one, counter-clockwise from it; nothing for NONE. */
    int[] around(int first) {
        IntList darts = new IntList();
        for (int dart = first; dart != NONE; dart = next(dart) == first ? NONE : next(dart)) {
            darts.add(dart);
        }
        return darts.toArray();
    }

    /** Returns the edges that cross one, from its source on. */
    IntList crossers(int edge) {
        IntList crossers = new IntList();
        for (int dart = onward(dartOfEnd(2 * edge)); dart != NONE; dart = onward(dart)) {
            crossers.add(edge(next(dart)));
        }
        return crossers;
    }

    /**
     * Draws an absent edge from one of its ends.
     *
     * @param from the corner in which it starts; NONE at a node without edges, and likewise {@code to}
     * @param crossed darts of different parts, each crossed from its left to its right
     */
    void insert(int end, int from, int[] crossed, int to) {
        int dart = newDart(end);
        int last = crossed.length == 0 ? dart : newDart(end);
        attach(dart, links.graph().origin(end), from);
        attach(last ^ 1, links.graph().target(end), to);
        for (int i = 0; i < crossed.length; i++) {
            int onward = i == crossed.length - 1 ? last : newDart(end);
            int rest = newDart(2 * edge(crossed[i]) + crossed[i] % 2);
            replace(crossed[i] ^ 1, rest ^ 1);
            int[] ring = {rest, dart ^ 1, crossed[i] ^ 1, onward};
            for (int k = 0; k < ring.length; k++) {
                set(cell(ring[k], NODE), NONE);
                link(ring[k], ring[(k + 1) % ring.length]);
            }
            dart = onward;
        }
        set(CROSSINGS, crossings() + crossed.length);
    }

    /** Takes an edge out, if it is present, and with it its crossings. */
    void remove(int edge) {
        int dart = dartOfEnd(2 * edge);
        if (dart == NONE) {
            return;
        }
        detach(dart);
        for (int onward = onward(dart); onward != NONE; onward = onward(dart)) {
            int dropped = previous(onward);
            replace(dropped ^ 1, next(onward));
            free(dropped);
            free(dart);
            set(CROSSINGS, crossings() - 1);
            dart = onward;
        }
        detach(dart ^ 1);
        free(dart);
    }

    void removeScaffolding() {
        for (int edge = links.graph().edgeCount(); edge < links.countWithScaffolding(); edge++) {
            remove(edge);
        }
    }

    /** Starts to record changes, for {@link #endTrial}. */
    void beginTrial() {
        trying = true;
    }

    void endTrial(boolean keep) {
        while (!keep && !journal.isEmpty()) {
            int old = journal.pop();
            cells[journal.pop()] = old;
        }
        journal.truncate(0);
        trying = false;
    }

    private void attach(int dart, int node, int corner) {
        link(dart, corner == NONE ? dart : next(corner));
        if (corner != NONE) {
            link(corner, dart);
        }
        settle(dart, node);
    }

    private void detach(int dart) {
        set(DARTS_OF_NODES + node(dart), next(dart) == dart ? NONE : next(dart));
        set(dartsOfEnds + 2 * edge(dart) + dart % 2, NONE);
        link(previous(dart), next(dart));
    }

    /** Puts a dart in the place of another of the same edge and direction. */
    private void replace(int old, int dart) {
        boolean alone = next(old) == old;
        link(alone ? dart : previous(old), dart);
        link(dart, alone ? dart : next(old));
        settle(dart, node(old));
    }

    private void settle(int dart, int node) {
        set(cell(dart, NODE), node);
        if (node != NONE) {
            set(DARTS_OF_NODES + node, dart);
            set(dartsOfEnds + 2 * edge(dart) + dart % 2, dart);
        }
    }

    private void link(int dart, int next) {
        set(cell(dart, NEXT), next);
        set(cell(next, PREVIOUS), dart);
    }

    /** Makes a part of an edge, and returns its dart that points away from this end. */
    private int newDart(int end) {
        int dart = cells[FREE_DART];
        if (dart == NONE) {
            dart = dartLimit();
            set(PARTS, cells[PARTS] + 1);
            if (cells.length < cell(dartLimit(), 0)) {
                cells = Arrays.copyOf(cells, 2 * cell(dartLimit(), 0));
            }
        } else {
            set(FREE_DART, next(dart));
        }
        set(cell(dart, EDGE), end / 2);
        set(cell(dart + 1, EDGE), end / 2);
        return dart + end % 2;
    }

    private void free(int dart) {
        set(cell(dart & ~1, NEXT), cells[FREE_DART]);
        set(FREE_DART, dart & ~1);
    }

    private int cell(int dart, int field) {
        return records + FIELDS * dart + field;
    }

    private void set(int cell, int value) {
        if (trying) {
            journal.add(cell);
            journal.add(cells[cell]);
        }
        cells[cell] = value;
    }
}
