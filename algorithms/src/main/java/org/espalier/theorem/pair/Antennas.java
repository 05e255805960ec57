package org.espalier.theorem.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.theorem.Vector;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Lemmas 6 and 8. Both ends of each edge of some colours become short shared edges, so that the edge itself joins two
 * leaves of the shared graph (Properties 1 and 2). This costs it two bends. Vertices and edges keep their numbers.
 */
final class Antennas {
    private final PlaneGraph graph;
    private final List<Layer> layers;
    private final int realEdges;
    private final int oldVertices;

    Antennas(PairEmbedding pair, Set<Layer> colours) {
        PlaneGraph union = pair.union();
        oldVertices = union.vertexCount();
        realEdges = pair.realEdges();
        List<Layer> all = new ArrayList<>(pair.layers());
        List<int[]> rotations = new ArrayList<>();
        List<int[]> tips = new ArrayList<>();
        for (int v = 0; v < oldVertices; v++) {
            IntList rotation = new IntList();
            for (int dart : union.around(v)) {
                if (colours.contains(all.get(dart / 2))) {
                    int antenna = 2 * all.size();
                    all.add(Layer.BOTH);
                    rotation.add(antenna);
                    tips.add(new int[] {antenna + 1, dart});
                } else {
                    rotation.add(dart);
                }
            }
            rotations.add(rotation.toArray());
        }
        rotations.addAll(tips);
        graph = new PlaneGraph(rotations);
        layers = List.copyOf(all);
    }

    PlaneGraph graph() {
        return graph;
    }

    List<Layer> layers() {
        return layers;
    }

    /** Reads the tips of the antennas as bends, and leaves out the scaffolding. */
    ExactDrawing withoutAntennas(Figure figure, int nodeCount) {
        Map<Integer, DecimalPoint> centres = new TreeMap<>();
        for (int v = 0; v < nodeCount; v++) {
            centres.put(v, Digits.written(figure.place(v)));
        }
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        for (int e = 0; e < realEdges; e++) {
            List<Vector> bends = new ArrayList<>(figure.bends(e));
            if (graph.origin(2 * e) >= oldVertices) {
                bends.add(0, figure.place(graph.origin(2 * e)));
                bends.add(figure.place(graph.target(2 * e)));
            }
            List<DecimalPoint> written = bends.stream().map(Digits::written).toList();
            routes.put(e, new DecimalRoute(DecimalPoint.ORIGIN, written, DecimalPoint.ORIGIN));
        }
        return new ExactDrawing(centres, routes);
    }
}
