package org.espalier.render;

import java.util.BitSet;
import org.espalier.model.Box;
import org.espalier.model.Point;

/** A coarse raster of what is taken, to find room for labels. What lies outside the field counts as on its rim. */
public final class Cells {
    private final Box field;
    private final double side;
    private final int columns;
    private final BitSet taken = new BitSet();

    public Cells(Box field, double side) {
        this.field = field;
        this.side = side;
        columns = (int) (field.width() / side) + 1;
    }

    public void take(double left, double top, double right, double bottom) {
        for (int row = row(top); row <= row(bottom); row++) {
            taken.set(row * columns + column(left), row * columns + column(right) + 1);
        }
    }

    void take(Point point) {
        taken.set(row(point.y()) * columns + column(point.x()));
    }

    public boolean isFree(double left, double top, double right, double bottom) {
        for (int row = row(top); row <= row(bottom); row++) {
            int next = taken.nextSetBit(row * columns + column(left));
            if (next >= 0 && next <= row * columns + column(right)) {
                return false;
            }
        }
        return true;
    }

    int countTaken(Box box) {
        int count = 0;
        for (int row = row(box.y()); row <= row(box.bottom()); row++) {
            for (int column = column(box.x()); column <= column(box.right()); column++) {
                count += taken.get(row * columns + column) ? 1 : 0;
            }
        }
        return count;
    }

    private int row(double y) {
        return (int) (Math.max(0, Math.min(field.height(), y - field.y())) / side);
    }

    private int column(double x) {
        return (int) (Math.max(0, Math.min(field.width(), x - field.x())) / side);
    }
}
