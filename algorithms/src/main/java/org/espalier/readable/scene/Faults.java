package org.espalier.readable.scene;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Box;

/** What a {@link Pricer} has met since this was last cleared. */
public final class Faults {
    /** The segments that were crossed or run along. */
    public final List<Segment> crossed = new ArrayList<>();
    /** The segments that were passed too closely. */
    public final List<Segment> grazed = new ArrayList<>();
    /** The nodes that were hit or passed too closely. */
    public final List<Integer> nodes = new ArrayList<>();
    /** The labels that were passed through. They are no fault, but a route may try to go round them. */
    public final List<Box> labels = new ArrayList<>();

    int hits;
    int breaches;
    boolean misplaced;

    public void clear() {
        crossed.clear();
        grazed.clear();
        nodes.clear();
        labels.clear();
        hits = 0;
        breaches = 0;
        misplaced = false;
    }

    public boolean isEmpty() {
        return crossed.isEmpty() && grazed.isEmpty() && nodes.isEmpty() && !isMisplaced() && hits == 0;
    }

    /** Returns whether there was a crossing that the rule forbids. */
    public boolean hasBreach() {
        return breaches > 0;
    }

    public boolean hasHit() {
        return hits > 0;
    }

    /** Returns whether a box overlapped another or was on the wrong side of a group's frame. */
    public boolean isMisplaced() {
        return misplaced;
    }
}
