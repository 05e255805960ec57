package org.espalier.restyle;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.espalier.model.Point;

/** A sparse grid round one edge, with tracks between the things nearby, and the price of each step along them. */
final class Lattice {
    private static final int MOST_TRACKS = 70;
    private static final double BLOCKED = Double.POSITIVE_INFINITY;

    /** By axis: the coordinates of the grid's points. */
    final double[][] stops = new double[2][];

    /** By axis and point: the price, beyond its length, of the step to the next point. */
    final double[][] tolls = new double[2][];

    private final Site site;
    private final Tariff tariff;
    private final int edge;
    private final Price budget;
    private final boolean bold;

    /**
     * Lays the grid for an absent edge.
     *
     * @param old the path that it had, which the grid holds too
     * @param budget what it may cost; faults that this has none of are blocked
     * @param bold whether other free edges hardly count, since they would make way
     */
    Lattice(Canvas canvas, Tariff tariff, int edge, List<Point> old, Price budget, boolean bold) {
        this.tariff = tariff;
        this.edge = edge;
        this.budget = budget;
        this.bold = bold;
        site = canvas.site;
        Rect window = window(old);
        List<Piece> pieces = canvas.near(window.grown(tariff.gap));
        List<Integer> nodes = site.near(window.grown(tariff.gap));
        for (int axis = 0; axis < 2; axis++) {
            stops[axis] = tracks(axis, window, walls(axis, window, pieces, nodes), old);
        }
        for (int axis = 0; axis < 2; axis++) {
            tolls[axis] = new double[size()];
            for (Piece piece : pieces) {
                charge(axis, piece);
            }
            for (int node : nodes) {
                charge(axis, node);
            }
            for (Rect label : site.labelsNear(window)) {
                fill(axis, label, tariff.label / label.size(axis));
            }
        }
    }

    int size() {
        return stops[0].length * stops[1].length;
    }

    int index(int axis, int along, int across) {
        return axis == 0 ? along + across * stops[0].length : across + along * stops[0].length;
    }

    Point point(int index) {
        return new Point(stops[0][index % stops[0].length], stops[1][index / stops[0].length]);
    }

    /** Returns the first stop that is not below a value. */
    int from(int axis, double value) {
        int found = Arrays.binarySearch(stops[axis], value + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the first stop that is above a value. */
    int beyond(int axis, double value) {
        int found = Arrays.binarySearch(stops[axis], value + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private Rect window(List<Point> old) {
        Rect window = old.isEmpty() ? site.dock(site.node(2 * edge)) : Rect.around(old);
        for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
            if (old.isEmpty() || budget.flaws() > 0 || !site.isGroup(site.node(dart))) {
                window = window.with(site.dock(site.node(dart)));
            }
        }
        return window.grown(2.5 * tariff.gap + (budget.crossings() + budget.hits() > 0 ? 1 : 0.3) * tariff.unit);
    }

    private double[] walls(int axis, Rect window, List<Piece> pieces, List<Integer> nodes) {
        DoubleStream.Builder walls = DoubleStream.builder();
        walls.add(window.low(axis)).add(window.high(axis));
        for (Piece piece : pieces) {
            if (piece.axis != axis && !(bold && site.isFree(piece.edge))) {
                walls.add(piece.bounds.low(axis)).add(piece.bounds.high(axis));
            }
        }
        for (Rect label : site.labelsNear(window)) {
            walls.add(label.low(axis)).add(label.high(axis));
        }
        for (int node : nodes) {
            walls.add(site.box(node).low(axis)).add(site.box(node).high(axis));
        }
        for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
            walls.add(site.dock(site.node(dart)).low(axis));
        }
        return walls.build().filter(wall -> window.spans(axis, wall)).sorted().toArray();
    }

    private double[] tracks(int axis, Rect window, double[] walls, List<Point> old) {
        TreeSet<Double> tracks = new TreeSet<>();
        Rect source = site.dock(site.node(2 * edge));
        Rect target = site.dock(site.node(2 * edge + 1));
        for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
            Rect dock = site.dock(site.node(dart));
            tracks.addAll(List.of(dock.low(axis), dock.high(axis), Paths.at(site.centre(site.node(dart)), axis)));
        }
        // A flawed end may be one that no port reaches exactly, and ports are finest near the middle of a side.
        for (int dart = 2 * edge; dart < 2 * edge + 2 && budget.flaws() > 0; dart++) {
            double middle = Paths.at(site.centre(site.node(dart)), axis);
            for (int step = -2; step <= 2; step++) {
                tracks.add(tariff.round(middle + step * tariff.gap / 3, tariff.gap));
            }
        }
        double shared = source.shared(axis, target);
        if (shared > 0) {
            tracks.add(tariff.round(Math.max(source.low(axis), target.low(axis)) + shared / 2, shared));
        }
        if (old.size() <= MOST_TRACKS) {
            old.forEach(point -> tracks.add(Paths.at(point, axis)));
        }
        double apart = walls.length < MOST_TRACKS / 2 ? tariff.gap / 8 : window.size(axis) / MOST_TRACKS;
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < walls.length; i++) {
            double room = walls[i] - walls[i - 1];
            double inset = Math.min(tariff.gap, room / 2);
            for (double track : new double[] {walls[i - 1] + inset, walls[i] - inset}) {
                if (room > 0 && track - latest >= apart) {
                    tracks.add(tariff.round(track, room));
                    latest = track;
                }
            }
        }
        return tracks.stream()
                .mapToDouble(Double::doubleValue)
                .filter(track -> window.spans(axis, track))
                .toArray();
    }

