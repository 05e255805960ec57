package org.espalier.verify;

import org.espalier.geometry.ExactPoint;
import org.espalier.model.Point;
import org.jspecify.annotations.Nullable;

/** The point where two segments pass through each other. Big integers are used only where intervals cannot answer. */
final class Passage {
    /** An interval this narrow, relative to the coordinates, is good enough to report. */
    private static final double SHARP = 0x1p-40;

    private final Segment one;
    private final Segment other;
    private final Interval x;
    private final Interval y;
    private @Nullable ExactPoint exact;

    /** Takes two segments that share one point, which is an end of neither. */
    Passage(Segment one, Segment other) {
        this.one = one;
        this.other = other;
        Vector start = Vector.of(one.low());
        Vector otherStart = Vector.of(other.low());
        Vector way = Vector.of(one.high()).minus(start);
        Vector otherWay = Vector.of(other.high()).minus(otherStart);
        Vector offset = otherStart.minus(start);
        Interval slant = way.cross(otherWay);
        // The steeper segment gives the sharper x, and the flatter one the sharper y.
        Vector point = Vector.along(one)
                .within(Vector.along(other))
                .within(start.plus(way, offset.cross(otherWay).over(slant)))
                .within(otherStart.plus(otherWay, offset.cross(way).over(slant)));
        x = point.x();
        y = point.y();
    }

    /** Compares it with a point, by x and then by y. */
    int compareTo(ExactPoint point) {
        // Rounding to the nearest double keeps order.
        if (point.x() < x.low()) {
            return 1;
        }
        if (point.x() > x.high() || point.compareTo(one.high()) >= 0 || point.compareTo(other.high()) >= 0) {
            return -1;
        }
        return exact().compareTo(point);
    }

    boolean isIn(Frame frame) {
        boolean apart = frame.high().x() < x.low()
                || frame.low().x() > x.high()
                || frame.high().y() < y.low()
                || frame.low().y() > y.high();
        return !apart && frame.contains(exact());
    }

    /** Returns it to about twelve digits. */
    Point place() {
        double size = Math.max(Math.abs(x.middle()), Math.abs(y.middle()));
        return Double.isFinite(size) && Math.max(x.width(), y.width()) <= SHARP * size
                ? new Point(x.middle(), y.middle())
                : new Point(exact().x(), exact().y());
    }

    ExactPoint exact() {
        if (exact == null) {
            exact = ExactPoint.intersection(one.low(), one.high(), other.low(), other.high());
        }
        return exact;
    }

    private record Vector(Interval x, Interval y) {
        static Vector of(ExactPoint point) {
            return new Vector(Interval.around(point.x()), Interval.around(point.y()));
        }

        static Vector along(Segment segment) {
            return new Vector(
                    Interval.spanning(segment.low().x(), segment.high().x()),
                    Interval.spanning(segment.low().y(), segment.high().y()));
        }

        Vector plus(Vector other, Interval factor) {
            return new Vector(x.plus(other.x.times(factor)), y.plus(other.y.times(factor)));
        }

        Vector minus(Vector other) {
            return new Vector(x.minus(other.x), y.minus(other.y));
        }

        Vector within(Vector other) {
            return new Vector(x.within(other.x), y.within(other.y));
        }

        Interval cross(Vector other) {
            return x.times(other.y).minus(y.times(other.x));
        }
    }
}
