package org.espalier.theorem.pair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The curve γ that follows one component of the shared graph closely, within one face, which lies on its left. So it runs
 * clockwise round a component that the face surrounds. Contracting the component leaves a vertex that has the exclusive
 * edges clockwise in the order in which γ meets them.
 */
record Walk(List<Corner> corners) {
    /**
     * Where γ passes a vertex.
     *
     * @param exclusive the red and blue darts that it crosses there
     * @param leaving the shared dart along which it goes on, or -1 if the vertex has none
     */
    record Corner(int vertex, List<Integer> exclusive, int leaving) {}

    static List<Walk> allOf(PlaneGraph graph, List<Layer> layers, Pace pace) {
        List<Walk> walks = new ArrayList<>();
        BitSet followed = new BitSet();
        BitSet passed = new BitSet();
        for (int start = 0; start < 2 * graph.edgeCount(); start++) {
            if (layers.get(start / 2) == Layer.BOTH && !followed.get(start)) {
                pace.poll();
                List<Corner> corners = new ArrayList<>();
                int arriving = start;
                while (!followed.get(arriving)) {
                    followed.set(arriving);
                    passed.set(graph.target(arriving));
                    Corner corner = cornerAfter(arriving, graph, layers);
                    corners.add(corner);
                    arriving = corner.leaving();
                }
                walks.add(new Walk(corners));
            }
        }
        for (int v = passed.nextClearBit(0); v < graph.vertexCount(); v = passed.nextClearBit(v + 1)) {
            List<Integer> darts = new ArrayList<>();
            int first = graph.firstOut(v);
            for (int dart = first; dart >= 0 && (darts.isEmpty() || dart != first); dart = graph.previousAround(dart)) {
                darts.add(dart);
            }
            walks.add(new Walk(List.of(new Corner(v, darts, -1))));
        }
        return walks;
    }

    private static Corner cornerAfter(int arriving, PlaneGraph graph, List<Layer> layers) {
        List<Integer> exclusive = new ArrayList<>();
        int dart = graph.nextInFace(arriving);
        while (layers.get(dart / 2) != Layer.BOTH) {
            exclusive.add(dart);
            dart = graph.previousAround(dart);
        }
        return new Corner(graph.target(arriving), exclusive, dart);
    }

    /** Returns the darts of one colour in order. The first is the paper's r(S) or b(S). */
    int[] fan(Layer colour, List<Layer> layers) {
        return corners.stream()
                .flatMap(corner -> corner.exclusive().stream())
                .filter(dart -> layers.get(dart / 2) == colour)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the order ρ: each vertex once, at the corner that has its exclusive edges, or else at its first. */
    List<Integer> vertexOrder() {
        Set<Integer> settled = new HashSet<>();
        corners.stream()
                .filter(corner -> !corner.exclusive().isEmpty())
                .forEach(corner -> settled.add(corner.vertex()));
        List<Integer> order = new ArrayList<>();
        for (Corner corner : corners) {
            if (!corner.exclusive().isEmpty() || settled.add(corner.vertex())) {
                order.add(corner.vertex());
            }
        }
        return order;
    }

    /** Returns the same curve, begun so that it follows this dart last. */
    Walk endingWith(int dart) {
        List<Corner> turned = new ArrayList<>(corners);
        int index = corners.stream().map(Corner::leaving).toList().indexOf(dart);
        Collections.rotate(turned, -(index + 1));
        return new Walk(turned);
    }
}
