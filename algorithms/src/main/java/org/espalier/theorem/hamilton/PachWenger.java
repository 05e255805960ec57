package org.espalier.theorem.hamilton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Makes a plane multigraph Hamiltonian with at most two subdivisions an edge, in linear time.
 *
 * <p>The cycle runs round a spanning tree of each component in turn. It touches each vertex when it first passes, and
 * crosses each edge outside the trees once near either end. Due to Pach and Wenger; Lemma 4 of Chan, Frati, Gutwenger,
 * Lubiw, Mutzel and Schaefer, "Drawing Partially Embedded and Simultaneously Planar Graphs".
 */
public final class PachWenger {
    private final PlaneGraph graph;
    private final Pace pace;
    private final Spine spine;
    private final List<Integer> stops = new ArrayList<>();
    private final boolean[] inTree;
    private final boolean[] reached;
    private final boolean[] touched;

    private PachWenger(PlaneGraph graph, Pace pace) {
        this.graph = graph;
        this.pace = pace;
        spine = new Spine(graph);
        inTree = new boolean[graph.edgeCount()];
        reached = new boolean[graph.vertexCount()];
        touched = new boolean[graph.vertexCount()];
    }

    /** Augments a plane multigraph with at least one vertex. It may have loops and several components. */
    public static Hamiltonian augment(PlaneGraph graph, Pace pace) {
        if (graph.vertexCount() == 0) {
            throw new IllegalArgumentException("a graph without vertices has no Hamiltonian cycle");
        }
        return new PachWenger(graph, pace).run();
    }

    private Hamiltonian run() {
        for (int root = 0; root < graph.vertexCount(); root++) {
            if (graph.firstOut(root) < 0) {
                stops.add(root);
            } else if (!reached[root]) {
                growTree(root);
                walkRoundTree(graph.firstOut(root));
            }
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (!inTree[e]) {
                spine.cross(e, crossingOf(2 * e));
                spine.cross(e, crossingOf(2 * e + 1));
            }
        }
        return spine.through(stops);
    }

    private void growTree(int root) {
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        reached[root] = true;
        while (!queue.isEmpty()) {
            pace.poll();
            for (int dart : graph.around(queue.remove())) {
                if (!reached[graph.target(dart)]) {
                    reached[graph.target(dart)] = true;
                    inTree[dart / 2] = true;
                    queue.add(graph.target(dart));
                }
            }
        }
    }

    /** Walks counter-clockwise, so that the tree and the ends of all other edges stay on the left. */
    private void walkRoundTree(int first) {
        int dart = first;
        do {
            pace.poll();
            if (!touched[graph.origin(dart)]) {
                touched[graph.origin(dart)] = true;
                stops.add(graph.origin(dart));
            }
            spine.leave(dart, true);
            if (inTree[dart / 2]) {
                dart = graph.nextAround(dart ^ 1);
            } else {
                stops.add(crossingOf(dart));
                dart = graph.nextAround(dart);
            }
        } while (dart != first);
    }

    private int crossingOf(int dart) {
        return graph.vertexCount() + dart;
    }
}
