package org.espalier.theorem.hamilton;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Turns a plane multigraph into a simple maximal plane graph, in at most quadratic time.
 *
 * <p>All parallel edges are subdivided once, as in Lemma 8 of Chan et al., and loops three times. So no triangle
 * through one of these new vertices consists of parts of input edges alone, and no part need be subdivided again.
 */
public final class Triangulation {
    private static final int LOOP_SUBDIVISIONS = 3;

    private Triangulation() {}

    /**
     * Returns a maximal plane graph on at least three vertices. If the input is simple, its vertices and darts keep
     * their numbers. Other components are put on the left of the given dart, or anywhere if that is -1.
     */
    public static PlaneGraph of(PlaneGraph input, int dart, Pace pace) {
        Supergraph graph = new Supergraph(input);
        complete(graph, dart, pace);
        return graph.snapshot();
    }

    /** Triangulates a graph. Other components are put into the given corner, or anywhere if that is -1. */
    static void complete(Supergraph graph, int inputCorner, Pace pace) {
        makeSimple(graph, pace);
        while (graph.vertexCount() < 3) {
            graph.addVertex();
        }
        connect(graph, inputCorner < 0 ? graph.firstOut(0) : graph.firstPart(inputCorner), pace);
        cutEars(graph, pace);
    }

    private static void makeSimple(Supergraph graph, Pace pace) {
        int edges = graph.edgeCount();
        Map<Long, Integer> multiplicities = new HashMap<>();
        for (int e = 0; e < edges; e++) {
            multiplicities.merge(key(graph, e), 1, Integer::sum);
        }
        for (int e = 0; e < edges; e++) {
            pace.poll();
            if (graph.origin(2 * e) == graph.target(2 * e)) {
                int last = e;
                for (int i = 0; i < LOOP_SUBDIVISIONS; i++) {
                    last = graph.subdivide(last) / 2;
                }
            } else if (multiplicities.getOrDefault(key(graph, e), 0) > 1) {
                graph.subdivide(e);
            }
        }
    }

    private static void connect(Supergraph graph, int firstCorner, Pace pace) {
        boolean[] reached = new boolean[graph.vertexCount()];
        int corner = firstCorner;
        int hub = corner < 0 ? 0 : graph.origin(corner);
        reach(graph, hub, reached, pace);
        for (int v = 0; v < reached.length; v++) {
            if (!reached[v]) {
                reach(graph, v, reached, pace);
                corner = graph.addEdge(hub, corner, v, graph.firstOut(v));
            }
        }
    }

    private static void reach(Supergraph graph, int root, boolean[] reached, Pace pace) {
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        reached[root] = true;
        while (!open.isEmpty()) {
            pace.poll();
            for (int dart : graph.rotation(open.remove())) {
                if (!reached[graph.target(dart)]) {
                    reached[graph.target(dart)] = true;
                    open.add(graph.target(dart));
                }
            }
        }
    }

    /**
     * A longer face always has an ear that keeps the graph simple: at a corner between two blocks, or else at one of
     * any two corners in a row, whose chords cannot both run outside the face.
     */
    private static void cutEars(Supergraph graph, Pace pace) {
        Set<Long> adjacent = new HashSet<>();
        int edges = graph.edgeCount();
        for (int e = 0; e < edges; e++) {
            adjacent.add(key(graph, e));
        }
        for (int first = 0; first < 2 * edges; first++) {
            int dart = first;
            int refused = 0;
            while (graph.nextInFace(graph.nextInFace(graph.nextInFace(dart))) != dart) {
                pace.poll();
                int beyond = graph.nextInFace(graph.nextInFace(dart));
                int from = graph.origin(dart);
                int to = graph.origin(beyond);
                if (from != to && adjacent.add(Supergraph.pairKey(from, to))) {
                    graph.addEdge(dart, beyond);
                    dart = beyond;
                    refused = 0;
                } else {
                    dart = graph.nextInFace(dart);
                    refused++;
                    requirePlane(refused <= 2 * graph.edgeCount());
                }
            }
        }
        requirePlane(graph.edgeCount() == 3 * graph.vertexCount() - 6);
    }

    private static void requirePlane(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("the rotation system is not plane");
        }
    }

    private static long key(Supergraph graph, int edge) {
        return Supergraph.pairKey(graph.origin(2 * edge), graph.target(2 * edge));
    }
}
