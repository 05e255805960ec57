package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/**
 * The synchronized covering of Schaefer's Theorem 9. The chains rise through the rows, and shift between two pins with
 * two bends. Where a row has several pins they turn right, pass them in the same way, and turn up again (the paper's
 * Figure 5). So a chain has fewer than 3n bends.
 *
 * <p>All chains have the same legs, vertical and horizontal by turns; the first and the last are vertical.
 */
final class OrthogonalCovering {
    /** For each leg, the x or the y at which each slot runs. */
    private final List<IntFunction<BigDecimal>> legs = new ArrayList<>();

    private final int[] legOf;
    private final List<Pin> pins;
    private final Book book;
    private final BigDecimal pitch;

    /** The pitch, from slot to slot, must go {@link #pitchesPerGap} times into the gap of the rows. */
    OrthogonalCovering(Rows rows, Book book, BigDecimal pitch) {
        this.pins = rows.pins();
        this.book = book;
        this.pitch = pitch;
        legOf = new int[pins.size()];
        for (int r = 0; r < rows.rows().size(); r++) {
            Rows.Row row = rows.rows().get(r);
            if (r > 0) {
                addShift(rows.rows().get(r - 1).top(), row.bottom());
            }
            if (row.vertices().size() == 1) {
                addPass(row.vertices().get(0));
            } else {
                addTraverse(row.vertices());
            }
        }
    }

    /** A gap holds the chains that shift in it, and on each side those that run along a row. */
    static long pitchesPerGap(Book book) {
        return 3L * book.width() + 6;
    }

    private void addTraverse(List<Integer> row) {
        BigDecimal left = pins.get(row.get(0)).left();
        BigDecimal right = pins.get(row.get(row.size() - 1)).right();
        legs.add(slot -> left.add(Decimals.times(pitch, slot - book.width() - 1L)));
        for (int i = 0; i < row.size(); i++) {
            if (i > 0) {
                addShift(pins.get(row.get(i - 1)).right(), pins.get(row.get(i)).left());
            }
            addPass(row.get(i));
        }
        legs.add(slot -> right.add(Decimals.times(pitch, slot + 2L)));
    }

    /** Adds the leg on which a pin lies in its own chain, and the foreign chains pass its box. */
    private void addPass(int vertex) {
        Pin pin = pins.get(vertex);
        Book.Run run = book.run(vertex);
        boolean vertical = isVertical(legs.size());
        BigDecimal reach = vertical ? pin.halfWidth() : pin.halfHeight();
        legOf[vertex] = legs.size();
        legs.add(slot -> {
            BigDecimal offset = Decimals.times(pitch, slot - run.anchor()).add(Decimals.times(reach, run.sideOf(slot)));
            return vertical ? pin.centre().x().add(offset) : pin.centre().y().subtract(offset);
        });
    }

    /** Adds the leg across a gap. Of the chains that shift to one side, the one furthest to that side turns first. */
    private void addShift(BigDecimal gapStart, BigDecimal gapEnd) {
        int leg = legs.size();
        BigDecimal middle = gapStart.add(gapEnd).multiply(Decimals.HALF);
        legs.add(slot -> {
            boolean grows = place(leg + 1, slot).compareTo(place(leg - 1, slot)) > 0;
            boolean towardsHigherSlots = grows != isVertical(leg);
            BigDecimal stagger = Decimals.times(pitch, slot - book.width() / 2);
            return towardsHigherSlots ? middle.subtract(stagger) : middle.add(stagger);
        });
    }

    static boolean isVertical(int leg) {
        return leg % 2 == 0;
    }

    int lastLeg() {
        return legs.size() - 1;
    }

    int legOf(int vertex) {
        return legOf[vertex];
    }

    /** Returns the x of a slot on a vertical leg, or its y on a horizontal one. */
    BigDecimal place(int leg, int slot) {
        return legs.get(leg).apply(slot);
    }

    /** Adds the bends of a slot's chain on the way from one leg to another. */
    void addBends(List<DecimalPoint> points, int slot, int fromLeg, int toLeg) {
        int way = Integer.signum(toLeg - fromLeg);
        for (int leg = fromLeg; leg != toLeg; leg += way) {
            BigDecimal here = place(leg, slot);
            BigDecimal next = place(leg + way, slot);
            points.add(isVertical(leg) ? new DecimalPoint(here, next) : new DecimalPoint(next, here));
        }
    }
}
