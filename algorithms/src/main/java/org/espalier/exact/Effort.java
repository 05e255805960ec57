package org.espalier.exact;

import org.espalier.control.Pace;

/** Counts the work of a search, and ends it on cancel, at the time limit or at a fixed count. */
public final class Effort {
    /** Ends a search without an answer. Whatever it was working on must be thrown away. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super("the search ran out of time, work or room");
        }
    }

    private final Pace pace;
    private long left;

    /** Allows so many steps. A step is about one look at an array. */
    public Effort(long steps, Pace pace) {
        this.pace = pace;
        left = steps;
    }

    /** Returns an effort that only cancelling and the time limit end. */
    public static Effort unbounded(Pace pace) {
        return new Effort(Long.MAX_VALUE, pace);
    }

    public Pace pace() {
        return pace;
    }

    /**
     * Polls, and books the steps.
     *
     * @throws Exhausted if the time or the steps are used up
     */
    public void spend(long steps) {
        left -= steps;
        if (!pace.inTime() || left < 0) {
            throw new Exhausted();
        }
    }
}
