package org.espalier.theorem.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.UnsuitableInputException;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The combinatorial embeddings of Theorem 1 (Step 1) and Theorem 2 (Step 2), which always exist. Scaffolding first makes
 * each graph connected on all nodes, as at the start of Section 4. Nearly linear time.
 */
final class ForestPair {
    private final int vertexCount;
    private final int realEdges;
    private final List<Layer> layers;
    private final IntList origins = new IntList();

    private ForestPair(Diagram diagram, List<Layer> realLayers) {
        vertexCount = diagram.nodes().size();
        realEdges = realLayers.size();
        layers = new ArrayList<>(realLayers);
        for (Edge edge : diagram.edges()) {
            origins.add(edge.source());
            origins.add(edge.target());
        }
        connect(Layer.RED);
        connect(Layer.BLUE);
    }

    /** Returns whether the edges of a colour and the shared ones have no cycle; a loop or parallel edge is one. */
    static boolean isForest(Diagram diagram, List<Layer> layers, Layer colour) {
        DisjointSets trees = new DisjointSets(diagram.nodes().size());
        for (int e = 0; e < layers.size(); e++) {
            if (layers.get(e) == colour || layers.get(e) == Layer.BOTH) {
                Edge edge = diagram.edge(e);
                if (trees.find(edge.source()) == trees.find(edge.target())) {
                    return false;
                }
                trees.join(edge.source(), edge.target());
            }
        }
        return true;
    }

    /** Returns the embedding that has the black, then the red, then the blue edges clockwise round each vertex. */
    static PairEmbedding ofTwoForests(Diagram diagram, List<Layer> layers) {
        ForestPair pair = new ForestPair(diagram, layers);
        List<IntList> rotations = pair.emptyRotations();
        for (Layer layer : List.of(Layer.BLUE, Layer.RED, Layer.BOTH)) {
            pair.append(layer, rotations);
        }
        return pair.embedding(rotations);
    }

    /**
     * Returns an embedding in which the forest is blue, whichever colour it had, and its exclusive edges are consecutive
     * round each vertex.
     */
    static PairEmbedding ofPlanarAndForest(Diagram diagram, List<Layer> layers, Pace pace) {
        boolean blueForest = isForest(diagram, layers, Layer.BLUE);
        ForestPair pair = new ForestPair(
                diagram,
                blueForest ? layers : layers.stream().map(ForestPair::swapped).toList());
        int[] redDarts = IntStream.range(0, pair.origins.size())
                .filter(dart -> pair.layers.get(dart / 2) != Layer.BLUE)
                .toArray();
        DartGraph red = new DartGraph(
                pair.vertexCount, Arrays.stream(redDarts).map(pair.origins::get).toArray());
        int[] next = LeftRightPlanarity.embed(red, pace)
                .orElseThrow(() ->
                        new UnsuitableInputException("the " + (blueForest ? "red" : "blue") + " graph is not planar"));
        List<IntList> rotations = pair.emptyRotations();
        for (int v = 0; v < pair.vertexCount; v++) {
            int dart = -1;
            for (int i = 0; i < red.degree(v); i++) {
                dart = i == 0 ? red.dart(v, 0) : next[dart];
                rotations.get(v).add(redDarts[dart]);
            }
        }
        pair.append(Layer.BLUE, rotations);
        return pair.embedding(rotations);
    }

    private static Layer swapped(Layer layer) {
        return switch (layer) {
            case RED -> Layer.BLUE;
            case BLUE -> Layer.RED;
            case BOTH -> Layer.BOTH;
        };
    }

    private void connect(Layer colour) {
        DisjointSets components = new DisjointSets(vertexCount);
        for (int e = 0; e < realEdges; e++) {
            if (layers.get(e) == colour || layers.get(e) == Layer.BOTH) {
                components.join(origins.get(2 * e), origins.get(2 * e + 1));
            }
        }
        for (int v = 1; v < vertexCount; v++) {
            if (components.find(v) == v) {
                origins.add(0);
                origins.add(v);
                layers.add(colour);
            }
        }
    }

    private List<IntList> emptyRotations() {
        return Stream.generate(IntList::new).limit(vertexCount).toList();
    }

    private void append(Layer layer, List<IntList> rotations) {
        for (int dart = 0; dart < origins.size(); dart++) {
            if (layers.get(dart / 2) == layer) {
                rotations.get(origins.get(dart)).add(dart);
            }
        }
    }

    private PairEmbedding embedding(List<IntList> rotations) {
        return new PairEmbedding(
                new PlaneGraph(rotations.stream().map(IntList::toArray).toList()), layers, realEdges);
    }
}
