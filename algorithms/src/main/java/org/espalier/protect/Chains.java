package org.espalier.protect;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Shrinks a biconnected graph until it is simple and has no vertex of degree two. Two edges in a chain become one, which
 * is protected if both are; two parallel edges become one, which is protected if either is. Linear time.
 */
final class Chains {
    private static final int SERIES = 0;
    private static final int PARALLEL = 1;

    private final int[] origins;
    private final BitSet marks;
    private final BitSet gone = new BitSet();
    private final Rings rings;
    private final Map<Long, Integer> edgeBetween = new HashMap<>();
    /** Darts whose origins may have come down to degree two. */
    private final IntList agenda = new IntList();
    /** For each step: the dart kept, the dart dropped at the same vertex, and the kind. */
    private final IntList steps = new IntList();

    private final int[] left;
    private final MarkedGraph core;

    Chains(MarkedGraph whole) {
        DartGraph graph = whole.graph();
        origins = IntStream.range(0, graph.dartCount()).map(graph::origin).toArray();
        marks = (BitSet) whole.marks().clone();
        rings = Rings.ascending(graph);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            enter(2 * edge);
        }
        while (!agenda.isEmpty()) {
            int dart = agenda.pop();
            int other = rings.next(dart);
            if (!gone.get(dart >> 1) && other != dart && rings.next(other) == dart) {
                shorten(dart, other);
            }
        }
        left = IntStream.range(0, graph.edgeCount()).filter(e -> !gone.get(e)).toArray();
        core = MarkedGraph.of(left, dart -> origins[dart], marks::get, IntList.unset(graph.vertexCount()));
    }

    MarkedGraph core() {
        return core;
    }

    /** Returns one of the edges that an edge of the core stands for. */
    int original(int edge) {
        return left[edge];
    }

    /** Returns the rotation of the whole graph in which what was dropped runs beside what was kept. */
    int[] expand(int[] coreRotation) {
        Rings whole = new Rings(origins.length);
        whole.linkPart(left, coreRotation);
        for (int at = steps.size() - 3; at >= 0; at -= 3) {
            int kept = steps.get(at);
            int dropped = steps.get(at + 1);
            if (steps.get(at + 2) == SERIES) {
                whole.replace(kept, dropped ^ 1);
            } else {
                whole.putAfter(whole.previous(kept ^ 1), dropped ^ 1);
            }
            whole.putAfter(kept, dropped);
        }
        return whole.rotation();
    }

    private void shorten(int kept, int dropped) {
        edgeBetween.remove(ends(kept));
        edgeBetween.remove(ends(dropped));
        marks.set(kept >> 1, marks.get(kept >> 1) && marks.get(dropped >> 1));
        rings.replace(dropped ^ 1, kept);
        origins[kept] = origins[dropped ^ 1];
        log(kept, dropped, SERIES);
        enter(kept);
    }

    private void enter(int dart) {
        Integer twin = edgeBetween.putIfAbsent(ends(dart), dart >> 1);
        int kept = dart;
        if (twin != null) {
            kept = origins[2 * twin] == origins[dart] ? 2 * twin : 2 * twin + 1;
            marks.set(twin, marks.get(twin) || marks.get(dart >> 1));
            rings.remove(dart);
            rings.remove(dart ^ 1);
            log(kept, dart, PARALLEL);
        }
        agenda.add(kept);
        agenda.add(kept ^ 1);
    }

    private void log(int kept, int dropped, int kind) {
        gone.set(dropped >> 1);
        steps.add(kept);
        steps.add(dropped);
        steps.add(kind);
    }

    private long ends(int dart) {
        long low = Math.min(origins[dart], origins[dart ^ 1]);
        return low * Integer.MAX_VALUE + Math.max(origins[dart], origins[dart ^ 1]);
    }
}
