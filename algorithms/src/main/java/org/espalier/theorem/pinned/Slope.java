package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * A direction for parallel bend-lines, such that no line holds two pins: Schaefer's Lemma 5, and the remark after
 * Corollary 8. The pins rule out fewer than n² directions, so one with whole coordinates of size O(n) is left. Each try
 * takes linear time at most.
 *
 * @param order the pins from the lowest line to the highest
 */
record Slope(DecimalPoint direction, List<Integer> order) {
    private static final int CHOICES = 12;
    private static final double GAP_TOLERANCE = 4;

    /** Returns the horizontal if it will do, and else the shortest direction with whole coordinates that does. */
    static Slope simplest(List<Pin> pins, Pace pace) {
        return simplest(pins, 1, pace).get(0);
    }

    /** Returns a simple direction whose lines do not come much closer together than those of the next few. */
    static Slope roomy(List<Pin> pins, Pace pace) {
        List<Slope> slopes = simplest(pins, CHOICES, pace);
        double widest =
                slopes.stream().mapToDouble(slope -> slope.gap(pins)).max().orElseThrow();
        return Stream.concat(
                        slopes.stream().filter(slope -> slope.boxShare(pins) < SynchronizedCovering.MOST_BOX_SHARE),
                        slopes.stream().filter(slope -> slope.gap(pins) >= widest / GAP_TOLERANCE))
                .findFirst()
                .orElse(slopes.get(0));
    }

    private static List<Slope> simplest(List<Pin> pins, int count, Pace pace) {
        List<Slope> slopes = new ArrayList<>();
        for (int size = 1; slopes.size() < count; size++) {
            for (DecimalPoint direction : directionsOfSize(size)) {
                pace.poll();
                Set<BigDecimal> levels = new HashSet<>();
                if (slopes.size() < count
                        && pins.stream()
                                .allMatch(
                                        pin -> levels.add(level(direction, pin).stripTrailingZeros()))) {
                    List<Integer> order = IntStream.range(0, pins.size())
                            .boxed()
                            .sorted(Comparator.comparing(v -> level(direction, pins.get(v))))
                            .toList();
                    slopes.add(new Slope(direction, order));
                }
            }
        }
        return slopes;
    }

    private static List<DecimalPoint> directionsOfSize(int size) {
        return IntStream.rangeClosed(0, size)
                .filter(rise ->
                        BigInteger.valueOf(rise).gcd(BigInteger.valueOf(size)).equals(BigInteger.ONE))
                .boxed()
                .flatMap(rise -> Stream.of(
                        Decimals.point(size, rise),
                        Decimals.point(rise, size),
                        Decimals.point(size, -rise),
                        Decimals.point(-rise, size)))
                .distinct()
                .toList();
    }

    private static BigDecimal level(DecimalPoint direction, Pin pin) {
        return Decimals.cross(direction, pin.centre());
    }

    boolean isHorizontal() {
        return direction.y().signum() == 0;
    }

    /** Returns the largest share of the way from one line to the next that a box on either covers. */
    double boxShare(List<Pin> pins) {
        DecimalPoint across = Decimals.leftOf(direction);
        double share = 0;
        for (int i = 1; i < order.size(); i++) {
            BigDecimal reach = pins.get(order.get(i - 1))
                    .reach(across)
                    .max(pins.get(order.get(i)).reach(across));
            share = Math.max(share, reach.doubleValue() / rise(pins, i));
        }
        return share;
    }

    private double gap(List<Pin> pins) {
        double least = IntStream.range(1, order.size())
                .mapToDouble(i -> rise(pins, i))
                .min()
                .orElse(0);
        return least / Decimals.distance(direction, DecimalPoint.ORIGIN);
    }

    private double rise(List<Pin> pins, int line) {
        return level(direction, pins.get(order.get(line)))
                .subtract(level(direction, pins.get(order.get(line - 1))))
                .doubleValue();
    }
}
