package org.espalier.planarise;

import static org.espalier.planarise.CrossingMap.NONE;

import java.util.Arrays;
import org.espalier.planarise.Links.Kind;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Draws absent edges into a map along shortest paths of its dual, one at a time or all those of a node together. The
 * rest of the map keeps its embedding. Each edge takes time linear in the map at worst.
 */
final class Inserter {
    private static final int[] NOTHING = {};

    /** A face that one more edge can reach is better than any saving in crossings. */
    private static final long REACHED = 1L << 32;

    private final CrossingMap map;
    private final DartGraph graph;
    private final Work work;
    private final Wave out;
    private final Wave back;
    private long[] merits = new long[0];
    private int[] floods = new int[0];
    private int flood;

    Inserter(CrossingMap map, Work work) {
        this.map = map;
        this.work = work;
        graph = map.links().graph();
        out = new Wave(map, work);
        back = new Wave(map, work);
    }

    /** Inserts an edge with the fewest crossings; false if the rule leaves it no way. */
    boolean insert(int edge) {
        int[] from = corners(graph.origin(2 * edge));
        int[] to = corners(graph.target(2 * edge));
        if (from.length > 0 && to.length > 0) {
            if (insertBetween(edge, from, to, Integer.MAX_VALUE)) {
                return true;
            }
            if (connected(from[0], to[0])) {
                return false;
            }
        }
        map.insert(2 * edge, anyOf(from), NOTHING, anyOf(to));
        return true;
    }

    /** Inserts an edge from one of some corners at its source to one of some at its target, in one component. */
    boolean insertBetween(int edge, int[] from, int[] to, int mostCrossings) {
        out.start(from, map.links().kind(edge));
        back.start(to, map.links().kind(edge));
        int meeting = out.meeting(back);
        while (meeting == NONE) {
            boolean outwards = out.frontSize() <= back.frontSize();
            Wave wave = outwards ? out : back;
            if (wave.frontSize() == 0 || out.depth() + back.depth() >= mostCrossings) {
                return false;
            }
            wave.advance();
            meeting = wave.meeting(outwards ? back : out);
        }
        IntList backwards = new IntList();
        int start = out.traceBack(meeting, backwards);
        IntList crossed = new IntList();
        while (!backwards.isEmpty()) {
            crossed.add(backwards.pop() ^ 1);
        }
        int finish = back.traceBack(meeting, crossed);
        map.insert(2 * edge, start, crossed.toArray(), finish);
        return true;
    }

    /**
     * Puts a node without edges into the face from which some of its edges are cheapest, and inserts them.
     *
     * @param ends those at the node; an earlier edge has the first choice
     * @param reach no face is looked at that is more crossings than this from a neighbour
     * @return false if an edge found no way, which leaves the work half done
     */
    boolean insertStar(int[] ends, int reach) {
        if (merits.length < map.dartLimit()) {
            merits = new long[2 * map.dartLimit()];
        }
        IntList rated = new IntList();
        for (int end : ends) {
            IntList darts = spreadFromTarget(end, reach);
            for (int i = 0; i < darts.size(); i++) {
                if (merits[darts.get(i)] == 0) {
                    rated.add(darts.get(i));
                }
                merits[darts.get(i)] += REACHED - out.depth(darts.get(i));
            }
        }
        boolean done = true;
        for (int i = 0; done && i < ends.length; i++) {
            if (map.dartOfEnd(ends[i]) == NONE) {
                joinAtBestFace(ends[i], reach);
                done = insertWithinComponent(ends);
            }
        }
        while (!rated.isEmpty()) {
            merits[rated.pop()] = 0;
        }
        return done;
    }

    private boolean insertWithinComponent(int[] ends) {
        for (int end : ends) {
            int far = map.dartAt(graph.target(end));
            if (map.dartOfEnd(end) == NONE
                    && far != NONE
                    && connected(map.dartAt(graph.origin(end)), far)
                    && !insert(end / 2)) {
                return false;
            }
        }
        return true;
    }

    private void joinAtBestFace(int end, int reach) {
        IntList darts = spreadFromTarget(end, reach);
        IntList crossed = new IntList();
        int finish = NONE;
        if (!darts.isEmpty()) {
            int offset = work.below(darts.size());
            int best = darts.get(offset);
            for (int i = 0; i < darts.size(); i++) {
                int dart = darts.get((offset + i) % darts.size());
                best = merits[dart] > merits[best] ? dart : best;
            }
            finish = out.traceBack(best, crossed);
        }
        map.insert(end, anyOf(corners(graph.origin(end))), crossed.toArray(), finish);
    }

    private IntList spreadFromTarget(int end, int reach) {
        Kind kind = map.links().kind(end / 2);
        out.start(corners(graph.target(end)), kind);
        while (out.depth() < reach && out.frontSize() > 0) {
            out.advance();
        }
        return out.darts();
    }

    /** Floods from both darts in turn, so that it stops as soon as the smaller component is full. */
    private boolean connected(int one, int other) {
        if (floods.length < map.dartLimit()) {
            floods = Arrays.copyOf(floods, 2 * map.dartLimit());
        }
        flood += 2;
        IntList[] queues = {new IntList(), new IntList()};
        boolean met = touches(one, 0, queues[0]) || touches(other, 1, queues[1]);
        for (int i = 0; !met && i < queues[0].size() && i < queues[1].size(); i++) {
            for (int side = 0; !met && side < 2; side++) {
                int dart = queues[side].get(i);
                met = touches(dart ^ 1, side, queues[side]) || touches(map.next(dart), side, queues[side]);
            }
        }
        work.spend(queues[0].size() + queues[1].size());
        return met;
    }

    /** Floods a dart, unless the other side has. */
    private boolean touches(int dart, int side, IntList queue) {
        if (floods[dart] < flood) {
            floods[dart] = flood + side;
            queue.add(dart);
        }
        return floods[dart] != flood + side;
    }

    /** Returns the corners of a node in random order, which breaks ties between paths. */
    private int[] corners(int node) {
        return work.shuffled(map.around(map.dartAt(node)));
    }

    private static int anyOf(int[] corners) {
        return corners.length == 0 ? NONE : corners[0];
    }
}
