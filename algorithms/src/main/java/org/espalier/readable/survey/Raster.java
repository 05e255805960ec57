package org.espalier.readable.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;

/**
 * A square lattice over a region, whose links cost what an edge would pay along them: their length, and a toll for each
 * segment that they cross and each box that they enter. A path's crossings are counted exactly, however coarse the
 * lattice is. State 2p stands for point p reached along a row, and 2p + 1 along a column; link 2p leads to the next point
 * of the row, and 2p + 1 to that of the column.
 */
final class Raster {
    private static final int MOST_POINTS = 24_000;
    /** Keeps the lattice off the round coordinates at which people draw. */
    private static final double OFFSET = 0.381966;

    private static final float BEND = 0.8f;
    private static final float BOX = 1000;
    /** The toll for running beside a segment, for each unit of length. */
    private static final float BESIDE = 3;

    private final double left;
    private final double top;
    private final double step;
    private final int columns;
    private final int rows;
    private final float stride;
    private final float[] links;
    private final float[] points;
    private final float[] prices;
    private final int[] previous;
    private final LongHeap queue = new LongHeap();

    Raster(Box region, Spacing spacing) {
        step = Math.max(
                Math.max(spacing.gap(), Math.sqrt(region.width() / MOST_POINTS) * Math.sqrt(region.height())),
                4 * Math.max(region.width(), region.height()) / MOST_POINTS);
        left = region.x() - OFFSET * step;
        top = region.y() - OFFSET * step;
        columns = (int) (region.width() / step) + 2;
        rows = (int) (region.height() / step) + 2;
        stride = (float) (step / spacing.unit());
        points = new float[columns * rows];
        links = new float[2 * points.length];
        prices = new float[links.length];
        previous = new int[links.length];
    }

    int size() {
        return points.length;
    }

    Point place(int point) {
        return new Point(left + point % columns * step, top + Math.floorDiv(point, columns) * step);
    }

    void clear() {
        Arrays.fill(points, 0);
        Arrays.fill(links, stride);
    }

    /** Adds the toll for a segment, and returns the work of that. */
    int addSegment(Segment s, float toll, double gap) {
        double ax = (s.ax - left) / step;
        double ay = (s.ay - top) / step;
        double bx = (s.bx - left) / step;
        double by = (s.by - top) / step;
        double near = Math.min(0.5, 0.6 * gap / step);
        return cross(ay, ax, by, bx, true, toll, near) + cross(ax, ay, bx, by, false, toll, near);
    }

    /** Finds where a segment crosses the rows, or the columns; u is the coordinate that numbers them. */
    private int cross(double au, double av, double bu, double bv, boolean ofRows, float toll, double near) {
        int first = (int) Math.max(0, Math.floor(Math.min(au, bu)) + 1);
        int last = (int) Math.min((ofRows ? rows : columns) - 1, Math.floor(Math.max(au, bu)));
        for (int line = first; line <= last; line++) {
            double v = av + (line - au) * (bv - av) / (bu - au);
            if (v >= 0 && v < (ofRows ? columns : rows) - 1) {
                int point = ofRows ? line * columns + (int) v : ((int) v) * columns + line;
                links[2 * point + (ofRows ? 0 : 1)] += toll;
                if (v % 1 < near || v % 1 > 1 - near) {
                    int beside = v % 1 < near ? point : point + (ofRows ? 1 : columns);
                    points[beside] = Math.max(points[beside], BESIDE * stride);
                }
            }
        }
        return Math.max(1, last - first);
    }

    /** Bars the links that meet a box. */
    void addBox(Box box) {
        double fromX = (box.x() - left) / step;
        double toX = (box.right() - left) / step;
        double fromY = (box.y() - top) / step;
        double toY = (box.bottom() - top) / step;
        for (int row = (int) Math.max(0, fromY); row <= Math.min(rows - 1, toY); row++) {
            for (int column = (int) Math.max(0, fromX); column <= Math.min(columns - 1, toX); column++) {
                links[2 * (row * columns + column)] += row >= fromY ? BOX : 0;
                links[2 * (row * columns + column) + 1] += column >= fromX ? BOX : 0;
            }
        }
    }

    /** Returns the points in a box or, if it is too small for that, round it. */
    int[] pointsAt(Box box) {
        int[] across = range(box.x() - left, box.right() - left, columns);
        int[] down = range(box.y() - top, box.bottom() - top, rows);
        return IntStream.rangeClosed(down[0], down[1])
                .flatMap(row -> IntStream.rangeClosed(row * columns + across[0], row * columns + across[1]))
                .toArray();
    }

    private int[] range(double from, double to, int count) {
        double first = Math.ceil(from / step);
        double last = Math.floor(to / step);
        return new int[] {
            (int) Shapes.clamp(Math.min(first, last), 0, count - 1),
            (int) Shapes.clamp(Math.max(first, last), 0, count - 1)
        };
    }

    /**
     * Dijkstra's algorithm from the starts, until a goal is reached or the price passes the bound.
     *
     * @return the state of the goal, or -1
     */
    int flood(int[] starts, int[] goals, double bound) {
        Arrays.fill(prices, Float.POSITIVE_INFINITY);
        queue.clear();
        for (int start : starts) {
            reach(2 * start, -1, 0);
            reach(2 * start + 1, -1, 0);
        }
        BitSet wanted = new BitSet();
        Arrays.stream(goals).forEach(wanted::set);
        while (!queue.isEmpty()) {
            long entry = queue.pop();
            int state = (int) entry;
            float price = Float.intBitsToFloat((int) (entry >>> Integer.SIZE));
            if (price > bound || wanted.get(state / 2)) {
                return price > bound ? -1 : state;
            }
            if (price == prices[state]) {
                spread(state, price);
            }
        }
        return -1;
    }

    private void spread(int state, float price) {
        int point = state / 2;
        boolean inRow = state % 2 == 0;
        int place = inRow ? point % columns : point / columns;
        int next = inRow ? 2 : 2 * columns;
        if (place > 0) {
            reach(state - next, state, price + links[state - next] + points[point]);
        }
        if (place + 1 < (inRow ? columns : rows)) {
            reach(state + next, state, price + links[state] + points[point]);
        }
        reach(state ^ 1, state, price + BEND);
    }

    private void reach(int state, int from, float price) {
        if (price < prices[state]) {
            prices[state] = price;
            previous[state] = from;
            // The bits of a positive float are in the order of its value.
            queue.push((long) Float.floatToIntBits(price) << Integer.SIZE | state);
        }
    }

    /** Returns the price at which the last flood reached a point. */
    float priceAt(int point) {
        return Math.min(prices[2 * point], prices[2 * point + 1]);
    }

    /** Returns the start, the corners and the end of the last flood's path to a state. */
    List<Point> pathTo(int goal) {
        List<Point> corners = new ArrayList<>(List.of(place(goal / 2)));
        for (int state = goal; state >= 0; state = previous[state]) {
            if (previous[state] < 0 || previous[state] == (state ^ 1)) {
                corners.add(place(state / 2));
            }
        }
        Collections.reverse(corners);
        return corners;
    }
}
