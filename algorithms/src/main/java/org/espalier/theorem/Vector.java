package org.espalier.theorem;

import org.espalier.model.DecimalPoint;

/** An exact point or direction. */
public record Vector(Rational x, Rational y) {
    public static Vector of(DecimalPoint point) {
        return new Vector(Rational.of(point.x()), Rational.of(point.y()));
    }

    public Vector plus(Vector other) {
        return new Vector(x.plus(other.x), y.plus(other.y));
    }

    public Vector minus(Vector other) {
        return new Vector(x.minus(other.x), y.minus(other.y));
    }

    public Vector times(Rational factor) {
        return new Vector(x.times(factor), y.times(factor));
    }

    public Rational dot(Vector other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    /** Returns the cross product: positive if the other points to the left of this. */
    public Rational cross(Vector other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    /** Returns it rounded to so many digits after the point. */
    public DecimalPoint toDecimal(int digits) {
        return new DecimalPoint(x.toDecimal(digits), y.toDecimal(digits));
    }
}
