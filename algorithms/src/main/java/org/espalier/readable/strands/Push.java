package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Puts a node back into a drawing. It starts in a face that has all its neighbours, and is pushed from there to its
 * pin. Its edges trail behind it, and each path in its way is pulled along and round the pin.
 *
 * <p>The way is sought from the pin outwards, by A*. Crossing a path costs twice the distance come so far, so a region
 * is visited again whenever a dearer way to it is shorter.
 */
final class Push {
    private static final int NONE = Arrangement.NONE;
    /** A way must be this much shorter to visit a region again. */
    private static final double SHORTER = 0.8;
    /** The paths still to be crossed lie farther out, so the estimate counts them dearer. */
    private static final double HASTE = 1.3;

    private final Task task;
    private final Mesh mesh;
    private final Arrangement arrangement;
    private final Tolls tolls;
    private final Flood flood;
    private final Heap heap = new Heap();
    private final List<Step> steps = new ArrayList<>();
    /** For each region, how many of the neighbours it sees, and what the edges to them cost from there. */
    private int[] seen = {};

    private double[] onward = {};
    /** For each region, the fewest paths between it and one that sees all neighbours. */
    private int[] depths = {};

    private double[] shortest = {};
    private long work;

    /** A move from a gap to the next on its side (1), to the one before (-1), or through it (0). */
    private record Step(@Nullable Step before, int gap, int move, int region, double distance, double cost) {}

    /** A path is pulled from before one of its steps, along so many portals of the way. */
    private record Pull(int edge, int at, int portals, boolean counterClockwise) {}

    Push(Task task, Arrangement arrangement, Tolls tolls) {
        this.task = task;
        this.arrangement = arrangement;
        this.tolls = tolls;
        mesh = task.mesh;
        flood = new Flood(mesh, arrangement, tolls);
    }

    long work() {
        return work;
    }

    /**
     * Adds the paths of some darts at a pin to those that are arranged, and returns whether there was a way. Rarely the
     * new paths cross the way of the push, which the next arrangement shows.
     */
    boolean insert(Pin pin, int[] darts, int[] @Nullable [] paths) {
        if (seen.length < arrangement.size()) {
            seen = new int[2 * arrangement.size()];
            onward = new double[seen.length];
            depths = new int[seen.length];
            shortest = new double[seen.length];
        }
        Arrays.fill(seen, 0, arrangement.size(), 0);
        int[] home = arrangement.regionsAt(pin.vertex);
        double unpushed = 0;
        double weight = 0;
        flood.run(home, region -> true);
        for (int dart : darts) {
            unpushed += tolls.weight(dart / 2) * flood.distance(flood.nearest(farRegions(dart)));
            weight += tolls.weight(dart / 2);
        }
        work += flood.reached.size();
        Step last = null;
        if (pin.standsAlone() && survey(darts)) {
            last = search(pin, home, weight, unpushed, darts.length, paths);
        }
        if (last == null && unpushed == Double.POSITIVE_INFINITY) {
            return false;
        }
        int[] way = last == null ? new int[0] : pullAlong(last, pin, paths);
        flood.run(last == null ? home : new int[] {last.region()}, region -> true);
        for (int dart : darts) {
            int[] rest = flood.wayBack(flood.nearest(farRegions(dart)));
            Word word = dart % 2 == 0
                    ? new Word(mesh).along(way).back(rest)
                    : new Word(mesh).along(rest).back(way);
            paths[dart / 2] = word.between(task.vertexOf(dart & ~1), task.vertexOf(dart | 1));
        }
        return true;
    }

    private int[] farRegions(int dart) {
        return arrangement.regionsAt(task.vertexOf(dart ^ 1));
    }

