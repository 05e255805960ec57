package org.espalier.verify;

import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;

/** A node's box with exact corners: low is the smallest x and y, high the largest. */
record Frame(ExactPoint low, ExactPoint high, ExactPoint highXLowY, ExactPoint lowXHighY, ExactPoint centre) {
    static Frame of(Box box) {
        ExactPoint low = ExactPoint.of(box.x(), box.y());
        return new Frame(
                low,
                low.plus(box.width(), box.height()),
                low.plus(box.width(), 0),
                low.plus(0, box.height()),
                low.plusHalf(box.width(), box.height()));
    }

    boolean isPoint() {
        return low.equals(high);
    }

    boolean contains(ExactPoint point) {
        return low.compareX(point) <= 0
                && point.compareX(high) <= 0
                && low.compareY(point) <= 0
                && point.compareY(high) <= 0;
    }

    boolean holds(Frame other) {
        return contains(other.low) && contains(other.high);
    }

    boolean overlaps(Frame other) {
        return (low.equals(other.low) && high.equals(other.high))
                || (low.compareX(other.high) < 0
                        && other.low.compareX(high) < 0
                        && low.compareY(other.high) < 0
                        && other.low.compareY(high) < 0);
    }

    /** Returns whether a segment meets the inside of the box, or the place of a point node. */
    boolean isPiercedBy(Segment segment) {
        ExactPoint a = segment.low();
        ExactPoint b = segment.high();
        if (isPoint()) {
            return a.compareTo(low) <= 0 && low.compareTo(b) <= 0 && segment.sideOf(low) == 0;
        }
        boolean rising = a.compareY(b) < 0;
        if (b.compareX(low) <= 0
                || a.compareX(high) >= 0
                || (rising ? b : a).compareY(low) <= 0
                || (rising ? a : b).compareY(high) >= 0) {
            return false;
        }
        return rising
                ? segment.sideOf(highXLowY) * segment.sideOf(lowXHighY) < 0
                : segment.sideOf(low) * segment.sideOf(high) < 0;
    }
}
