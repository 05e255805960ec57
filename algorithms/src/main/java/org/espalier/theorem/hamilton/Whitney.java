package org.espalier.theorem.hamilton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Finds a Hamiltonian cycle through a given edge of a maximal plane graph without separating triangles.
 *
 * <p>It rests on the lemma of Whitney, "A theorem on graphs": if three vertices A, B and C cut the boundary of a
 * triangulated disc into paths without chords, then a path from A to B visits every vertex of the disc. Each step of
 * the induction fixes an edge or cuts along a chord, and leaves smaller discs of the same kind. A step takes linear
 * time, so the whole takes quadratic time; nothing is ever undone.
 */
final class Whitney {
    private final PlaneGraph graph;
    private final Pace pace;
    private final Deque<Disc> discs = new ArrayDeque<>();
    private final int[] successors;

    /**
     * A disc with its sides from A to B, from A to C and from C to B.
     *
     * @param onLeft whether the disc lies on the left of its base
     */
    private record Disc(List<Integer> base, List<Integer> rise, List<Integer> fall, boolean onLeft) {}

    private Whitney(PlaneGraph graph, Pace pace) {
        this.graph = graph;
        this.pace = pace;
        successors = new int[graph.vertexCount()];
    }

    /** Returns the darts of a Hamiltonian cycle that ends with the given one. */
    static int[] cycle(PlaneGraph graph, int lastDart, Pace pace) {
        return new Whitney(graph, pace).run(lastDart);
    }

    private int[] run(int lastDart) {
        int a = graph.target(lastDart);
        int b = graph.origin(lastDart);
        int c = graph.target(graph.nextInFace(lastDart));
        successors[b] = a;
        discs.push(new Disc(List.of(a, b), List.of(a, c), List.of(c, b), true));
        while (!discs.isEmpty()) {
            pace.poll();
            reduce(discs.pop());
        }
        int[] cycle = new int[successors.length];
        int vertex = a;
        for (int i = 0; i < cycle.length; i++) {
            cycle[i] = dart(vertex, successors[vertex]);
            vertex = successors[vertex];
        }
        return cycle;
    }

    private void reduce(Disc disc) {
        if (disc.rise.size() == 2) {
            successors[disc.rise.get(0)] = disc.rise.get(1);
            coverWithoutCorner(disc.fall, disc.base, !disc.onLeft);
            return;
        }
        BitSet onBase = setOf(disc.base.subList(0, disc.base.size() - 1));
        List<Integer> besideFall = new ArrayList<>();
        List<Integer> fall = disc.fall;
        for (int i = 0; i < fall.size(); i++) {
            boolean atB = i == fall.size() - 1;
            int before = i == 0 ? beforeLast(disc.rise) : fall.get(i - 1);
            int after = atB ? beforeLast(disc.base) : fall.get(i + 1);
            List<Integer> fan = fan(fall.get(i), before, after, disc.onLeft);
            for (int neighbour : fan.subList(i == 0 ? 0 : 1, atB ? fan.size() : fan.size() - 1)) {
                if (!atB && onBase.get(neighbour)) {
                    cutAlongChord(disc, disc.base.indexOf(neighbour), i);
                    return;
                }
                besideFall.add(neighbour);
            }
        }
        cutAlongNecklace(disc, necklace(disc, besideFall));
    }

    /** Cuts B off at the farthest chord from the base to the fall. The path enters that part at an end of the chord. */
    private void cutAlongChord(Disc disc, int baseIndex, int fallIndex) {
        List<Integer> nearBase = new ArrayList<>(disc.base.subList(0, baseIndex + 1));
        List<Integer> nearFall = new ArrayList<>(disc.fall.subList(0, fallIndex + 1));
        List<Integer> farBase = disc.base.subList(baseIndex, disc.base.size());
        List<Integer> farFall = disc.fall.subList(fallIndex, disc.fall.size());
        if (baseIndex == 0) {
            nearBase.add(farFall.get(0));
            coverWithoutCorner(farFall, farBase, !disc.onLeft);
        } else {
            nearFall.add(farBase.get(0));
            coverWithoutCorner(farBase, farFall, disc.onLeft);
        }
        cover(nearBase, disc.rise, nearFall, disc.onLeft);
    }

    /** Covers a disc but for one corner. Two sides lead to B: from a neighbour of that corner, and from the corner. */
    private void coverWithoutCorner(List<Integer> kept, List<Integer> cut, boolean onLeft) {
        cover(kept, fan(cut.get(0), kept.get(0), cut.get(1), onLeft), cut.subList(1, cut.size()), onLeft);
    }

