package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Looks for K3,7 and K4,5, which are not 1-planar (Czap and Hudák, "1-planarity of complete multipartite graphs"). It
 * gives up after a fixed amount of work.
 */
final class Bicliques {
    private static final long WORK_LIMIT = 3_000_000;

    private final DartGraph graph;
    private final int hubCount;
    private final int rimCount;
    private final IntList hubs = new IntList();
    private long work;

    private Bicliques(DartGraph graph, int hubCount, int rimCount) {
        this.graph = graph;
        this.hubCount = hubCount;
        this.rimCount = rimCount;
    }

    /** Returns the edges of one of them in a simple graph. */
    static Optional<int[]> forbidden(DartGraph graph, Pace pace) {
        return new Bicliques(graph, 4, 5).find(pace).or(() -> new Bicliques(graph, 3, 7).find(pace));
    }

    private Optional<int[]> find(Pace pace) {
        Optional<int[]> found = Optional.empty();
        for (int hub = 0; hub < graph.vertexCount() && found.isEmpty(); hub++) {
            pace.poll();
            found = extend(
                    hub, Arrays.stream(graph.darts(hub)).map(graph::target).toArray());
        }
        return found;
    }

    /** Adds a hub. The rim holds the common neighbours of all hubs. */
    private Optional<int[]> extend(int hub, int[] rim) {
        if (rim.length < rimCount || work > WORK_LIMIT) {
            return Optional.empty();
        }
        hubs.add(hub);
        Optional<int[]> found = hubs.size() == hubCount ? Optional.of(edgesTo(rim)) : Optional.empty();
        for (Map.Entry<Integer, IntList> later : rimsOfLaterHubs(hub, rim).entrySet()) {
            found = found.or(() -> extend(later.getKey(), later.getValue().toArray()));
        }
        hubs.pop();
        return found;
    }

    private Map<Integer, IntList> rimsOfLaterHubs(int hub, int[] rim) {
        Map<Integer, IntList> rims = new TreeMap<>();
        for (int vertex : rim) {
            work += graph.degree(vertex);
            for (int dart : graph.darts(vertex)) {
                if (graph.target(dart) > hub && graph.degree(graph.target(dart)) >= rimCount) {
                    rims.computeIfAbsent(graph.target(dart), key -> new IntList())
                            .add(vertex);
                }
            }
        }
        return rims;
    }

    private int[] edgesTo(int[] rim) {
        return Arrays.stream(rim, 0, rimCount)
                .flatMap(vertex -> Arrays.stream(graph.darts(vertex)))
                .filter(dart -> IntStream.range(0, hubCount).anyMatch(i -> hubs.get(i) == graph.target(dart)))
                .map(dart -> dart >> 1)
                .toArray();
    }
}
