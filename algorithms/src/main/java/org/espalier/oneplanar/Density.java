package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Obstruction;
import org.espalier.topology.Wording;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/** Refutes by counting: a simple 1-planar graph on n ≥ 3 nodes has at most 4n − 8 edges (Pach and Tóth). Linear time. */
final class Density {
    private static final int EDGES_PER_NODE = 4;

    private Density() {}

    /** Returns a part of the fixed edges and these free ones that is too dense, if it finds one. */
    static Optional<Obstruction> refute(Cells cells, int[] free) {
        Diagram diagram = cells.diagram();
        Set<Long> pairs = new HashSet<>();
        IntStream fixed = IntStream.range(0, diagram.edges().size())
                .filter(edge -> cells.isFaithful() && diagram.edge(edge).isFixed());
        int[] simple = IntStream.concat(fixed, Arrays.stream(free))
                .filter(edge -> isFirstLink(cells, diagram.edge(edge), pairs))
                .toArray();
        DartGraph graph = AddedPart.graphOf(diagram, simple);
        int[] degrees =
                IntStream.range(0, graph.vertexCount()).map(graph::degree).toArray();
        // Without a node of so low a degree, the excess is no smaller.
        IntList sparse = new IntList();
        IntStream.range(0, degrees.length)
                .filter(node -> degrees[node] <= EDGES_PER_NODE)
                .forEach(sparse::add);
        while (!sparse.isEmpty()) {
            for (int dart : graph.darts(sparse.pop())) {
                if (--degrees[graph.target(dart)] == EDGES_PER_NODE) {
                    sparse.add(graph.target(dart));
                }
            }
        }
        int[] nodes = IntStream.range(0, degrees.length)
                .filter(node -> degrees[node] > EDGES_PER_NODE)
                .toArray();
        int edgeCount = Arrays.stream(nodes).map(node -> degrees[node]).sum() / 2;
        int most = EDGES_PER_NODE * (nodes.length - 2);
        if (nodes.length == 0 || edgeCount <= most) {
            return Optional.empty();
        }
        int[] edges = IntStream.range(0, simple.length)
                .filter(i -> Math.min(degrees[graph.origin(2 * i)], degrees[graph.target(2 * i)]) > EDGES_PER_NODE)
                .map(i -> simple[i])
                .toArray();
        return Optional.of(new Refutation("There are " + edgeCount + " edges among " + new Wording(diagram).names(nodes)
                        + ", but " + nodes.length + " nodes can have at most " + most + " if no edge is crossed twice.")
                .of(diagram, edges));
    }

    private static boolean isFirstLink(Cells cells, Edge edge, Set<Long> pairs) {
        long low = Math.min(edge.source(), edge.target());
        long high = Math.max(edge.source(), edge.target());
        return low < high
                && !cells.isOpen(edge.source())
                && !cells.isOpen(edge.target())
                && pairs.add(low * cells.diagram().nodes().size() + high);
    }
}
