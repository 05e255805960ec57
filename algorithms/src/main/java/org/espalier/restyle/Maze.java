package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.espalier.model.Point;

/**
 * Finds the cheapest path of one edge on its lattice, by A* over pairs of a point and a heading, from all ports of the
 * source at once. For k points it takes O(k log k) time.
 */
final class Maze {
    static final int ANY_SIDE = -1;

    private final Lattice lattice;
    private final Site site;
    private final Tariff tariff;
    private final Topology topology;
    private final Effort effort;
    private final int edge;
    private final Rect goal;
    private final boolean goalIsHome;

    /** The points on the outline of an end, at which a path stops. */
    private final boolean[] terminal;

    private final double[] costs;
    private final int[] cameFrom;
    private final PriorityQueue<Entry> queue = new PriorityQueue<>();
    private int targetSide;
    private double least;
    private int lastState;
    private int lastPoint;

    Maze(Lattice lattice, Site site, Tariff tariff, Topology topology, Effort effort, int edge) {
        this.lattice = lattice;
        this.site = site;
        this.tariff = tariff;
        this.topology = topology;
        this.effort = effort;
        this.edge = edge;
        goal = site.dock(site.node(2 * edge + 1));
        goalIsHome = site.isInward(2 * edge + 1);
        terminal = new boolean[lattice.size()];
        costs = new double[4 * lattice.size()];
        cameFrom = new int[costs.length];
        for (int side = 0; side < 4; side++) {
            for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
                pointsOn(dart, side).forEach(point -> terminal[point] = true);
            }
        }
        effort.spend(2000 + 2L * lattice.size());
    }

    /** Returns the cheapest path between these sides that costs less than a bound; no points if there is none. */
    List<Point> search(int sourceSide, int newTargetSide, double bound) {
        targetSide = newTargetSide;
        least = bound;
        lastState = -1;
        queue.clear();
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (int side = 0; side < 4; side++) {
            if (sourceSide == ANY_SIDE || side == sourceSide) {
                int heading = site.isInward(2 * edge) ? (side + 2) % 4 : side;
                for (int point : pointsOn(2 * edge, side)) {
                    reach(4 * point + heading, -1, port(2 * edge, point, heading));
                }
            }
        }
        while (!queue.isEmpty() && queue.element().estimate < least) {
            Entry entry = queue.remove();
            if (entry.cost == costs[entry.state]) {
                effort.spend(6);
                advance(entry.state);
            }
        }
        List<Point> path = new ArrayList<>();
        if (lastState >= 0) {
            path.add(lattice.point(lastPoint));
            for (int state = lastState; state >= 0; state = cameFrom[state]) {
                path.add(lattice.point(state / 4));
            }
        }
        return Paths.tidy(Paths.reversed(path));
    }

    private List<Integer> pointsOn(int dart, int side) {
        Rect dock = site.dock(site.node(dart));
        int axis = side % 2;
        int stop = lattice.from(axis, dock.side(side));
        List<Integer> points = new ArrayList<>();
        if (stop < lattice.beyond(axis, dock.side(side))) {
            int end = lattice.beyond(1 - axis, dock.high(1 - axis));
            for (int line = lattice.from(1 - axis, dock.low(1 - axis)); line < end; line++) {
                points.add(lattice.index(axis, stop, line));
            }
        }
        return points;
    }

    private double port(int dart, int point, int heading) {
        Point end = lattice.point(point);
        double price = tariff.port(dart, end, heading);
        double ahead = Paths.at(end, heading % 2) + (heading < 2 ? tariff.gap : -tariff.gap);
        return Double.isFinite(price)
                        && topology.allows(dart, end, Paths.point(heading % 2, ahead, Paths.at(end, 1 - heading % 2)))
                ? price
                : Double.POSITIVE_INFINITY;
    }

    /** A state is a point and the heading in which the path is about to leave it. */
    private void advance(int state) {
        int point = state / 4;
        int heading = state % 4;
        int axis = heading % 2;
        int width = lattice.stops[0].length;
        double[] stops = lattice.stops[axis];
        int stop = axis == 0 ? point % width : point / width;
        int sign = heading < 2 ? 1 : -1;
        if (stop + sign < 0 || stop + sign >= stops.length) {
            return;
        }
        int next = point + sign * (axis == 0 ? 1 : width);
        double cost =
                costs[state] + Math.abs(stops[stop + sign] - stops[stop]) + lattice.tolls[axis][Math.min(point, next)];
        if (cost >= least) {
            return;
        }
        if (!terminal[next]) {
            reach(4 * next + heading, state, cost);
            reach(4 * next + (heading + 1) % 4, state, cost + tariff.bend);
            reach(4 * next + (heading + 3) % 4, state, cost + tariff.bend);
        } else if (targetSide == ANY_SIDE || targetSide == (heading + 2) % 4) {
            cost += port(2 * edge + 1, next, (heading + 2) % 4);
            if (cost < least) {
                least = cost;
                lastState = state;
                lastPoint = next;
            }
        }
    }

    private void reach(int state, int previous, double cost) {
        if (cost < costs[state]) {
            double estimate = cost + rest(state);
            if (estimate < least) {
                costs[state] = cost;
                cameFrom[state] = previous;
                queue.add(new Entry(estimate, cost, state));
            }
        }
    }

    /** Returns a lower bound on the price of going on from a state. */
    private double rest(int state) {
        if (goalIsHome) {
            return 0;
        }
        int width = lattice.stops[0].length;
        double dx = shortfall(lattice.stops[0][state / 4 % width], goal.left(), goal.right());
        double dy = shortfall(lattice.stops[1][state / 4 / width], goal.top(), goal.bottom());
        int heading = state % 4;
        double ahead = (heading % 2 == 0 ? dx : dy) * (heading < 2 ? 1 : -1);
        double aside = heading % 2 == 0 ? dy : dx;
        int bends = ahead < 0 ? 2 : aside == 0 ? 0 : 1;
        return Math.abs(dx) + Math.abs(dy) + bends * tariff.bend;
    }

    private static double shortfall(double value, double low, double high) {
        return value < low ? low - value : value > high ? high - value : 0;
    }

    private record Entry(double estimate, double cost, int state) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            if (estimate != other.estimate) {
                return estimate < other.estimate ? -1 : 1;
            }
            return cost != other.cost ? (cost > other.cost ? -1 : 1) : Integer.compare(state, other.state);
        }
    }
}
