package org.espalier.protect;

import java.util.BitSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.topology.planarity.DartGraph;

/** A graph G with its set F of protected edges. */
record MarkedGraph(DartGraph graph, BitSet marks) {
    static MarkedGraph of(Diagram diagram, Set<Integer> protectedEdges) {
        int[] origins = diagram.edges().stream()
                .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                .toArray();
        BitSet marks = new BitSet();
        protectedEdges.forEach(marks::set);
        return new MarkedGraph(new DartGraph(diagram.nodes().size(), origins), marks);
    }

    /** Returns the graph of some edges, numbered in their order, on only the vertices that they touch. */
    static MarkedGraph of(int[] edges, IntUnaryOperator originOf, IntPredicate isProtected, int[] scratch) {
        BitSet marks = new BitSet();
        IntStream.range(0, edges.length).filter(i -> isProtected.test(edges[i])).forEach(marks::set);
        return new MarkedGraph(DartGraph.compact(origins(edges, originOf), scratch), marks);
    }

    /** Returns the dart of the whole graph for a dart of the part that has these edges. */
    static int wholeDart(int[] edges, int dart) {
        return 2 * edges[dart >> 1] + (dart & 1);
    }

    MarkedGraph part(int[] edges, int[] scratch) {
        return of(edges, graph::origin, marks::get, scratch);
    }

    /** Returns the graph of some edges on all vertices. */
    DartGraph graphOf(int[] edges) {
        return new DartGraph(graph.vertexCount(), origins(edges, graph::origin));
    }

    boolean isProtected(int edge) {
        return marks.get(edge);
    }

    int[] protectedEdges() {
        return marks.stream().toArray();
    }

    private static int[] origins(int[] edges, IntUnaryOperator originOf) {
        return IntStream.range(0, 2 * edges.length)
                .map(dart -> originOf.applyAsInt(wholeDart(edges, dart)))
                .toArray();
    }
}
