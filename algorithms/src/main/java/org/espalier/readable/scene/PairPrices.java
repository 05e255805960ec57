package org.espalier.readable.scene;

import org.espalier.geometry.Predicates;
import org.espalier.rule.CrossingRule;

/** The price of two things being where they are, in units. Each price is the same whichever of the two came last. */
final class PairPrices {
    static final double BEND = 1.0;

    private static final int NOTHING = -1;
    private static final double HAIRPIN = 2.5;
    private static final double NEAR = 0.8;
    private static final double TOO_NEAR = 2.0;
    private static final double THIN_ANGLE = 0.7;
    private static final double SHALLOW_CROSSING = 0.6;
    private static final double SLANTED_CROSSING = 1;
    private static final double FUSS = 1.5;
    /** The sine of the least angle that looks meant: at a bend, between two edges at a node, and at a crossing. */
    private static final double CLEAR_BEND = 0.45;

    private static final double CLEAR_FORK = 0.3;
    private static final double CLEAR_CROSSING = 0.8;
    private static final double SCARCE = 4;
    private static final double THROUGH_GROUP = 0.7;
    private static final double CROWDED = 1.2;
    /** The price of each unit by which a box reaches too far, which gives a slope that leads out. */
    private static final double DEPTH = 20;

    private static final double MERGED = Pricer.UNREADABLE;
    /** Things this near, relative to their coordinates, may touch once the numbers are rounded for the file. */
    private static final double ROUNDING = 1e-13;

    boolean fussy;

    private final Scene scene;
    private final Adjacency graph;
    private final CrossingRule rule;
    private final Faults faults;
    private final double gap;
    private final double tight;
    private final double room;
    private final double unit;
    private Tariff tariff = Tariff.DRAFT;

    PairPrices(Scene scene, CrossingRule rule, Faults faults) {
        this.rule = rule;
        this.scene = scene;
        this.faults = faults;
        graph = scene.graph();
        gap = scene.spacing().gap();
        tight = scene.spacing().tight();
        room = scene.spacing().room();
        unit = scene.spacing().unit();
    }

    Tariff tariff() {
        return tariff;
    }

    void setTariff(Tariff newTariff) {
        tariff = newTariff;
    }

    double ofSegments(Segment s, Segment t) {
        double ta = s.side(t.ax, t.ay);
        double tb = s.side(t.bx, t.by);
        if ((ta > gap && tb > gap) || (ta < -gap && tb < -gap)) {
            return 0;
        }
        double sa = t.side(s.ax, s.ay);
        double sb = t.side(s.bx, s.by);
        if ((sa > gap && sb > gap) || (sa < -gap && sb < -gap)) {
            return 0;
        }
        if (s.edge == t.edge && (follows(s, t) || follows(t, s))) {
            return ofBend(s.ux * t.ux + s.uy * t.uy) + ofSharpness(s, t, CLEAR_BEND);
        }
        double noise = ROUNDING * (Math.abs(s.ax) + Math.abs(s.ay) + s.length + t.length);
        if ((Math.abs(ta) <= noise && Math.abs(tb) <= noise) || (Math.abs(sa) <= noise && Math.abs(sb) <= noise)) {
            if (runAlong(s, t, noise)) {
                return merged(t);
            }
        } else if (!startTogether(s, t) && Predicates.segmentsMeet(s.ax, s.ay, s.bx, s.by, t.ax, t.ay, t.bx, t.by)) {
            double share = sa == sb ? 0 : sa / (sa - sb);
            if (!isHidden(s, t, s.ax + share * (s.bx - s.ax), s.ay + share * (s.by - s.ay))) {
                faults.crossed.add(t);
                double cosine = s.ux * t.ux + s.uy * t.uy;
                boolean allowed = rule.allows(s.edge, t.edge);
                faults.breaches += allowed ? 0 : 1;
                double crossing = s.edge == t.edge ? MERGED : allowed ? ofAllowed(cosine) : tariff.crossing();
                return crossing
                        + SHALLOW_CROSSING * cosine * cosine * cosine * cosine
                        + ofSharpness(s, t, CLEAR_CROSSING)
                        + ofNearBends(s, t, noise);
            }
        }
        return ofNearBends(s, t, noise) + ofAngle(s, t);
    }

    /** A crossing that stays should be near a right angle, and one that uses up an edge should be rare. */
    private double ofAllowed(double cosine) {
        return (rule.mostPerEdge() == CrossingRule.UNLIMITED ? 1 : SCARCE) * tariff.allowed()
                + SLANTED_CROSSING * cosine * cosine;
    }

    private double merged(Segment other) {
        faults.crossed.add(other);
        faults.breaches++;
        return MERGED;
    }

    private static boolean follows(Segment first, Segment second) {
        return first.endNode == Segment.BEND && first.bx == second.ax && first.by == second.ay;
    }

