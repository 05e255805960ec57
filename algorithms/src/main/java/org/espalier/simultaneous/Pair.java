package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.CyclicOrders;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * Two graphs on the same vertices. A <em>side</em> is one of them, red or blue, with the shared edges. An embedding is
 * held as <em>rings</em>: for each vertex, its darts counter-clockwise.
 */
record Pair(DartGraph union, List<Layer> layers) {
    static final List<Layer> SIDES = List.of(Layer.RED, Layer.BLUE);

    static Pair of(Diagram diagram, List<Layer> layers) {
        if (layers.size() != diagram.edges().size()) {
            throw new IllegalArgumentException(
                    "there are " + diagram.edges().size() + " edges but " + layers.size() + " layers");
        }
        int[] origins = diagram.edges().stream()
                .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                .toArray();
        return new Pair(new DartGraph(diagram.nodes().size(), origins), List.copyOf(layers));
    }

    int vertexCount() {
        return union.vertexCount();
    }

    int edgeCount() {
        return layers.size();
    }

    boolean isShared(int edge) {
        return layers.get(edge) == Layer.BOTH;
    }

    /** Returns whether a side has an edge. The side {@code BOTH} is the shared graph. */
    boolean has(Layer side, int edge) {
        return isShared(edge) || layers.get(edge) == side;
    }

    int[] edges(IntPredicate wanted) {
        return IntStream.range(0, edgeCount()).filter(wanted).toArray();
    }

    int[] edgesOf(Layer side) {
        return edges(edge -> has(side, edge));
    }

    DisjointSets components(Layer side) {
        DisjointSets components = new DisjointSets(vertexCount());
        for (int edge : edgesOf(side)) {
            components.join(union.origin(2 * edge), union.target(2 * edge));
        }
        return components;
    }

    /** Returns the graph of these edges, numbered as listed, on all vertices. */
    DartGraph graphOf(int[] edges) {
        return new DartGraph(vertexCount(), origins(edges));
    }

    /**
     * Returns the pair of these edges, numbered as listed, and their ends.
     *
     * @param scratch holds -1 for every vertex, before and after
     */
    Pair part(int[] edges, int[] scratch) {
        return new Pair(
                DartGraph.compact(origins(edges), scratch),
                Arrays.stream(edges).mapToObj(layers::get).toList());
    }

    /** Returns this pair with more edges, whose darts leave the given vertices. */
    Pair with(IntList moreOrigins, List<Layer> moreLayers) {
        int[] origins = IntStream.concat(
                        IntStream.range(0, union.dartCount()).map(union::origin), Arrays.stream(moreOrigins.toArray()))
                .toArray();
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(moreLayers);
        return new Pair(new DartGraph(vertexCount(), origins), all);
    }

    /** Returns the rings of all darts that agree with those of both sides, which must agree on the shared darts. */
    int[][] merged(int[][] red, int[][] blue) {
        int[][] rings = new int[vertexCount()][];
        for (int v = 0; v < rings.length; v++) {
            int[] darts = union.darts(v);
            int[] order = CyclicOrders.merge(darts.length, places(red[v], darts), places(blue[v], darts));
            rings[v] = Arrays.stream(order).map(place -> darts[place]).toArray();
        }
        return rings;
    }

    /** Translates a rotation of {@link #graphOf} these edges. */
    static int[][] rings(DartGraph graph, int[] rotation, int[] edges) {
        int[][] rings = new int[graph.vertexCount()][];
        for (int v = 0; v < rings.length; v++) {
            rings[v] = graph.degree(v) == 0 ? new int[0] : CyclicOrders.ring(rotation, graph.dart(v, 0));
            for (int i = 0; i < rings[v].length; i++) {
                rings[v][i] = wholeDart(edges, rings[v][i]);
            }
        }
        return rings;
    }

    /** Translates a dart of the part that has these edges. */
    static int wholeDart(int[] edges, int dart) {
        return 2 * edges[dart >> 1] + (dart & 1);
    }

    private static int[] places(int[] ring, int[] darts) {
        return Arrays.stream(ring).map(dart -> Arrays.binarySearch(darts, dart)).toArray();
    }

    private int[] origins(int[] edges) {
        int[] origins = new int[2 * edges.length];
        Arrays.setAll(origins, dart -> union.origin(wholeDart(edges, dart)));
        return origins;
    }
}
