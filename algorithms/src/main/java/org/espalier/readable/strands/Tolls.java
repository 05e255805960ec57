package org.espalier.readable.strands;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What paths cost: each portal passed, and more so on the longest paths and in portals that are nearly full. Searches
 * see the slopes of that cost, as a toll for each portal and a weight for each edge.
 */
final class Tolls {
    private static final double LONG = 5;
    private static final double FULL = 3;
    /** The room for one path in a portal, in least distances; it seldom passes at a right angle. */
    private static final double LANE = 2;

    private final Task task;
    private final Mesh mesh;
    private final double[] capacities;
    private final int[] loads;
    private final double[] tolls;
    private final double[] weights;
    private double longPath = 1;

    Tolls(Task task) {
        this.task = task;
        mesh = task.mesh;
        loads = new int[mesh.triangles.halfEdgeCount()];
        tolls = new double[loads.length];
        weights = new double[task.edgeLimit()];
        capacities = new double[loads.length];
        for (int side = 0; side < loads.length; side++) {
            capacities[side] =
                    mesh.isPortal(side) ? Math.max(0.5, mesh.opening(side) / (LANE * task.spacing.tight()) - 1) : 1;
        }
    }

    /** Fixes what counts as a long path; costs from before and after do not compare. */
    void calibrate(int[] @Nullable [] paths) {
        longPath = 8;
        for (int[] path : paths) {
            longPath = Math.max(longPath, path == null ? 0 : 0.8 * path.length);
        }
    }

    double cost(int[] @Nullable [] paths) {
        Arrays.fill(loads, 0);
        double cost = 0;
        for (int e : task.edges) {
            int[] path = paths[e];
            if (path != null) {
                cost += path.length * (1 + LONG / 4 * cube(path.length / longPath));
                for (int side : path) {
                    loads[Math.min(side, mesh.triangles.twin(side))]++;
                }
            }
        }
        for (int side = 0; side < loads.length; side++) {
            double fill = loads[side] / capacities[side];
            cost += FULL * capacities[side] * (fill < 1 ? fill * cube(fill) / 4 : 1.5 * fill * fill - 2 * fill + 0.75);
        }
        return cost;
    }

    /** Sets the slopes at the given paths, blurred so that a search seldom finds the same way twice. */
    void linearise(int[] @Nullable [] paths, double blur, SplittableRandom random) {
        cost(paths);
        for (int e : task.edges) {
            int[] path = paths[e];
            weights[e] = 1 + (path == null ? 0 : LONG * cube(path.length / longPath));
        }
        for (int side = 0; side < loads.length; side++) {
            int twin = mesh.triangles.twin(side);
            if (side < twin) {
                double fill = (loads[side] + 1) / capacities[side];
                tolls[side] = (1 + FULL * (fill < 1 ? cube(fill) : 3 * fill - 2)) * (1 + blur * random.nextDouble());
                tolls[twin] = tolls[side];
            }
        }
    }

    double toll(int portal) {
        return tolls[portal];
    }

    /** Returns the factor, at least 1, on the tolls that an edge pays. */
    double weight(int edge) {
        return weights[edge];
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
