package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * The line through one pin on which all chains bend.
 *
 * @param step from one slot to the next; the chains cross the line from its right to its left
 * @param run the slots of the pin's own edges
 * @param clearance steps left empty on both sides of that run, as room for the pin's box
 */
record BendLine(int vertex, DecimalPoint pin, DecimalPoint step, Book.Run run, long clearance) {
    /** Returns the number of steps from the pin to a slot. */
    long offset(int slot) {
        return slot - run.anchor() + run.sideOf(slot) * clearance;
    }

    DecimalPoint at(int slot) {
        return Decimals.moved(pin, step, BigDecimal.valueOf(offset(slot)));
    }

    /** Returns the point so many half steps along the line from the pin, and so many above the line. */
    DecimalPoint atHalfSteps(long along, long up) {
        DecimalPoint foot = Decimals.moved(pin, step, Decimals.times(Decimals.HALF, along));
        return Decimals.moved(foot, Decimals.leftOf(step), Decimals.times(Decimals.HALF, up));
    }
}
