package org.espalier.control;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.espalier.model.Monitor;
import org.espalier.model.Options;

/**
 * The clock and the cancel switch of one run. Long loops call {@link #poll}; optional work asks {@link #inTime}. Any
 * thread may do both, but only the caller's reports progress.
 */
public final class Pace {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Monitor monitor;
    private final long start = System.nanoTime();
    private final long limitNanos;
    private final boolean limited;
    private final Thread caller = Thread.currentThread();
    private volatile boolean cancelled;
    private volatile boolean ranOut;

    public Pace(Options options) {
        monitor = options.monitor();
        limited = options.timeLimit().isPresent();
        limitNanos = options.timeLimit()
                .filter(limit -> limit.compareTo(FOREVER) < 0)
                .orElse(FOREVER)
                .toNanos();
    }

    /** Returns a pace with no limit that is never cancelled. */
    public static Pace unhurried() {
        return new Pace(Options.DEFAULT);
    }

    /** Throws if the caller has cancelled. Cheap enough for every turn of an outer loop. */
    public void poll() {
        // A monitor is promised to be asked from the caller's thread alone.
        if (Thread.currentThread().equals(caller) && monitor.isCancelled()) {
            cancelled = true;
        }
        if (cancelled) {
            throw new CancellationException("the layout was cancelled");
        }
    }

    /** Polls, and returns whether there is time left for optional work. */
    public boolean inTime() {
        poll();
        if (limited && !ranOut && System.nanoTime() - start >= limitNanos) {
            ranOut = true;
        }
        return !ranOut;
    }

    /** Returns the options for a further run that shares this one's time limit. */
    public Options withTimeLeft(Options options) {
        return limited ? options.withTimeLimit(timeLeft()) : options;
    }

    private Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, limitNanos - (System.nanoTime() - start)));
    }

    /** Returns whether the time limit has cut any work short. */
    public boolean ranOut() {
        return ranOut;
    }

    public void progress(String stage, double fraction) {
        poll();
        monitor.progress(stage, fraction);
    }
}
