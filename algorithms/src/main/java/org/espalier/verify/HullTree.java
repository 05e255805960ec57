package org.espalier.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.jspecify.annotations.Nullable;

/**
 * Finds the segments or boxes that may meet a given one. It works in doubles with a safe margin, so it only proposes.
 *
 * <p>Upright bounds cannot tell long slanted neighbours apart. So, as in Gottschalk, Lin and Manocha, "OBBTree", each
 * cell of segments is turned to lie along its longest. There it keeps one rectangle round the starts and one round the
 * ends, whose convex hull holds the segments. A query in a bundle or a fan then visits O(log n) cells.
 */
final class HullTree {
    /** The fan of an item that is in none. */
    static final int NO_FAN = -1;

    private static final int LEAF_SIZE = 8;

    /** Deeper than this, cells are halved by count, which bounds the recursion. */
    private static final int SPATIAL_DEPTH = 128;

    /** Covers the few roundings in a projection many times over, relative to the largest coordinate. */
    private static final double MARGIN = 0x1p-46;

    /** By item: x and y of one end or corner, then of the other. */
    private final double[] ends;

    private final int[] fans;
    private final int[] items;
    private final boolean ofBoxes;
    private final Cell root;

    private HullTree(double[] ends, int[] fans, int[] items, boolean ofBoxes, Pace pace) {
        this.ends = ends;
        this.fans = fans;
        this.items = items;
        this.ofBoxes = ofBoxes;
        root = build(0, items.length, 0, pace);
    }

    /** Indexes segments, each with the number of its fan. Larger fans should have larger numbers. */
    static HullTree ofSegments(List<Segment> segments, int[] fans, Pace pace) {
        double[] ends = new double[4 * segments.size()];
        for (int i = 0; i < segments.size(); i++) {
            put(ends, i, segments.get(i).low(), segments.get(i).high());
        }
        return new HullTree(ends, fans, IntStream.range(0, segments.size()).toArray(), false, pace);
    }

    static HullTree ofFrames(Frame[] frames, IntPredicate chosen, Pace pace) {
        int[] items = IntStream.range(0, frames.length).filter(chosen).toArray();
        double[] ends = new double[4 * frames.length];
        for (int i : items) {
            put(ends, i, frames[i].low(), frames[i].high());
        }
        int[] fans = new int[frames.length];
        Arrays.fill(fans, NO_FAN);
        return new HullTree(ends, fans, items, true, pace);
    }

    /** Proposes, once each, all segments that meet this one, but none of the given fan. Not for a tree of boxes. */
    void near(Segment segment, int skippedFan, IntConsumer visitor) {
        ExactPoint a = segment.low();
        ExactPoint b = segment.high();
        search(root, new Probe(a, b, Axis.towards(b.x() - a.x(), b.y() - a.y()), skippedFan), visitor);
    }

    /** Proposes, once each, all items that meet the box. */
    void near(Frame frame, IntConsumer visitor) {
        search(root, new Probe(frame.low(), frame.high(), null, NO_FAN), visitor);
    }

    /** Returns the items, with neighbours close together. Queries in this order find most of their cells in the cache. */
    int[] inSpatialOrder() {
        return items;
    }

    private static void put(double[] ends, int item, ExactPoint a, ExactPoint b) {
        ends[4 * item] = a.x();
        ends[4 * item + 1] = a.y();
        ends[4 * item + 2] = b.x();
        ends[4 * item + 3] = b.y();
    }

    private void search(Cell cell, Probe probe, IntConsumer visitor) {
        if (probe.misses(cell)) {
            return;
        }
        if (cell.first != null && cell.second != null) {
            search(cell.first, probe, visitor);
            search(cell.second, probe, visitor);
            return;
        }
        for (int i = cell.from; i < cell.to; i++) {
            int at = 4 * items[i];
            if (!probe.bounds.misses(ends[at], ends[at + 1], ends[at + 2], ends[at + 3])
                    && !probe.skips(fans[items[i]])) {
                visitor.accept(items[i]);
            }
        }
    }

