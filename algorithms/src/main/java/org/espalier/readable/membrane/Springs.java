package org.espalier.readable.membrane;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Shapes;

/**
 * Lets a membrane settle: walls and ties pull, and points push each other and the walls away. As in ImPrEd (Simonetto,
 * Archambault, Auber and Bourqui) no move changes the embedding. Here all points take one Newton step together, so a
 * stack of thin faces opens at once, and the triangles say what is near. The wanted length of a wall is 1.
 */
final class Springs {
    private static final double HARD = 0.3;
    private static final double OVERSHOOT = 1.7;
    private static final double SLACK = 0.02;

    private static final double SOFT = 0.2;
    private static final double TIE = 0.6;
    private static final double CROSSING = 0.4;
    private static final double STRAIGHT = 3;
    /** A wall looks this many radii to each side for points. */
    private static final double SIGHT = 4;

    private static final int ITERATIONS = 25;

    private final Membrane membrane;
    private final double[] xs;
    private final double[] ys;
    private final double[] radii;
    private final int[] ties;
    private final int[] joints;
    /** How much each point pushes from afar. */
    private final double[] weights;

    private final Forces forces;
    private final Sight sight;
    /** For each point, by how much the drawing would have to grow to give it its room. */
    private final double[] lacks;

    private double growth;

    /**
     * Prepares the forces.
     *
     * @param radii the room that each point wants round it
     * @param ties pairs of points that pull at each other through any walls
     * @param joints crossings, each followed by two neighbours between which it should lie
     */
    Springs(Membrane membrane, double[] radii, int[] ties, int[] joints) {
        this.joints = joints;
        weights = new double[membrane.size];
        Arrays.fill(weights, 1);
        for (int i = 0; i < joints.length; i += 3) {
            weights[joints[i]] = CROSSING;
        }
        this.membrane = membrane;
        this.radii = radii;
        this.ties = ties;
        xs = membrane.xs;
        ys = membrane.ys;
        forces = new Forces(membrane.size);
        sight = new Sight(membrane);
        lacks = new double[membrane.size];
    }

    /** Takes so many steps, and returns the lack of room at each point. */
    double[] settle(int steps, Pace pace) {
        double length = IntStream.range(0, membrane.sideCount())
                .filter(membrane::isWall)
                .mapToDouble(membrane::length)
                .average()
                .orElse(1);
        membrane.scale(Math.scalb(1.0, -Math.getExponent(length)));
        for (int step = 0; step < steps && pace.inTime(); step++) {
            // Boxes grow only once the drawing has found its shape.
            growth = Shapes.clamp(3.0 * step / steps - 1, 0, 1);
            gather();
            membrane.shift(forces.balance(ITERATIONS, pace), 10 * step < 9 * steps ? OVERSHOOT : 0.4);
        }
        gather();
        return lacks;
    }

    private void gather() {
        forces.clear();
        Arrays.fill(lacks, 0);
        for (int side = 0; side < membrane.sideCount(); side++) {
            int v = membrane.origin(side);
            int w = membrane.target(side);
            if (v < w && w < membrane.size) {
                push(v, w, w, 0, radii[v] + radii[w]);
            }
            if (membrane.isWall(side)) {
                sight.look(side, this::pushOff);
                if (v < w) {
                    pull(v, w, 1);
                }
            }
        }
        for (int i = 0; i < ties.length; i += 2) {
            pull(ties[i], ties[i + 1], TIE);
        }
        for (int i = 0; i < joints.length; i += 3) {
            straighten(joints[i], joints[i + 1], joints[i + 2]);
        }
    }

    private boolean pushOff(int point, int end, int otherEnd, double along) {
        double dx = xs[otherEnd] - xs[end];
        double dy = ys[otherEnd] - ys[end];
        double distance = push(point, end, otherEnd, along, radii[point]);
        return distance < SIGHT * radii[point] || dx * dx + dy * dy > distance * distance * 16;
    }

    /** The soft part of the push reaches far, and so keeps a step from closing a gap that the hard part does not see. */
    private double push(int point, int end, int otherEnd, double along, double room) {
        double dx = xs[point] - xs[end] - along * (xs[otherEnd] - xs[end]);
        double dy = ys[point] - ys[end] - along * (ys[otherEnd] - ys[end]);
        double distance = Math.max(Shapes.length(dx, dy), 1e-9);
        double lack = room / distance;
        lacks[point] = Math.max(lacks[point], lack);
        double near = Math.min(1.5 * growth * lack, 3);
        double hard = HARD * near * near * near / distance;
        double soft = SOFT * weights[point] * (end == otherEnd ? 2 * weights[end] : 1) / distance;
        double stiffness = (2 * soft + (near < 3 ? 4 : 2) * hard) / distance;
        forces.add(
                point, end, otherEnd, along, dx / distance, dy / distance, soft + hard, stiffness, SLACK * stiffness);
        return distance;
    }

    private void straighten(int point, int before, int after) {
        double toBefore = Shapes.length(xs[before] - xs[point], ys[before] - ys[point]);
        double both = toBefore + Shapes.length(xs[after] - xs[point], ys[after] - ys[point]);
        double along = toBefore / both;
        double dx = xs[before] + along * (xs[after] - xs[before]) - xs[point];
        double dy = ys[before] + along * (ys[after] - ys[before]) - ys[point];
        double strength = STRAIGHT * growth / both;
        forces.add(point, before, after, along, dx, dy, strength, 0, strength);
    }

    /** The pull grows ever more slowly, so that a long edge does not crush what it spans. */
    private void pull(int v, int w, double weight) {
        double dx = xs[w] - xs[v];
        double dy = ys[w] - ys[v];
        double strength = weight / (1 + growth * Shapes.length(dx, dy));
        forces.add(v, w, w, 0, dx, dy, strength, 0, strength);
    }
}
