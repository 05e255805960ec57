package org.espalier.verify;

import java.util.List;

/**
 * The cells of a grid that some rectangles touch. A summed-area table tells in constant time whether another rectangle
 * touches one of them. A larger coordinate never falls into an earlier cell, so rectangles that meet share a cell.
 *
 * <p>The table is that of Crow, "Summed-Area Tables for Texture Mapping". Building it is linear in cells and rectangles.
 */
final class Footprint {
    private final Extent all = new Extent();
    private final int side;
    private final double scaleX;
    private final double scaleY;

    /** By corner of the grid, row by row: how many covered cells lie before it in both directions. */
    private final int[] covered;

    Footprint(List<Extent> rectangles, int side) {
        this.side = side;
        for (Extent rectangle : rectangles) {
            all.add(rectangle.minX, rectangle.minY);
            all.add(rectangle.maxX, rectangle.maxY);
        }
        scaleX = side / all.width();
        scaleY = side / all.height();
        int[] depths = new int[(side + 1) * (side + 1)];
        for (Extent rectangle : rectangles) {
            int left = column(rectangle.minX);
            int right = column(rectangle.maxX) + 1;
            int top = row(rectangle.minY);
            int bottom = row(rectangle.maxY) + 1;
            depths[at(left, top)]++;
            depths[at(right, top)]--;
            depths[at(left, bottom)]--;
            depths[at(right, bottom)]++;
        }
        accumulate(depths);
        covered = new int[depths.length];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                covered[at(x + 1, y + 1)] = Integer.signum(depths[at(x, y)]);
            }
        }
        accumulate(covered);
    }

    /** Returns false only if the rectangle meets none of the others. */
    boolean mayMeet(Extent rectangle) {
        if (all.misses(rectangle.minX, rectangle.minY, rectangle.maxX, rectangle.maxY)) {
            return false;
        }
        int left = column(rectangle.minX);
        int right = column(rectangle.maxX) + 1;
        int top = row(rectangle.minY);
        int bottom = row(rectangle.maxY) + 1;
        return covered[at(right, bottom)] + covered[at(left, top)]
                > covered[at(left, bottom)] + covered[at(right, top)];
    }

    private void accumulate(int[] table) {
        for (int y = 0; y <= side; y++) {
            int inRow = 0;
            for (int x = 0; x <= side; x++) {
                inRow += table[at(x, y)];
                table[at(x, y)] = y == 0 ? inRow : inRow + table[at(x, y - 1)];
            }
        }
    }

    private int column(double x) {
        return cell((x - all.minX) * scaleX);
    }

    private int row(double y) {
        return cell((y - all.minY) * scaleY);
    }

    /** A NaN comes only of a span that is zero or infinite, and belongs to the first cell. */
    private int cell(double scaled) {
        return Math.max(0, Math.min(side - 1, (int) scaled));
    }

    private int at(int x, int y) {
        return y * (side + 1) + x;
    }
}
