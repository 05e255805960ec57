package org.espalier.topology;

/**
 * Where the free nodes and edges of a diagram go in the plane map of its fixed part. Free edge e has the dart 2e at its
 * source and 2e + 1 at its target. In each face, the boundary and the free edges together have genus 0.
 */
public final class Embedding {
    private final int[] edgeFaces;
    private final int[] nodeFaces;
    private final int[] corners;
    private final int[] ranks;

    Embedding(int[] edgeFaces, int[] nodeFaces, int[] corners, int[] ranks) {
        this.edgeFaces = edgeFaces;
        this.nodeFaces = nodeFaces;
        this.corners = corners;
        this.ranks = ranks;
    }

    /** Returns whether an edge is embedded: it is free, and neither end is a group or otherwise open. */
    public boolean covers(int edge) {
        return edgeFaces[edge] >= 0;
    }

    /** Returns the face of the map in which an edge lies, or -1 if it is not covered. */
    public int faceOfEdge(int edge) {
        return edgeFaces[edge];
    }

    /** Returns the face in which a free node lies: 0 if no covered path joins it to a fixed one. -1 if it is fixed. */
    public int faceOfNode(int node) {
        return nodeFaces[node];
    }

    /**
     * Returns the half-edge h of the map such that a dart of a covered edge leaves between h and {@code nextAround(h)},
     * or -1 if it leaves a free node or an isolated vertex.
     */
    public int corner(int dart) {
        return corners[dart];
    }

    /**
     * Returns the position of a dart of a covered edge among those of its corner, counter-clockwise from 0. Round a
     * free node or an isolated vertex, the count starts anywhere.
     */
    public int rank(int dart) {
        return ranks[dart];
    }
}