    /** Finds the regions that see all neighbours, and returns whether there are any. */
    private boolean survey(int[] darts) {
        for (int i = 0; i < darts.length; i++) {
            int before = i;
            flood.run(farRegions(darts[i]), region -> seen[region] == before);
            work += 2L * flood.reached.size();
            for (int k = 0; k < flood.reached.size(); k++) {
                int region = flood.reached.get(k);
                seen[region]++;
                onward[region] = (i == 0 ? 0 : onward[region]) + tolls.weight(darts[i] / 2) * flood.distance(region);
            }
        }
        return !flood.reached.isEmpty();
    }

    /** Measures depths outwards from the last flood, as far as the pin; what lies beyond counts as one deeper. */
    private int measureDepths(int home) {
        Arrays.fill(depths, 0, arrangement.size(), Integer.MAX_VALUE);
        IntList level = new IntList();
        for (int k = 0; k < flood.reached.size(); k++) {
            level.add(flood.reached.get(k));
        }
        int depth = 0;
        for (; !level.isEmpty() && depths[home] == Integer.MAX_VALUE; depth++) {
            IntList next = new IntList();
            while (!level.isEmpty()) {
                int region = level.pop();
                if (depths[region] > depth) {
                    depths[region] = depth;
                    addNeighbours(region, level, next);
                }
            }
            level = next;
        }
        return depth;
    }

    private void addNeighbours(int region, IntList sameFace, IntList overPath) {
        int gap = region;
        work++;
        do {
            int side = arrangement.side(gap);
            if (mesh.isPassable(side)) {
                addIfNew(arrangement.across(gap), arrangement.firstAlong(side) == NONE ? sameFace : overPath);
            }
            if (arrangement.edgeAfter(gap) != NONE) {
                addIfNew(gap + 1, overPath);
            }
            if (arrangement.edgeAfter(gap - 1) != NONE) {
                addIfNew(gap - 1, overPath);
            }
            gap = arrangement.nextInRegion(gap);
        } while (gap != region);
    }

    private void addIfNew(int gap, IntList list) {
        if (depths[arrangement.region(gap)] == Integer.MAX_VALUE) {
            list.add(arrangement.region(gap));
        }
    }

