package org.espalier.theorem.hamilton;

import org.espalier.topology.planarity.PlaneGraph;

/** A plane multigraph with edges subdivided and added, and a cycle through all of its vertices. Immutable. */
public final class Hamiltonian {
    private final PlaneGraph graph;
    private final int[] cycle;
    private final int[][] paths;
    private final boolean outerFaceIsLeftOfLast;

    Hamiltonian(PlaneGraph graph, int[] cycle, int[][] paths, boolean outerFaceIsLeftOfLast) {
        this.graph = graph;
        this.cycle = cycle;
        this.paths = paths;
        this.outerFaceIsLeftOfLast = outerFaceIsLeftOfLast;
    }

    /**
     * Returns the augmented graph. Old vertices keep their numbers, and old darts their cyclic order. Each new vertex
     * is a crossing of the cycle with an input edge, and each added edge is on the cycle.
     */
    public PlaneGraph graph() {
        return graph;
    }

    /** Returns the darts of the cycle in order: a loop if there is one vertex, two parallel edges if there are two. */
    public int[] cycle() {
        return cycle.clone();
    }

    /** Returns the darts that input edge e has become, from the origin of its dart 2e to that of 2e + 1. */
    public int[] path(int inputEdge) {
        return paths[inputEdge].clone();
    }

    /** Returns whether the outer face, if one was asked for, lies on the left of the cycle's last dart. */
    public boolean outerFaceIsLeftOfLast() {
        return outerFaceIsLeftOfLast;
    }
}
