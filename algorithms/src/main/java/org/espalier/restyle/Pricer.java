package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;

/** Prices a stretch of an edge against all else on the canvas. Faults are found with exact predicates. */
final class Pricer {
    /** An end outside its node counts as so many flaws that no trade leads to it. */
    private static final int LOOSE_END = 10_000;

    private final Canvas canvas;
    private final Site site;
    private final Tariff tariff;
    private final double reach;
    private final Effort effort;

    private final List<Integer> hitNodes = new ArrayList<>();
    private int edge;
    private List<Point> path = List.of();
    private int crossings;
    private int flaws;
    private double cost;

    /** Makes a pricer that sees what lies within a reach of the stretch. */
    Pricer(Canvas canvas, Tariff tariff, double reach, Effort effort) {
        this.reach = reach;
        this.canvas = canvas;
        this.tariff = tariff;
        this.effort = effort;
        site = canvas.site;
    }

    /** Prices the whole path of an edge that is absent. */
    Price of(int edge, List<Point> path) {
        return of(edge, path, true, true);
    }

    /** Prices a stretch that takes the place of lifted pieces, and may reach either end of its edge. */
    Price of(int newEdge, List<Point> stretch, boolean fromSource, boolean toTarget) {
        edge = newEdge;
        path = stretch;
        hitNodes.clear();
        crossings = 0;
        flaws = 0;
        int last = path.size() - 1;
        cost = tariff.bend * (last - 1);
        for (int i = 0; i < last; i++) {
            Piece own = new Piece(edge, path.get(i), path.get(i + 1));
            cost += tariff.length(own.from.distanceTo(own.to));
            cost += site.lenient && own.axis == Paths.SLOPED ? tariff.slope(own) : 0;
            Rect window = own.bounds.grown(reach);
            List<Piece> others = canvas.near(window);
            effort.spend(20 + 3L * others.size() + i);
            for (Piece other : others) {
                if (!other.lifted) {
                    against(own, other);
                }
            }
            for (int node : site.near(window)) {
                against(own, node, (fromSource && i == 0) || (toTarget && i == last - 1));
            }
            for (Rect label : site.labelsNear(own.bounds)) {
                cost += label.isPiercedBy(own.from, own.to) ? tariff.label : 0;
            }
            for (int j = 0; j < i - 1; j++) {
                againstItself(own, path.get(j), path.get(j + 1));
            }
        }
        if (fromSource) {
            port(2 * edge, path.get(0), path.get(1));
        }
        if (toTarget) {
            port(2 * edge + 1, path.get(last), path.get(last - 1));
        }
        int hits = hitNodes.size();
        return new Price(
                crossings, hits, flaws, cost + crossings * tariff.crossing + hits * tariff.hit + flaws * tariff.flaw);
    }

    private void port(int dart, Point end, Point next) {
        if (Paths.axis(end, next) != Paths.SLOPED) {
            double price = tariff.port(dart, end, Paths.heading(end, next));
            if (Double.isFinite(price)) {
                cost += price;
            } else {
                flaws += site.dock(site.node(dart)).holds(end) ? 1 : LOOSE_END;
            }
        }
    }

    private void againstItself(Piece own, Point from, Point to) {
        if (!Paths.meet(own.from, own.to, from, to)) {
            beside(own, new Piece(edge, from, to));
        } else if (Paths.runTogether(own.from, own.to, from, to)
                || !(own.to.equals(from) && site.isJunction(edge, from))) {
            crossings++;
            flaws++;
        }
    }

    private void against(Piece own, Piece other) {
        if (!own.bounds.meets(other.bounds) || !Paths.meet(own.from, own.to, other.from, other.to)) {
            beside(own, other);
            return;
        }
        if (Paths.runTogether(own.from, own.to, other.from, other.to)) {
            crossings++;
            flaws++;
            return;
        }
        Point point = Paths.meeting(own.from, own.to, other.from, other.to);
        boolean atEnd = point.equals(path.get(0)) || point.equals(path.get(path.size() - 1));
        boolean hidden = other.edge != edge && site.hides(edge, other.edge, point);
        if (atEnd && ((other.edge == edge && other.endsAt(point)) || (hidden && site.isJunction(edge, point)))) {
            return;
        }
        if (hidden) {
            cost += tariff.crossing;
        } else {
            crossings++;
        }
        if (other.edge == edge || own.endsAt(point) || other.endsAt(point)) {
            flaws++;
        }
    }

    private void beside(Piece own, Piece other) {
        if (own.axis == Paths.SLOPED) {
            return;
        }
        if (other.axis == own.axis) {
            alongside(own, other.bounds, other.bounds.low(1 - own.axis), 1);
        } else if (other.axis == Paths.SLOPED && (site.lenient || !site.isFree(other.edge))) {
            cost += tariff.gap * tariff.closeness(Paths.distance(own.from, own.to, other.from, other.to));
        }
    }

    private void alongside(Piece own, Rect other, double wall, double weight) {
        double closeness = tariff.closeness(Math.abs(own.bounds.low(1 - own.axis) - wall));
        if (closeness > 0) {
            cost += weight * closeness * Math.max(0, own.bounds.shared(own.axis, other.grown(tariff.gap / 2)));
        }
    }

    private void against(Piece own, int node, boolean isEndSegment) {
        Rect box = site.box(node);
        Site.Role role = site.role(edge, node);
        if (role == Site.Role.END || role == Site.Role.OBSTACLE) {
            againstSolid(own, node, isEndSegment && role == Site.Role.END);
            return;
        }
        if (role == Site.Role.HOME && !box.holds(own.bounds)) {
            hit(node);
        }
        if (own.axis != Paths.SLOPED) {
            int across = 1 - own.axis;
            alongside(own, box, box.low(across), Tariff.FRAME);
            alongside(own, box, box.high(across), Tariff.FRAME);
            if (isCovering(site, edge, node) && box.meets(own.bounds)) {
                cost += Tariff.COVERED * box.shared(own.axis, own.bounds);
            }
        }
    }

    private void againstSolid(Piece own, int node, boolean mayEndHere) {
        Rect box = site.box(node);
        if (box.isTouchedBy(own.from, own.to)) {
            boolean endsHere = mayEndHere && (box.holds(path.get(0)) || box.holds(path.get(path.size() - 1)));
            boolean onlyItsEnd = own.axis == Paths.SLOPED
                    || (box.shared(own.axis, own.bounds) == 0 && (box.holds(own.from) || box.holds(own.to)));
            if (box.isPiercedBy(own.from, own.to) && !(box.isPoint() && endsHere && onlyItsEnd)) {
                hit(node);
            } else if (!endsHere || !onlyItsEnd) {
                flaws++;
            }
        } else if (own.axis != Paths.SLOPED) {
            int across = 1 - own.axis;
            double track = own.bounds.low(across);
            if (!box.spans(across, track)) {
                alongside(own, box, track < box.low(across) ? box.low(across) : box.high(across), 2);
            }
        }
    }

    /** Returns whether a node that an edge may pass is an ordinary box, which is better kept clear. */
    static boolean isCovering(Site site, int edge, int node) {
        Rect box = site.box(node);
        return !site.isGroup(node)
                && !box.holds(site.box(site.node(2 * edge)))
                && !box.holds(site.box(site.node(2 * edge + 1)));
    }

    private void hit(int node) {
        if (!hitNodes.contains(node)) {
            hitNodes.add(node);
        }
    }
}