    private @Nullable Step search(
            Pin pin, int[] home, double weight, double bound, int neighbours, int[] @Nullable [] paths) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < flood.reached.size(); k++) {
            least = Math.min(least, onward[flood.reached.get(k)]);
        }
        int deepest = measureDepths(home[0]);
        Arrays.fill(shortest, 0, arrangement.size(), Double.POSITIVE_INFINITY);
        double halfCircuit = pin.circuitToll(tolls) / 2;
        heap.clear();
        steps.clear();
        for (int region : home) {
            heap.add(steps.size(), 0);
            steps.add(new Step(null, region, 0, region, 0, 0));
        }
        Step best = null;
        double cheapest = bound;
        while (!heap.isEmpty() && heap.leastKey() + least < cheapest) {
            Step at = steps.get(heap.remove());
            if (at.distance() >= SHORTER * shortest[at.region()]) {
                continue;
            }
            shortest[at.region()] = at.distance() == 0 ? 0 : at.distance() + 1e-9;
            boolean crossed = at.before() != null
                    && (at.move() != 0 || arrangement.firstAlong(arrangement.side(at.gap())) != NONE);
            if (crossed && seen[at.region()] == neighbours && at.cost() + onward[at.region()] < cheapest) {
                cheapest = at.cost() + onward[at.region()];
                best = at;
            }
            int first = steps.size();
            expand(at, pin, weight, halfCircuit, paths);
            for (int i = first; i < steps.size(); i++) {
                Step next = steps.get(i);
                double pull = next.distance() == 0 ? 0 : 2 * (next.distance() + halfCircuit);
                heap.add(i, next.cost() + HASTE * pull * Math.min(deepest, depths[next.region()]));
            }
        }
        work += 4L * steps.size();
        return best;
    }

    private void expand(Step at, Pin pin, double weight, double halfCircuit, int[] @Nullable [] paths) {
        double pull = 2 * (at.distance() + halfCircuit);
        int gap = at.region();
        do {
            int side = arrangement.side(gap);
            if (mesh.isPassable(side) && !pin.isSpoke(side)) {
                double cost = weight * tolls.toll(side);
                for (int e = arrangement.firstAlong(side); e != NONE; e = arrangement.nextAlong(e)) {
                    cost += tolls.weight(e) * pull;
                }
                offer(at, gap, 0, arrangement.across(gap), tolls.toll(side), cost);
            }
            for (int move = -1; move <= 1; move += 2) {
                int lower = Math.min(gap, gap + move);
                int edge = arrangement.edgeAfter(lower);
                if (edge != NONE) {
                    double saved =
                            at.distance() > 0 ? 0 : 2 * tollRound(pin, paths[edge], arrangement.stepAfter(lower));
                    offer(at, gap, move, gap + move, 0, tolls.weight(edge) * Math.max(0, pull - saved));
                }
            }
            gap = arrangement.nextInRegion(gap);
        } while (gap != at.region());
    }

    /** Returns what a path pays to pass the pin, next to one of its steps; it saves that on the other side. */
    private double tollRound(Pin pin, int @Nullable [] known, int step) {
        int[] path = Objects.requireNonNull(known);
        double toll = pin.isSpoke(path[step]) ? tolls.toll(path[step]) : 0;
        for (int way = -1; way <= 1; way += 2) {
            for (int i = step + way; i >= 0 && i < path.length && pin.isSpoke(path[i]); i += way) {
                toll += tolls.toll(path[i]);
            }
        }
        return toll;
    }

    private void offer(Step from, int gap, int move, int toGap, double distance, double cost) {
        int region = arrangement.region(toGap);
        if (from.distance() + distance < SHORTER * shortest[region]) {
            steps.add(new Step(from, gap, move, region, from.distance() + distance, from.cost() + cost));
        }
    }

    /** Pulls the paths that the way crosses round the pin, and returns the portals of the way from the pin. */
    private int[] pullAlong(Step last, Pin pin, int[] @Nullable [] paths) {
        List<Step> route = new ArrayList<>();
        for (Step at = last; at != null; at = at.before()) {
            route.add(at);
        }
        Collections.reverse(route);
        IntList way = new IntList();
        List<Pull> pulls = new ArrayList<>();
        for (Step step : route.subList(1, route.size())) {
            int side = arrangement.side(step.gap());
            if (step.move() == 0) {
                for (int e = arrangement.firstAlong(side); e != NONE; e = arrangement.nextAlong(e)) {
                    pulls.add(new Pull(e, 0, way.size(), task.vertexOf(2 * e) == mesh.end(side)));
                }
                way.add(side);
            } else {
                int lower = Math.min(step.gap(), step.gap() + step.move());
                int edge = arrangement.edgeAfter(lower);
                int at = arrangement.stepAfter(lower);
                boolean leaves = Objects.requireNonNull(paths[edge])[at] == side;
                pulls.add(new Pull(edge, leaves ? at : at + 1, way.size(), leaves == (step.move() > 0)));
            }
        }
        pulls.sort(Comparator.comparingInt(Pull::edge).thenComparingInt(Pull::at));
        int[] circuit = pin.circuit(arrangement.side(route.get(0).region()));
        for (int i = 0; i < pulls.size(); ) {
            int edge = pulls.get(i).edge();
            int[] path = Objects.requireNonNull(paths[edge]);
            Word word = new Word(mesh);
            int done = 0;
            for (; i < pulls.size() && pulls.get(i).edge() == edge; i++) {
                Pull pull = pulls.get(i);
                int[] lead = Arrays.copyOf(way.toArray(), pull.portals());
                word.along(Arrays.copyOfRange(path, done, pull.at())).back(lead);
                word = (pull.counterClockwise() ? word.along(circuit) : word.back(circuit)).along(lead);
                done = pull.at();
            }
            paths[edge] = word.along(Arrays.copyOfRange(path, done, path.length))
                    .between(task.vertexOf(2 * edge), task.vertexOf(2 * edge + 1));
        }
        return way.toArray();
    }
}
