package org.espalier.model;

import java.math.BigDecimal;

/** A place or an offset with as many digits as it needs. Equal places are equal records. */
public record DecimalPoint(BigDecimal x, BigDecimal y) {
    public static final DecimalPoint ORIGIN = new DecimalPoint(BigDecimal.ZERO, BigDecimal.ZERO);

    public DecimalPoint {
        x = x.stripTrailingZeros();
        y = y.stripTrailingZeros();
    }

    /** Returns the decimals with which a point of doubles is written. */
    public static DecimalPoint of(Point point) {
        return new DecimalPoint(BigDecimal.valueOf(point.x()), BigDecimal.valueOf(point.y()));
    }

    /** Returns the exact centre of a box as it is written. */
    public static DecimalPoint centreOf(Box box) {
        BigDecimal half = new BigDecimal("0.5");
        return new DecimalPoint(
                BigDecimal.valueOf(box.x()).add(BigDecimal.valueOf(box.width()).multiply(half)),
                BigDecimal.valueOf(box.y()).add(BigDecimal.valueOf(box.height()).multiply(half)));
    }

    /** Returns the nearest point of doubles. */
    public Point rounded() {
        return new Point(x.doubleValue(), y.doubleValue());
    }
}