    private void charge(int axis, Piece piece) {
        int across = 1 - axis;
        Rect bounds = piece.bounds;
        boolean yields = bold && site.isFree(piece.edge);
        if (piece.axis == axis) {
            if (!yields) {
                boolean joined = site.isJunction(edge, piece.from) || site.isJunction(edge, piece.to);
                double wall = bounds.low(across);
                repel(
                        axis,
                        joined ? bounds : bounds.grown(tariff.gap / 2),
                        wall,
                        wall - tariff.gap,
                        wall + tariff.gap,
                        1);
                fill(axis, bounds, BLOCKED);
            }
            return;
        }
        int end = beyond(across, bounds.high(across));
        for (int line = from(across, bounds.low(across)); line < end; line++) {
            double track = stops[across][line];
            double start = Paths.at(piece.from, across);
            double share = (track - start) / (Paths.at(piece.to, across) - start);
            double place = Paths.at(share == 1 ? piece.to : Paths.between(piece.from, piece.to, share), axis);
            Point point = Paths.point(axis, place, track);
            if (!site.isJunction(edge, point)) {
                boolean allowed = budget.crossings() > 0 || site.hides(edge, piece.edge, point);
                int step = from(axis, place) - 1;
                if (step >= 0) {
                    tolls[axis][index(axis, step, line)] +=
                            yields ? tariff.bend / 3 : allowed ? tariff.crossing : BLOCKED;
                }
                if (piece.axis == Paths.SLOPED) {
                    add(axis, line, place - tariff.gap, place + tariff.gap, 2);
                }
            }
        }
    }

    private void charge(int axis, int node) {
        int across = 1 - axis;
        Rect box = site.box(node);
        Rect reach = box.grown(tariff.gap / 2);
        double low = box.low(across);
        double high = box.high(across);
        Site.Role role = site.role(edge, node);
        if (role == Site.Role.HOME || role == Site.Role.PASSAGE) {
            repel(axis, reach, low, low - tariff.gap, low + tariff.gap, Tariff.FRAME);
            repel(axis, reach, high, high - tariff.gap, high + tariff.gap, Tariff.FRAME);
            if (Pricer.isCovering(site, edge, node)) {
                fill(axis, box, Tariff.COVERED);
            }
            return;
        }
        repel(axis, reach, low, low - tariff.gap, low, 2);
        repel(axis, reach, high, high, high + tariff.gap, 2);
        if (role == Site.Role.END) {
            fill(axis, box, BLOCKED);
        } else {
            Rect solid = box.grown(tariff.gap / 1024);
            fill(axis, solid, budget.hits() > 0 ? tariff.hit / solid.size(axis) : BLOCKED);
        }
    }

    /** Charges the tracks strictly between two values for their closeness to a wall. */
    private void repel(int axis, Rect reach, double wall, double low, double high, double weight) {
        int end = from(1 - axis, high);
        for (int line = beyond(1 - axis, low); line < end; line++) {
            double rate = weight * tariff.closeness(Math.abs(stops[1 - axis][line] - wall));
            add(axis, line, reach.low(axis), reach.high(axis), rate);
        }
    }

    private void fill(int axis, Rect zone, double rate) {
        int end = beyond(1 - axis, zone.high(1 - axis));
        for (int line = from(1 - axis, zone.low(1 - axis)); line < end; line++) {
            add(axis, line, zone.low(axis), zone.high(axis), rate);
        }
    }

    private void add(int axis, int line, double low, double high, double rate) {
        double[] along = stops[axis];
        for (int step = Math.max(0, from(axis, low) - 1); step + 1 < along.length && along[step] < high; step++) {
            double length = (high < along[step + 1] ? high : along[step + 1]) - (low > along[step] ? low : along[step]);
            if (length > 0) {
                tolls[axis][index(axis, step, line)] += rate * length;
            }
        }
    }
}
