package org.espalier.verify;

import java.util.SplittableRandom;
import org.espalier.geometry.ExactPoint;
import org.jspecify.annotations.Nullable;

/**
 * The segments that the sweep line meets, from the lowest up: a doubly linked skip list (Pugh, "Skip Lists"). Only the
 * search for a point compares coordinates, so following a polyline round a bend costs no search.
 */
final class Ladder {
    private static final int LEVELS = 16;

    /** Lies below the lowest rung and above the highest, which makes each level a ring. */
    private final Rung ground = new Rung(null, LEVELS);

    private final SplittableRandom heights = new SplittableRandom(1);

    /** Returns the highest rung that passes strictly below the point, or the ground. */
    Rung below(ExactPoint point) {
        Rung rung = ground;
        for (int level = LEVELS - 1; level >= 0; level--) {
            while (rung.up[level].passesBelow(point)) {
                rung = rung.up[level];
            }
        }
        return rung;
    }

    Rung insertAbove(Rung lower, Segment segment) {
        Rung rung = new Rung(segment, Math.min(LEVELS, 1 + Integer.numberOfTrailingZeros(heights.nextInt()) / 2));
        Rung before = lower;
        for (int level = 0; level < rung.up.length; level++) {
            while (before.up.length <= level) {
                before = before.down[level - 1];
            }
            rung.down[level] = before;
            rung.up[level] = before.up[level];
            before.up[level].down[level] = rung;
            before.up[level] = rung;
        }
        return rung;
    }

    /** A place in the order. */
    static final class Rung {
        /** Null for the ground. */
        @Nullable
        Segment segment;

        private final Rung[] up;
        private final Rung[] down;

        private Rung(@Nullable Segment segment, int height) {
            this.segment = segment;
            up = new Rung[height];
            down = new Rung[height];
            for (int level = 0; level < height; level++) {
                up[level] = this;
                down[level] = this;
            }
        }

        Rung above() {
            return up[0];
        }

        Rung below() {
            return down[0];
        }

        boolean passesThrough(ExactPoint point) {
            return segment != null && (segment.high().equals(point) || segment.sideOf(point) == 0);
        }

        private boolean passesBelow(ExactPoint point) {
            return segment != null && segment.sideOf(point) > 0;
        }

        void remove() {
            for (int level = 0; level < up.length; level++) {
                down[level].up[level] = up[level];
                up[level].down[level] = down[level];
            }
        }
    }
}
