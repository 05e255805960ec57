package org.espalier.planarise;

import java.util.Arrays;
import org.espalier.planarise.Links.Kind;
import org.espalier.topology.planarity.IntList;

/** A breadth-first search of the faces of a map. A face is known by its darts, so the map need not number faces. */
final class Wave {
    private final CrossingMap map;
    private final Work work;
    private final IntList darts = new IntList();
    /** By dart: the corner in which the search starts in its face, or the dart across which it gets there. */
    private int[] entries = new int[0];
    /** By dart: its index in the list of those reached. Stale values are told by looking there. */
    private int[] places = new int[0];

    private int[] depths = new int[0];
    private Kind kind = Kind.SOLID;
    private int expanded;
    private int depth;

    Wave(CrossingMap map, Work work) {
        this.map = map;
        this.work = work;
    }

    /** Starts afresh in the faces of some corners, for an edge of this kind. */
    void start(int[] corners, Kind newKind) {
        if (places.length < map.dartLimit()) {
            places = Arrays.copyOf(places, 2 * map.dartLimit());
            entries = new int[places.length];
            depths = new int[places.length];
        }
        kind = newKind;
        darts.truncate(0);
        expanded = 0;
        depth = 0;
        for (int corner : corners) {
            if (!has(corner)) {
                enter(corner);
            }
        }
        work.spend(darts.size());
    }

    /** Returns the darts reached, nearest first. */
    IntList darts() {
        return darts;
    }

    boolean has(int dart) {
        return places[dart] < darts.size() && darts.get(places[dart]) == dart;
    }

    int depth() {
        return depth;
    }

    int depth(int dart) {
        return depths[dart];
    }

    int frontSize() {
        return darts.size() - expanded;
    }

    /** Goes one crossing further. */
    void advance() {
        int end = darts.size();
        depth++;
        for (; expanded < end; expanded++) {
            int beyond = darts.get(expanded) ^ 1;
            if (!has(beyond) && kind.mayCross(map.links().kind(map.edge(beyond)))) {
                enter(beyond);
            }
        }
        work.spend(1 + darts.size() - end);
    }

    /** Returns a dart of the front that another search has reached too, or NONE. */
    int meeting(Wave other) {
        for (int place = expanded; place < darts.size(); place++) {
            if (other.has(darts.get(place))) {
                return darts.get(place);
            }
        }
        return CrossingMap.NONE;
    }

    /** Adds the darts that are crossed on the way from a dart's face back to the start, and returns the corner there. */
    int traceBack(int dart, IntList crossed) {
        int entry = entries[dart];
        while (depths[entry] > 0) {
            crossed.add(entry);
            entry = entries[entry ^ 1];
        }
        return entry;
    }

    private void enter(int entry) {
        int dart = entry;
        do {
            places[dart] = darts.size();
            entries[dart] = entry;
            depths[dart] = depth;
            darts.add(dart);
            dart = map.nextInFace(dart);
        } while (dart != entry);
    }
}
