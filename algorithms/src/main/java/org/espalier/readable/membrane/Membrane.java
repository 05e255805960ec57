package org.espalier.readable.membrane;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.geometry.Predicates;
import org.espalier.geometry.Triangulation;
import org.espalier.model.Point;
import org.espalier.readable.scene.Shapes;
import org.espalier.topology.planarity.IntList;

/**
 * A triangulation whose points move. Its walls are the edges of a plane graph, and its other sides flip to stay
 * Delaunay. As long as every triangle keeps its orientation, no two walls cross and the embedding is the same. The
 * points of the graph come first, then the four corners of a frame.
 */
final class Membrane {
    private static final int CORNERS = 4;

    private static final int MOST_STRIDES = 6;
    private static final double LEAST_AREA_LEFT = 0.2;
    private static final int MOST_FLIPS_PER_SIDE = 40;

    final double[] xs;
    final double[] ys;
    /** The number of points of the graph. */
    final int size;

    private final int[] origin;
    private final int[] twin;
    private final boolean[] wall;
    private final int[] out;

    /** Takes a plane straight-line drawing; wall i runs from point 2i of the list to point 2i + 1. */
    Membrane(List<Point> points, int[] walls, Pace pace) {
        size = points.size();

        xs = new double[size + CORNERS];
        ys = new double[xs.length];
        for (int v = 0; v < size; v++) {
            xs[v] = points.get(v).x();
            ys[v] = points.get(v).y();
        }
        fitFrame();
        Triangulation first = Triangulation.of(
                IntStream.range(0, xs.length)
                        .map(this::fromFrameFirst)
                        .mapToObj(v -> ExactPoint.of(xs[v], ys[v]))
                        .toList(),
                Arrays.stream(walls).map(v -> v + CORNERS).toArray(),
                pace);
        origin = IntStream.range(0, first.halfEdgeCount())
                .map(h -> fromFrameFirst(first.origin(h)))
                .toArray();
        twin = IntStream.range(0, origin.length).map(first::twin).toArray();
        wall = new boolean[origin.length];
        out = new int[xs.length];
        for (int h = 0; h < origin.length; h++) {
            wall[h] = first.constraint(h) >= 0;
            out[origin[h]] = h;
        }
    }

    /** Behind a far frame the sides of the hull would hardly ever flip. */
    private void fitFrame() {
        DoubleSummaryStatistics across = Arrays.stream(xs, 0, size).summaryStatistics();
        DoubleSummaryStatistics down = Arrays.stream(ys, 0, size).summaryStatistics();
        double margin = 1 + 0.4 * Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
        for (int i = 0; i < CORNERS; i++) {
            xs[size + i] = i == 1 || i == 2 ? across.getMax() + margin : across.getMin() - margin;
            ys[size + i] = i < 2 ? down.getMin() - margin : down.getMax() + margin;
        }
    }

    private void followWithFrame() {
        double[] oldXs = Arrays.copyOfRange(xs, size, xs.length);
        double[] oldYs = Arrays.copyOfRange(ys, size, ys.length);
        fitFrame();
        for (int tries = 0; !isFrameSound(); tries++) {
            for (int i = 0; i < CORNERS; i++) {
                xs[size + i] = tries < 4 ? (xs[size + i] + oldXs[i]) / 2 : oldXs[i];
                ys[size + i] = tries < 4 ? (ys[size + i] + oldYs[i]) / 2 : oldYs[i];
            }
            if (tries == 4) {
                return;
            }
        }
    }

    private boolean isFrameSound() {
        for (int side = 0; side < origin.length; side++) {
            if (origin[side] >= size && !turnsLeft(origin[side], target(side), apex(side))) {
                return false;
            }
        }
        return true;
    }

    private int fromFrameFirst(int index) {
        return Math.floorMod(index - CORNERS, xs.length);
    }

    int sideCount() {
        return origin.length;
    }

    int origin(int side) {
        return origin[side];
    }

    int target(int side) {
        return origin[Triangulation.next(side)];
    }

    /** Returns the third point of the triangle on the left of a side. */
    int apex(int side) {
        return origin[Triangulation.previous(side)];
    }

    int twin(int side) {
        return twin[side];
    }

    boolean isWall(int side) {
        return wall[side];
    }

    int firstOut(int point) {
        return out[point];
    }

    /** Returns the next side round the same movable point, or -1 after the last. */
    int nextOut(int side) {
        int next = twin[Triangulation.previous(side)];
        return next == out[origin[side]] ? -1 : next;
    }

    double length(int side) {
        return Shapes.length(xs[target(side)] - xs[origin[side]], ys[target(side)] - ys[origin[side]]);
    }

    /** Returns whether every triangle at a point is counter-clockwise. */
    boolean isSoundAt(int point) {
        for (int side = out[point]; side >= 0; side = nextOut(side)) {
            if (!turnsLeft(point, target(side), apex(side))) {
                return false;
            }
        }
        return true;
    }

    void scale(double factor) {
        for (int v = 0; v < xs.length; v++) {
            xs[v] *= factor;
            ys[v] *= factor;
        }
    }

