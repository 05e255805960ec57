package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.BitSet;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.OrderedPlanarity;

/**
 * Decides whether the pieces of edges that a plan sends through one cell can be drawn there without further crossings.
 *
 * <p>The boundary is cut down to the sites in use, and each of its cycles becomes a star, so k pieces take O(k log k)
 * time however large the cell is. Edges may touch where they were to cross: that only saves a crossing.
 */
final class CellTest {
    private static final int STEPS_PER_EDGE = 600;
    /** One edge alone always fits. */
    private static final int FEWEST_IN_CONFLICT = 2;

    private final AddedPart added;
    private final Cells cells;
    private final Effort effort;
    /** By site, then by new node, then by the lesser edge of a crossing: the vertex in the present graph, or -1. */
    private final int[] vertexOf;

    private final IntList used = new IntList();
    private final IntList origins = new IntList();
    private final IntList ranks = new IntList();
    private int vertexCount;

    CellTest(AddedPart added, Effort effort) {
        this.added = added;
        this.effort = effort;
        cells = added.cells();
        vertexOf = IntList.unset(cells.siteCount() + added.graph().vertexCount() + added.edgeCount());
    }

    boolean fits(Plan plan) {
        return plan.edgesByCell().entrySet().stream()
                .allMatch(cell -> fits(plan, cell.getKey(), cell.getValue().toArray()));
    }

    /** Tests some of the edges that enter the cell. A crossing counts if both its edges are among them. */
    boolean fits(Plan plan, int cell, int[] edges) {
        if (edges.length < FEWEST_IN_CONFLICT) {
            return true;
        }
        effort.spend((long) STEPS_PER_EDGE * edges.length);
        clear();
        BitSet present = new BitSet();
        Arrays.stream(edges).forEach(present::set);
        for (int edge : edges) {
            int partner = plan.partners[edge];
            addPieces(plan.ways[edge], partner >= 0 && present.get(partner) ? partner : -1, cell);
        }
        addBoundary(cell);
        return OrderedPlanarity.embed(
                        new DartGraph(vertexCount, origins.toArray()),
                        ranks.toArray(),
                        IntList.unset(origins.size()),
                        new IntList(),
                        effort.pace())
                .isPresent();
    }

    private void clear() {
        while (!used.isEmpty()) {
            vertexOf[used.pop()] = -1;
        }
        origins.truncate(0);
        ranks.truncate(0);
        vertexCount = 0;
    }

    private void addPieces(Way way, int partner, int cell) {
        int edge = way.edge();
        if (way.isDirect() && partner < 0) {
            addDart(end(2 * edge), -1);
            addDart(end(2 * edge + 1), -1);
            return;
        }
        int middle = way.isDirect()
                ? cells.siteCount() + added.graph().vertexCount() + Math.min(edge, partner)
                : cells.siteOfGate(way.gate());
        for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
            if (way.cellAt(dart) == cell) {
                addDart(end(dart), -1);
                addDart(vertex(middle), -1);
            }
        }
    }

    private void addBoundary(int cell) {
        IntList found = new IntList();
        for (int i = 0; i < used.size(); i++) {
            if (used.get(i) < cells.siteCount()) {
                cells.addVisits(used.get(i), cell, found);
            }
        }
        int[] visits = found.toSortedSet();
        int[] depths = IntList.unset(vertexCount);
        IntList open = new IntList();
        for (int i = 0; i < visits.length; i++) {
            int earlier = depths[vertexAt(visits[i])];
            if (earlier >= 0) {
                closeCycle(open, earlier, depths);
            }
            depths[vertexAt(visits[i])] = open.size();
            open.add(visits[i]);
            if (i + 1 == visits.length || cells.walkOfVisit(visits[i + 1]) != cells.walkOfVisit(visits[i])) {
                closeCycle(open, 0, depths);
            }
        }
    }

    /** A walk goes clockwise round each vertex and each cycle, so later visits get lower ranks. */
    private void closeCycle(IntList open, int start, int[] depths) {
        int length = open.size() - start;
        int centre = length > 2 ? vertexCount++ : -1;
        while (open.size() > start) {
            int visit = open.pop();
            int rank = OrderedPlanarity.FULL_TURN - 1 - visit;
            depths[vertexAt(visit)] = -1;
            if (length > 1) {
                addDart(vertexAt(visit), rank);
            }
            if (length > 2) {
                addDart(centre, rank);
            }
        }
    }

    private int vertexAt(int visit) {
        return vertexOf[cells.siteOfVisit(visit)];
    }

    private int end(int dart) {
        int node = added.graph().origin(dart);
        return vertex(added.isNew(node) ? cells.siteCount() + node : cells.siteOfNode(node));
    }

    private int vertex(int key) {
        if (vertexOf[key] < 0) {
            vertexOf[key] = vertexCount++;
            used.add(key);
        }
        return vertexOf[key];
    }

    private void addDart(int origin, int rank) {
        origins.add(origin);
        ranks.add(rank);
    }
}
