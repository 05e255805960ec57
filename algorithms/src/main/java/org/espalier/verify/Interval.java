package org.espalier.verify;

/** Doubles that enclose a number. Arithmetic rounds outwards. A NaN stays, and makes every comparison false. */
record Interval(double low, double high) {
    /** Encloses the numbers from one to another, given the nearest doubles of these in any order. */
    static Interval spanning(double one, double other) {
        return new Interval(Math.nextDown(Math.min(one, other)), Math.nextUp(Math.max(one, other)));
    }

    static Interval around(double nearest) {
        return spanning(nearest, nearest);
    }

    Interval plus(Interval other) {
        return spanning(low + other.low, high + other.high);
    }

    Interval minus(Interval other) {
        return spanning(low - other.high, high - other.low);
    }

    Interval times(Interval other) {
        double a = low * other.low;
        double b = low * other.high;
        double c = high * other.low;
        double d = high * other.high;
        return spanning(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    Interval over(Interval other) {
        return other.low > 0 || other.high < 0
                ? times(spanning(1 / other.low, 1 / other.high))
                : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Cuts it down by another that encloses the same number. A NaN in the other is ignored. */
    Interval within(Interval other) {
        return new Interval(other.low > low ? other.low : low, other.high < high ? other.high : high);
    }

    double width() {
        return high - low;
    }

    double middle() {
        return low / 2 + high / 2;
    }
}
