package org.espalier.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.rule.CrossingRule;

/** The oracle: every pair, in fractions, by solving for the parameters along the segments. */
final class BruteForce {
    private static final Ratio ZERO = Ratio.of(0);
    private static final Ratio ONE = Ratio.of(1);

    private final Diagram diagram;
    private final boolean all;
    private final List<Spot> lows = new ArrayList<>();
    private final List<Spot> highs = new ArrayList<>();
    private final List<List<Spot>> paths = new ArrayList<>();

    BruteForce(Diagram diagram, boolean all) {
        this.diagram = diagram;
        this.all = all;
        for (Node node : diagram.nodes()) {
            Box box = node.box();
            lows.add(Spot.of(new Point(box.x(), box.y())));
            highs.add(lows.get(lows.size() - 1).plus(Spot.of(new Point(box.width(), box.height())), ONE));
        }
        for (Edge edge : diagram.edges()) {
            List<Spot> points =
                    new ArrayList<>(List.of(end(edge.source(), edge.route().sourcePort())));
            edge.route().bends().forEach(bend -> points.add(Spot.of(bend)));
            points.add(end(edge.target(), edge.route().targetPort()));
            paths.add(IntStream.range(0, points.size())
                    .filter(i -> i == 0 || points.get(i).compareTo(points.get(i - 1)) != 0)
                    .mapToObj(points::get)
                    .toList());
        }
    }

    /** Returns crossings, hits, overlaps and strays. */
    List<Integer> faults() {
        int nodes = lows.size();
        int edges = paths.size();
        return List.of(
                sum(edges, edges, (e, f) -> e <= f && (edgeCounts(e) || edgeCounts(f)) ? crossings(e, f) : 0),
                sum(edges, nodes, (e, v) -> solid(v) && (edgeCounts(e) || nodeCounts(v)) && hits(e, v) ? 1 : 0),
                sum(
                        nodes,
                        nodes,
                        (v, w) -> v < w && solid(v) && solid(w) && (nodeCounts(v) || nodeCounts(w)) && overlap(v, w)
                                ? 1
                                : 0),
                sum(nodes, 1, (v, unused) -> nodeCounts(v) && strays(v) ? 1 : 0));
    }

    boolean isPlane() {
        int nodes = lows.size();
        int edges = paths.size();
        return sum(edges, nodes, (e, v) -> solid(v) && (edgeCounts(e) || nodeCounts(v)) && runsOver(e, v) ? 1 : 0) == 0
                && sum(
                                nodes,
                                nodes,
                                (v, w) -> !v.equals(w)
                                                && solid(v)
                                                && solid(w)
                                                && nodeCounts(v)
                                                && end(v, Point.ORIGIN).compareTo(end(w, Point.ORIGIN)) == 0
                                        ? 1
                                        : 0)
                        == 0
                && faults().get(0) == 0;
    }

    private boolean runsOver(int e, int v) {
        List<Spot> path = paths.get(e);
        boolean box = !diagram.node(v).box().isPoint();
        return IntStream.range(1, path.size())
                .filter(i -> v != diagram.edge(e).source() || !(box || i == 1))
                .filter(i -> v != diagram.edge(e).target() || !(box || i == path.size() - 1))
                .anyMatch(i -> isOn(end(v, Point.ORIGIN), path.get(i - 1), path.get(i)));
    }

    private static int sum(int rows, int columns, ToIntBiFunction<Integer, Integer> term) {
        return IntStream.range(0, rows * columns)
                .map(i -> term.applyAsInt(i / columns, i % columns))
                .sum();
    }

