package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Node;
import org.espalier.theorem.Decimals;

/** A fixed vertex location, with half the width and height of the box round it. */
record Pin(String name, DecimalPoint centre, BigDecimal halfWidth, BigDecimal halfHeight) {
    static Pin of(Node node) {
        return new Pin(
                node.name(),
                DecimalPoint.centreOf(node.box()),
                BigDecimal.valueOf(node.box().width()).multiply(Decimals.HALF),
                BigDecimal.valueOf(node.box().height()).multiply(Decimals.HALF));
    }

    Pin shrunk() {
        return new Pin(name, centre, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Returns the largest dot product of a direction with an offset from the centre into the box. */
    BigDecimal reach(DecimalPoint direction) {
        return halfWidth
                .multiply(direction.x().abs())
                .add(halfHeight.multiply(direction.y().abs()));
    }

    BigDecimal left() {
        return centre.x().subtract(halfWidth);
    }

    BigDecimal right() {
        return centre.x().add(halfWidth);
    }

    BigDecimal bottom() {
        return centre.y().subtract(halfHeight);
    }

    BigDecimal top() {
        return centre.y().add(halfHeight);
    }
}
