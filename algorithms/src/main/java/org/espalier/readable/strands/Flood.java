package org.espalier.readable.strands;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.espalier.topology.planarity.IntList;

/**
 * The cheapest ways from some regions of an {@link Arrangement} that cross nothing, by Dijkstra's algorithm, in O(r log
 * r) time for the r regions reached.
 */
final class Flood {
    /** The regions that the last run came to. */
    final IntList reached = new IntList();

    private final Mesh mesh;
    private final Arrangement arrangement;
    private final Tolls tolls;
    private final Heap heap = new Heap();
    private double[] distances = {};
    /** The gap by which the region before was left. */
    private int[] exits = {};

    Flood(Mesh mesh, Arrangement arrangement, Tolls tolls) {
        this.mesh = mesh;
        this.arrangement = arrangement;
        this.tolls = tolls;
    }

    /** Spreads from those of the sources that are open. */
    void run(int[] sources, IntPredicate open) {
        if (distances.length < arrangement.size()) {
            distances = new double[2 * arrangement.size()];
            exits = new int[distances.length];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }
        while (!reached.isEmpty()) {
            distances[reached.pop()] = Double.POSITIVE_INFINITY;
        }
        for (int source : sources) {
            if (open.test(source)) {
                offer(source, 0, Arrangement.NONE);
            }
        }
        while (!heap.isEmpty()) {
            int region = heap.remove();
            int gap = region;
            do {
                int side = arrangement.side(gap);
                if (mesh.isPassable(side) && arrangement.firstAlong(side) == Arrangement.NONE) {
                    offer(arrangement.region(arrangement.across(gap)), distances[region] + tolls.toll(side), gap);
                }
                gap = arrangement.nextInRegion(gap);
            } while (gap != region);
        }
    }

    private void offer(int region, double distance, int exit) {
        if (distance < distances[region]) {
            if (distances[region] == Double.POSITIVE_INFINITY) {
                reached.add(region);
            }
            distances[region] = distance;
            exits[region] = exit;
            heap.add(region, distance);
        }
    }

    double distance(int region) {
        return distances[region];
    }

    int nearest(int[] regions) {
        int nearest = regions[0];
        for (int region : regions) {
            nearest = distances[region] < distances[nearest] ? region : nearest;
        }
        return nearest;
    }

    /** Returns the portals from a region that was reached back to its source. */
    int[] wayBack(int region) {
        IntList way = new IntList();
        for (int gap = exits[region]; gap != Arrangement.NONE; gap = exits[arrangement.region(gap)]) {
            way.add(mesh.triangles.twin(arrangement.side(gap)));
        }
        return way.toArray();
    }
}