    /** Returns the offenders, the number of violations, and whether it is degenerate. */
    List<Object> audit(CrossingRule rule, boolean exact) {
        Set<Integer> offenders = new TreeSet<>();
        int violations = 0;
        boolean degenerate = false;
        int[] load = new int[paths.size()];
        boolean[] lawful = new boolean[paths.size()];
        for (int e = 0; e < paths.size(); e++) {
            for (int f = e; f < paths.size(); f++) {
                List<TreeSet<Spot>> seen = seen(e, f);
                int crossings = crossings(seen, e == f);
                if (e != f && crossings > 0) {
                    for (int edge : List.of(e, f)) {
                        load[edge] += crossings;
                        lawful[edge] |= rule.allows(e, f);
                    }
                }
                if (crossings > 0 && (edgeCounts(e) || edgeCounts(f))) {
                    int tooOften = crossings > rule.mostPerPair() ? 1 : 0;
                    int own = rule.allows(e, f) ? tooOften : crossings;
                    boolean flawed = e == f || seen.stream().anyMatch(shared -> shared.size() > 1);
                    violations += own;
                    degenerate |= flawed;
                    offenders.addAll(own > 0 || flawed ? List.of(e, f) : List.of());
                }
            }
            if (lawful[e] && load[e] > rule.mostPerEdge()) {
                violations++;
                offenders.add(e);
            }
        }
        for (int v = 0; v < lows.size(); v++) {
            if (solid(v) && (exact || diagram.node(v).box().isPoint())) {
                for (int e = 0; e < paths.size(); e++) {
                    if ((edgeCounts(e) || nodeCounts(v)) && runsOver(e, v)) {
                        degenerate = true;
                        offenders.add(e);
                    }
                }
                for (int w = 0; w < lows.size(); w++) {
                    degenerate |= v != w
                            && solid(w)
                            && (nodeCounts(v) || nodeCounts(w))
                            && end(v, Point.ORIGIN).compareTo(end(w, Point.ORIGIN)) == 0;
                }
            }
        }
        return List.of(List.copyOf(offenders), violations, degenerate);
    }

    private int crossings(int e, int f) {
        return crossings(seen(e, f), e == f);
    }

    private static int crossings(List<TreeSet<Spot>> seen, boolean ofOneEdge) {
        int points = new TreeSet<>(seen.stream().map(TreeSet::first).toList()).size();
        return ofOneEdge ? Math.min(1, points) : points;
    }

    /** Returns what each two segments of the edges share in plain sight. */
    private List<TreeSet<Spot>> seen(int e, int f) {
        List<Integer> own = List.of(diagram.edge(e).source(), diagram.edge(e).target());
        List<Integer> others = List.of(diagram.edge(f).source(), diagram.edge(f).target());
        List<Integer> hiding = Stream.concat(own.stream(), others.stream())
                .filter(v -> !solid(v) || (own.contains(v) && others.contains(v)))
                .toList();
        List<TreeSet<Spot>> seen = new ArrayList<>();
        for (int i = 1; i < paths.get(e).size(); i++) {
            for (int j = e == f ? i + 1 : 1; j < paths.get(f).size(); j++) {
                TreeSet<Spot> shared = shared(
                        paths.get(e).get(i - 1),
                        paths.get(e).get(i),
                        paths.get(f).get(j - 1),
                        paths.get(f).get(j));
                if (shared.size() > (e == f && j == i + 1 ? 1 : 0)
                        && hiding.stream().noneMatch(v -> shared.stream().allMatch(p -> inside(p, v)))) {
                    seen.add(shared);
                }
            }
        }
        return seen;
    }

    private static TreeSet<Spot> shared(Spot a, Spot b, Spot c, Spot d) {
        Ratio slant = b.minus(a).cross(d.minus(c));
        List<Spot> candidates = slant.signum() == 0
                ? List.of(a, b, c, d)
                : List.of(a.plus(b.minus(a), c.minus(a).cross(d.minus(c)).over(slant)));
        return new TreeSet<>(
                candidates.stream().filter(p -> isOn(p, a, b) && isOn(p, c, d)).toList());
    }

    private static boolean isOn(Spot p, Spot a, Spot b) {
        return p.compareTo(a) * p.compareTo(b) <= 0
                && b.minus(a).cross(p.minus(a)).signum() == 0;
    }

    private boolean hits(int e, int v) {
        Edge edge = diagram.edge(e);
        List<Spot> path = paths.get(e);
        if (v != edge.source()
                && v != edge.target()
                && IntStream.of(edge.source(), edge.target()).anyMatch(end -> solid(end) && overlap(v, end))) {
            return false;
        }
        return IntStream.range(1, path.size())
                .filter(i -> v != edge.source() || !path.subList(1, i).stream().allMatch(p -> inside(p, v)))
                .filter(i -> v != edge.target()
                        || !path.subList(i, path.size() - 1).stream().allMatch(p -> inside(p, v)))
                .anyMatch(i -> pierces(path.get(i - 1), path.get(i), v));
    }

