package org.espalier.restyle;

import org.espalier.control.Pace;

/** Counts work, so that polishing stops at the same point on every machine. */
final class Effort {
    private final Pace pace;
    private long left;

    Effort(Pace pace) {
        this.pace = pace;
    }

    /** Starts a stage that may do this much work. */
    void allow(long work) {
        left = work;
    }

    void spend(long work) {
        left -= work;
    }

    /** Polls, and returns whether the stage has work left. For stages that the time limit must not cut short. */
    boolean hasWork() {
        pace.poll();
        return left > 0;
    }

    boolean hasWorkAndTime() {
        return left > 0 && pace.inTime();
    }
}
