package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.espalier.exact.Effort;
import org.espalier.model.Point;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * The cells that each new node may lie in, and the ways that each added edge may take.
 *
 * <p>After Definition 13 and Observation 14 of Eiben et al., "Extending nearly complete 1-planar drawings in polynomial
 * time": an edge that starts in a cell ends in it or in a neighbour, behind an edge that it may cross. A cell is struck
 * off if some neighbour of the node is not accessible from it, until nothing changes.
 */
final class Accessibility {
    private static final int STEPS_PER_SIDE = 10;

    private final AddedPart added;
    private final Cells cells;
    private final DartGraph graph;
    private final Effort effort;
    /** By node with an added edge: the cells that it touches, or may lie in. */
    private final BitSet[] homes;

    private int homeless = -1;

    Accessibility(AddedPart added, Effort effort) {
        this.added = added;
        this.effort = effort;
        cells = added.cells();
        graph = added.graph();
        homes = new BitSet[graph.vertexCount()];
        IntList changed = new IntList();
        for (int node = 0; node < homes.length; node++) {
            if (!added.isNew(node) && graph.degree(node) > 0) {
                homes[node] = cells.cellsAt(cells.siteOfNode(node));
                changed.add(node);
            }
        }
        spread(changed);
    }

    /** Returns a new node that has no cell left, or -1. If there is one, nothing else may be asked. */
    int homeless() {
        return homeless;
    }

    private int[] homes(int node) {
        return homes[node].stream().toArray();
    }

    /** Returns all the ways of an edge: the direct ones first, and then by length. */
    List<Way> ways(int edge) {
        int dart = 2 * edge;
        if (homes[graph.target(dart)].cardinality() < homes[graph.origin(dart)].cardinality()) {
            dart++;
        }
        List<Way> ways = new ArrayList<>();
        for (int cell : homes(graph.origin(dart))) {
            addWays(dart, cell, ways);
        }
        ways.sort(Comparator.comparing((Way way) -> !way.isDirect()).thenComparingDouble(Way::length));
        return ways;
    }

    private void addWays(int dart, int cell, List<Way> ways) {
        int edge = dart / 2;
        BitSet goals = homes[graph.target(dart)];
        Point start = added.anchor(graph.origin(dart));
        Point end = added.anchor(graph.target(dart));
        if (goals.get(cell)) {
            ways.add(new Way(edge, cell, cell, -1, start.distanceTo(end)));
        }
        for (int side : sides(cell)) {
            int beyond = cells.cellOfSide(side ^ 1);
            int gate = side / 2;
            if (goals.get(beyond)
                    && (beyond != cell || side % 2 == 0)
                    && added.mayCross(edge, cells.edgeOfGate(gate))) {
                double length = start.distanceTo(cells.middle(gate)) + end.distanceTo(cells.middle(gate));
                ways.add(
                        dart % 2 == 0
                                ? new Way(edge, cell, beyond, gate, length)
                                : new Way(edge, beyond, cell, gate, length));
            }
        }
    }

    private void spread(IntList changed) {
        BitSet waiting = new BitSet();
        for (int i = 0; i < changed.size(); i++) {
            waiting.clear(changed.get(i));
            for (int dart : graph.darts(changed.get(i))) {
                int node = graph.target(dart);
                if (added.isNew(node) && narrow(node, accessibleBy(dart)) && !waiting.get(node)) {
                    waiting.set(node);
                    changed.add(node);
                }
                if (homes[node].isEmpty()) {
                    homeless = node;
                    return;
                }
            }
        }
    }

    private boolean narrow(int node, BitSet accessible) {
        if (homes[node] != null) {
            accessible.and(homes[node]);
        }
        boolean changes = !accessible.equals(homes[node]);
        homes[node] = accessible;
        return changes;
    }

    private BitSet accessibleBy(int dart) {
        BitSet accessible = (BitSet) homes[graph.origin(dart)].clone();
        for (int cell : homes(graph.origin(dart))) {
            for (int side : sides(cell)) {
                if (added.mayCross(dart / 2, cells.edgeOfGate(side / 2))) {
                    accessible.set(cells.cellOfSide(side ^ 1));
                }
            }
        }
        return accessible;
    }

    private int[] sides(int cell) {
        int[] sides = cells.sides(cell);
        effort.spend(STEPS_PER_SIDE * (sides.length + 1L));
        return sides;
    }
}
