package org.espalier.readable.strands;

import java.util.Arrays;
import org.espalier.geometry.Triangulation;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The regions into which taut paths cut the triangles of a mesh. Paths that do not cross are determined by how many cut
 * each corner and end in it (their normal coordinates), so the regions are found without sorting, in linear time.
 *
 * <p>A side that n paths pass has n + 1 <em>gaps</em>, numbered on from its start; its twin has its own. A region has up
 * to three gaps, and bears the number of one. A path that passes no portal lies along a side.
 */
final class Arrangement {
    static final int NONE = -1;

    private final Task task;
    private final Mesh mesh;
    private final Triangulation triangles;
    private final int[] firstGap;
    /** For each side, the paths that cut off the corner at its start, and those that come to it from the apex. */
    private final int[] cuts;

    private final int[] ends;
    private final int[] firstAlong;
    private final int[] nextAlong;
    private int[] sides = {};
    private int[] regions = {};
    private int[] nextGaps = {};
    /** The edge whose path follows each gap, and which step of the path that is. */
    private int[] edges = {};

    private int[] steps = {};

    Arrangement(Task task) {
        this.task = task;
        mesh = task.mesh;
        triangles = mesh.triangles;
        cuts = new int[triangles.halfEdgeCount()];
        ends = new int[cuts.length];
        firstGap = new int[cuts.length + 1];
        firstAlong = new int[cuts.length];
        nextAlong = new int[task.edgeLimit()];
    }

    /** Takes the paths of the edges, null for those left out. Returns false, and is undefined, if any two cross. */
    boolean arrange(int[] @Nullable [] paths) {
        Arrays.fill(cuts, 0);
        Arrays.fill(ends, 0);
        Arrays.fill(firstAlong, NONE);
        for (int e : task.edges) {
            int[] path = paths[e];
            if (path != null) {
                count(e, path);
            }
        }
        for (int side = 0; side < cuts.length; side++) {
            int next = Triangulation.next(side);
            int load = cuts[side] + ends[side] + cuts[next];
            firstGap[side + 1] = firstGap[side] + load + 1;
            if ((ends[side] > 0 && ends[next] + cuts[Triangulation.previous(side)] > 0)
                    || (load > 0 && firstAlong[side] != NONE)) {
                return false;
            }
        }
        if (sides.length < size()) {
            sides = new int[size() + size() / 4];
            regions = new int[sides.length];
            nextGaps = new int[sides.length];
            edges = new int[sides.length];
            steps = new int[sides.length];
        }
        Arrays.fill(edges, 0, size(), NONE);
        for (int e : task.edges) {
            int[] path = paths[e];
            if (path != null && path.length > 0 && !claim(e, path)) {
                return false;
            }
        }
        joinGaps();
        return true;
    }

    private void count(int edge, int[] path) {
        if (path.length == 0) {
            int side = triangles.firstOut(task.vertexOf(2 * edge));
            while (mesh.end(side) != task.vertexOf(2 * edge + 1)) {
                side = mesh.nextRound(side);
            }
            nextAlong[edge] = firstAlong[side];
            firstAlong[side] = edge;
            firstAlong[triangles.twin(side)] = edge;
            return;
        }
        ends[path[0]]++;
        ends[triangles.twin(path[path.length - 1])]++;
        for (int i = 1; i < path.length; i++) {
            int entry = triangles.twin(path[i - 1]);
            cuts[path[i] == Triangulation.next(entry) ? path[i] : entry]++;
        }
    }

    /** Finds the curve that the counts give for a path; there is one unless paths cross. */
    private boolean claim(int edge, int[] path) {
        for (int rank = cuts[path[0]]; rank < cuts[path[0]] + ends[path[0]]; rank++) {
            if (edges[firstGap[path[0]] + rank] == NONE && follow(path, rank, NONE)) {
                return follow(path, rank, edge);
            }
        }
        return false;
    }

    private boolean follow(int[] path, int firstRank, int owner) {
        int rank = firstRank;
        for (int i = 0; ; i++) {
            int entry = triangles.twin(path[i]);
            int back = load(entry) - 1 - rank;
            if (owner != NONE) {
                edges[firstGap[path[i]] + rank] = owner;
                edges[firstGap[entry] + back] = owner;
                steps[firstGap[path[i]] + rank] = i;
                steps[firstGap[entry] + back] = i;
            }
            int exit = NONE;
            if (back < cuts[entry]) {
                exit = Triangulation.previous(entry);
                rank = load(exit) - 1 - back;
            } else if (back >= cuts[entry] + ends[entry]) {
                exit = Triangulation.next(entry);
            }
            if (i + 1 == path.length || exit != path[i + 1]) {
                return i + 1 == path.length && exit == NONE;
            }
        }
    }

    private void joinGaps() {
        for (int side = 0; side < cuts.length; side++) {
            for (int gap = firstGap[side]; gap < firstGap[side + 1]; gap++) {
                sides[gap] = side;
                regions[gap] = gap;
                nextGaps[gap] = gap;
            }
        }
        for (int side = 0; side < cuts.length; side++) {
            int last = firstGap[Triangulation.previous(side) + 1] - 1;
            for (int i = 0; i <= cuts[side] && ends[Triangulation.next(side)] == 0; i++) {
                int one = firstGap[side] + i;
                int other = last - i;
                if (regions[one] != regions[other]) {
                    int alone = nextGaps[one] == one ? one : other;
                    int host = one + other - alone;
                    regions[alone] = regions[host];
                    nextGaps[alone] = nextGaps[host];
                    nextGaps[host] = alone;
                }
            }
        }
    }

    /** Returns the number of gaps. */
    int size() {
        return firstGap[cuts.length];
    }

    int load(int side) {
        return firstGap[side + 1] - firstGap[side] - 1;
    }

    int side(int gap) {
        return sides[gap];
    }

    int region(int gap) {
        return regions[gap];
    }

    int nextInRegion(int gap) {
        return nextGaps[gap];
    }

    /** Returns the same gap of a portal, seen from the other triangle. */
    int across(int gap) {
        return firstGap[triangles.twin(sides[gap]) + 1] - 1 - (gap - firstGap[sides[gap]]);
    }

    /** Returns the edge that passes between a gap and the next, or {@link #NONE} at the end of a side. */
    int edgeAfter(int gap) {
        return gap < 0 ? NONE : edges[gap];
    }

    int stepAfter(int gap) {
        return steps[gap];
    }

    /** Returns an edge that lies along a side, or {@link #NONE}. */
    int firstAlong(int side) {
        return firstAlong[side];
    }

    int nextAlong(int edge) {
        return nextAlong[edge];
    }

    /** Returns the regions that touch a vertex. */
    int[] regionsAt(int vertex) {
        IntList found = new IntList();
        int side = triangles.firstOut(vertex);
        do {
            int far = Triangulation.next(side);
            found.add(regions[firstGap[side]]);
            for (int i = 1; i <= ends[far]; i++) {
                found.add(regions[firstGap[far] + cuts[far] + i]);
            }
            side = mesh.nextRound(side);
        } while (side != triangles.firstOut(vertex));
        return found.toArray();
    }
}