    private Cell build(int from, int to, int depth, Pace pace) {
        pace.poll();
        Cell cell = new Cell(from, to, ofBoxes ? Axis.LEVEL : axisOfLongest(from, to));
        int largestFan = NO_FAN;
        int inLargestFan = 0;
        for (int i = from; i < to; i++) {
            cell.add(ends, 4 * items[i]);
            if (fans[items[i]] > largestFan) {
                largestFan = fans[items[i]];
                inLargestFan = 0;
            }
            inLargestFan += fans[items[i]] == largestFan ? 1 : 0;
        }
        cell.fan = inLargestFan == to - from ? largestFan : NO_FAN;
        cell.bulk = cell.isSlim() ? 0 : Math.min(cell.bounds.width(), cell.bounds.height());
        if (to - from > LEAF_SIZE) {
            int fan = largestFan;
            boolean fanStandsOut = fan != cell.fan && inLargestFan > Math.max(LEAF_SIZE, (to - from) / 16);
            int split = depth >= SPATIAL_DEPTH
                    ? from
                    : partition(from, to, fanStandsOut ? item -> fans[item] == fan ? 1 : 0 : splitKey(cell));
            int middle = split == from || split == to ? (from + to) >>> 1 : split;
            cell.first = build(from, middle, depth + 1, pace);
            cell.second = build(middle, to, depth + 1, pace);
        }
        return cell;
    }

    private Axis axisOfLongest(int from, int to) {
        double longestX = 0;
        double longestY = 0;
        for (int i = from; i < to; i++) {
            int at = 4 * items[i];
            double dx = ends[at + 2] - ends[at];
            double dy = ends[at + 3] - ends[at + 1];
            if (Math.abs(dx) + Math.abs(dy) > Math.abs(longestX) + Math.abs(longestY)) {
                longestX = dx;
                longestY = dy;
            }
        }
        return Axis.towards(longestX, longestY);
    }

    /** Long segments are parted sideways, however thin their bundle is; anything else by its middle. */
    private IntToDoubleFunction splitKey(Cell cell) {
        Axis axis = cell.axis;
        double length = cell.finishes.maxX - cell.starts.minX;
        double sideways = Math.max(cell.starts.height(), cell.finishes.height());
        boolean bundle = !ofBoxes && 3 * cell.totalSpan > length * (cell.to - cell.from) && sideways > 0;
        if (bundle) {
            boolean byStart = cell.starts.height() > cell.finishes.height();
            return item -> {
                int at = byStart ? cell.startOf(ends, 4 * item) : cell.startOf(ends, 4 * item) ^ 2;
                return axis.across(ends[at], ends[at + 1]);
            };
        }
        Axis wider = cell.bounds.width() > cell.bounds.height() ? Axis.LEVEL : new Axis(0, 1);
        return item -> wider.along(
                ends[4 * item] / 2 + ends[4 * item + 2] / 2, ends[4 * item + 1] / 2 + ends[4 * item + 3] / 2);
    }

