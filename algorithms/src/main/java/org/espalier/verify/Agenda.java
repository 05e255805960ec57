package org.espalier.verify;

import java.util.List;
import org.espalier.geometry.ExactPoint;
import org.jspecify.annotations.Nullable;

/** The neighbours in a sweep that will change places, filed under the first stop after their crossing. */
final class Agenda {
    private final List<ExactPoint> stops;
    private final @Nullable Swap[] latest;

    /** Two neighbours, and the swap that was filed under the same stop before them. */
    record Swap(Segment lower, Segment upper, @Nullable Swap earlier) {}

    /** Takes the stops in ascending order. They may repeat, and all ends of segments are among them. */
    Agenda(List<ExactPoint> stops) {
        this.stops = stops;
        latest = new Swap[stops.size()];
    }

    /** Files two that cross after all stops before the given one, unless they do so at a stop. */
    void add(Segment lower, Segment upper, int nextStop) {
        Passage passage = new Passage(lower, upper);
        int from = nextStop;
        int to = stops.size() - 1;
        // Most crossings are near, so the search starts with short strides.
        long stride = 1;
        while (from < to) {
            int probe = (int) Math.min(from + stride - 1, (from + to) >>> 1);
            int order = passage.compareTo(stops.get(probe));
            if (order == 0) {
                return;
            }
            if (order > 0) {
                from = probe + 1;
            } else {
                to = probe;
            }
            stride *= 2;
        }
        latest[from] = new Swap(lower, upper, latest[from]);
    }

    /** Takes out one of the swaps that are due before a stop; null if there is none. */
    @Nullable
    Swap take(int stop) {
        Swap swap = latest[stop];
        latest[stop] = swap == null ? null : swap.earlier();
        return swap;
    }
}
