package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.topology.planarity.PlaneGraph;

/** One of two graphs in a simultaneous embedding: its own and the shared edges, then the scaffolding that it needs. */
final class Half {
    private final PairEmbedding embedding;
    private final Layer layer;
    private final int[] edges;
    private final PlaneGraph graph;

    /** Without the loose ends, the nodes of the other graph may be left out of the plane graph. */
    Half(PairEmbedding embedding, Layer layer, boolean withLooseEnds) {
        this.embedding = embedding;
        this.layer = layer;
        int[] all = IntStream.range(0, embedding.layers().size())
                .filter(e ->
                        embedding.layers().get(e) == layer || embedding.layers().get(e) == Layer.BOTH)
                .toArray();
        edges = withLooseEnds ? all : withoutLooseEnds(all);
        graph = embedding.union().restrictedTo(edges);
    }

    /** Scaffolding that only leads to a node of the other graph decides nothing. */
    private int[] withoutLooseEnds(int[] all) {
        PlaneGraph whole = embedding.union().restrictedTo(all);
        int[] degree = IntStream.range(0, whole.vertexCount())
                .map(v -> whole.around(v).length)
                .toArray();
        boolean[] dropped = new boolean[all.length];
        for (int start = 0; start < degree.length; start++) {
            int v = start;
            while (degree[v] == 1) {
                int dart = Arrays.stream(whole.around(v))
                        .filter(each -> !dropped[each / 2])
                        .findFirst()
                        .orElseThrow();
                if (all[dart / 2] < embedding.realEdges()) {
                    break;
                }
                dropped[dart / 2] = true;
                degree[v]--;
                v = whole.target(dart);
                degree[v]--;
            }
        }
        return IntStream.range(0, all.length)
                .filter(i -> !dropped[i])
                .map(i -> all[i])
                .toArray();
    }

    Layer layer() {
        return layer;
    }

    PlaneGraph graph() {
        return graph;
    }

    /** Returns all nodes of a diagram of the union, and the edges of this half. */
    Diagram of(Diagram union, boolean withScaffolding) {
        List<Edge> own = new ArrayList<>();
        for (int i = 0; i < edges.length; i++) {
            if (edges[i] < embedding.realEdges()) {
                own.add(union.edge(edges[i]));
            } else if (withScaffolding) {
                own.add(Edge.free(graph.origin(2 * i), graph.target(2 * i)));
            }
        }
        return Diagram.of(union.nodes(), own);
    }

    /** Returns the union with the nodes and edges of a drawing of this half. */
    Diagram into(Diagram union, Diagram drawn) {
        List<Edge> all = new ArrayList<>(union.edges());
        for (int i = 0; i < edges.length && edges[i] < embedding.realEdges(); i++) {
            all.set(edges[i], drawn.edge(i));
        }
        return Diagram.of(drawn.nodes(), all);
    }
}
