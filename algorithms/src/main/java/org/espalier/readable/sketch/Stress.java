package org.espalier.readable.sketch;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;

/**
 * Places the free nodes of one connected component so that distances on the page match distances in the graph, with
 * the fixed nodes as pins. It is stochastic gradient descent on a sparse stress model (Zheng, Pawar and Goodman, "Graph
 * Drawing by Stochastic Gradient Descent"): a node is held by its nearest nodes and, where pins are scarce, by a few
 * far pivots. With a bounded number of terms for each node it takes O(n log n) time.
 */
final class Stress {
    private static final int ALL_TERMS = 60_000;
    private static final int LEAST_NEAR = 20;
    private static final int PIVOTS = 40;
    private static final int ENOUGH_PINS = 3;
    private static final int ROUNDS = 30;

    private final Scene scene;
    private final int[] free;
    private final int[] members;
    private final int[][] others;
    private final float[][] wanted;
    private final float[][] weights;

    /** Prepares the terms for the given nodes, which are one component. */
    Stress(Scene scene, int[] members, Distances distances, int allFree, Pace pace) {
        this.scene = scene;
        this.members = members;
        free = Arrays.stream(members).filter(scene::isFree).toArray();
        others = new int[free.length][];
        wanted = new float[free.length][];
        weights = new float[free.length][];
        int near = Math.max(LEAST_NEAR, ALL_TERMS / allFree);
        boolean[] loose = new boolean[free.length];
        int looseCount = 0;
        for (int i = 0; i < free.length; i++) {
            pace.poll();
            int count = distances.from(free[i], near);
            others[i] = Arrays.copyOfRange(distances.reached, 1, count);
            wanted[i] = new float[count - 1];
            weights[i] = new float[count - 1];
            int pins = 0;
            for (int k = 0; k < count - 1; k++) {
                setTerm(i, k, distances.to(others[i][k]), 1);
                pins += scene.isFree(others[i][k]) ? 0 : 1;
            }
            loose[i] = pins < ENOUGH_PINS && count < members.length;
            looseCount += loose[i] ? 1 : 0;
        }
        if (looseCount > free.length / 20) {
            addPivots(distances, loose, pace);
        }
    }

    private void setTerm(int i, int k, double distance, double share) {
        double units = distance / scene.spacing().unit();
        wanted[i][k] = (float) units;
        weights[i][k] = (float) (share / (units * units));
    }

    /** Each pivot is the node farthest from the earlier ones, and stands for the nodes round it. */
    private void addPivots(Distances distances, boolean[] loose, Pace pace) {
        double[] nearest = new double[members.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int pivot = 0;
        for (int p = 0; p < Math.min(PIVOTS, members.length); p++) {
            pace.poll();
            distances.from(members[pivot], Integer.MAX_VALUE);
            for (int i = 0; i < free.length; i++) {
                if (loose[i] && free[i] != members[pivot]) {
                    int k = others[i].length;
                    others[i] = Arrays.copyOf(others[i], k + 1);
                    wanted[i] = Arrays.copyOf(wanted[i], k + 1);
                    weights[i] = Arrays.copyOf(weights[i], k + 1);
                    others[i][k] = members[pivot];
                    double units = distances.to(free[i]) / scene.spacing().unit();
                    setTerm(i, k, distances.to(free[i]), Math.max(1, Math.min(members.length / (2.0 * PIVOTS), units)));
                }
            }
            for (int m = 0; m < members.length; m++) {
                nearest[m] = Math.min(nearest[m], distances.to(members[m]));
            }
            for (int m = 0; m < members.length; m++) {
                pivot = nearest[m] > nearest[pivot] ? m : pivot;
            }
        }
    }

    /** Moves the free nodes, which are off the page, from where they are held. */
    void descend(SplittableRandom random, Pace pace) {
        double weakest = 1;
        for (float[] row : weights) {
            for (float weight : row) {
                weakest = Math.min(weakest, weight);
            }
        }
        double first = 1 / weakest;
        double last = 0.03;
        for (int round = 0; round < ROUNDS; round++) {
            double rate = first * StrictMath.pow(last / first, round / (ROUNDS - 1.0));
            for (int i = 0; i < free.length; i++) {
                pace.poll();
                pull(i, rate, random);
            }
        }
    }

    private void pull(int i, double rate, SplittableRandom random) {
        int count = others[i].length;
        double unit = scene.spacing().unit();
        double x = scene.x(free[i]);
        double y = scene.y(free[i]);
        // A prime stride above any count visits every term once, in an order that changes with the start.
        int stride = count == 0 ? 0 : 1_000_003 % count;
        int k = count == 0 ? 0 : random.nextInt(count);
        for (int turn = 0; turn < count; turn++) {
            double dx = scene.x(others[i][k]) - x;
            double dy = scene.y(others[i][k]) - y;
            double distance = Shapes.length(dx, dy);
            if (distance > 0) {
                double share = Math.min(0.5, rate * weights[i][k]) * (1 - wanted[i][k] * unit / distance);
                x += share * dx;
                y += share * dy;
            }
            k += k + stride >= count ? stride - count : stride;
        }
        scene.hold(free[i], x, y);
    }
}
