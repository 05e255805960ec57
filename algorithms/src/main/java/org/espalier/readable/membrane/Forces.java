package org.espalier.readable.membrane;

import java.util.Arrays;
import org.espalier.control.Pace;

/**
 * Forces on points, each with its stiffness, and the shifts that balance them to first order: a Newton step, found by
 * conjugate gradients (Hestenes and Stiefel, "Methods of Conjugate Gradients for Solving Linear Systems"). An iteration
 * takes time linear in the points and forces.
 */
final class Forces {

    private static final double DAMPING = 1e-3;
    private static final double TOLERANCE = 1e-3;
    private static final int INTS = 3;
    private static final int DOUBLES = 4;

    /** Two numbers for each point: x, then y. */
    private final double[] force;

    private final double[] diagonal;

    private int[] points = new int[64 * INTS];
    private double[] numbers = new double[64 * DOUBLES];
    private int count;

    Forces(int size) {
        force = new double[2 * size];
        diagonal = new double[2 * size];
    }

    void clear() {
        count = 0;
        Arrays.fill(force, 0);
        Arrays.fill(diagonal, DAMPING);
    }

    /**
     * Adds a force between a point and a place on the segment between two others, which get the opposite force.
     *
     * @param along the share of the way from the one end to the other
     * @param stiffness along the unit vector (nx, ny) of the force
     * @param slack the stiffness in every direction
     */
    void add(
            int point,
            int end,
            int otherEnd,
            double along,
            double nx,
            double ny,
            double strength,
            double stiffness,
            double slack) {
        if (INTS * count == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        double xx = stiffness * nx * nx + slack;
        double yy = stiffness * ny * ny + slack;
        points[INTS * count] = 2 * point;
        points[INTS * count + 1] = 2 * end;
        points[INTS * count + 2] = 2 * otherEnd;
        numbers[DOUBLES * count] = along;
        numbers[DOUBLES * count + 1] = xx;
        numbers[DOUBLES * count + 2] = stiffness * nx * ny;
        numbers[DOUBLES * count + 3] = yy;
        for (int i = 0; i < INTS; i++) {
            int at = points[INTS * count + i];
            double lever = i == 0 ? 1 : i == 1 ? along - 1 : -along;
            force[at] += lever * strength * nx;
            force[at + 1] += lever * strength * ny;
            diagonal[at] += lever * lever * xx;
            diagonal[at + 1] += lever * lever * yy;
        }
        count++;
    }

    /** Keeps a point where it is, until the forces are cleared. */
    void hold(int point) {
        diagonal[2 * point] = Double.POSITIVE_INFINITY;
        diagonal[2 * point + 1] = Double.POSITIVE_INFINITY;
    }

    /** Returns the shifts, x then y for each point. */
    double[] balance(int mostIterations, Pace pace) {
        double[] shift = new double[force.length];
        double[] direction = new double[force.length];
        double[] image = new double[force.length];
        double error = 0;
        for (int i = 0; i < force.length; i++) {
            direction[i] = force[i] / diagonal[i];
            error += force[i] * direction[i];
        }
        double enough = TOLERANCE * error;
        for (int iteration = 0; iteration < mostIterations && error > enough; iteration++) {
            pace.poll();
            double step = error / resist(direction, image);
            double left = 0;
            for (int i = 0; i < force.length; i++) {
                shift[i] += step * direction[i];
                force[i] -= step * image[i];
                left += force[i] * force[i] / diagonal[i];
            }
            double carry = left / error;
            for (int i = 0; i < force.length; i++) {
                direction[i] = force[i] / diagonal[i] + carry * direction[i];
            }
            error = left;
        }
        return shift;
    }

    /** Finds the forces with which shifts are resisted, and returns the work of that. */
    private double resist(double[] shift, double[] image) {
        for (int i = 0; i < shift.length; i++) {
            image[i] = DAMPING * shift[i];
        }
        for (int k = 0; k < count; k++) {
            int p = points[INTS * k];
            int a = points[INTS * k + 1];
            int b = points[INTS * k + 2];
            double along = numbers[DOUBLES * k];
            double dx = shift[p] - shift[a] - along * (shift[b] - shift[a]);
            double dy = shift[p + 1] - shift[a + 1] - along * (shift[b + 1] - shift[a + 1]);
            double fx = numbers[DOUBLES * k + 1] * dx + numbers[DOUBLES * k + 2] * dy;
            double fy = numbers[DOUBLES * k + 2] * dx + numbers[DOUBLES * k + 3] * dy;
            image[p] += fx;
            image[p + 1] += fy;
            image[a] -= (1 - along) * fx;
            image[a + 1] -= (1 - along) * fy;
            image[b] -= along * fx;
            image[b + 1] -= along * fy;
        }
        double work = 0;
        for (int i = 0; i < shift.length; i++) {
            work += shift[i] * image[i];
        }
        return work;
    }
}
