package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.Triangulation;

/** The order in which strands pass each portal. Two strands are compared by following them until they part. */
final class Ranks {
    private final Task task;
    private final Strands strands;
    private final Triangulation triangles;
    private final int[] loads;
    private final int[][] ranks;

    /** One passage of an edge, and whether the edge runs the way in which its portal is looked through. */
    private record Passage(int edge, int index, int step) {}

    Ranks(Task task, Strands strands, Pace pace) {
        this.task = task;
        this.strands = strands;
        triangles = task.mesh.triangles;
        loads = new int[triangles.halfEdgeCount()];
        ranks = new int[task.edgeLimit()][];
        List<List<Passage>> passages = new ArrayList<>();
        for (int side = 0; side < loads.length; side++) {
            passages.add(new ArrayList<>());
        }
        for (int e : task.edges) {
            int[] path = strands.of(e);
            ranks[e] = new int[path.length];
            for (int i = 0; i < path.length; i++) {
                int twin = triangles.twin(path[i]);
                passages.get(Math.min(path[i], twin)).add(new Passage(e, i, path[i] < twin ? 1 : -1));
                loads[path[i]]++;
                loads[twin]++;
            }
        }
        for (List<Passage> together : passages) {
            pace.poll();
            together.sort(this::rightToLeft);
            for (int rank = 0; rank < together.size(); rank++) {
                Passage passage = together.get(rank);
                ranks[passage.edge()][passage.index()] = passage.step() > 0 ? rank : together.size() - 1 - rank;
            }
        }
    }

    /** Returns how many times strands pass a portal. */
    int load(int side) {
        return loads[side];
    }

    /** Returns how many strands pass nearer to the start of the portal that an edge passes at the given step. */
    int of(int edge, int index) {
        return ranks[edge][index];
    }

    private int rightToLeft(Passage a, Passage b) {
        int order = compareAhead(a, b, 1);
        order = order != 0 ? order : -compareAhead(a, b, -1);
        // Parallel edges never part. Their order must be the same from whichever side they are seen.
        int ahead = task.vertexOf(2 * a.edge() + (a.step() > 0 ? 1 : 0));
        int behind = task.vertexOf(2 * a.edge() + (a.step() > 0 ? 0 : 1));
        return order != 0 ? order : Integer.compare(a.edge(), b.edge()) * Integer.compare(ahead, behind);
    }

    private int compareAhead(Passage a, Passage b, int sense) {
        int stepA = sense * a.step();
        int stepB = sense * b.step();
        int[] pathA = strands.of(a.edge());
        int[] pathB = strands.of(b.edge());
        for (int i = a.index(), j = b.index(); ; i += stepA, j += stepB) {
            int turnA = turn(pathA, i, stepA);
            int turnB = turn(pathB, j, stepB);
            if (turnA != turnB || turnA == 0) {
                return Integer.compare(turnA, turnB);
            }
        }
    }

    /** Returns -1 if a path leaves its next triangle to the right, 1 if to the left, and 0 if it ends there. */
    private int turn(int[] path, int index, int step) {
        if (index + step < 0 || index + step >= path.length) {
            return 0;
        }
        int entry = step > 0 ? triangles.twin(path[index]) : path[index];
        int exit = step > 0 ? path[index + 1] : triangles.twin(path[index - 1]);
        return exit == Triangulation.next(entry) ? -1 : 1;
    }
}
