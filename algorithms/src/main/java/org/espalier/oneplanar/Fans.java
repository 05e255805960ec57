package org.espalier.oneplanar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Untangles a flow. The edges of one new node that enter the same cell can swap gates freely, and matched like brackets
 * along that cell's boundary, they do not cross.
 */
final class Fans {
    private final AddedPart added;
    private final Cells cells;
    private final List<List<Way>> options;
    private final Plan plan;

    private Fans(AddedPart added, List<List<Way>> options, Plan plan) {
        this.added = added;
        this.options = options;
        this.plan = plan;
        cells = added.cells();
    }

    /** Changes a plan in place, to ways among the options. */
    static void untangle(AddedPart added, List<List<Way>> options, Plan plan, Effort effort) {
        Map<Integer, Map<Integer, IntList>> fansByCell = new TreeMap<>();
        DartGraph graph = added.graph();
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            Way way = plan.ways[dart / 2];
            if (!way.isDirect() && added.isNew(graph.origin(dart)) && !added.isNew(graph.target(dart))) {
                fansByCell
                        .computeIfAbsent(way.cellAt(dart ^ 1), cell -> new TreeMap<>())
                        .computeIfAbsent(graph.origin(dart), node -> new IntList())
                        .add(dart);
            }
        }
        Fans fans = new Fans(added, options, plan);
        CellTest test = new CellTest(added, effort);
        Map<Integer, IntList> edges = plan.edgesByCell();
        fansByCell.forEach((cell, own) -> {
            if (!test.fits(plan, cell, Objects.requireNonNull(edges.get(cell)).toArray())) {
                own.values().forEach(darts -> fans.match(darts.toArray(), cell));
            }
        });
    }

    private void match(int[] darts, int cell) {
        Deque<Stop> open = new ArrayDeque<>();
        List<Way> swapped = new ArrayList<>();
        for (Stop stop : stops(darts, cell)) {
            if (open.isEmpty() || open.element().isGate() == stop.isGate()) {
                open.push(stop);
            } else {
                Stop mate = open.pop();
                int gate = stop.isGate() ? stop.item() : mate.item();
                options.get(stop.isGate() ? mate.item() : stop.item()).stream()
                        .filter(way -> way.gate() == gate)
                        .findFirst()
                        .ifPresent(swapped::add);
            }
        }
        if (swapped.size() == darts.length) {
            swapped.forEach(way -> plan.ways[way.edge()] = way);
        }
    }

    /** Returns the stops walk by walk. Each walk is cut in its widest gap, which leaves room for other fans. */
    private List<Stop> stops(int[] darts, int cell) {
        Map<Integer, List<Stop>> byWalk = new TreeMap<>();
        for (int dart : darts) {
            int gate = plan.ways[dart / 2].gate();
            int end = cells.siteOfNode(added.graph().target(dart));
            for (Stop stop : List.of(
                    new Stop(cells.firstVisit(cells.siteOfGate(gate), cell), true, gate),
                    new Stop(cells.firstVisit(end, cell), false, dart / 2))) {
                byWalk.computeIfAbsent(cells.walkOfVisit(stop.visit()), walk -> new ArrayList<>())
                        .add(stop);
            }
        }
        List<Stop> stops = new ArrayList<>();
        byWalk.forEach((walk, own) -> {
            own.sort(Comparator.comparingInt(Stop::visit));
            int cut = 0;
            int widest = own.get(0).visit()
                    + cells.visitCount(walk)
                    - own.get(own.size() - 1).visit();
            for (int i = 1; i < own.size(); i++) {
                int gap = own.get(i).visit() - own.get(i - 1).visit();
                cut = gap > widest ? i : cut;
                widest = Math.max(widest, gap);
            }
            Collections.rotate(own, -cut);
            stops.addAll(own);
        });
        return stops;
    }

    /** A gate, or the far end of an edge. */
    private record Stop(int visit, boolean isGate, int item) {}
}