    /** Moves the points by a share of the given shifts, x then y for each, or as far as the walls let them. */
    void shift(double[] shifts, double share) {
        double[] left = new double[size];
        Arrays.fill(left, share);
        followWithFrame();
        boolean held = true;
        for (int stride = 0; stride < MOST_STRIDES && held; stride++) {
            held = stride(shifts, left);
            flip();
        }
    }

    /** Moves all points, then takes back more and more of the moves of those in a triangle that has nearly closed. */
    private boolean stride(double[] shifts, double[] left) {
        double[] oldXs = xs.clone();
        double[] oldYs = ys.clone();
        double[] taken = left.clone();
        double[] least = new double[origin.length / 3];
        IntList doubtful = new IntList();
        for (int side = 0; side < origin.length; side += 3) {
            least[side / 3] = LEAST_AREA_LEFT * cross(origin[side], target(side), apex(side));
            doubtful.add(side);
        }
        for (int v = 0; v < size; v++) {
            xs[v] += taken[v] * shifts[2 * v];
            ys[v] += taken[v] * shifts[2 * v + 1];
        }
        boolean held = false;
        while (!doubtful.isEmpty()) {
            int side = doubtful.pop();
            int first = side - side % 3;
            if (cross(origin[first], target(first), apex(first)) >= least[side / 3]
                    && turnsLeft(origin[first], target(first), apex(first))) {
                continue;
            }
            held = true;
            double most = 0;
            for (int at = first; at < first + 3; at++) {
                most = Math.max(most, origin[at] < size ? taken[origin[at]] : 0);
            }
            for (int at = first; at < first + 3; at++) {
                int v = origin[at];
                if (v < size && taken[v] > most / 2) {
                    taken[v] = most < 0.01 ? 0 : most / 2;
                    xs[v] = taken[v] == 0 ? oldXs[v] : oldXs[v] + taken[v] * shifts[2 * v];
                    ys[v] = taken[v] == 0 ? oldYs[v] : oldYs[v] + taken[v] * shifts[2 * v + 1];
                    for (int round = out[v]; round >= 0; round = nextOut(round)) {
                        doubtful.add(round);
                    }
                }
            }
        }
        for (int v = 0; v < size; v++) {
            left[v] -= taken[v];
        }
        return held;
    }

    /** Rounds a point of the graph to multiples of a step, unless that turns a triangle over. */
    void snap(int point, double step) {
        double x = xs[point];
        double y = ys[point];
        xs[point] = Math.rint(x / step) * step;
        ys[point] = Math.rint(y / step) * step;
        if (!isSoundAt(point)) {
            xs[point] = x;
            ys[point] = y;
        }
    }

    /** Lawson's flips. Rounding may leave a side that is not Delaunay, which does no harm. */
    void flip() {
        IntList doubtful = new IntList();
        for (int side = 0; side < origin.length; side++) {
            if (side < twin[side]) {
                doubtful.add(side);
            }
        }
        long flipsLeft = (long) MOST_FLIPS_PER_SIDE * origin.length;
        while (!doubtful.isEmpty() && flipsLeft > 0) {
            int side = doubtful.pop();
            if (!wall[side] && twin[side] >= 0 && gainsByFlip(side)) {
                int other = twin[side];
                flip(side, other);
                flipsLeft--;
                doubtful.add(side);
                doubtful.add(other);
                doubtful.add(Triangulation.next(side));
                doubtful.add(Triangulation.next(other));
            }
        }
    }

    private boolean gainsByFlip(int side) {
        int a = origin[side];
        int b = target(side);
        int c = apex(side);
        int d = apex(twin[side]);
        double atC = dot(c, a, b);
        double atD = dot(d, b, a);
        // The two angles opposite the side add up to more than a half turn.
        return (atC < 0 || atD < 0)
                && cross(c, a, b) * atD + atC * cross(d, b, a) < 1e-9 * cross(c, a, b) * Math.min(atC, atD)
                && turnsLeft(c, a, d)
                && turnsLeft(d, b, c);
    }

    private void flip(int side, int other) {
        int before = Triangulation.previous(side);
        int otherBefore = Triangulation.previous(other);
        int c = origin[before];
        int d = origin[otherBefore];
        out[origin[side]] = Triangulation.next(other);
        out[origin[other]] = Triangulation.next(side);
        takeOver(side, otherBefore);
        takeOver(other, before);
        origin[side] = d;
        origin[other] = c;
        twin[before] = otherBefore;
        twin[otherBefore] = before;
        wall[before] = false;
        wall[otherBefore] = false;
    }

    private void takeOver(int side, int old) {
        twin[side] = twin[old];
        wall[side] = wall[old];
        if (twin[side] >= 0) {
            twin[twin[side]] = side;
        }
    }

    private double dot(int at, int one, int other) {
        return (xs[one] - xs[at]) * (xs[other] - xs[at]) + (ys[one] - ys[at]) * (ys[other] - ys[at]);
    }

    private double cross(int at, int one, int other) {
        return (xs[one] - xs[at]) * (ys[other] - ys[at]) - (ys[one] - ys[at]) * (xs[other] - xs[at]);
    }

    private boolean turnsLeft(int a, int b, int c) {
        return Predicates.orientation(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]) > 0;
    }
}
