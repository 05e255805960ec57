package org.espalier.theorem.hamilton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.IntList;

/**
 * Destroys the triangles of a simple maximal plane graph that bound no face, in time O(n log n).
 *
 * <p>One side of each is subdivided, and the new vertex joined to the two vertices opposite, as in Kaufmann and Wiese,
 * "Embedding Vertices at Points". That makes no new separating triangle, so no edge is subdivided twice.
 */
final class SeparatingTriangles {
    private SeparatingTriangles() {}

    /** Subdivides an added side where there is one, and otherwise a side with both ends in the same half. */
    static void destroy(Supergraph graph, boolean[] inLowerHalf, Pace pace) {
        BitSet subdivided = new BitSet();
        for (int[] sides : list(graph, pace)) {
            pace.poll();
            if (Arrays.stream(sides).noneMatch(subdivided::get)) {
                int edge = choose(graph, sides, inLowerHalf);
                subdivided.set(edge);
                int onward = graph.subdivide(edge);
                for (int corner : new int[] {onward, 2 * edge + 1}) {
                    graph.addEdge(corner, graph.nextInFace(graph.nextInFace(corner)));
                }
            }
        }
    }

    private static int choose(Supergraph graph, int[] sides, boolean[] inLowerHalf) {
        return Arrays.stream(sides)
                .filter(graph::isAdded)
                .findFirst()
                .orElseGet(() -> Arrays.stream(sides)
                        .filter(e -> inLowerHalf[graph.origin(2 * e)] == inLowerHalf[graph.target(2 * e)])
                        .findFirst()
                        .orElseThrow());
    }

    /** Lists the edges of each separating triangle. Taking vertices by falling degree keeps the scans linear. */
    private static List<int[]> list(Supergraph graph, Pace pace) {
        int count = graph.vertexCount();
        int[][] rotations = IntStream.range(0, count).mapToObj(graph::rotation).toArray(int[][]::new);
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(v -> -rotations[v].length))
                .toList();
        List<int[]> triangles = new ArrayList<>();
        boolean[] done = new boolean[count];
        int[] spokes = IntList.unset(count);
        for (int hub : order) {
            pace.poll();
            done[hub] = true;
            int[] open = Arrays.stream(rotations[hub])
                    .filter(dart -> !done[graph.target(dart)])
                    .toArray();
            for (int spoke : open) {
                spokes[graph.target(spoke)] = spoke;
            }
            for (int spoke : open) {
                for (int rim : rotations[graph.target(spoke)]) {
                    int back = spokes[graph.target(rim)];
                    if (back >= 0 && graph.nextInFace(spoke) != rim && graph.nextInFace(back) != (rim ^ 1)) {
                        triangles.add(new int[] {spoke / 2, rim / 2, back / 2});
                    }
                }
                spokes[graph.target(spoke)] = -1;
            }
        }
        return triangles;
    }
}
