package org.espalier.geometry;

import java.math.BigInteger;

/** The point (x / w, y / w) with w > 0, or the line with these three coefficients, in big integers. */
record Homogeneous(BigInteger x, BigInteger y, BigInteger w) {
    private static final int FRACTION_BITS = 52;
    private static final int LOWEST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

    static Homogeneous of(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point needs finite coordinates, not (" + x + ", " + y + ")");
        }
        int shift = Math.max(0, -Math.min(lowestBit(x), lowestBit(y)));
        return new Homogeneous(shifted(x, shift), shifted(y, shift), BigInteger.ONE.shiftLeft(shift));
    }

    static int orientation(Homogeneous a, Homogeneous b, Homogeneous c) {
        if (a.w.equals(b.w) && a.w.equals(c.w)) {
            return b.x.subtract(a.x)
                    .multiply(c.y.subtract(a.y))
                    .compareTo(b.y.subtract(a.y).multiply(c.x.subtract(a.x)));
        }
        Homogeneous line = a.cross(b);
        return line.x
                .multiply(c.x)
                .add(line.y.multiply(c.y))
                .add(line.w.multiply(c.w))
                .signum();
    }

    /** Returns the line through two points, or the common point of two lines, which is not yet {@link #reduced}. */
    Homogeneous cross(Homogeneous other) {
        return new Homogeneous(
                y.multiply(other.w).subtract(w.multiply(other.y)),
                w.multiply(other.x).subtract(x.multiply(other.w)),
                x.multiply(other.y).subtract(y.multiply(other.x)));
    }

    Homogeneous plus(Homogeneous other) {
        return new Homogeneous(
                        x.multiply(other.w).add(other.x.multiply(w)),
                        y.multiply(other.w).add(other.y.multiply(w)),
                        w.multiply(other.w))
                .reduced();
    }

    Homogeneous halved() {
        return new Homogeneous(x, y, w.shiftLeft(1));
    }

    /** Makes w positive and cancels powers of two. A full gcd would cost more than it saves. */
    Homogeneous reduced() {
        int twos = x.or(y).or(w).getLowestSetBit();
        Homogeneous small = new Homogeneous(x.shiftRight(twos), y.shiftRight(twos), w.shiftRight(twos));
        return w.signum() > 0 ? small : new Homogeneous(small.x.negate(), small.y.negate(), small.w.negate());
    }

    int compareX(Homogeneous other) {
        return w.equals(other.w) ? x.compareTo(other.x) : x.multiply(other.w).compareTo(other.x.multiply(w));
    }

    int compareY(Homogeneous other) {
        return w.equals(other.w) ? y.compareTo(other.y) : y.multiply(other.w).compareTo(other.y.multiply(w));
    }

    /** Returns the double nearest to a quotient with a positive denominator; a tie goes to the even one. */
    static double nearest(BigInteger numerator, BigInteger denominator) {
        if (numerator.signum() == 0) {
            return 0;
        }
        BigInteger size = numerator.abs();
        // The quotient gets 55 or 56 bits, in units of 2^unit; fewer only where the result is subnormal.
        int unit = Math.max(size.bitLength() - denominator.bitLength() - FRACTION_BITS - 3, LOWEST_EXPONENT - 2);
        BigInteger[] division = unit < 0
                ? size.shiftLeft(-unit).divideAndRemainder(denominator)
                : size.divideAndRemainder(denominator.shiftLeft(unit));
        long quotient = division[0].longValueExact() | division[1].signum();
        int dropped = Math.max(2, division[0].bitLength() - FRACTION_BITS - 1);
        long kept = (quotient + (1L << (dropped - 1)) - 1 + ((quotient >> dropped) & 1)) >> dropped;
        return numerator.signum() * Math.scalb((double) kept, unit + dropped);
    }

    /** Returns the exponent of the lowest bit that is set; 0 for zero. */
    private static int lowestBit(double value) {
        if (value == 0) {
            return 0;
        }
        int unit = Math.max(Math.getExponent(value) - FRACTION_BITS, LOWEST_EXPONENT);
        return unit + Long.numberOfTrailingZeros((long) Math.scalb(value, -unit));
    }

    private static BigInteger shifted(double value, int shift) {
        int lowest = lowestBit(value);
        return BigInteger.valueOf((long) Math.scalb(value, -lowest)).shiftLeft(lowest + shift);
    }
}
