package org.espalier.oneplanar;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.espalier.topology.planarity.IntList;

/** The cells that some of the new nodes were given. */
final class CellChoice {
    private final AddedPart added;
    /** By node: its cell, or -1. */
    private final int[] cellOf;

    CellChoice(AddedPart added) {
        this.added = added;
        cellOf = IntList.unset(added.graph().vertexCount());
    }

    /** Gives a node a cell, or with -1 takes it away. */
    void put(int node, int cell) {
        cellOf[node] = cell;
    }

    boolean agrees(Way way) {
        int from = cellOf[added.graph().origin(2 * way.edge())];
        int to = cellOf[added.graph().target(2 * way.edge())];
        return (from < 0 || from == way.from()) && (to < 0 || to == way.to());
    }

    /** Returns the cells of those ends of some edges that have one, by node. */
    Map<Integer, Integer> atEndsOf(int[] edges) {
        Map<Integer, Integer> cells = new TreeMap<>();
        for (int edge : edges) {
            for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
                int node = added.graph().origin(dart);
                if (cellOf[node] >= 0) {
                    cells.put(node, cellOf[node]);
                }
            }
        }
        return cells;
    }

    /** Returns the cells left for a node that has none: first those where its edges cross least, and are shortest. */
    int[] candidates(int node, List<List<Way>> ways) {
        Map<Integer, Score> scores = new TreeMap<>();
        for (int dart : added.graph().darts(node)) {
            BitSet seen = new BitSet();
            for (Way way : ways.get(dart / 2)) {
                if (!seen.get(way.cellAt(dart)) && agrees(way)) {
                    seen.set(way.cellAt(dart));
                    scores.merge(way.cellAt(dart), new Score(1, way.isDirect() ? 0 : 1, way.length()), Score::plus);
                }
            }
        }
        return scores.entrySet().stream()
                .filter(entry -> entry.getValue().reached() == added.graph().degree(node))
                .sorted(Map.Entry.comparingByValue(Score.BEST_FIRST))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    private record Score(int reached, int crossings, double length) {
        static final Comparator<Score> BEST_FIRST =
                Comparator.comparingInt(Score::crossings).thenComparingDouble(Score::length);

        Score plus(Score other) {
            return new Score(reached + other.reached, crossings + other.crossings, length + other.length);
        }
    }
}
