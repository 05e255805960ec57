package org.espalier.verify;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.espalier.control.Pace;

/** Work that another core may do while the caller does something else. */
final class Aside<T> {
    private static final long POLL_NANOS = 2_000_000;

    private final ForkJoinTask<T> task;

    Aside(Supplier<T> work) {
        task = ForkJoinTask.<T>adapt(work::get).fork();
    }

    /** Does the work if no core has taken it, and else waits. It polls, since only the caller hears of a cancel. */
    T result(Pace pace) {
        if (task.tryUnfork()) {
            return task.invoke();
        }
        while (!task.isDone()) {
            pace.poll();
            LockSupport.parkNanos(POLL_NANOS);
        }
        return task.join();
    }
}