    /** Cuts the range of the parameter down to the box, axis by axis. Only a flat box may leave a single value. */
    private boolean pierces(Spot a, Spot b, int v) {
        if (diagram.node(v).box().isPoint()) {
            return isOn(lows.get(v), a, b);
        }
        List<Ratio> entries = new ArrayList<>(List.of(ZERO));
        List<Ratio> exits = new ArrayList<>(List.of(ONE));
        for (int axis = 0; axis < 2; axis++) {
            Ratio step = b.minus(a).on(axis);
            Ratio toLow = lows.get(v).minus(a).on(axis);
            Ratio toHigh = highs.get(v).minus(a).on(axis);
            if (step.signum() != 0) {
                entries.add((step.signum() > 0 ? toLow : toHigh).over(step));
                exits.add((step.signum() > 0 ? toHigh : toLow).over(step));
            } else if (toLow.signum() >= 0 || toHigh.signum() <= 0) {
                return false;
            }
        }
        int count = entries.size();
        return sum(count, count, (i, j) -> !i.equals(j) && entries.get(i).compareTo(exits.get(j)) >= 0 ? 1 : 0) == 0;
    }

    private boolean strays(int v) {
        return IntStream.range(0, lows.size())
                .filter(group -> !solid(group) && !isWithin(group, v))
                .anyMatch(group -> isWithin(v, group)
                        ? !inside(lows.get(v), group) || !inside(highs.get(v), group)
                        : overlap(v, group));
    }

    private boolean isWithin(int v, int group) {
        return v == group || (v != Node.NO_PARENT && isWithin(diagram.node(v).parent(), group));
    }

    private boolean overlap(int v, int w) {
        return diagram.node(v).box().equals(diagram.node(w).box())
                || (highs.get(v).minus(lows.get(w)).leastSign() > 0
                        && highs.get(w).minus(lows.get(v)).leastSign() > 0);
    }

    private boolean inside(Spot p, int v) {
        return p.minus(lows.get(v)).leastSign() >= 0 && highs.get(v).minus(p).leastSign() >= 0;
    }

    private Spot end(int v, Point port) {
        return Spot.of(port).plus(lows.get(v).plus(highs.get(v), ONE), Ratio.of(0.5));
    }

    private boolean solid(int v) {
        return !diagram.node(v).isGroup();
    }

    private boolean nodeCounts(int v) {
        return all || !diagram.node(v).isFixed();
    }

    private boolean edgeCounts(int e) {
        return all || !diagram.edge(e).isFixed();
    }

    private record Spot(Ratio x, Ratio y) implements Comparable<Spot> {
        static Spot of(Point point) {
            return new Spot(Ratio.of(point.x()), Ratio.of(point.y()));
        }

        Ratio on(int axis) {
            return axis == 0 ? x : y;
        }

        Spot plus(Spot other, Ratio factor) {
            return new Spot(x.plus(other.x.times(factor)), y.plus(other.y.times(factor)));
        }

        Spot minus(Spot other) {
            return new Spot(x.minus(other.x), y.minus(other.y));
        }

        Ratio cross(Spot other) {
            return x.times(other.y).minus(y.times(other.x));
        }

        int leastSign() {
            return Math.min(x.signum(), y.signum());
        }

        @Override
        public int compareTo(Spot other) {
            return x.compareTo(other.x) != 0 ? x.compareTo(other.x) : y.compareTo(other.y);
        }
    }

    private record Ratio(BigInteger top, BigInteger bottom) implements Comparable<Ratio> {
        static Ratio of(double value) {
            BigDecimal decimal = new BigDecimal(value);
            BigInteger bottom = BigInteger.TEN.pow(decimal.scale());
            BigInteger common = decimal.unscaledValue().gcd(bottom);
            return new Ratio(decimal.unscaledValue().divide(common), bottom.divide(common));
        }

        Ratio plus(Ratio other) {
            return new Ratio(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Ratio minus(Ratio other) {
            return plus(new Ratio(other.top.negate(), other.bottom));
        }

        Ratio times(Ratio other) {
            return new Ratio(top.multiply(other.top), bottom.multiply(other.bottom));
        }

        Ratio over(Ratio other) {
            return times(new Ratio(other.bottom, other.top));
        }

        int signum() {
            return top.signum() * bottom.signum();
        }

        @Override
        public int compareTo(Ratio other) {
            return minus(other).signum();
        }
    }
}
