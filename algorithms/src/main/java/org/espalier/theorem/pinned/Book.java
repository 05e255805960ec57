package org.espalier.theorem.pinned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.theorem.hamilton.Hamiltonian;
import org.espalier.theorem.hamilton.KaufmannWiese;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The graph cut along a Hamiltonian cycle into a part below and a part above, as in the proof of Schaefer's Lemma 4.
 *
 * <p>Every bend-line has the same row of slots. Along the cycle, each vertex gets a run of them: one for its polygonal
 * chain, and beside it one for each further edge that is pushed along that chain. The edges below and the edges above
 * share the run, since they come to the vertex from opposite ends of the chain. A subdivision vertex gets one slot. Of
 * the two copies of the cycle, the lower is kept. It takes linear time once the cycle is known.
 */
final class Book {
    /** The slots of one vertex; the vertex itself lies in the anchor. */
    record Run(int first, int anchor, int last) {
        /** Returns -1 for a slot left of the run, 1 for one right of it, and 0 for one of its own. */
        int sideOf(int slot) {
            return slot < first ? -1 : slot > last ? 1 : 0;
        }
    }

    /**
     * The way of an edge: out of its source along the first slot, from end to end along each inner slot, and into its
     * target along the last. Arcs join each slot to the next, below and above by turns.
     */
    record Course(int source, int target, boolean startsAbove, List<Integer> slots) {
        boolean isAbove(int arc) {
            return startsAbove == (arc % 2 == 0);
        }

        int arcCount() {
            return slots.size() - 1;
        }
    }

    private final List<Run> runs;
    private final List<Course> courses = new ArrayList<>();
    private final boolean[] above;
    private final int[] slotOf;
    private int width;

    /** Makes the graph Hamiltonian by Lemma 7, with the halves of Theorem 1 taken in this order of the pins. */
    static Book of(PinnedGraph graph, List<Integer> order, Pace pace) {
        boolean[] inLowerHalf = new boolean[graph.plane().vertexCount()];
        order.subList(0, order.size() / 2).forEach(vertex -> inLowerHalf[vertex] = true);
        Hamiltonian augmented = KaufmannWiese.augment(graph.plane(), inLowerHalf, graph.outerDart(), pace);
        return new Book(graph, augmented, graph.outerDart().isPresent() && !augmented.outerFaceIsLeftOfLast());
    }

    private Book(PinnedGraph graph, Hamiltonian augmented, boolean closesAbove) {
        PlaneGraph plane = augmented.graph();
        runs = new ArrayList<>(Collections.nCopies(graph.pins().size(), new Run(0, 0, 0)));
        above = new boolean[plane.edgeCount()];
        slotOf = new int[2 * plane.edgeCount()];
        boolean[] drawn = new boolean[plane.edgeCount()];
        for (int e = 0; graph.isDrawn(e); e++) {
            for (int dart : augmented.path(e)) {
                drawn[dart / 2] = true;
            }
        }
        int[] cycle = augmented.cycle();
        for (int i = 0; i < cycle.length; i++) {
            int out = cycle[i];
            int back = cycle[Math.floorMod(i - 1, cycle.length)] ^ 1;
            List<Integer> lower = between(plane, back, out);
            List<Integer> upper = between(plane, out, back);
            Collections.reverse(upper);
            (closesAbove && i == 0 ? upper : lower).add(0, back);
            (closesAbove && i == cycle.length - 1 ? upper : lower).add(out);
            lower.removeIf(dart -> !drawn[dart / 2]);
            upper.removeIf(dart -> !drawn[dart / 2]);
            place(plane.origin(out), lower, upper);
        }
        for (int e = 0; graph.isDrawn(e); e++) {
            courses.add(follow(plane, augmented.path(e)));
        }
    }

    /** Returns the darts strictly between two at one vertex, counter-clockwise. */
    private static List<Integer> between(PlaneGraph plane, int from, int to) {
        List<Integer> darts = new ArrayList<>();
        for (int dart = plane.nextAround(from); dart != to; dart = plane.nextAround(dart)) {
            darts.add(dart);
        }
        return darts;
    }

    /** Gives out the next run to darts listed from left to right. */
    private void place(int vertex, List<Integer> lower, List<Integer> upper) {
        // Even bundles lean opposite ways, so that two and two can use the four sides of a point.
        int lowerLeft = lower.size() / 2;
        int upperLeft = Math.max(0, upper.size() - 1) / 2;
        int anchor = width + Math.max(lowerLeft, upperLeft);
        for (int i = 0; i < lower.size(); i++) {
            slotOf[lower.get(i)] = anchor - lowerLeft + i;
        }
        for (int i = 0; i < upper.size(); i++) {
            slotOf[upper.get(i)] = anchor - upperLeft + i;
            above[upper.get(i) / 2] = true;
        }
        int right = Math.max(lower.size() - lowerLeft, upper.size() - upperLeft);
        if (vertex < runs.size()) {
            right = Math.max(1, right);
            runs.set(vertex, new Run(width, anchor, anchor + right - 1));
        }
        width = anchor + right;
    }

    private Course follow(PlaneGraph plane, int[] path) {
        List<Integer> slots = new ArrayList<>(List.of(slotOf[path[0]]));
        for (int i = 1; i < path.length; i++) {
            if (above[path[i - 1] / 2] != above[path[i] / 2]) {
                slots.add(slotOf[path[i]]);
            }
        }
        int last = path[path.length - 1];
        slots.add(slotOf[last ^ 1]);
        return new Course(plane.origin(path[0]), plane.target(last), above[path[0] / 2], List.copyOf(slots));
    }

    /** Returns the number of slots: at most n + 3m for n pins and m edges, and one more for each loop. */
    int width() {
        return width;
    }

    Run run(int vertex) {
        return runs.get(vertex);
    }

    Course course(int edge) {
        return courses.get(edge);
    }
}
