package org.espalier.verify;

import java.util.List;
import org.espalier.geometry.ExactPoint;

/** The piece of an edge from its point number {@code step} to the next, with its two distinct ends in order. */
record Segment(int edge, int step, ExactPoint low, ExactPoint high) {
    static Segment of(int edge, int step, ExactPoint a, ExactPoint b) {
        return a.compareTo(b) < 0 ? new Segment(edge, step, a, b) : new Segment(edge, step, b, a);
    }

    /** Returns whether the two follow each other on one edge. */
    boolean adjoins(Segment other) {
        return edge == other.edge && Math.abs(step - other.step) == 1;
    }

    int sideOf(ExactPoint point) {
        return ExactPoint.orientation(low, high, point);
    }

    /** Returns {@link #shared} for two that are known to hold the point. */
    List<ExactPoint> sharedAt(Segment other, ExactPoint point) {
        return sideOf(other.low) == 0 && sideOf(other.high) == 0 ? shared(other) : List.of(point);
    }

    /** Returns what it shares with another: nothing, one point, or the two ends of a stretch in order. */
    List<ExactPoint> shared(Segment other) {
        int lowSide = sideOf(other.low);
        int highSide = sideOf(other.high);
        if (lowSide == 0 && highSide == 0) {
            ExactPoint from = low.compareTo(other.low) > 0 ? low : other.low;
            ExactPoint to = high.compareTo(other.high) < 0 ? high : other.high;
            int order = from.compareTo(to);
            return order > 0 ? List.of() : order == 0 ? List.of(from) : List.of(from, to);
        }
        if (lowSide == highSide) {
            return List.of();
        }
        int ownLowSide = other.sideOf(low);
        int ownHighSide = other.sideOf(high);
        if (ownLowSide == ownHighSide) {
            return List.of();
        }
        if (lowSide == 0 || highSide == 0) {
            return List.of(lowSide == 0 ? other.low : other.high);
        }
        if (ownLowSide == 0 || ownHighSide == 0) {
            return List.of(ownLowSide == 0 ? low : high);
        }
        return List.of(ExactPoint.intersection(low, high, other.low, other.high));
    }
}
