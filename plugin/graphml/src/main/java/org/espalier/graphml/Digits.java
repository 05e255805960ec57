package org.espalier.graphml;

import java.math.BigDecimal;
import java.util.List;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** A coordinate on its way into a file: a double, or a decimal of which every digit counts. */
sealed interface Digits {
    String text();

    /** Returns whether a file's own spelling has this value, so that it can stay. */
    boolean isSpelledBy(String spelling);

    /** Any spelling will do that parses to this double. */
    record Rounded(double value) implements Digits {
        @Override
        public String text() {
            return Values.text(value);
        }

        @Override
        public boolean isSpelledBy(String spelling) {
            return Values.parse(spelling) == value;
        }
    }

    /** Written in full, with no exponent. */
    record Exact(BigDecimal value) implements Digits {
        @Override
        public String text() {
            return value.stripTrailingZeros().toPlainString();
        }

        @Override
        public boolean isSpelledBy(String spelling) {
            try {
                return Double.isFinite(Values.parse(spelling))
                        && new BigDecimal(spelling.strip()).compareTo(value) == 0;
            } catch (NumberFormatException e) {
                // Its exponent is beyond the range of an int.
                return false;
            }
        }
    }

    /** A place, an offset or a size. */
    record Pair(Digits x, Digits y) {
        static Pair of(Point point) {
            return new Pair(new Rounded(point.x()), new Rounded(point.y()));
        }

        static Pair of(DecimalPoint point) {
            return new Pair(new Exact(point.x()), new Exact(point.y()));
        }

        String text() {
            return x.text() + "," + y.text();
        }

        boolean isAt(Point point) {
            return x.isSpelledBy(Values.text(point.x())) && y.isSpelledBy(Values.text(point.y()));
        }
    }

    /** A box, by its top-left corner. */
    record Rect(Pair corner, Pair size) {
        static Rect of(Box box) {
            return new Rect(Pair.of(new Point(box.x(), box.y())), Pair.of(new Point(box.width(), box.height())));
        }

        /** Returns a box of the same size, with exactly this centre. */
        static Rect around(DecimalPoint centre, Box box) {
            DecimalPoint half = DecimalPoint.centreOf(new Box(0, 0, box.width(), box.height()));
            return new Rect(
                    Pair.of(new DecimalPoint(
                            centre.x().subtract(half.x()), centre.y().subtract(half.y()))),
                    Pair.of(DecimalPoint.of(new Point(box.width(), box.height()))));
        }
    }

    /** A route. */
    record Path(Pair sourcePort, List<Pair> bends, Pair targetPort) {
        static Path of(Route route) {
            return new Path(
                    Pair.of(route.sourcePort()),
                    route.bends().stream().map(Pair::of).toList(),
                    Pair.of(route.targetPort()));
        }

        static Path of(Route rounded, @Nullable DecimalRoute exact) {
            return exact == null
                    ? of(rounded)
                    : new Path(
                            Pair.of(exact.sourcePort()),
                            exact.bends().stream().map(Pair::of).toList(),
                            Pair.of(exact.targetPort()));
        }
    }
}
