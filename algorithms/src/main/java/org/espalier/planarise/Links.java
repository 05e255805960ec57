package org.espalier.planarise;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.topology.planarity.DartGraph;

/** The graph to planarise, and which of its edges may cross. Scaffolding is numbered after the real edges. */
final class Links {
    /** Two edges may cross if the mask of one holds a bit of the other's colour. */
    enum Kind {
        SOLID(0, 0),
        PLAIN(1, 1),
        RED(1, 2),
        BLUE(2, 1),
        SCAFFOLDING(3, 0);

        private final int colour;
        private final int mask;

        Kind(int colour, int mask) {
            this.colour = colour;
            this.mask = mask;
        }

        boolean mayCross(Kind other) {
            return (mask & other.colour) != 0;
        }
    }

    private final DartGraph graph;
    private final Kind[] kinds;

    private Links(Diagram diagram, IntFunction<Kind> kindOfEdge, int scaffolding) {
        graph = new DartGraph(
                diagram.nodes().size(),
                diagram.edges().stream()
                        .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                        .toArray());
        kinds = new Kind[graph.edgeCount() + scaffolding];
        Arrays.setAll(kinds, edge -> edge < graph.edgeCount() ? kindOfEdge.apply(edge) : Kind.SCAFFOLDING);
    }

    private Links(DartGraph graph, Kind[] kinds) {
        this.graph = graph;
        this.kinds = kinds;
    }

    static Links of(Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding) {
        return new Links(
                diagram,
                edge -> protectedEdges.contains(edge) ? Kind.SOLID : Kind.PLAIN,
                embedding.graph().edgeCount() - embedding.edges().size());
    }

    static Links of(Diagram diagram, List<Layer> layers, PairEmbedding embedding) {
        return new Links(
                diagram,
                edge -> switch (layers.get(edge)) {
                    case RED -> Kind.RED;
                    case BLUE -> Kind.BLUE;
                    case BOTH -> Kind.SOLID;
                },
                embedding.union().edgeCount() - embedding.realEdges());
    }

    /** Returns the same graph, in which two edges of one colour may cross too. */
    Links colourless() {
        return new Links(
                graph,
                Arrays.stream(kinds)
                        .map(kind -> kind == Kind.RED || kind == Kind.BLUE ? Kind.PLAIN : kind)
                        .toArray(Kind[]::new));
    }

    /** Returns the real edges. Its darts are called <em>ends</em> here, to tell them from those of a map. */
    DartGraph graph() {
        return graph;
    }

    int countWithScaffolding() {
        return kinds.length;
    }

    Kind kind(int edge) {
        return kinds[edge];
    }

    boolean isLoop(int edge) {
        return edge < graph.edgeCount() && graph.origin(2 * edge) == graph.target(2 * edge);
    }

    /** Returns the real edges but for loops, which fit into any corner and so are left until the end. */
    IntStream edges() {
        return IntStream.range(0, graph.edgeCount()).filter(edge -> !isLoop(edge));
    }
}
