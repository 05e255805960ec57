package org.espalier.geometry;

import java.util.SplittableRandom;

/**
 * Adds points to a mesh that has no constraints yet. It walks to each from the last by the stochastic walk of Devillers,
 * Pion and Teillaud, "Walking in a Triangulation", which arrives even where the mesh is not quite Delaunay.
 */
final class PointInserter {
    private final Mesh mesh;
    private final SplittableRandom random = new SplittableRandom(0);

    /** A half-edge of the triangle where the next walk starts. */
    private int start;

    PointInserter(Mesh mesh) {
        this.mesh = mesh;
    }

    void insert(int vertex) {
        int first = locate(vertex);
        int second = mesh.next(first);
        int third = mesh.next(second);
        int under = -1;
        for (int side : new int[] {first, second, third}) {
            if (sideOf(side, vertex) == 0) {
                if (under >= 0) {
                    throw new IllegalArgumentException("point " + vertex + " is given twice");
                }
                under = side;
            }
            mesh.suspect(side);
        }
        int toFirst = mesh.addEdge(vertex, mesh.origin(first));
        int toSecond = mesh.addEdge(vertex, mesh.origin(second));
        int toThird = mesh.addEdge(vertex, mesh.origin(third));
        mesh.link(toFirst, first, toSecond ^ 1);
        mesh.link(toSecond, second, toThird ^ 1);
        mesh.link(toThird, third, toFirst ^ 1);
        if (under >= 0) {
            // The point is on this edge, and the flip removes the flat triangle.
            mesh.flip(under);
        }
        mesh.settle();
        start = mesh.anyOut(vertex);
    }

    /** Returns a half-edge of a closed triangle that holds the vertex. */
    private int locate(int vertex) {
        int entered = sideOf(start, vertex) < 0 ? start ^ 1 : start;
        while (true) {
            int ahead = mesh.next(entered);
            int behind = mesh.next(ahead);
            int one = random.nextBoolean() ? ahead : behind;
            int other = one == ahead ? behind : ahead;
            if (sideOf(one, vertex) < 0) {
                entered = one ^ 1;
            } else if (sideOf(other, vertex) < 0) {
                entered = other ^ 1;
            } else {
                return entered;
            }
        }
    }

    private int sideOf(int halfEdge, int vertex) {
        return mesh.orientation(mesh.origin(halfEdge), mesh.target(halfEdge), vertex);
    }
}