    private static double ofBend(double cosineOfTurn) {
        double back = Math.max(0, -cosineOfTurn);
        return back > 1 - 1e-12 ? MERGED : BEND + HAIRPIN * back * back * back;
    }

    private double ofSharpness(Segment s, Segment t, double clearSine) {
        if (!fussy) {
            return 0;
        }
        double lack = Math.max(0, 1 - Math.abs(s.ux * t.uy - s.uy * t.ux) / clearSine);
        return FUSS * lack * lack;
    }

    private boolean runAlong(Segment s, Segment t, double noise) {
        double a = s.ux * (t.ax - s.ax) + s.uy * (t.ay - s.ay);
        double b = s.ux * (t.bx - s.ax) + s.uy * (t.by - s.ay);
        double from = Math.max(0, Math.min(a, b));
        double to = Math.min(s.length, Math.max(a, b));
        int hiding = hider(s, t, s.ax + from * s.ux, s.ay + from * s.uy);
        return to - from > noise && (hiding == NOTHING || hiding != hider(s, t, s.ax + to * s.ux, s.ay + to * s.uy));
    }

    /** Returns whether the two leave one node from the same point. */
    private static boolean startTogether(Segment s, Segment t) {
        return (s.startNode != Segment.BEND && hasEnd(t, s.startNode, s.ax, s.ay))
                || (s.endNode != Segment.BEND && hasEnd(t, s.endNode, s.bx, s.by));
    }

    private static boolean hasEnd(Segment t, int node, double x, double y) {
        return (t.startNode == node && t.ax == x && t.ay == y) || (t.endNode == node && t.bx == x && t.by == y);
    }

    private boolean isHidden(Segment s, Segment t, double x, double y) {
        return hider(s, t, x, y) != NOTHING;
    }

    /** Returns a node in which a point that two segments share is out of sight. */
    private int hider(Segment s, Segment t, double x, double y) {
        for (int i = 0; i < 4; i++) {
            int edge = i < 2 ? s.edge : t.edge;
            int end = i % 2 == 0 ? graph.source(edge) : graph.target(edge);
            if (hides(end, i < 2 ? t : s, x, y)) {
                return end;
            }
        }
        return NOTHING;
    }

    private boolean hides(int end, Segment other, double x, double y) {
        return (graph.source(other.edge) == end || graph.target(other.edge) == end || scene.isGroup(end))
                && Math.abs(x - scene.x(end)) < scene.halfWidth(end) * (1 - 1e-9)
                && Math.abs(y - scene.y(end)) < scene.halfHeight(end) * (1 - 1e-9);
    }

    private double ofNearBends(Segment s, Segment t, double noise) {
        double distance = Math.min(nearestBend(s, t), nearestBend(t, s));
        if (distance >= gap) {
            return 0;
        }
        if (distance <= noise) {
            return merged(t);
        }
        if (distance < tight) {
            faults.grazed.add(t);
        }
        // Each bend is priced with both its segments.
        return ofClearance(distance) / 2;
    }

    private double nearestBend(Segment s, Segment t) {
        double atStart = s.startNode == Segment.BEND ? distanceInView(s, t, s.ax, s.ay) : gap;
        return Math.min(atStart, s.endNode == Segment.BEND ? distanceInView(s, t, s.bx, s.by) : gap);
    }

    private double distanceInView(Segment s, Segment t, double x, double y) {
        double distance = t.distanceTo(x, y);
        return distance < gap && isHidden(s, t, x, y) ? gap : distance;
    }

    private double ofClearance(double distance) {
        double lack = 1 - distance / gap;
        return NEAR * lack * lack + (distance < tight ? TOO_NEAR * (1.5 - distance / tight) : 0);
    }

    /** Prices two edges at one node by how far apart they are a little way outside it. */
    private double ofAngle(Segment s, Segment t) {
        int node = s.startNode != Segment.BEND && t.endsIn(s.startNode) ? s.startNode : s.endNode;
        if (node == Segment.BEND || !t.endsIn(node)) {
            return 0;
        }
        boolean sLeaves = s.startNode == node;
        boolean tLeaves = t.startNode == node;
        double cosine = (sLeaves == tLeaves ? 1 : -1) * (s.ux * t.ux + s.uy * t.uy);
        if (cosine < 0.8) {
            return 0;
        }
        double out = Math.min(0.5 * unit, Math.min(s.length, t.length));
        double apart = (Math.abs(sideAt(s, sLeaves, out, t)) + Math.abs(sideAt(t, tLeaves, out, s))) / 2;
        double lack = Math.max(0, 1 - apart / (1.3 * gap));
        boolean parallel = s.startNode != Segment.BEND
                && s.endNode != Segment.BEND
                && t.endsIn(s.startNode)
                && t.endsIn(s.endNode);
        double thin = THIN_ANGLE * lack * lack + (fussy ? ofFork(s, t, node, sLeaves, tLeaves) : 0);
        return parallel && apart < gap ? thin + ofClearance(apart) : thin;
    }