    /** Returns a path without chords through the neighbours of the fall, from the one on the rise to the base. */
    private List<Integer> necklace(Disc disc, List<Integer> besideFall) {
        Map<Integer, Integer> lastSeen = indices(besideFall);
        Map<Integer, Integer> onRise = indices(disc.rise);
        int bead = besideFall.get(0);
        List<Integer> necklace = new ArrayList<>(List.of(bead));
        while (bead != beforeLast(disc.base)) {
            int index = onRise.getOrDefault(bead, -1);
            List<Integer> neighbours = index < 0
                    ? neighbours(bead)
                    : fan(bead, disc.rise.get(index - 1), disc.rise.get(index + 1), disc.onLeft);
            int farthest = 0;
            for (int neighbour : neighbours) {
                farthest = Math.max(farthest, lastSeen.getOrDefault(neighbour, 0));
            }
            bead = besideFall.get(farthest);
            necklace.add(bead);
        }
        return necklace;
    }

    /** Covers all up to the necklace and ends beside C, steps to C, and covers what lies between necklace and fall. */
    private void cutAlongNecklace(Disc disc, List<Integer> necklace) {
        int c = disc.fall.get(0);
        int b = disc.fall.get(disc.fall.size() - 1);
        successors[necklace.get(0)] = c;
        List<Integer> rim = new ArrayList<>(List.of(c));
        BitSet corners = new BitSet();
        for (int i = 0; i < necklace.size(); i++) {
            boolean last = i == necklace.size() - 1;
            int before = i == 0 ? c : necklace.get(i - 1);
            List<Integer> fan = fan(necklace.get(i), before, last ? b : necklace.get(i + 1), !disc.onLeft);
            rim.addAll(fan.subList(i == 0 ? 1 : 2, last ? fan.size() : fan.size() - 1));
            corners.set(rim.size() - 1);
        }
        // Every bead touches the fall, so there is at most one corner between two touches.
        coverChain(disc.fall, rim, corners, !disc.onLeft);
        List<Integer> backwards = new ArrayList<>(necklace);
        Collections.reverse(backwards);
        cover(
                disc.rise.subList(0, disc.rise.size() - 1),
                disc.base.subList(0, disc.base.size() - 1),
                backwards,
                !disc.onLeft);
    }

    private void cover(List<Integer> base, List<Integer> rise, List<Integer> fall, boolean onLeft) {
        List<Integer> arc = new ArrayList<>(rise);
        arc.addAll(fall.subList(1, fall.size()));
        coverChain(base, arc, setOf(List.of(rise.size() - 1)), onLeft);
    }

    /** Splits the area between two paths with the same ends, where they touch, into single edges and discs. */
    private void coverChain(List<Integer> base, List<Integer> arc, BitSet corners, boolean onLeft) {
        Map<Integer, Integer> onBase = indices(base);
        int baseStart = 0;
        int start = 0;
        for (int end = 1; end < arc.size(); end++) {
            int baseEnd = onBase.getOrDefault(arc.get(end), -1);
            if (baseEnd < 0) {
                continue;
            }
            if (end == start + 1) {
                successors[arc.get(start)] = arc.get(end);
            } else {
                int marked = corners.previousSetBit(end - 1);
                int corner = marked > start ? marked : start + 1;
                discs.push(new Disc(
                        List.copyOf(base.subList(baseStart, baseEnd + 1)),
                        List.copyOf(arc.subList(start, corner + 1)),
                        List.copyOf(arc.subList(corner, end + 1)),
                        onLeft));
            }
            baseStart = baseEnd;
            start = end;
        }
    }

    /** Returns the neighbours of a vertex from one to another, both included. */
    private List<Integer> fan(int vertex, int first, int last, boolean counterClockwise) {
        List<Integer> fan = new ArrayList<>(List.of(first));
        int dart = dart(vertex, first);
        while (graph.target(dart) != last) {
            dart = counterClockwise ? graph.nextAround(dart) : graph.previousAround(dart);
            fan.add(graph.target(dart));
        }
        return fan;
    }

    private List<Integer> neighbours(int vertex) {
        int first = graph.firstOut(vertex);
        return fan(vertex, graph.target(first), graph.target(graph.previousAround(first)), true);
    }

    /** Looks from both ends at once, so that the smaller degree bounds the time. */
    private int dart(int from, int to) {
        int out = graph.firstOut(from);
        int back = graph.firstOut(to);
        while (graph.target(out) != to && graph.target(back) != from) {
            out = graph.nextAround(out);
            back = graph.nextAround(back);
            if (out == graph.firstOut(from)) {
                throw new IllegalStateException("vertices " + from + " and " + to + " are not adjacent");
            }
        }
        return graph.target(out) == to ? out : back ^ 1;
    }

    private static int beforeLast(List<Integer> path) {
        return path.get(path.size() - 2);
    }

    /** Maps each vertex to the last place at which it is listed. */
    private static Map<Integer, Integer> indices(List<Integer> vertices) {
        Map<Integer, Integer> indices = new HashMap<>();
        for (int i = 0; i < vertices.size(); i++) {
            indices.put(vertices.get(i), i);
        }
        return indices;
    }

    private static BitSet setOf(List<Integer> members) {
        BitSet set = new BitSet();
        members.forEach(set::set);
        return set;
    }
}
