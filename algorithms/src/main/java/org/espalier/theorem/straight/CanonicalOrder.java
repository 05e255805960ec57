package org.espalier.theorem.straight;

import org.espalier.control.Pace;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * An order in which a maximal plane graph grows from a base edge, each vertex being joined to a stretch of the contour
 * so far. It is found backwards, by peeling off contour vertices without chords, in linear time. From de Fraysseix, Pach
 * and Pollack, "How to Draw a Planar Graph on a Grid".
 */
final class CanonicalOrder {
    private final PlaneGraph graph;
    private final int[] order;
    private final int[] lefts;
    private final int[] rights;
    private final int[] chords;
    private final boolean[] onContour;
    private final IntList candidates = new IntList();

    /** Takes a dart with the outer face on its left. It runs from the second vertex of the order to the first. */
    CanonicalOrder(PlaneGraph graph, int outerDart, Pace pace) {
        this.graph = graph;
        order = new int[graph.vertexCount()];
        lefts = IntList.unset(order.length);
        rights = IntList.unset(order.length);
        chords = new int[order.length];
        onContour = new boolean[order.length];
        order[0] = graph.target(outerDart);
        order[1] = graph.origin(outerDart);
        int top = graph.target(graph.nextInFace(outerDart));
        link(order[0], top);
        link(top, order[1]);
        onContour[order[0]] = true;
        onContour[order[1]] = true;
        expose(top);
        // Peeling the oldest first goes layer by layer; the newest first would wind the drawing into a spiral.
        int taken = 0;
        for (int place = order.length - 1; place >= 2; place--) {
            pace.poll();
            int vertex = candidates.get(taken++);
            while (!onContour[vertex] || chords[vertex] > 0 || vertex == order[0] || vertex == order[1]) {
                vertex = candidates.get(taken++);
            }
            order[place] = vertex;
            peel(vertex);
        }
    }

    int vertexAt(int place) {
        return order[place];
    }

    /** Returns the first vertex of the stretch to which a vertex is joined when its turn comes. */
    int leftOf(int vertex) {
        return lefts[vertex];
    }

    /** Returns the last vertex of that stretch. */
    int rightOf(int vertex) {
        return rights[vertex];
    }

    private void peel(int vertex) {
        onContour[vertex] = false;
        int left = lefts[vertex];
        int right = rights[vertex];
        int dart = graph.firstOut(vertex);
        while (graph.target(dart) != left) {
            dart = graph.nextAround(dart);
        }
        for (; graph.target(dart) != right; dart = graph.nextAround(dart)) {
            link(graph.target(dart), graph.target(graph.nextAround(dart)));
        }
        if (rights[left] == right) {
            chords[left]--;
            chords[right]--;
            candidates.add(left);
            candidates.add(right);
        }
        for (int below = rights[left]; below != right; below = rights[below]) {
            expose(below);
        }
    }

    private void expose(int vertex) {
        onContour[vertex] = true;
        candidates.add(vertex);
        int dart = graph.firstOut(vertex);
        do {
            int other = graph.target(dart);
            if (onContour[other] && other != lefts[vertex] && other != rights[vertex]) {
                chords[vertex]++;
                chords[other]++;
            }
            dart = graph.nextAround(dart);
        } while (dart != graph.firstOut(vertex));
    }

    private void link(int left, int right) {
        rights[left] = right;
        lefts[right] = left;
    }
}
