package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.Blocks;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Some edges of a graph as a graph of their own, without isolated vertices. Its edge i is the i-th of them. */
final class Subgraph {
    private static final int EDGES_OF_K33 = 9;

    final DartGraph graph;
    private final int[] edges;

    Subgraph(DartGraph whole, int[] edges) {
        this.edges = edges;
        int[] ends = IntStream.range(0, 2 * edges.length)
                .map(dart -> whole.origin(2 * edges[dart >> 1] + (dart & 1)))
                .toArray();
        int[] vertices = Arrays.stream(ends).sorted().distinct().toArray();
        Arrays.setAll(ends, dart -> Arrays.binarySearch(vertices, ends[dart]));
        graph = new DartGraph(vertices.length, ends);
    }

    /** Returns crossings of this graph in the edge numbers of the whole. */
    List<Pair> lift(List<Pair> crossings) {
        return crossings.stream()
                .map(pair -> Pair.of(edges[pair.edge()], edges[pair.other()]))
                .toList();
    }

    int[] lift(int[] own) {
        return Arrays.stream(own).map(edge -> edges[edge]).toArray();
    }

    /** Returns the blocks that are not planar, smallest first. */
    static List<Subgraph> nonPlanarBlocks(DartGraph graph, Pace pace) {
        Blocks blocks = new Blocks(graph, pace);
        return IntStream.range(0, blocks.count())
                .mapToObj(blocks::edges)
                .filter(edges -> edges.length >= EDGES_OF_K33)
                .sorted(Comparator.comparingInt(edges -> edges.length))
                .map(edges -> new Subgraph(graph, edges))
                .filter(block -> LeftRightPlanarity.embed(block.graph, pace).isEmpty())
                .toList();
    }

    static int[] allEdges(DartGraph graph) {
        return IntStream.range(0, graph.edgeCount()).toArray();
    }

    static boolean adjacent(DartGraph graph, int edge, int other) {
        return endsAt(graph, edge, graph.origin(2 * other)) || endsAt(graph, edge, graph.target(2 * other));
    }

    static boolean endsAt(DartGraph graph, int edge, int vertex) {
        return graph.origin(2 * edge) == vertex || graph.target(2 * edge) == vertex;
    }
}
