package org.espalier.theorem.overlay;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.planarise.Planarisation;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.theorem.straight.PlanarisationGrid;
import org.espalier.topology.planarity.PlaneGraph;

/** One graph of a pair with its scaffolding, drawn by itself on the unit grid. All nodes are there, as points. */
final class Side {
    private final List<Integer> edges;
    private final int realEdges;
    private final boolean[] hasNode;
    private final Diagram drawn;

    Side(Diagram diagram, PairEmbedding embedding, Layer colour, Pace pace) {
        PlaneGraph union = embedding.union();
        List<Layer> layers = embedding.layers();
        edges = IntStream.range(0, union.edgeCount())
                .filter(edge -> layers.get(edge) == colour || layers.get(edge) == Layer.BOTH)
                .boxed()
                .toList();
        realEdges = (int)
                edges.stream().filter(edge -> edge < embedding.realEdges()).count();
        hasNode = new boolean[union.vertexCount()];
        for (int edge : edges.subList(0, realEdges)) {
            hasNode[union.origin(2 * edge)] = true;
            hasNode[union.target(2 * edge)] = true;
        }
        Diagram points = Diagram.of(
                diagram.nodes().stream()
                        .map(node -> Node.free(node.name(), 0, 0))
                        .toList(),
                edges.stream()
                        .map(edge -> Edge.free(union.origin(2 * edge), union.target(2 * edge)))
                        .toList());
        List<List<Integer>> paths =
                IntStream.range(0, edges.size()).mapToObj(e -> List.of(2 * e)).toList();
        PlaneGraph own =
                union.restrictedTo(edges.stream().mapToInt(Integer::intValue).toArray());
        drawn = new PlanarisationGrid(new Planarisation(own, paths))
                .draw(points, e -> layers.get(edges.get(e)) == Layer.BOTH, -1, pace)
                .roundedInto(points);
    }

    /** Returns the drawing. Only loops and parallel edges bend, and a shared edge is the last to. */
    Diagram drawn() {
        return drawn;
    }

    /** Returns how many of the drawing's edges are real. They come before the scaffolding. */
    int realEdges() {
        return realEdges;
    }

    /** Returns the index that an edge of the drawing has in the pair. */
    int inPair(int edge) {
        return edges.get(edge);
    }

    /** Returns whether a real edge ends at a node. */
    boolean has(int node) {
        return hasNode[node];
    }

    int nodeCount() {
        return (int) IntStream.range(0, hasNode.length).filter(this::has).count();
    }
}
