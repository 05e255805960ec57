package org.espalier.host;

import java.util.List;

/**
 * Two graphs and what they share. In their union the first graph's nodes and edges keep their indices, and those that
 * only the second has follow in its order.
 *
 * @param first the very object that {@link Host#snapshot} returned
 * @param second the very object that {@link SecondGraph#snapshot} returned
 * @param nodesOfSecond for each node of the second graph, its index in the union
 * @param edgesOfSecond for each edge of the second graph, its index in the union
 */
public record HostPair(HostGraph first, HostGraph second, List<Integer> nodesOfSecond, List<Integer> edgesOfSecond) {
    public HostPair {
        nodesOfSecond = List.copyOf(nodesOfSecond);
        edgesOfSecond = List.copyOf(edgesOfSecond);
    }
}
