package org.espalier.planarise;

import java.util.Random;
import org.espalier.control.Pace;

/** What one search may spend, counted in darts visited so that results repeat, and its seeded generator. */
final class Work {
    private static final long SEED = 1;

    private final Random random = new Random(SEED);
    private final Pace pace;
    private final long allowed;
    private long spent;

    Work(long allowed, Pace pace) {
        this.allowed = allowed;
        this.pace = pace;
    }

    Pace pace() {
        return pace;
    }

    void spend(long darts) {
        pace.poll();
        spent += darts;
    }

    long spent() {
        return spent;
    }

    boolean remains() {
        return spent < allowed && pace.inTime();
    }

    boolean mostRemains() {
        return 2 * spent < allowed && pace.inTime();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Shuffles the array itself. */
    int[] shuffled(int[] items) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = below(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
        return items;
    }
}
