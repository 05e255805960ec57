package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Waits for what other threads bring about. */
final class Patience {
    private static final Duration LIMIT = Duration.ofSeconds(60);
    /** The JDK starts these once for all who use windows, timers or processes. */
    private static final String JDK_THREADS =
            "AWT-.*|Java2D .*|TimerQueue|process reaper.*|Swing-Shell|Attach Listener";

    private Patience() {}

    /** Repeats an assertion until it holds. */
    static void eventually(Assertion assertion) throws Exception {
        Instant end = Instant.now().plus(LIMIT);
        while (true) {
            try {
                assertion.check();
                return;
            } catch (AssertionError e) {
                if (Instant.now().isAfter(end)) {
                    throw e;
                }
                Thread.sleep(20);
            }
        }
    }

    static Set<Thread> threads() {
        return Thread.getAllStackTraces().keySet();
    }

    static void assertNoThreadBeyond(Set<Thread> before) throws Exception {
        eventually(() -> {
            List<String> added = threads().stream()
                    .filter(thread -> !before.contains(thread))
                    .map(Thread::getName)
                    .filter(name -> !name.matches(JDK_THREADS))
                    .toList();
            assertThat(added).as("threads left behind").isEmpty();
        });
    }

    interface Assertion {
        void check() throws Exception;
    }
}
