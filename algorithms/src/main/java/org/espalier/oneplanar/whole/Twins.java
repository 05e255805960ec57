package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.espalier.topology.planarity.DartGraph;

/** Finds the symmetries that swap two vertices with the same neighbours. For small graphs: the cost is quadratic. */
final class Twins {
    private Twins() {}

    /** Returns for each swap the image of every edge. None turns a chain round, for none is next to degree 2. */
    static List<int[]> swaps(DartGraph graph) {
        List<int[]> swaps = new ArrayList<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int twin = vertex + 1; twin < graph.vertexCount(); twin++) {
                int[] own = dartsAvoiding(graph, vertex, twin);
                int[] others = dartsAvoiding(graph, twin, vertex);
                int[] neighbours = Arrays.stream(own).map(graph::target).toArray();
                if (Arrays.equals(
                                neighbours,
                                Arrays.stream(others).map(graph::target).toArray())
                        && Arrays.stream(graph.darts(vertex)).allMatch(d -> graph.degree(graph.target(d)) != 2)) {
                    int[] image = Subgraph.allEdges(graph);
                    for (int i = 0; i < own.length; i++) {
                        image[own[i] >> 1] = others[i] >> 1;
                        image[others[i] >> 1] = own[i] >> 1;
                    }
                    swaps.add(image);
                    break;
                }
            }
        }
        return swaps;
    }

    private static int[] dartsAvoiding(DartGraph graph, int vertex, int avoided) {
        return Arrays.stream(graph.darts(vertex))
                .filter(dart -> graph.target(dart) != avoided)
                .boxed()
                .sorted(Comparator.comparingInt(graph::target))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
