package org.espalier.geometry;

import java.util.Arrays;
import java.util.List;
import org.espalier.control.Pace;

/**
 * A constrained Delaunay triangulation of points in a rectangular frame. Triangle t has the half-edges 3t, 3t + 1 and
 * 3t + 2, counter-clockwise, so each half-edge has its triangle on the left.
 *
 * <p>Points go in one by one with flips, as in Guibas, Knuth and Sharir, "Randomized Incremental Construction of
 * Delaunay and Voronoi Diagrams", in expected O(n log n) time. Each constraint then costs about as much as the edges
 * that it crosses. That every triangle is proper rests on exact orientation alone. The circle test only chooses among
 * valid triangulations, and leaves an edge as it is where doubles cannot tell.
 */
public final class Triangulation {
    private final int[] origin;
    private final int[] twin;
    private final int[] constraint;
    private final int[] firstOut;

    private Triangulation(Mesh mesh, int pointCount) {
        int[] number = new int[mesh.halfEdgeCount()];
        Arrays.fill(number, -1);
        int count = 0;
        for (int first = 0; first < number.length; first++) {
            for (int h = first; !Mesh.isOutside(h) && number[h] < 0; h = mesh.next(h)) {
                number[h] = count++;
            }
        }
        origin = new int[count];
        twin = new int[count];
        constraint = new int[count];
        firstOut = new int[pointCount];
        // Going backwards leaves each corner with its half-edge on the frame, since the mesh has those first.
        for (int h = number.length - 1; h >= 0; h--) {
            if (number[h] >= 0) {
                origin[number[h]] = mesh.origin(h);
                twin[number[h]] = number[h ^ 1];
                constraint[number[h]] = mesh.constraint(h);
                firstOut[mesh.origin(h)] = number[h];
            }
        }
    }

    /**
     * Triangulates distinct points. The first four are the corners of an upright rectangle, counter-clockwise, with all
     * others strictly inside.
     *
     * @param constraints pairs of indices of points that must be joined. They meet only at their ends, and pass through
     *     no point
     * @throws IllegalArgumentException if the input breaks one of these rules
     */
    public static Triangulation of(List<ExactPoint> points, int[] constraints, Pace pace) {
        ExactPoint[] array = points.toArray(new ExactPoint[0]);
        requireFrame(array);
        if (constraints.length % 2 != 0 || Arrays.stream(constraints).anyMatch(v -> v < 0 || v >= array.length)) {
            throw new IllegalArgumentException("constraints must be pairs of indices below " + array.length);
        }
        Mesh mesh = new Mesh(array);
        PointInserter pointInserter = new PointInserter(mesh);
        for (int vertex : InsertionOrder.ofPoints(array, Mesh.CORNERS)) {
            pace.poll();
            pointInserter.insert(vertex);
        }
        ConstraintInserter constraintInserter = new ConstraintInserter(mesh);
        for (int i : InsertionOrder.shuffled(constraints.length / 2)) {
            pace.poll();
            constraintInserter.insert(i, constraints[2 * i], constraints[2 * i + 1]);
        }
        return new Triangulation(mesh, array.length);
    }

    public int halfEdgeCount() {
        return origin.length;
    }

    public int origin(int halfEdge) {
        return origin[halfEdge];
    }

    /** Returns the next half-edge of the same triangle. */
    public static int next(int halfEdge) {
        return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
    }

    /** Returns the previous half-edge of the same triangle. */
    public static int previous(int halfEdge) {
        return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
    }

    /** Returns the opposite half-edge, or -1 on the frame. */
    public int twin(int halfEdge) {
        return twin[halfEdge];
    }

    /** Returns 2i if it runs along constraint i from the first point to the second, 2i + 1 if against it, else -1. */
    public int constraint(int halfEdge) {
        return constraint[halfEdge];
    }

    /**
     * Returns a half-edge that leaves the vertex. From it, {@code twin(previous(h))} visits all others counter-clockwise;
     * at a corner of the frame that ends with -1.
     */
    public int firstOut(int vertex) {
        return firstOut[vertex];
    }

    private static void requireFrame(ExactPoint[] points) {
        if (points.length < Mesh.CORNERS) {
            throw new IllegalArgumentException("a triangulation needs the four corners of its frame");
        }
        for (int corner = 0; corner < Mesh.CORNERS; corner++) {
            ExactPoint a = points[corner];
            ExactPoint b = points[(corner + 1) % Mesh.CORNERS];
            if (a.compareX(b) * a.compareY(b) != 0
                    || ExactPoint.orientation(a, b, points[(corner + 2) % Mesh.CORNERS]) <= 0) {
                throw new IllegalArgumentException("the frame is not an upright, counter-clockwise rectangle");
            }
            for (int v = Mesh.CORNERS; v < points.length; v++) {
                if (ExactPoint.orientation(a, b, points[v]) <= 0) {
                    throw new IllegalArgumentException("point " + v + " at " + points[v] + " is not inside the frame");
                }
            }
        }
    }
}
