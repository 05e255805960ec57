package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.espalier.topology.planarity.IntList;

/**
 * Widens a conflict in a cell. A gate can slide along the boundary until it meets another site of the conflict, and the
 * cell cannot tell the difference, so one refutation covers all those gates at once.
 */
final class Widening {
    private final Cells cells;
    private final int cell;
    /** The visits that no gate may pass. */
    private final TreeSet<Integer> marks = new TreeSet<>();

    private Widening(Cells cells, int cell) {
        this.cells = cells;
        this.cell = cell;
    }

    /** Returns, for each edge of a conflict, ways such that every combination of them is a conflict too. */
    static List<List<Way>> alike(AddedPart added, List<List<Way>> ways, Plan plan, int cell, int[] edges) {
        Widening widening = new Widening(added.cells(), cell);
        for (int edge : edges) {
            widening.marks.addAll(widening.visits(plan.ways[edge]));
            for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
                int node = added.graph().origin(dart);
                if (!added.isNew(node) && plan.ways[edge].cellAt(dart) == cell) {
                    widening.marks.addAll(widening.visits(added.cells().siteOfNode(node)));
                }
            }
        }
        List<List<Way>> alike = new ArrayList<>();
        for (int edge : edges) {
            Way way = plan.ways[edge];
            alike.add(way.isDirect() ? List.of(way) : widening.slide(way, ways.get(edge)));
        }
        return alike;
    }

    private List<Way> slide(Way way, List<Way> others) {
        visits(way).forEach(marks::remove);
        List<Integer> gaps = gaps(way);
        List<Way> alike = others.stream()
                .filter(other -> !other.isDirect()
                        && (other.from() == cell) == (way.from() == cell)
                        && (other.to() == cell) == (way.to() == cell)
                        && visits(other).stream().noneMatch(marks::contains)
                        && gaps(other).equals(gaps))
                .toList();
        alike.forEach(other -> marks.addAll(visits(other)));
        return alike;
    }

    private List<Integer> gaps(Way way) {
        return visits(way).stream().map(this::gap).sorted().toList();
    }

    /** Names a gap by the mark that precedes it round its walk; on a walk with no mark, by the walk's complement. */
    private int gap(int visit) {
        int walk = cells.walkOfVisit(visit);
        Integer before = marks.floor(visit);
        if (before == null || cells.walkOfVisit(before) != walk) {
            before = marks.floor(cells.lastVisit(walk));
        }
        return before != null && cells.walkOfVisit(before) == walk ? before : ~walk;
    }

    private List<Integer> visits(Way way) {
        return way.isDirect() ? List.of() : visits(cells.siteOfGate(way.gate()));
    }

    private List<Integer> visits(int site) {
        IntList visits = new IntList();
        cells.addVisits(site, cell, visits);
        return Arrays.stream(visits.toArray()).boxed().toList();
    }
}
