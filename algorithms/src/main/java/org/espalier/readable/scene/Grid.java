package org.espalier.readable.scene;

import java.util.Arrays;
import org.espalier.model.Box;

/** A uniform grid that lists the nodes and segments in each cell. What lies beyond it falls in the border cells. */
final class Grid {
    private static final int[] NO_NODES = {};
    private static final Segment[] NO_SEGMENTS = {};

    final int[][] nodes;
    final int[] nodeCount;
    final Segment[][] segments;
    final int[] segmentCount;
    /** The answer of the last query. */
    final int[] found;

    private final double left;
    private final double top;
    private final double side;
    private final int columns;
    private final int rows;

    Grid(Box area, double wantedSide, int mostCells) {
        double longer = Math.max(area.width(), area.height());
        side = Math.max(
                wantedSide,
                Math.max(Math.sqrt(area.width() / mostCells) * Math.sqrt(area.height()), longer / mostCells));
        left = area.x();
        top = area.y();
        columns = (int) (area.width() / side) + 1;
        rows = (int) (area.height() / side) + 1;
        nodes = new int[columns * rows][];
        segments = new Segment[nodes.length][];
        nodeCount = new int[nodes.length];
        segmentCount = new int[nodes.length];
        found = new int[nodes.length];
        Arrays.fill(nodes, NO_NODES);
        Arrays.fill(segments, NO_SEGMENTS);
    }

    /** Puts the cells that meet a box in {@link #found} and returns their number. */
    int cellsOf(double x, double y, double halfWidth, double halfHeight) {
        int count = 0;
        int firstRow = row(y - halfHeight);
        int lastRow = row(y + halfHeight);
        for (int i = column(x - halfWidth); i <= column(x + halfWidth); i++) {
            for (int j = firstRow; j <= lastRow; j++) {
                found[count++] = i * rows + j;
            }
        }
        return count;
    }

    /** Puts the cells within a margin of a segment in {@link #found} and returns their number. */
    int cellsAlong(Segment s, double margin) {
        boolean rightwards = s.ax <= s.bx;
        double x1 = rightwards ? s.ax : s.bx;
        double y1 = rightwards ? s.ay : s.by;
        double x2 = rightwards ? s.bx : s.ax;
        double y2 = rightwards ? s.by : s.ay;
        int first = column(x1 - margin);
        int last = column(x2 + margin);
        double slope = (y2 - y1) / (x2 - x1);
        int count = 0;
        for (int i = first; i <= last; i++) {
            double from = left + i * side - margin;
            double to = from + side + 2 * margin;
            double enter = i == first || from <= x1 || x1 == x2 ? y1 : y1 + slope * (from - x1);
            double leave = i == last || to >= x2 || x1 == x2 ? y2 : y1 + slope * (to - x1);
            int lastRow = row((enter > leave ? enter : leave) + margin);
            for (int j = row((enter > leave ? leave : enter) - margin); j <= lastRow; j++) {
                found[count++] = i * rows + j;
            }
        }
        return count;
    }

    void add(int node, double x, double y, double halfWidth, double halfHeight) {
        for (int k = cellsOf(x, y, halfWidth, halfHeight) - 1; k >= 0; k--) {
            int cell = found[k];
            if (nodeCount[cell] == nodes[cell].length) {
                nodes[cell] = Arrays.copyOf(nodes[cell], 2 * nodeCount[cell] + 2);
            }
            nodes[cell][nodeCount[cell]++] = node;
        }
    }

    void remove(int node, double x, double y, double halfWidth, double halfHeight) {
        for (int k = cellsOf(x, y, halfWidth, halfHeight) - 1; k >= 0; k--) {
            int[] list = nodes[found[k]];
            int last = --nodeCount[found[k]];
            int at = last;
            while (list[at] != node) {
                at--;
            }
            list[at] = list[last];
        }
    }

    void add(Segment segment) {
        for (int k = cellsAlong(segment, 0) - 1; k >= 0; k--) {
            int cell = found[k];
            if (segmentCount[cell] == segments[cell].length) {
                segments[cell] = Arrays.copyOf(segments[cell], 2 * segmentCount[cell] + 4);
            }
            segments[cell][segmentCount[cell]++] = segment;
        }
    }

    void remove(Segment segment) {
        for (int k = cellsAlong(segment, 0) - 1; k >= 0; k--) {
            Segment[] list = segments[found[k]];
            int last = --segmentCount[found[k]];
            int at = last;
            while (!list[at].equals(segment)) {
                at--;
            }
            list[at] = list[last];
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - top) / side)));
    }
}
