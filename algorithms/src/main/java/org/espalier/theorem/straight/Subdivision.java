package org.espalier.theorem.straight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A plane multigraph made simple, so that it can be drawn straight: of parallel edges all but one get a new vertex, and
 * a loop gets two. The old vertices keep their numbers, and each edge keeps its own as far as its first new vertex.
 */
public final class Subdivision {
    private static final int BENDS_OF_A_LOOP = 2;

    private final PlaneGraph simple;
    private final int[][] paths;

    /** Among parallel edges a preferred one stays whole, or else the one with the lowest number. */
    public Subdivision(PlaneGraph graph, IntPredicate preferred) {
        int[] classes = GridDrawing.firstParallels(graph);
        int[] whole = classes.clone();
        IntStream.range(0, classes.length)
                .filter(e -> classes[e] >= 0 && preferred.test(e))
                .forEach(e -> whole[classes[e]] = e);
        paths = new int[classes.length][];
        List<int[]> atBends = new ArrayList<>();
        for (int e = 0; e < paths.length; e++) {
            paths[e] = new int[1 + (classes[e] < 0 ? BENDS_OF_A_LOOP : whole[classes[e]] == e ? 0 : 1)];
            paths[e][0] = 2 * e;
            for (int i = 1; i < paths[e].length; i++) {
                paths[e][i] = 2 * (paths.length + atBends.size());
                atBends.add(new int[] {paths[e][i - 1] + 1, paths[e][i]});
            }
        }
        List<int[]> rotations = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            rotations.add(Arrays.stream(graph.around(v)).map(this::firstOf).toArray());
        }
        rotations.addAll(atBends);
        simple = new PlaneGraph(rotations);
    }

    public PlaneGraph graph() {
        return simple;
    }

    /** Returns the darts that an old one has become, in its direction. */
    public IntStream along(int dart) {
        int[] path = paths[dart / 2];
        return IntStream.range(0, path.length).map(i -> dart % 2 == 0 ? path[i] : path[path.length - 1 - i] + 1);
    }

    /** Returns the first of those. */
    public int firstOf(int dart) {
        int[] path = paths[dart / 2];
        return dart % 2 == 0 ? path[0] : path[path.length - 1] + 1;
    }
}
