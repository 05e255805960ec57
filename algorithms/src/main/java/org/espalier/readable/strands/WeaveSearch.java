package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;

/**
 * Finds a short way for one edge through a {@link Weave}, between given corners and across no
 * wall or curve. It is A* over the regions into which the curves cut the triangles, so it takes O(r log r) time for the
 * r regions of one face.
 */
final class WeaveSearch {
    /** Each portal may cost a bend. In units, as is the price of squeezing through one that is full. */
    private static final double PER_PORTAL = 0.2;

    private static final double SQUEEZE = 6;

    private final Mesh mesh;
    private final Weave weave;

    private final Spacing spacing;
    private final Pace pace;
    private int[] closedIn = new int[0];
    private int[] goalIn = new int[0];
    private int search;

    private long work;

    /** A way through the weave, as {@link Weave#add} takes it, and its length with surcharges. */
    static final class Way {
        final int[] gaps;
        final double price;

        Way(int[] gaps, double price) {
            this.gaps = gaps;
            this.price = price;
        }
    }

    /** An arrival at a point, from the arrival with the given index by one gap, in another; or in none, at the goal. */
    private record Arrival(
            int index, int previous, int exit, int entry, double x, double y, double price, double estimate)
            implements Comparable<Arrival> {
        @Override
        public int compareTo(Arrival other) {
            int order = Double.compare(estimate, other.estimate);
            return order != 0 ? order : Integer.compare(index, other.index);
        }
    }

    WeaveSearch(Mesh mesh, Weave weave, Spacing spacing, Pace pace) {
        this.pace = pace;
        this.mesh = mesh;
        this.weave = weave;
        this.spacing = spacing;
    }

    long work() {
        return work;
    }

    /** Returns a short way from a gap round one vertex to any of the goal gaps, which lie at or near another. */
    Way find(List<Integer> starts, List<Integer> goals, int goalVertex) {
        search++;
        if (closedIn.length < weave.size()) {
            closedIn = Arrays.copyOf(closedIn, weave.size() + weave.size() / 2);
            goalIn = Arrays.copyOf(goalIn, closedIn.length);
        }
        goals.forEach(gap -> goalIn[gap] = search);
        ExactPoint start = mesh.point(mesh.start(weave.side(starts.get(0))));
        ExactPoint goal = mesh.point(goalVertex);
        List<Arrival> arrivals = new ArrayList<>();
        for (int gap : starts) {
            arrivals.add(new Arrival(arrivals.size(), Weave.NONE, Weave.NONE, gap, start.x(), start.y(), 0, 0));
        }
        PriorityQueue<Arrival> queue = new PriorityQueue<>(arrivals);
        while (!queue.isEmpty()) {
            pace.poll();
            Arrival at = queue.remove();
            if (at.entry() == Weave.NONE) {
                return new Way(gapsTo(at, arrivals), at.price());
            }
            for (int gap = at.entry(); closedIn[gap] != search; gap = weave.nextInRegion(gap)) {
                closedIn[gap] = search;
                work++;
                if (goalIn[gap] == search) {
                    double price = at.price() + Shapes.length(goal.x() - at.x(), goal.y() - at.y());
                    arrivals.add(new Arrival(
                            arrivals.size(), at.index(), gap, Weave.NONE, goal.x(), goal.y(), price, price));
                } else if (weave.isOnSide(gap)
                        && mesh.isPassable(weave.side(gap))
                        && closedIn[weave.across(gap)] != search) {
                    arrivals.add(through(at, gap, goal, arrivals.size()));
                } else {
                    continue;
                }
                queue.add(arrivals.get(arrivals.size() - 1));
            }
        }
        throw new IllegalStateException("the embedding leaves no way between two corners");
    }

    /** Passes a portal at the point that is nearest to the straight way to the goal. */
    private Arrival through(Arrival from, int gap, ExactPoint goal, int index) {
        int portal = weave.side(gap);
        ExactPoint a = mesh.point(mesh.start(portal));
        double dx = mesh.dx(portal);
        double dy = mesh.dy(portal);
        double square = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
        double fromAlong = ((from.x() - a.x()) * dx + (from.y() - a.y()) * dy) / square;
        double goalAlong = ((goal.x() - a.x()) * dx + (goal.y() - a.y()) * dy) / square;
        double fromAside = Math.abs((from.y() - a.y()) * dx - (from.x() - a.x()) * dy);
        double goalAside = Math.abs((goal.y() - a.y()) * dx - (goal.x() - a.x()) * dy);
        double along = fromAlong + (fromAside == 0 ? 0 : (goalAlong - fromAlong) * fromAside / (fromAside + goalAside));
        double margin = Math.min(0.5, (mesh.covered(portal) + spacing.gap()) / Math.sqrt(square));
        double share = Shapes.clamp(along, margin, 1 - margin);
        double x = a.x() + share * dx;
        double y = a.y() + share * dy;
        double needed = (weave.load(portal) + 2) * Math.max(spacing.gap() / 2, spacing.tight());
        double squeeze = Shapes.clamp(1 - mesh.opening(portal) / needed, 0, 2);
        double step = Shapes.length(x - from.x(), y - from.y()) + PER_PORTAL * spacing.unit();
        double price = from.price() + step + SQUEEZE * squeeze * spacing.unit();
        return new Arrival(
                index,
                from.index(),
                gap,
                weave.across(gap),
                x,
                y,
                price,
                price + Shapes.length(goal.x() - x, goal.y() - y));
    }

    private static int[] gapsTo(Arrival goal, List<Arrival> arrivals) {
        List<Integer> gaps = new ArrayList<>();
        for (Arrival at = goal; at.previous() != Weave.NONE; at = arrivals.get(at.previous())) {
            gaps.add(at.exit());
            gaps.add(arrivals.get(at.previous()).entry());
        }
        Collections.reverse(gaps);
        return gaps.stream().mapToInt(Integer::intValue).toArray();
    }
}
