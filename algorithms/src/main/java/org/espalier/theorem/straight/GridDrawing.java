package org.espalier.theorem.straight;

import java.util.Arrays;
import org.espalier.control.Pace;
import org.espalier.theorem.hamilton.Triangulation;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A straight-line drawing of a simple plane graph, with its rotations, on the grid from (0, 0) to (2n - 4, n - 2); fewer
 * than three vertices count as three. Counter-clockwise is from the x axis to the y axis, as in the predicates.
 *
 * <p>This is the shift method of de Fraysseix, Pach and Pollack, "How to Draw a Planar Graph on a Grid". Shifts are kept
 * as offsets, after Chrobak and Payne, so it takes linear time once the graph is triangulated.
 */
public final class GridDrawing {
    private final int[] xs;
    private final int[] ys;

    private GridDrawing(PlaneGraph maximal, int outerDart, Pace pace) {
        CanonicalOrder order = new CanonicalOrder(maximal, outerDart, pace);
        int count = maximal.vertexCount();
        xs = new int[count];
        ys = new int[count];
        // Until the end, x is relative: to the left neighbour on the contour, or to the vertex that covers this one.
        int[] nexts = new int[count];
        int[] covers = IntList.unset(count);
        nexts[order.vertexAt(0)] = order.vertexAt(1);
        for (int place = 2; place < count; place++) {
            pace.poll();
            int vertex = order.vertexAt(place);
            int left = order.leftOf(vertex);
            int right = order.rightOf(vertex);
            xs[nexts[left]]++;
            xs[right]++;
            int span = 0;
            for (int below = nexts[left]; below != right; below = nexts[below]) {
                span += xs[below];
                xs[below] = span;
            }
            span += xs[right];
            xs[vertex] = (span + ys[right] - ys[left]) / 2;
            ys[vertex] = ys[left] + xs[vertex];
            xs[right] = span - xs[vertex];
            for (int below = nexts[left]; below != right; below = nexts[below]) {
                xs[below] -= xs[vertex];
                covers[below] = vertex;
            }
            nexts[left] = vertex;
            nexts[vertex] = right;
        }
        xs[order.vertexAt(1)] += xs[order.vertexAt(count - 1)];
        for (int place = count - 2; place >= 2; place--) {
            xs[order.vertexAt(place)] += xs[covers[order.vertexAt(place)]];
        }
    }

    /**
     * Draws a graph.
     *
     * @param outerDart a dart with the outer face on its left, in which the other components then lie; -1 if any face
     *     will do
     * @throws IllegalArgumentException if the graph has a loop or parallel edges, or its rotations are not plane
     */
    public static GridDrawing of(PlaneGraph graph, int outerDart, Pace pace) {
        if (outerDart < -1 || outerDart >= 2 * graph.edgeCount()) {
            throw new IllegalArgumentException("the graph has no dart " + outerDart);
        }
        int[] firsts = firstParallels(graph);
        for (int edge = 0; edge < firsts.length; edge++) {
            if (firsts[edge] != edge) {
                throw new IllegalArgumentException("edge " + edge + " is a loop or has a parallel, so it needs a bend");
            }
        }
        return new GridDrawing(Triangulation.of(graph, outerDart, pace), Math.max(0, outerDart), pace);
    }

    /** Returns for each edge the first one that has the same two ends, or -1 if it is a loop. */
    public static int[] firstParallels(PlaneGraph graph) {
        int[] firsts = new int[graph.edgeCount()];
        int[] firstTo = IntList.unset(graph.vertexCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int[] darts = graph.around(vertex);
            Arrays.sort(darts);
            for (int dart : darts) {
                if (firstTo[graph.target(dart)] < 0) {
                    firstTo[graph.target(dart)] = dart / 2;
                }
                firsts[dart / 2] = graph.target(dart) == vertex ? -1 : firstTo[graph.target(dart)];
            }
            for (int dart : darts) {
                firstTo[graph.target(dart)] = -1;
            }
        }
        return firsts;
    }

    public int x(int vertex) {
        return xs[vertex];
    }

    public int y(int vertex) {
        return ys[vertex];
    }
}
