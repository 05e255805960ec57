package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * Synchronized coverings that follow the chains of Lemma 10 closely: Schaefer's Theorem 11. The bend-line of a pin about
 * halves the angle of the chain there, and only a short piece of it is used. It takes quadratic time.
 */
final class ShortCovering {
    /** Slots reach up to √2 pitches each from two sides of a gap, and a sharp turn needs more room still. */
    private static final int PITCHES_PER_SLOT = 8;

    private static final BigDecimal ROOM_FOR_ONE_PIN = BigDecimal.valueOf(400);

    private ShortCovering() {}

    /** Returns a pitch at which the coverings keep clear of each other, and of their own other stretches. */
    static BigDecimal pitch(List<DecimalPoint> points, List<List<Integer>> chains, Book book, Pace pace) {
        BigDecimal room =
                points.size() == 1 ? ROOM_FOR_ONE_PIN : Decimals.norm(Decimals.minus(points.get(0), points.get(1)));
        for (List<Integer> chain : chains) {
            for (int i = 0; i < chain.size(); i++) {
                pace.poll();
                int from = chain.get(i);
                int to = chain.get(Math.min(i + 1, chain.size() - 1));
                for (int v = 0; v < points.size(); v++) {
                    if (v != from) {
                        DecimalPoint end = points.get(v == to ? from : to);
                        room = room.min(roughDistance(points.get(v), points.get(from), end));
                    }
                }
            }
        }
        return Decimals.roundShare(room, BigDecimal.valueOf((long) PITCHES_PER_SLOT * book.width()));
    }

    /** Returns the distance from a point to a segment, to within a factor of √2. */
    private static BigDecimal roughDistance(DecimalPoint point, DecimalPoint from, DecimalPoint to) {
        DecimalPoint way = Decimals.minus(to, from);
        DecimalPoint fromStart = Decimals.minus(point, from);
        DecimalPoint fromEnd = Decimals.minus(point, to);
        if (Decimals.dot(way, fromStart).signum() > 0
                && Decimals.dot(way, fromEnd).signum() < 0) {
            return Decimals.cross(way, fromStart).abs().divide(Decimals.norm(way), MathContext.DECIMAL32);
        }
        return Decimals.norm(fromStart).min(Decimals.norm(fromEnd));
    }

    static List<BendLine> along(List<DecimalPoint> points, List<Integer> chain, Book book, BigDecimal pitch) {
        List<DecimalPoint> ways = new ArrayList<>();
        for (int i = 1; i < chain.size(); i++) {
            ways.add(Decimals.minus(points.get(chain.get(i)), points.get(chain.get(i - 1))));
        }
        if (ways.isEmpty()) {
            ways.add(Decimals.point(0, 1));
        }
        List<BendLine> lines = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            int vertex = chain.get(i);
            DecimalPoint across = across(ways.get(Math.max(0, i - 1)), ways.get(Math.min(i, ways.size() - 1)));
            lines.add(new BendLine(vertex, points.get(vertex), Decimals.times(across, pitch), book.run(vertex), 0));
        }
        return lines;
    }

    /** Returns a direction of about unit length and few digits that points well to the right of both ways. */
    private static DecimalPoint across(DecimalPoint in, DecimalPoint out) {
        DecimalPoint scaledIn = Decimals.times(in, Decimals.norm(out));
        DecimalPoint exact = Decimals.dot(in, out).signum() >= 0
                ? Decimals.rightOf(Decimals.moved(scaledIn, out, Decimals.norm(in)))
                : Decimals.times(
                        Decimals.moved(scaledIn, out, Decimals.norm(in).negate()),
                        BigDecimal.valueOf(Decimals.cross(in, out).signum()));
        BigDecimal norm = Decimals.norm(exact);
        for (int digits = 1; ; digits++) {
            DecimalPoint rounded = new DecimalPoint(
                    exact.x().divide(norm, digits, RoundingMode.HALF_EVEN),
                    exact.y().divide(norm, digits, RoundingMode.HALF_EVEN));
            if (keepsHalfTheAngle(rounded, exact, in) && keepsHalfTheAngle(rounded, exact, out)) {
                return rounded;
            }
        }
    }

    private static boolean keepsHalfTheAngle(DecimalPoint rounded, DecimalPoint exact, DecimalPoint way) {
        BigDecimal kept = Decimals.cross(rounded, way).multiply(Decimals.norm(exact));
        return kept.compareTo(Decimals.cross(exact, way).multiply(Decimals.HALF)) >= 0;
    }

    /** Returns whether the slots of each line lie wholly on the proper side of its neighbours, so that none cross. */
    static boolean isOrderly(List<BendLine> lines, Book book) {
        for (int i = 1; i < lines.size(); i++) {
            for (int slot : new int[] {0, book.width() - 1}) {
                if (side(lines.get(i - 1), lines.get(i).at(slot)) <= 0
                        || side(lines.get(i), lines.get(i - 1).at(slot)) >= 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int side(BendLine line, DecimalPoint point) {
        return Decimals.cross(line.step(), Decimals.minus(point, line.pin())).signum();
    }
}
