package org.espalier.topology;

import java.util.Arrays;
import java.util.BitSet;
import org.espalier.model.Diagram;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * A breadth-first forest of a diagram's fixed and covered edges. An obstruction has few cycles, however long they are,
 * so a few edges with their paths to the roots are enough to hold one.
 */
final class SpanningForest {
    private final Diagram diagram;
    private final DartGraph graph;
    /** By node: the dart that leads towards its root, or -1. */
    private final int[] upward;

    private final IntList freeEdges = new IntList();

    /** Grows the trees from the blamed edges first. */
    SpanningForest(Diagram diagram, int[] covered, int[] blamed) {
        this.diagram = diagram;
        graph = FreePart.graphOf(diagram);
        upward = IntList.unset(graph.vertexCount());
        BitSet unseen = new BitSet();
        Arrays.stream(covered).forEach(unseen::set);
        BitSet reached = new BitSet();
        for (int[] seeds : new int[][] {blamed, covered}) {
            for (int seed : seeds) {
                if (!reached.get(graph.origin(2 * seed))) {
                    grow(graph.origin(2 * seed), unseen, reached);
                }
            }
        }
    }

    /** Returns the covered edges, in the order in which the search met them. */
    int[] freeEdges() {
        return freeEdges.toArray();
    }

    boolean holds(int edge) {
        return upward[graph.origin(2 * edge)] == 2 * edge || upward[graph.target(2 * edge)] == 2 * edge + 1;
    }

    /** Returns some free edges, and the free edges on their paths to the roots, each once. */
    int[] withPaths(int[] edges) {
        IntList all = new IntList();
        BitSet climbed = new BitSet();
        for (int edge : edges) {
            if (!holds(edge)) {
                all.add(edge);
            }
            for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
                int node = graph.origin(dart);
                while (upward[node] >= 0 && !climbed.get(node)) {
                    climbed.set(node);
                    if (!diagram.edge(upward[node] >> 1).isFixed()) {
                        all.add(upward[node] >> 1);
                    }
                    node = graph.target(upward[node]);
                }
            }
        }
        return all.toArray();
    }

    /**
     * Groups the places in a list of edges into chains through free nodes of degree 2: one edge of a chain is no use
     * without the rest. A chain goes under its first place.
     */
    Buckets chains(int[] edges) {
        int[] degree = new int[graph.vertexCount()];
        int[] lastPlace = new int[graph.vertexCount()];
        for (int dart = 0; dart < 2 * edges.length; dart++) {
            int node = graph.origin(2 * edges[dart >> 1] + (dart & 1));
            degree[node]++;
            lastPlace[node] = dart >> 1;
        }
        DisjointSets chains = new DisjointSets(edges.length);
        for (int dart = 0; dart < 2 * edges.length; dart++) {
            int node = graph.origin(2 * edges[dart >> 1] + (dart & 1));
            if (degree[node] == 2 && !diagram.node(node).isFixed()) {
                chains.join(dart >> 1, lastPlace[node]);
            }
        }
        int[] chainOf = new int[edges.length];
        Arrays.setAll(chainOf, chains::find);
        return new Buckets(edges.length, chainOf);
    }

    private void grow(int root, BitSet unseen, BitSet reached) {
        IntList queue = new IntList();
        queue.add(root);
        reached.set(root);
        for (int done = 0; done < queue.size(); done++) {
            for (int dart : graph.darts(queue.get(done))) {
                int edge = dart >> 1;
                if (unseen.get(edge)) {
                    unseen.clear(edge);
                    freeEdges.add(edge);
                } else if (!diagram.edge(edge).isFixed()) {
                    continue;
                }
                if (!reached.get(graph.target(dart))) {
                    reached.set(graph.target(dart));
                    upward[graph.target(dart)] = dart ^ 1;
                    queue.add(graph.target(dart));
                }
            }
        }
    }
}
