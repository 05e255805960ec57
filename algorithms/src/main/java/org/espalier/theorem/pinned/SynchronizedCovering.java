package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Disjoint polygonal chains, one through each pin, that bend only on parallel lines through the pins: Schaefer's
 * Lemma 5. A chain keeps its slot on every line, and each line's slots are shifted until its pin lies in its own chain.
 * The chains are in the same order on all lines, so none meets another. It takes linear time.
 */
final class SynchronizedCovering {
    /** Chains can pass between two boxes if each covers less than half the way to the other's line. */
    static final double MOST_BOX_SHARE = 0.48;

    private static final BigDecimal LEAST_ROOM = BigDecimal.valueOf(100);

    private SynchronizedCovering() {}

    /** Returns the lines from the bottom up, with slots on neighbouring grid points: Corollary 8. */
    static List<BendLine> onGrid(List<Pin> pins, Slope slope, Book book) {
        return lines(pins, slope, book, slope.direction(), 0);
    }

    /** Returns the lines from the bottom up, with the chains spread about as wide as the pins are. */
    static List<BendLine> roomy(List<Pin> pins, Slope slope, Book book) {
        BigDecimal span = span(pins);
        BigDecimal pitch = Decimals.roundShare(
                span.max(LEAST_ROOM), Decimals.times(Decimals.norm(slope.direction()), book.width()));
        DecimalPoint step = Decimals.times(slope.direction(), pitch);
        return lines(pins, slope, book, step, clearance(pins, slope.boxShare(pins), span, step, book.width()));
    }

    /** Returns the longer side of the smallest upright rectangle round the centres. */
    static BigDecimal span(List<Pin> pins) {
        return range(pins.stream().map(pin -> pin.centre().x()).toList())
                .max(range(pins.stream().map(pin -> pin.centre().y()).toList()));
    }

    private static BigDecimal range(List<BigDecimal> values) {
        return values.stream()
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .subtract(values.stream().min(Comparator.naturalOrder()).orElseThrow());
    }

    /**
     * Returns how many steps from a pin the foreign chains must bend to miss its box, or 0 if the lines are too close for
     * that. A chain drifts by at most the span, the slots and two clearances from line to line, and by the given share
     * of this while it is level with the box.
     */
    private static long clearance(List<Pin> pins, double share, BigDecimal span, DecimalPoint step, int slots) {
        double size = pins.stream()
                .mapToDouble(pin -> pin.halfWidth().add(pin.halfHeight()).doubleValue())
                .max()
                .orElseThrow();
        if (size == 0 || share >= MOST_BOX_SHARE) {
            return 0;
        }
        double length = Decimals.distance(step, DecimalPoint.ORIGIN);
        double drift = Math.sqrt(2) * span.doubleValue() / length + slots;
        return (int) Math.ceil((2 * size / length + share * drift) / (1 - 2 * share));
    }

    private static List<BendLine> lines(List<Pin> pins, Slope slope, Book book, DecimalPoint step, long clearance) {
        return slope.order().stream()
                .map(v -> new BendLine(v, pins.get(v).centre(), step, book.run(v), clearance))
                .toList();
    }
}
