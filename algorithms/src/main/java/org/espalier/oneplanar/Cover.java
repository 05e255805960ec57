package org.espalier.oneplanar;

import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;

/** What boxes hide of the fixed edges. */
final class Cover {
    private Cover() {}

    static boolean holds(Box box, ExactPoint point) {
        return spans(ExactPoint.of(box.x(), box.y()), ExactPoint.of(box.right(), box.bottom()), point, point);
    }

    /** Returns whether two closed boxes together hold a whole segment. */
    static boolean hides(Box one, Box other, ExactPoint a, ExactPoint b) {
        if (!holds(one, a)) {
            return holds(other, a) && hides(other, one, a, b);
        }
        if (holds(one, b)) {
            return true;
        }
        ExactPoint low = ExactPoint.of(Math.max(one.x(), other.x()), Math.max(one.y(), other.y()));
        ExactPoint high = ExactPoint.of(Math.min(one.right(), other.right()), Math.min(one.bottom(), other.bottom()));
        if (!holds(other, b) || low.compareX(high) > 0 || low.compareY(high) > 0 || !spans(low, high, a, b)) {
            return false;
        }
        int sides = ExactPoint.orientation(a, b, low)
                + ExactPoint.orientation(a, b, high)
                + ExactPoint.orientation(a, b, ExactPoint.of(low.x(), high.y()))
                + ExactPoint.orientation(a, b, ExactPoint.of(high.x(), low.y()));
        return Math.abs(sides) < 4;
    }

    /** Returns whether the rectangle from low to high meets the one that a and b span. */
    private static boolean spans(ExactPoint low, ExactPoint high, ExactPoint a, ExactPoint b) {
        return (a.compareX(low) >= 0 || b.compareX(low) >= 0)
                && (a.compareX(high) <= 0 || b.compareX(high) <= 0)
                && (a.compareY(low) >= 0 || b.compareY(low) >= 0)
                && (a.compareY(high) <= 0 || b.compareY(high) <= 0);
    }
}
