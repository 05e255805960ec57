package org.espalier.planemap;

import java.util.List;
import java.util.SplittableRandom;
import org.espalier.geometry.ExactPoint;
import org.jspecify.annotations.Nullable;

/**
 * The tracks that the sweep line cuts, from bottom to top, in a treap (Seidel and Aragon, "Randomized Search Trees").
 * At each stop it is opened, which takes out the tracks through that point, and closed round those that go on.
 */
final class SweepLine {
    private final SplittableRandom priorities = new SplittableRandom(0);
    private @Nullable Track root;
    private @Nullable Track lowerPart;
    private @Nullable Track upperPart;
    private @Nullable Track below;
    private @Nullable Track above;

    /** Returns a track for an edge of the map, along which these strands run. */
    Track track(List<Strand> strands, Strand longest, int edge) {
        return new Track(strands, longest, edge, priorities.nextInt());
    }

    /** Takes out the tracks through the point, and adds them to the list from bottom to top. */
    void open(ExactPoint point, List<Track> through) {
        below = null;
        above = null;
        lowerPart = null;
        upperPart = null;
        split(root, point, through);
    }

    /** Returns the nearest track below the open point. */
    @Nullable
    Track below() {
        return below;
    }

    /** Returns the nearest track above the open point. */
    @Nullable
    Track above() {
        return above;
    }

    /** Puts in the tracks that leave the open point, given from bottom to top. */
    void close(List<Track> leaving) {
        Track middle = null;
        for (Track track : leaving) {
            middle = join(middle, track);
        }
        root = join(join(lowerPart, middle), upperPart);
    }

    /** Leaves the tree's tracks below and above the point in the two parts. The depth is logarithmic. */
    private void split(@Nullable Track tree, ExactPoint point, List<Track> through) {
        if (tree == null) {
            lowerPart = null;
            upperPart = null;
            return;
        }
        int side = tree.longest.sideOf(point);
        if (side > 0) {
            below = tree;
            split(tree.higher, point, through);
            tree.higher = lowerPart;
            lowerPart = tree;
        } else if (side < 0) {
            above = tree;
            split(tree.lower, point, through);
            tree.lower = upperPart;
            upperPart = tree;
        } else {
            split(tree.lower, point, through);
            Track wholeLowerPart = lowerPart;
            through.add(tree);
            split(tree.higher, point, through);
            lowerPart = wholeLowerPart;
        }
    }

    private static @Nullable Track join(@Nullable Track low, @Nullable Track high) {
        if (low == null || high == null) {
            return low == null ? high : low;
        }
        if (low.priority > high.priority) {
            low.higher = join(low.higher, high);
            return low;
        }
        high.lower = join(low, high.lower);
        return high;
    }

    /** An edge of the map whose far end the sweep has not reached yet. */
    static final class Track {
        final List<Strand> strands;
        final Strand longest;
        final int edge;
        private final int priority;
        private @Nullable Track lower;
        private @Nullable Track higher;

        private Track(List<Strand> strands, Strand longest, int edge, int priority) {
            this.strands = strands;
            this.longest = longest;
            this.edge = edge;
            this.priority = priority;
        }
    }
}
