package org.espalier.oneplanar.whole;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/** Orders the edges of a graph without loops so that each prefix is a dense part round a start. O(m log m) time. */
final class DenseFirst {
    private DenseFirst() {}

    /** Takes next the vertex with the most edges to those taken, and returns these edges as darts that leave it. */
    static int[] darts(DartGraph graph, int start) {
        record Candidate(int vertex, int links) {}
        PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparingInt(Candidate::links)
                .thenComparingInt(candidate -> graph.degree(candidate.vertex()))
                .thenComparingInt(Candidate::vertex)
                .reversed());
        int[] links = new int[graph.vertexCount()];
        boolean[] taken = new boolean[links.length];
        for (int vertex = 0; vertex < links.length; vertex++) {
            queue.add(new Candidate(vertex, vertex == start ? 1 : 0));
        }
        IntList darts = new IntList();
        while (!queue.isEmpty()) {
            int vertex = queue.remove().vertex();
            for (int i = 0; !taken[vertex] && i < graph.degree(vertex); i++) {
                int other = graph.target(graph.dart(vertex, i));
                if (taken[other]) {
                    darts.add(graph.dart(vertex, i));
                } else {
                    queue.add(new Candidate(other, ++links[other]));
                }
            }
            taken[vertex] = true;
        }
        return darts.toArray();
    }
}
