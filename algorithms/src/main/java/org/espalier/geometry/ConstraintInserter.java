package org.espalier.geometry;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Forces edges into a mesh. The edges that one crosses are taken out, which leaves a hole on either side that is wholly
 * visible from it. One scan that cuts off convex corners fills such a hole (Toussaint and Avis, "On a Convex Hull
 * Algorithm for Polygons and its Application to Triangulation Problems"), and flips then make it Delaunay.
 */
final class ConstraintInserter {
    private final Mesh mesh;
    private final Deque<Integer> crossed = new ArrayDeque<>();

    // The rims of the two holes, each counter-clockwise.
    private final Deque<Integer> leftRim = new ArrayDeque<>();
    private final Deque<Integer> rightRim = new ArrayDeque<>();

    ConstraintInserter(Mesh mesh) {
        this.mesh = mesh;
    }

    void insert(int index, int a, int b) {
        if (a == b) {
            throw new IllegalArgumentException("constraint " + index + " joins point " + a + " to itself");
        }
        // Turning at both ends in step costs the smaller degree, which matters at a hub.
        int atA = mesh.anyOut(a);
        int atB = mesh.anyOut(b);
        int firstAtA = atA;
        while (!leadsTo(atA, b) && !leadsTo(atB, a)) {
            atA = mesh.turn(atA);
            atB = mesh.turn(atB);
            if (atA == firstAtA) {
                throw throughAPoint(index);
            }
        }
        int forwards = leadsTo(atA, b) ? join(index, atA, b) : join(index, atB, a) ^ 1;
        if (mesh.constraint(forwards) >= 0) {
            throw new IllegalArgumentException(
                    "constraints " + mesh.constraint(forwards) / 2 + " and " + index + " are the same");
        }
        mesh.constrain(forwards, 2 * index);
        mesh.settle();
    }

    /** Returns whether the way from the half-edge's origin to the goal is the half-edge, or enters its triangle. */
    private boolean leadsTo(int halfEdge, int goal) {
        int from = mesh.origin(halfEdge);
        return mesh.target(halfEdge) == goal
                || (!Mesh.isOutside(halfEdge)
                        && mesh.orientation(from, mesh.target(halfEdge), goal) > 0
                        && mesh.orientation(from, mesh.target(mesh.next(halfEdge)), goal) < 0);
    }

    /** Returns the half-edge from the origin of the given one, which leads to the goal, to the goal. */
    private int join(int index, int start, int goal) {
        if (mesh.target(start) == goal) {
            return start;
        }
        int from = mesh.origin(start);
        rightRim.addLast(start);
        leftRim.addFirst(mesh.next(mesh.next(start)));
        // Each crossed half-edge runs from the right of the way to its left.
        int ahead = mesh.next(start);
        while (true) {
            if (mesh.constraint(ahead) >= 0) {
                throw new IllegalArgumentException(
                        "constraints " + mesh.constraint(ahead) / 2 + " and " + index + " cross");
            }
            crossed.add(ahead);
            int right = mesh.next(ahead ^ 1);
            int left = mesh.next(right);
            if (mesh.target(right) == goal) {
                rightRim.addLast(right);
                leftRim.addFirst(left);
                break;
            }
            int side = mesh.orientation(from, goal, mesh.target(right));
            if (side == 0) {
                throw throughAPoint(index);
            } else if (side > 0) {
                leftRim.addFirst(left);
                ahead = right;
            } else {
                rightRim.addLast(right);
                ahead = left;
            }
        }
        int joined = mesh.reuse(crossed.remove(), from, goal);
        fill(joined, leftRim);
        fill(joined ^ 1, rightRim);
        return joined;
    }

    /** Triangulates the hole between a base and the rim that leads from its target back to its origin. */
    private void fill(int base, Deque<Integer> rim) {
        Deque<Integer> chain = new ArrayDeque<>();
        while (!rim.isEmpty()) {
            int last = rim.removeFirst();
            mesh.suspect(last);
            while (!chain.isEmpty()
                    && mesh.orientation(mesh.origin(chain.element()), mesh.origin(last), mesh.target(last)) > 0) {
                int before = chain.pop();
                int closing = rim.isEmpty() && chain.isEmpty()
                        ? base
                        : mesh.reuse(crossed.remove(), mesh.target(last), mesh.origin(before));
                mesh.link(before, last, closing);
                mesh.suspect(closing);
                last = closing ^ 1;
            }
            chain.push(last);
        }
    }

    private static IllegalArgumentException throughAPoint(int index) {
        return new IllegalArgumentException("constraint " + index + " passes through a point");
    }
}
