package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds things by their bounds, in a uniform grid whose outer cells reach to infinity. */
final class Buckets<T> {
    private final Rect area;
    private final Function<T, Rect> boundsOf;
    private final int side;
    private final double cellsPerUnit;
    private final List<List<T>> cells = new ArrayList<>();

    Buckets(Rect area, int expected, Function<T, Rect> boundsOf) {
        this.area = area;
        this.boundsOf = boundsOf;
        side = 4 + (int) (1.5 * Math.sqrt(expected));
        cellsPerUnit = side / Math.max(Math.max(area.size(0), area.size(1)), Float.MIN_NORMAL);
        for (int i = 0; i < side * side; i++) {
            cells.add(new ArrayList<>());
        }
    }

    void add(T item) {
        cellsOf(boundsOf.apply(item)).forEach(cell -> cell.add(item));
    }

    void remove(T item) {
        cellsOf(boundsOf.apply(item)).forEach(cell -> cell.remove(item));
    }

    /** Returns, once each, the things whose bounds meet a rectangle. */
    List<T> near(Rect window) {
        List<T> found = new ArrayList<>();
        int left = cell(0, window.left());
        int right = cell(0, window.right());
        int top = cell(1, window.top());
        int bottom = cell(1, window.bottom());
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                List<T> cell = cells.get(row * side + column);
                for (int i = 0; i < cell.size(); i++) {
                    Rect bounds = boundsOf.apply(cell.get(i));
                    if (bounds.meets(window)
                            && (column == left || column == cell(0, bounds.left()))
                            && (row == top || row == cell(1, bounds.top()))) {
                        found.add(cell.get(i));
                    }
                }
            }
        }
        return found;
    }

    private List<List<T>> cellsOf(Rect bounds) {
        List<List<T>> found = new ArrayList<>();
        for (int row = cell(1, bounds.top()); row <= cell(1, bounds.bottom()); row++) {
            for (int column = cell(0, bounds.left()); column <= cell(0, bounds.right()); column++) {
                found.add(cells.get(row * side + column));
            }
        }
        return found;
    }

    private int cell(int axis, double value) {
        return Math.max(0, Math.min(side - 1, (int) ((value - area.low(axis)) * cellsPerUnit)));
    }
}