    /** Moves the items in the lower half of the key's range to the front, and returns where the others start. */
    private int partition(int from, int to, IntToDoubleFunction key) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = key.applyAsDouble(items[i]);
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        double middle = low / 2 + high / 2;
        int split = from;
        for (int i = from; i < to; i++) {
            int item = items[i];
            if (key.applyAsDouble(item) < middle) {
                items[i] = items[split];
                items[split++] = item;
            }
        }
        return split;
    }

    /** A range of the items, with its bounds. */
    private static final class Cell {
        final int from;
        final int to;
        final Axis axis;
        final Extent bounds = new Extent();

        // In the coordinates of the axis.
        final Extent starts = new Extent();
        final Extent finishes = new Extent();

        double totalSpan;

        /** Its upright bounds are test enough for a probe that is smaller than this. */
        double bulk;

        /** The fan that all its items are in, if there is one. */
        int fan = NO_FAN;

        @Nullable
        Cell first;

        @Nullable
        Cell second;

        Cell(int from, int to, Axis axis) {
            this.from = from;
            this.to = to;
            this.axis = axis;
        }

        /** Returns where the item's end that comes first along the axis is stored. The other is at that ^ 2. */
        int startOf(double[] ends, int at) {
            return axis.along(ends[at], ends[at + 1]) <= axis.along(ends[at + 2], ends[at + 3]) ? at : at + 2;
        }

        /** Returns whether the hull may leave much of the upright bounds empty. */
        boolean isSlim() {
            double thickness = Math.min(starts.height(), finishes.height());
            return 2 * thickness * (finishes.maxX - starts.minX) < bounds.width() * bounds.height();
        }

        void add(double[] ends, int at) {
            int start = startOf(ends, at);
            int finish = start ^ 2;
            double startAlong = axis.along(ends[start], ends[start + 1]);
            double finishAlong = axis.along(ends[finish], ends[finish + 1]);
            bounds.add(ends[start], ends[start + 1]);
            bounds.add(ends[finish], ends[finish + 1]);
            starts.add(startAlong, axis.across(ends[start], ends[start + 1]));
            finishes.add(finishAlong, axis.across(ends[finish], ends[finish + 1]));
            totalSpan += finishAlong - startAlong;
        }
    }

    /** The segment, which has an axis, or the box that is looked up. */
    private static final class Probe {
        final Extent bounds = new Extent();
        private final ExactPoint a;
        private final ExactPoint b;
        private final @Nullable Axis axis;
        private final int skippedFan;
        private final double size;

        Probe(ExactPoint a, ExactPoint b, @Nullable Axis axis, int skippedFan) {
            this.a = a;
            this.b = b;
            this.axis = axis;
            this.skippedFan = skippedFan;
            bounds.add(a.x(), a.y());
            bounds.add(b.x(), b.y());
            size = (bounds.width() + bounds.height()) / 2;
        }

        boolean skips(int fan) {
            return fan == skippedFan && fan != NO_FAN;
        }

        boolean misses(Cell cell) {
            // Rounding to the nearest double keeps order, so upright bounds need no margin.
            if (skips(cell.fan) || cell.bounds.misses(a.x(), a.y(), b.x(), b.y())) {
                return true;
            }
            if (size < cell.bulk) {
                return false;
            }
            double reach = Math.max(bounds.reach(), cell.bounds.reach());
            if (reach > Double.MAX_VALUE / 16) {
                return false;
            }
            double margin = MARGIN * reach + Double.MIN_NORMAL;
            return axis == null
                    ? isBoxBeside(cell, margin)
                    : isApartAcross(axis, cell, margin) || isApartAcross(cell.axis, cell, margin);
        }

        private boolean isBoxBeside(Cell cell, double margin) {
            double x = -cell.axis.y();
            double y = cell.axis.x();
            return bounds.highest(x, y) < Math.min(cell.starts.minY, cell.finishes.minY) - margin
                    || bounds.lowest(x, y) > Math.max(cell.starts.maxY, cell.finishes.maxY) + margin;
        }

        private boolean isApartAcross(Axis line, Cell cell, double margin) {
            double x = cell.axis.along(-line.y(), line.x());
            double y = cell.axis.across(-line.y(), line.x());
            return isBeside(
                    line,
                    Math.min(cell.starts.lowest(x, y), cell.finishes.lowest(x, y)) - margin,
                    Math.max(cell.starts.highest(x, y), cell.finishes.highest(x, y)) + margin);
        }

        /** Returns whether both ends are on one side of a strip along the line. */
        private boolean isBeside(Axis line, double low, double high) {
            double atA = line.across(a.x(), a.y());
            double atB = line.across(b.x(), b.y());
            return (atA < low && atB < low) || (atA > high && atB > high);
        }
    }
}