    /** Two edges at a thin angle still look separate if their ports are apart where they come into view. */
    private double ofFork(Segment s, Segment t, int node, boolean sLeaves, boolean tLeaves) {
        double out = Math.min(scene.reach(node, s.ux, s.uy), Math.min(s.length, t.length));
        double apart = Math.min(Math.abs(sideAt(s, sLeaves, out, t)), Math.abs(sideAt(t, tLeaves, out, s)));
        return Math.max(0, 1 - apart / gap) * ofSharpness(s, t, CLEAR_FORK);
    }

    private static double sideAt(Segment s, boolean fromStart, double out, Segment line) {
        double along = fromStart ? out : s.length - out;
        return line.side(s.ax + along * s.ux, s.ay + along * s.uy);
    }

    double ofSegmentAndBox(Segment s, int node) {
        if (s.endsIn(node)) {
            return 0;
        }
        double clearance = s.clearance(scene.x(node), scene.y(node), scene.halfWidth(node), scene.halfHeight(node));
        if (clearance >= gap) {
            return 0;
        }
        int source = graph.source(s.edge);
        int target = graph.target(s.edge);
        if (scene.isGroup(node)) {
            return clearance < 0 && !scene.isWithin(source, node) && !scene.isWithin(target, node) ? THROUGH_GROUP : 0;
        }
        if (isBackdropOf(node, source) || isBackdropOf(node, target)) {
            return 0;
        }
        if (clearance < tight) {
            faults.nodes.add(node);
        }
        if (clearance > ROUNDING * (Math.abs(s.ax) + Math.abs(s.ay) + s.length)) {
            return ofClearance(clearance);
        }
        faults.hits++;
        boolean isPoint = scene.halfWidth(node) == 0 && scene.halfHeight(node) == 0;
        // The depth gives a slope that leads out of the box.
        return isPoint ? MERGED : tariff.hit() + ofClearance(0) - 4 * clearance / unit;
    }

    private boolean isBackdropOf(int node, int end) {
        return node != end
                && !scene.isFree(node)
                && !scene.isFree(end)
                && !scene.isGroup(end)
                && Math.max(roomAcross(node, end), roomDown(node, end)) < 0;
    }

    double ofBoxes(int v, int w) {
        double across = roomAcross(v, w);
        double down = roomDown(v, w);
        double apart = Math.max(across, down);
        if (apart >= room || (scene.isGroup(w) && scene.isWithin(v, w))) {
            return 0;
        }
        if (apart <= 0) {
            boolean stray = scene.isGroup(w);
            faults.misplaced = true;
            return (stray ? tariff.stray() : tariff.overlap()) - DEPTH * apart / unit;
        }
        double distance = across > 0 && down > 0 ? Shapes.length(across, down) : apart;
        double lack = Math.max(0, 1 - distance / (scene.isGroup(w) ? 1.5 * gap : room));
        return CROWDED * lack * lack + (distance < gap ? 2 * ofClearance(distance) : 0);
    }

    /** Prices a node against the frame of a group that holds it. */
    double ofMember(int node, int group) {
        double side = scene.halfWidth(group) - scene.halfWidth(node) - Math.abs(scene.x(node) - scene.x(group));
        double slack = scene.halfHeight(group) - scene.halfHeight(node);
        double top = slack + scene.y(node) - scene.y(group);
        double least = Math.min(side, Math.min(top, 2 * slack - top));
        if (least < 0) {
            faults.misplaced = true;
            return tariff.stray() - DEPTH * least / unit;
        }
        double atFrame = Math.max(0, 1 - least / gap);
        double underTitle = Math.max(0, 1 - top / (Spacing.TITLE_HEIGHT + gap));
        return 3 * NEAR * atFrame * atFrame + 3 * NEAR * underTitle;
    }

    /** Prices the distance between two neighbours, beyond the length of their edge: short and uneven both cost. */
    double ofNeighbours(int v, int w) {
        double dx = scene.x(w) - scene.x(v);
        double dy = scene.y(w) - scene.y(v);
        double shown = Shapes.length(dx, dy) - scene.reach(v, dx, dy) - scene.reach(w, dx, dy);
        double wanted = scene.spacing().edgeLength();
        double off = (Math.max(0, shown) - wanted) / wanted;
        double strain = off < 0 ? 2.6 * off * off : 0.3 * Math.min(off, 1) * (2 * off - Math.min(off, 1));
        return strain * wanted / unit;
    }

    private double roomAcross(int v, int w) {
        return Math.abs(scene.x(v) - scene.x(w)) - scene.halfWidth(v) - scene.halfWidth(w);
    }

    private double roomDown(int v, int w) {
        return Math.abs(scene.y(v) - scene.y(w)) - scene.halfHeight(v) - scene.halfHeight(w);
    }
}
