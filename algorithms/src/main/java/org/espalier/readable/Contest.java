package org.espalier.readable;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the best of several drawings of one diagram: the one with the fewest forbidden crossings, then the cheapest. */
final class Contest {
    private @Nullable Stages winner;
    private double price = Double.POSITIVE_INFINITY;

    void enter(Stages entrant) {
        double asked = entrant.strictPrice();
        if (asked < price) {
            winner = entrant;
            price = asked;
        }
    }

    Optional<Stages> winner() {
        return Optional.ofNullable(winner);
    }
}
