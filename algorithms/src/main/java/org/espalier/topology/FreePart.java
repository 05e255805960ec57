package org.espalier.topology;

import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * Some free edges, split into bridges: the pieces that hang together without passing through the fixed part.
 *
 * <p>Edges and darts keep the diagram's numbers. A fixed node goes by its vertex in the map, and the free nodes are
 * numbered after those. Of parallel edges only the first, their leader, is in a bridge: the others run beside it.
 */
final class FreePart {
    private final int fixedVertexCount;
    private final int vertexCount;
    private final int[] origins;
    private final int[] nextParallel;
    private final Buckets bridges;
    private final int[] edges;

    FreePart(Diagram diagram, Skeleton skeleton, int[] edges) {
        this.edges = edges;
        fixedVertexCount = skeleton.map().vertexCount();
        vertexCount = fixedVertexCount + diagram.nodes().size();
        origins = new int[2 * diagram.edges().size()];
        for (int e : edges) {
            Edge edge = diagram.edge(e);
            origins[2 * e] = vertexOf(skeleton, edge.source());
            origins[2 * e + 1] = vertexOf(skeleton, edge.target());
        }
        nextParallel = IntList.unset(diagram.edges().size());
        bridges = groupIntoBridges(chainParallels());
    }

    /** Returns the edges that the test is about: those that are free and have no open end. */
    static int[] coveredEdges(Diagram diagram, Skeleton skeleton) {
        IntList covered = new IntList();
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (isCovered(diagram.edge(e), skeleton)) {
                covered.add(e);
            }
        }
        return covered.toArray();
    }

    static boolean isCovered(Edge edge, Skeleton skeleton) {
        return !edge.isFixed() && !skeleton.isOpen(edge.source()) && !skeleton.isOpen(edge.target());
    }

    /** Returns the graph of a whole diagram, fixed and free, under the diagram's own numbers. */
    static DartGraph graphOf(Diagram diagram) {
        int[] ends = new int[2 * diagram.edges().size()];
        for (int e = 0; e < diagram.edges().size(); e++) {
            ends[2 * e] = diagram.edge(e).source();
            ends[2 * e + 1] = diagram.edge(e).target();
        }
        return new DartGraph(diagram.nodes().size(), ends);
    }

    int vertexCount() {
        return vertexCount;
    }

    boolean isFixed(int vertex) {
        return vertex < fixedVertexCount;
    }

    /** Returns the diagram's node for a vertex that is not fixed. */
    int nodeOf(int vertex) {
        return vertex - fixedVertexCount;
    }

    int origin(int dart) {
        return origins[dart];
    }

    /** Returns the next edge between the same two vertices, or -1. */
    int nextParallel(int edge) {
        return nextParallel[edge];
    }

    int bridgeCount() {
        return bridges.keyCount();
    }

    int[] edges(int bridge) {
        int[] own = bridges.get(bridge);
        for (int i = 0; i < own.length; i++) {
            own[i] = edges[own[i]];
        }
        return own;
    }

    /** Returns the darts of a bridge that leave fixed vertices. */
    int[] feet(int bridge) {
        IntList feet = new IntList();
        for (int place = bridges.start(bridge); place < bridges.end(bridge); place++) {
            int edge = edges[bridges.at(place)];
            for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
                if (isFixed(origins[dart])) {
                    feet.add(dart);
                }
            }
        }
        return feet.toArray();
    }

    /** Returns the fixed vertices at which a bridge ends, ascending and each once. */
    int[] attachments(int bridge) {
        IntList vertices = new IntList();
        for (int foot : feet(bridge)) {
            vertices.add(origins[foot]);
        }
        return vertices.toSortedSet();
    }

    private int vertexOf(Skeleton skeleton, int node) {
        int vertex = skeleton.vertexOf(node);
        return vertex >= 0 ? vertex : fixedVertexCount + node;
    }

    /** Links parallel edges other than loops, and returns which of the given edges follow a leader. */
    private boolean[] chainParallels() {
        int[] lesserEnds = new int[edges.length];
        for (int i = 0; i < edges.length; i++) {
            lesserEnds[i] = Math.min(origins[2 * edges[i]], origins[2 * edges[i] + 1]);
        }
        Buckets byLesserEnd = new Buckets(vertexCount, lesserEnds);
        int[] lastTo = IntList.unset(vertexCount);
        boolean[] follows = new boolean[edges.length];
        for (int place = 0; place < edges.length; place++) {
            int i = byLesserEnd.at(place);
            int greaterEnd = Math.max(origins[2 * edges[i]], origins[2 * edges[i] + 1]);
            int last = lastTo[greaterEnd];
            if (last >= 0 && lesserEnds[last] == lesserEnds[i] && greaterEnd != lesserEnds[i]) {
                nextParallel[edges[last]] = edges[i];
                follows[i] = true;
            }
            lastTo[greaterEnd] = i;
        }
        return follows;
    }

    private Buckets groupIntoBridges(boolean[] follows) {
        DisjointSets joined = new DisjointSets(edges.length);
        int[] edgeAt = IntList.unset(vertexCount - fixedVertexCount);
        for (int i = 0; i < edges.length; i++) {
            for (int dart = 2 * edges[i]; dart <= 2 * edges[i] + 1 && !follows[i]; dart++) {
                if (!isFixed(origins[dart])) {
                    int node = nodeOf(origins[dart]);
                    joined.join(i, edgeAt[node] < 0 ? i : edgeAt[node]);
                    edgeAt[node] = i;
                }
            }
        }
        int[] bridgeOf = new int[edges.length];
        int count = 0;
        for (int i = 0; i < edges.length; i++) {
            bridgeOf[i] = follows[i] ? -1 : joined.find(i) == i ? count++ : bridgeOf[joined.find(i)];
        }
        return new Buckets(count, bridgeOf);
    }
}
