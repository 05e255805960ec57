package org.espalier.readable.strands;

import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Spacing;
import org.espalier.topology.Embedding;

/** Edges, none of which is a loop, that are to be led through a mesh as an embedding prescribes. */
final class Task {
    final Mesh mesh;
    final Embedding embedding;
    final Spacing spacing;
    final int[] edges;

    private final Adjacency graph;

    Task(Mesh mesh, Embedding embedding, Adjacency graph, Spacing spacing, int[] edges) {
        this.mesh = mesh;
        this.embedding = embedding;
        this.graph = graph;
        this.spacing = spacing;
        this.edges = edges;
    }

    /** Returns a number above that of every edge. */
    int edgeLimit() {
        return graph.edgeCount();
    }

    /** Returns the mesh vertex of a dart: 2e is the source end of edge e, and 2e + 1 its target end. */
    int vertexOf(int dart) {
        return mesh.vertexOf(graph.origin(dart));
    }

    boolean isWalled(int dart) {
        return embedding.corner(dart) >= 0;
    }

    /** Returns the side from which the corner of a dart begins, counter-clockwise: a wall, if the vertex has any. */
    int firstSide(int dart) {
        return isWalled(dart) ? mesh.sideAlong(embedding.corner(dart)) : mesh.triangles.firstOut(vertexOf(dart));
    }
}
