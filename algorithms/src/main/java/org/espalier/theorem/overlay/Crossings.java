package org.espalier.theorem.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.planarise.Planarisation;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The plane graph L in the proof of Theorem 2 (i) of Chan et al., while its parallel edges between two crossings are
 * removed. The two edges swap those parts, so that they only touch and can be parted; no other rotation changes. Linear
 * time.
 *
 * <p>A stub is the end of a part at a node or a crossing. Stubs 2e and 2e + 1 are at the source and target of edge e.
 * Each crossing has the next four, counter-clockwise, so an edge that comes in by stub s of it goes on by s + 2 or s - 2.
 */
final class Crossings {
    static final int DEGREE = 4;

    private final List<int[]> stubsAtNodes;
    private final int firstAtCrossing;
    private final int[] mates;

    /**
     * Takes the graph as it is drawn.
     *
     * @param stubsAtNodes counter-clockwise round each node
     * @param mates for each stub, the one at the other end of its part
     */
    Crossings(List<int[]> stubsAtNodes, int[] mates) {
        this.stubsAtNodes = List.copyOf(stubsAtNodes);
        this.mates = mates.clone();
        firstAtCrossing = stubsAtNodes.stream().mapToInt(stubs -> stubs.length).sum();
    }

    /** Removes pairs of crossings until no two are joined by a part of each of their edges. */
    void removeParallelPairs(Pace pace) {
        IntList open = new IntList();
        IntStream.range(firstAtCrossing, mates.length).forEach(open::add);
        while (!open.isEmpty()) {
            pace.poll();
            int stub = open.pop();
            if (hasParallel(stub)) {
                int mate = mates[stub];
                for (int atCrossing : new int[] {stub, turned(stub, 1), mate, turned(mate, 1)}) {
                    open.add(bypass(atCrossing));
                }
            }
        }
    }

    /** The parts of the other edge are the ones beside this one. */
    private boolean hasParallel(int stub) {
        if (stub < firstAtCrossing || mates[stub] < firstAtCrossing) {
            return false;
        }
        int far = crossingOf(mates[stub]);
        return crossingOf(mates[turned(stub, 1)]) == far || crossingOf(mates[turned(stub, -1)]) == far;
    }

    /** Joins the two parts of one edge at a crossing, and returns a stub of the joint part. */
    private int bypass(int stub) {
        int opposite = turned(stub, 2);
        int one = mates[stub];
        int other = mates[opposite];
        mates[one] = other;
        mates[other] = one;
        mates[stub] = -1;
        mates[opposite] = -1;
        return one;
    }

    /** Returns a negative number for a stub at a node. */
    private int crossingOf(int stub) {
        return Math.floorDiv(stub - firstAtCrossing, DEGREE);
    }

    private int turned(int stub, int quarters) {
        return firstAtCrossing + DEGREE * crossingOf(stub) + Math.floorMod(stub - firstAtCrossing + quarters, DEGREE);
    }

    Planarisation planarisation() {
        int[] darts = new int[mates.length];
        int dart = 0;
        List<List<Integer>> paths = new ArrayList<>();
        for (int source = 0; source < firstAtCrossing; source += 2) {
            List<Integer> path = new ArrayList<>();
            for (int stub = source; stub >= 0; stub = mates[stub] < firstAtCrossing ? -1 : turned(mates[stub], 2)) {
                path.add(dart);
                darts[stub] = dart++;
                darts[mates[stub]] = dart++;
            }
            paths.add(path);
        }
        List<int[]> rotations = new ArrayList<>();
        stubsAtNodes.forEach(stubs ->
                rotations.add(Arrays.stream(stubs).map(stub -> darts[stub]).toArray()));
        for (int first = firstAtCrossing; first < mates.length; first += DEGREE) {
            if (mates[first] >= 0) {
                rotations.add(Arrays.copyOfRange(darts, first, first + DEGREE));
            }
        }
        return new Planarisation(new PlaneGraph(rotations), paths);
    }
}
