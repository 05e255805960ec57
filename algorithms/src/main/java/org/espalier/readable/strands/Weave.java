package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.espalier.geometry.Triangulation;

/**
 * Curves through a {@link Mesh} that do not cross, without coordinates: only the order in which they pass each portal
 * and leave each corner.
 *
 * <p>The rim of each triangle is a ring of <em>marks</em>, counter-clockwise. Six are permanent and begin a zone: mark
 * 2h begins the corner at the start of side h, and mark 2h + 1 the side itself. Every other mark is one end of a chord,
 * the piece of a curve inside the triangle. The <em>gap</em> after a mark bears that mark's number.
 */
final class Weave {
    static final int NONE = -1;

    private final Mesh mesh;
    private final int[] load;
    private int[] next;
    private int[] zone;
    /** The other end of a mark's chord. */
    private int[] mate;
    /** For a mark on a side, the same point in the neighbouring triangle; for one in a corner, its dart. */
    private int[] link;

    private int size;

    Weave(Mesh mesh) {
        this.mesh = mesh;
        int sides = mesh.triangles.halfEdgeCount();
        size = 2 * sides;
        load = new int[sides];
        next = new int[size + 1024];
        zone = new int[next.length];
        mate = new int[next.length];
        link = new int[next.length];
        for (int mark = 0; mark < size; mark++) {
            next[mark] = mark % 2 == 0 ? mark + 1 : 2 * Triangulation.next(mark / 2);
            zone[mark] = mark;
            mate[mark] = NONE;
        }
    }

    /** Returns the number of marks, and so of gaps. */
    int size() {
        return size;
    }

    /** Returns how many times curves pass a portal. */
    int load(int side) {
        return load[side];
    }

    /** Returns the side on which a gap or a mark lies, or whose start is its corner. */
    int side(int gap) {
        return zone[gap] / 2;
    }

    boolean isOnSide(int gap) {
        return zone[gap] % 2 == 1;
    }

    /** Returns the next gap on the rim of the same region; the chords cut each triangle into regions. */
    int nextInRegion(int gap) {
        int mark = next[gap];
        return mate[mark] == NONE ? mark : mate[mark];
    }

    /** Returns the same gap of a portal, seen from the other triangle. */
    int across(int gap) {
        int mark = next[gap];
        return mate[mark] == NONE ? 2 * mesh.triangles.twin(side(gap)) + 1 : link[mark];
    }

    /** Returns the gaps in the corner at the start of a side, counter-clockwise round that vertex. */
    List<Integer> gapsInCorner(int side) {
        List<Integer> gaps = new ArrayList<>();
        for (int gap = 2 * side; gap != 2 * side + 1; gap = next[gap]) {
            gaps.add(gap);
        }
        Collections.reverse(gaps);
        return gaps;
    }

    /** Returns the dart that follows a gap of a corner counter-clockwise in the same triangle, or {@link #NONE}. */
    int dartAfter(int gap) {
        return mate[gap] == NONE ? NONE : link[gap];
    }

    /**
     * Adds the curve of an edge.
     *
     * @param gaps in pairs, the gaps by which it enters and leaves each region; no region comes twice
     * @return the portals that it passes
     */
    int[] add(int edge, int[] gaps) {
        int[] exits = new int[gaps.length / 2 - 1];
        for (int i = 0; i < gaps.length; i += 2) {
            int entry = insert(gaps[i]);
            int exit = insert(gaps[i + 1]);
            mate[entry] = exit;
            mate[exit] = entry;
            if (i == 0) {
                link[entry] = 2 * edge;
            } else {
                link[entry] = exits[i / 2 - 1];
                link[exits[i / 2 - 1]] = entry;
            }
            if (i / 2 < exits.length) {
                exits[i / 2] = exit;
            } else {
                link[exit] = 2 * edge + 1;
            }
        }
        return Arrays.stream(exits).map(this::side).toArray();
    }

    private int insert(int gap) {
        if (size == next.length) {
            int capacity = size + size / 2;
            next = Arrays.copyOf(next, capacity);
            zone = Arrays.copyOf(zone, capacity);
            mate = Arrays.copyOf(mate, capacity);
            link = Arrays.copyOf(link, capacity);
        }
        int mark = size++;
        next[mark] = next[gap];
        next[gap] = mark;
        zone[mark] = zone[gap];
        load[side(gap)] += isOnSide(gap) ? 1 : 0;
        return mark;
    }
}
