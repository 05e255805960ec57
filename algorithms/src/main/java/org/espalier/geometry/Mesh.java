package org.espalier.geometry;

import java.util.Arrays;

/**
 * A triangulation while it is built. The twin of half-edge h is {@code h ^ 1}, so an edge keeps its number through
 * flips. The first four edges are the frame, and their odd halves are outside.
 */
final class Mesh {
    static final int CORNERS = 4;

    /** Bounds the rounding error of the circle test, relative to the size of its terms. */
    private static final double CIRCLE_ERROR = 0x1p-49;

    private final ExactPoint[] points;

    // Rounded and scaled to about 1, for the circle test, whose fourth powers would overflow early.
    private final double[] xs;
    private final double[] ys;

    private final int[] origin;
    private final int[] next;
    private final int[] constraint;
    private final int[] anyOut;
    private int halfEdgeCount;
    private int[] suspects = new int[64];
    private int suspectCount;

    /** Starts with the frame and one diagonal. */
    Mesh(ExactPoint[] points) {
        this.points = points;
        double reach = Math.max(
                Math.max(Math.abs(points[0].x()), Math.abs(points[0].y())),
                Math.max(Math.abs(points[2].x()), Math.abs(points[2].y())));
        double scale = Math.scalb(1.0, -Math.getExponent(reach));
        xs = new double[points.length];
        ys = new double[points.length];
        Arrays.setAll(xs, v -> points[v].x() * scale);
        Arrays.setAll(ys, v -> points[v].y() * scale);
        origin = new int[2 * (3 * points.length - 3 - CORNERS)];
        next = new int[origin.length];
        constraint = new int[origin.length];
        Arrays.fill(constraint, -1);
        anyOut = new int[points.length];
        for (int corner = 0; corner < CORNERS; corner++) {
            int side = addEdge(corner, (corner + 1) % CORNERS);
            next[side ^ 1] = 2 * ((corner + CORNERS - 1) % CORNERS) + 1;
        }
        int diagonal = addEdge(2, 0);
        link(0, 2, diagonal);
        link(4, 6, diagonal ^ 1);
    }

    static boolean isOutside(int halfEdge) {
        return halfEdge < 2 * CORNERS && halfEdge % 2 == 1;
    }

    int halfEdgeCount() {
        return halfEdgeCount;
    }

    int origin(int halfEdge) {
        return origin[halfEdge];
    }

    int target(int halfEdge) {
        return origin[halfEdge ^ 1];
    }

    int next(int halfEdge) {
        return next[halfEdge];
    }

    /** Returns the next half-edge with the same origin, clockwise. */
    int turn(int halfEdge) {
        return next[halfEdge ^ 1];
    }

    int anyOut(int vertex) {
        return anyOut[vertex];
    }

    int constraint(int halfEdge) {
        return constraint[halfEdge];
    }

    void constrain(int halfEdge, int code) {
        constraint[halfEdge] = code;
        constraint[halfEdge ^ 1] = code ^ 1;
    }

    int orientation(int a, int b, int c) {
        return ExactPoint.orientation(points[a], points[b], points[c]);
    }

    /** Returns the half from a to b of a new edge, which is in no triangle yet. */
    int addEdge(int a, int b) {
        halfEdgeCount += 2;
        return reuse(halfEdgeCount - 2, a, b);
    }

    /** Lets a half-edge run from a to b, and returns it. */
    int reuse(int halfEdge, int a, int b) {
        origin[halfEdge] = a;
        origin[halfEdge ^ 1] = b;
        return halfEdge;
    }

    /** Makes a triangle of three half-edges. */
    void link(int first, int second, int third) {
        next[first] = second;
        next[second] = third;
        next[third] = first;
        anyOut[origin[first]] = first;
        anyOut[origin[second]] = second;
        anyOut[origin[third]] = third;
    }

    /** Swaps an edge for the other diagonal of its two triangles, and suspects the four edges round them. */
    void flip(int halfEdge) {
        int leftFirst = next[halfEdge];
        int leftSecond = next[leftFirst];
        int rightFirst = next[halfEdge ^ 1];
        int rightSecond = next[rightFirst];
        reuse(halfEdge, origin[rightSecond], origin[leftSecond]);
        link(halfEdge, leftSecond, rightFirst);
        link(halfEdge ^ 1, rightSecond, leftFirst);
        suspect(leftFirst);
        suspect(leftSecond);
        suspect(rightFirst);
        suspect(rightSecond);
    }

    /** Notes an edge that may not be Delaunay. */
    void suspect(int halfEdge) {
        if (suspectCount == suspects.length) {
            suspects = Arrays.copyOf(suspects, 2 * suspectCount);
        }
        suspects[suspectCount++] = halfEdge;
    }

    /** Flips until no edge is suspect. This ends, as each flip surely lowers the volume under the lifted points. */
    void settle() {
        while (suspectCount > 0) {
            int h = suspects[--suspectCount];
            if (h >= 2 * CORNERS && constraint[h] < 0) {
                int a = origin[h];
                int b = target(h);
                int left = target(next[h]);
                int right = target(next[h ^ 1]);
                if (isSurelyInCircle(a, b, left, right)
                        && orientation(right, left, a) > 0
                        && orientation(right, left, b) < 0) {
                    flip(h);
                }
            }
        }
    }

    private boolean isSurelyInCircle(int a, int b, int c, int inner) {
        double ax = xs[a] - xs[inner];
        double ay = ys[a] - ys[inner];
        double bx = xs[b] - xs[inner];
        double by = ys[b] - ys[inner];
        double cx = xs[c] - xs[inner];
        double cy = ys[c] - ys[inner];
        double liftA = ax * ax + ay * ay;
        double liftB = bx * bx + by * by;
        double liftC = cx * cx + cy * cy;
        double determinant = liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx);
        double size = liftA * (Math.abs(bx * cy) + Math.abs(by * cx))
                + liftB * (Math.abs(cx * ay) + Math.abs(cy * ax))
                + liftC * (Math.abs(ax * by) + Math.abs(ay * bx));
        return determinant > CIRCLE_ERROR * size + Predicates.UNDERFLOW;
    }
}
