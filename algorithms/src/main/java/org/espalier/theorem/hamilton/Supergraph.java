package org.espalier.theorem.hamilton;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A plane multigraph while it gains edges and subdivisions. Darts are numbered as in {@link PlaneGraph}, and a dart
 * also names the corner on its left at its origin.
 */
final class Supergraph {
    private static final int ADDED = -1;

    private final List<Integer> origins = new ArrayList<>();
    private final List<Integer> nexts = new ArrayList<>();
    private final List<Integer> previouses = new ArrayList<>();
    private final List<Integer> firsts = new ArrayList<>();
    private final List<Integer> owners = new ArrayList<>();
    private final List<List<Integer>> paths = new ArrayList<>();

    Supergraph(PlaneGraph input) {
        for (int v = 0; v < input.vertexCount(); v++) {
            firsts.add(input.firstOut(v));
        }
        for (int dart = 0; dart < 2 * input.edgeCount(); dart++) {
            origins.add(input.origin(dart));
            nexts.add(input.nextAround(dart));
            previouses.add(input.previousAround(dart));
        }
        for (int e = 0; e < input.edgeCount(); e++) {
            owners.add(e);
            paths.add(new ArrayList<>(List.of(2 * e)));
        }
    }

    int vertexCount() {
        return firsts.size();
    }

    int edgeCount() {
        return owners.size();
    }

    int origin(int dart) {
        return origins.get(dart);
    }

    int target(int dart) {
        return origins.get(dart ^ 1);
    }

    /** Returns a dart that leaves a vertex, or -1 if it has none. */
    int firstOut(int vertex) {
        return firsts.get(vertex);
    }

    int nextInFace(int dart) {
        return previouses.get(dart ^ 1);
    }

    /** Returns the darts that leave a vertex, counter-clockwise. */
    int[] rotation(int vertex) {
        IntStream.Builder darts = IntStream.builder();
        int first = firstOut(vertex);
        if (first >= 0) {
            int dart = first;
            do {
                darts.add(dart);
                dart = nexts.get(dart);
            } while (dart != first);
        }
        return darts.build().toArray();
    }

    /** Returns whether an edge is no part of an input edge. */
    boolean isAdded(int edge) {
        return owners.get(edge) == ADDED;
    }

    /** Returns the input dart that a dart is part of. Its edge must not be an added one. */
    int inputDart(int dart) {
        return 2 * owners.get(dart / 2) + dart % 2;
    }

    /** Returns the darts that the dart 2e of input edge e has become. */
    List<Integer> path(int inputEdge) {
        return List.copyOf(paths.get(inputEdge));
    }

    /** Returns the part of an input dart that leaves its origin. */
    int firstPart(int inputDart) {
        List<Integer> path = paths.get(inputDart / 2);
        return inputDart % 2 == 0 ? path.get(0) : path.get(path.size() - 1) ^ 1;
    }

    /** Returns a number that the edges between two vertices share with no others. */
    static long pairKey(int one, int other) {
        long greater = Math.max(one, other);
        return greater * (greater + 1) / 2 + Math.min(one, other);
    }

    int addVertex() {
        firsts.add(-1);
        return firsts.size() - 1;
    }

    /** Adds an edge between two corners, and returns its dart that leaves the first. */
    int addEdge(int corner, int otherCorner) {
        return addEdge(origin(corner), corner, origin(otherCorner), otherCorner);
    }

    /** Adds an edge between two different vertices. The corner of a vertex without edges is -1. */
    int addEdge(int from, int corner, int to, int otherCorner) {
        int dart = newEdge(ADDED);
        place(dart, from, corner);
        place(dart + 1, to, otherCorner);
        return dart;
    }

    /**
     * Subdivides edge e, so that dart 2e ends at the new vertex, and returns the dart that continues it. Of an input
     * edge, only the last part may be subdivided.
     */
    int subdivide(int edge) {
        int back = 2 * edge + 1;
        int onward = newEdge(owners.get(edge));
        place(onward + 1, origin(back), back);
        firsts.set(origin(back), onward + 1);
        link(previouses.get(back), onward + 1);
        int middle = addVertex();
        place(back, middle, -1);
        place(onward, middle, back);
        if (!isAdded(edge)) {
            paths.get(owners.get(edge)).add(onward);
        }
        return onward;
    }

    private int newEdge(int owner) {
        owners.add(owner);
        for (List<Integer> byDart : List.of(origins, nexts, previouses)) {
            byDart.addAll(List.of(-1, -1));
        }
        return origins.size() - 2;
    }

    private void place(int dart, int vertex, int corner) {
        origins.set(dart, vertex);
        if (corner < 0) {
            firsts.set(vertex, dart);
            link(dart, dart);
        } else {
            link(dart, nexts.get(corner));
            link(corner, dart);
        }
    }

    private void link(int dart, int next) {
        nexts.set(dart, next);
        previouses.set(next, dart);
    }

    PlaneGraph snapshot() {
        return new PlaneGraph(
                IntStream.range(0, vertexCount()).mapToObj(this::rotation).toList());
    }
}
