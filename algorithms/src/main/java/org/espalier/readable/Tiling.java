package org.espalier.readable;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;

/** Squares that cover a drawing, numbered row by row. What lies beyond them falls in those at the border. */
final class Tiling {
    private final Box area;
    private final double side;
    private final int columns;
    private final int rows;

    /** Makes about so many squares, and none with a shorter side than given. */
    Tiling(Box area, int count, double leastSide) {
        this.area = area;
        side = Math.max(
                leastSide,
                Math.max(
                        Math.sqrt(area.width() / count) * Math.sqrt(area.height()),
                        Math.max(area.width(), area.height()) / count));
        columns = Math.max(1, (int) Math.round(area.width() / side));
        rows = Math.max(1, (int) Math.round(area.height() / side));
    }

    int count() {
        return columns * rows;
    }

    double side() {
        return side;
    }

    /** Returns one of four colours, such that squares of one colour do not touch. */
    int colour(int tile) {
        return tile % columns % 2 + 2 * (tile / columns % 2);
    }

    /** Visits the squares within a margin of a box. */
    void forEachNear(Box box, double margin, IntConsumer visit) {
        for (int row = row(box.y() - margin); row <= row(box.bottom() + margin); row++) {
            for (int column = column(box.x() - margin); column <= column(box.right() + margin); column++) {
                visit.accept(row * columns + column);
            }
        }
    }

    /** Returns whether a box meets one of the chosen squares. */
    boolean meets(Box box, BitSet chosen) {
        for (int row = row(box.y()); row <= row(box.bottom()); row++) {
            for (int column = column(box.x()); column <= column(box.right()); column++) {
                if (chosen.get(row * columns + column)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - area.x()) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - area.y()) / side)));
    }

    /** Returns the bounds of an edge between placed nodes. */
    static Box boundsOf(Diagram diagram, int edge) {
        Edge chosen = diagram.edge(edge);
        Box from = diagram.node(chosen.source()).box();
        Box to = diagram.node(chosen.target()).box();
        double left = Math.min(from.x(), to.x());
        double top = Math.min(from.y(), to.y());
        double right = Math.max(from.right(), to.right());
        double bottom = Math.max(from.bottom(), to.bottom());
        for (Point bend : chosen.route().bends()) {
            left = Math.min(left, bend.x());
            top = Math.min(top, bend.y());
            right = Math.max(right, bend.x());
            bottom = Math.max(bottom, bend.y());
        }
        return new Box(left, top, right - left, bottom - top);
    }
}
