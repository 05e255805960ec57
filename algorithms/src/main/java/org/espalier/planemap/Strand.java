package org.espalier.planemap;

import org.espalier.geometry.ExactPoint;

/** A labelled segment, from its smaller end to its larger. */
record Strand(ExactPoint from, ExactPoint to, int label) {
    /** Returns 1 if the point is above its line (on its left), -1 if below, 0 if on it. */
    int sideOf(ExactPoint point) {
        return ExactPoint.orientation(from, to, point);
    }
}
