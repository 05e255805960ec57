package org.espalier.readable.scene;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Node;
import org.espalier.rule.CrossingRule;
import org.jspecify.annotations.Nullable;

/**
 * Says what it would cost to add something to a scene. The price of a drawing is a sum over its segments and over
 * pairs of its parts, so two ways to draw the same part can be compared by pricing each against the rest. A price
 * that passes the given bound is returned early, and is then only known to be too high.
 *
 * <p>A query takes time in step with what lies near it. The pricer counts that work, and searches stop by this count
 * rather than by the clock, so their result is the same on every machine. A scene has one pricer.
 */
public final class Pricer {
    /** The price of one bend. */
    public static final double BEND = PairPrices.BEND;

    /** The price of edges on top of each other, or of an edge that meets itself or a point node. */
    public static final double UNREADABLE = 1e9;

    public static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    private static final double PORT = 0.3;
    private static final double SLANT = 0.3;
    private static final double FUSSY_SLANT = 0.9;
    private static final double SPRAWL = 0.5;
    private static final int WORK_PER_QUERY = 12;
    private static final int QUERIES_PER_POLL = 256;

    private final Scene scene;
    private final Pace pace;
    private final Faults faults = new Faults();
    private final PairPrices pairs;
    private final @Nullable LabelPrices labels;
    private final long[] nodeLastSeen;
    private final double gap;
    private final double room;
    private final double unit;
    private final @Nullable Box picture;
    private long query;
    private long work;

    /** Makes the pricer of a scene that holds only its fixed part. */
    public Pricer(Scene scene, CrossingRule rule, Pace pace) {
        this.pace = pace;
        this.scene = scene;
        pairs = new PairPrices(scene, rule, faults);
        labels = scene.labels().isEmpty() ? null : scene.labels();
        nodeLastSeen = new long[scene.graph().nodeCount()];
        gap = scene.spacing().gap();
        room = scene.spacing().room();
        unit = scene.spacing().unit();
        picture = 2 * scene.freeNodes().length <= nodeLastSeen.length ? scene.bounds() : null;
    }

    public Scene scene() {
        return scene;
    }

    public Faults faults() {
        return faults;
    }

    public long work() {
        return work;
    }

    /** Counts work that a search does besides asking for prices. */
    public void addWork(int amount) {
        work += amount;
    }

    public Tariff tariff() {
        return pairs.tariff();
    }

    public void setTariff(Tariff tariff) {
        pairs.setTariff(tariff);
    }

    /**
     * Also charges for shallow bends, and more for thin angles and for slants in an orthogonal drawing. That is for the
     * end: earlier it would keep bends from straightening out.
     */
    public void setFussy(boolean fussy) {
        pairs.fussy = fussy;
    }

    /** Prices segments that are not on the page, against the page and each other. Clears the faults first. */
    public double ofSegments(double bound, Segment... segments) {
        faults.clear();
        double price = 0;
        for (Segment segment : segments) {
            price += ofItself(segment);
        }
        for (int i = 0; i < segments.length && price < bound; i++) {
            price += againstPage(segments[i], bound - price);
            work += i;
            for (int j = 0; j < i; j++) {
                price += pairs.ofSegments(segments[i], segments[j]);
            }
        }
        return price;
    }

    /** Prices segments that are on the page, against all else on it. */
    public double ofDrawn(Segment... segments) {
        faults.clear();
        Scene.lift(true, segments);
        double price = 0;
        for (Segment segment : segments) {
            price += ofItself(segment) + againstPage(segment, UNBOUNDED);
            segment.lifted = false;
        }
        return price;
    }

    /** Prices the bend between two segments of an edge. */
    public double ofTurn(Segment before, Segment after) {
        return pairs.ofSegments(before, after);
    }

    /** Prices a node that is off the page, at the place where it is held. Clears the faults first. */
    public double ofNode(int node, double bound) {
        faults.clear();
        work += WORK_PER_QUERY + scene.graph().edgesAt(node).length;
        double price = ofSprawl(node);
        for (int group = scene.parent(node); group != Node.NO_PARENT; group = scene.parent(group)) {
            price += pairs.ofMember(node, group);
        }
        for (int e : scene.graph().edgesAt(node)) {
            int other = scene.graph().opposite(e, node);
            price += scene.isOnPage(other) && !scene.isOpen(other) ? pairs.ofNeighbours(node, other) : 0;
        }
        Grid grid = scene.grid();
        startQuery();
        int cells = cellsRound(node, room);
        for (int k = 0; k < cells && price < bound; k++) {
            int cell = grid.found[k];
            work += 1 + grid.nodeCount[cell];
            for (int i = 0; i < grid.nodeCount[cell]; i++) {
                int other = grid.nodes[cell][i];
                price += isFirstSight(other) ? pairs.ofBoxes(node, other) : 0;
            }
        }
        cells = cellsRound(node, gap);
        for (int k = 0; k < cells && price < bound; k++) {
            int cell = grid.found[k];
            work += 1 + grid.segmentCount[cell];
            for (int i = 0; i < grid.segmentCount[cell]; i++) {
                Segment segment = grid.segments[cell][i];
                price += isFirstSight(segment) ? pairs.ofSegmentAndBox(segment, node) : 0;
            }
        }
        return labels == null || price >= bound ? price : price + labels.ofNode(node, tariff());
    }

    /** Where the fixed part is most of the picture, new nodes should fill its gaps before they make it larger. */
    private double ofSprawl(int node) {
        if (picture == null) {
            return 0;
        }
        double across = Math.max(picture.x() - scene.x(node), scene.x(node) - picture.right());
        double down = Math.max(picture.y() - scene.y(node), scene.y(node) - picture.bottom());
        return SPRAWL * Math.min(1, 2 * Math.max(0, Math.max(across, down)) / unit);
    }

    /** Prices a node that is on the page, against all else on it. */
    public double ofPlaced(int node) {
        scene.takeOff(node);
        double price = ofNode(node, UNBOUNDED);
        scene.place(node, scene.x(node), scene.y(node));
        return price;
    }

    /** Returns the nodes on the page within about the given distance of a node. */
    public List<Integer> nodesNear(int node, double distance) {
        List<Integer> near = new ArrayList<>();
        Grid grid = scene.grid();
        startQuery();
        for (int k = cellsRound(node, distance) - 1; k >= 0; k--) {
            int cell = grid.found[k];
            work += 1 + grid.nodeCount[cell];
            for (int i = 0; i < grid.nodeCount[cell]; i++) {
                if (isFirstSight(grid.nodes[cell][i])) {
                    near.add(grid.nodes[cell][i]);
                }
            }
        }
        return near;
    }

    /** Returns the segments within about the given distance of a node. */
    public List<Segment> segmentsNear(int node, double distance) {
        List<Segment> near = new ArrayList<>();
        Grid grid = scene.grid();
        startQuery();
        for (int k = cellsRound(node, distance) - 1; k >= 0; k--) {
            int cell = grid.found[k];
            work += 1 + grid.segmentCount[cell];
            for (int i = 0; i < grid.segmentCount[cell]; i++) {
                if (isFirstSight(grid.segments[cell][i])) {
                    near.add(grid.segments[cell][i]);
                }
            }
        }
        return near;
    }

    /** Every search passes here often, so this is where cancelling is noticed. */
    private void startQuery() {
        if (++query % QUERIES_PER_POLL == 0) {
            pace.poll();
        }
    }

    private int cellsRound(int node, double margin) {
        return scene.grid()
                .cellsOf(scene.x(node), scene.y(node), scene.halfWidth(node) + margin, scene.halfHeight(node) + margin);
    }

    private double ofItself(Segment s) {
        double slant =
                scene.spacing().orthogonal() && !Shapes.isUpright(s.ux, s.uy) ? (pairs.fussy ? FUSSY_SLANT : SLANT) : 0;
        return s.length / unit + slant + ofPort(s.startNode, s.ax, s.ay) + ofPort(s.endNode, s.bx, s.by);
    }

    /** A port also pays for the length that it saves, which is hidden in the box anyway. */
    public double ofPort(int node, double x, double y) {
        if (node == Segment.BEND || scene.isOpen(node) || (x == scene.x(node) && y == scene.y(node))) {
            return 0;
        }
        return (scene.spacing().orthogonal() ? PORT / 4 : PORT)
                + Shapes.length(x - scene.x(node), y - scene.y(node)) / unit;
    }

    private double againstPage(Segment s, double bound) {
        Grid grid = scene.grid();
        startQuery();
        work += WORK_PER_QUERY;
        double price = 0;
        int cells = grid.cellsAlong(s, gap);
        for (int k = 0; k < cells && price < bound; k++) {
            int cell = grid.found[k];
            work += 1 + grid.nodeCount[cell] + grid.segmentCount[cell];
            for (int i = 0; i < grid.nodeCount[cell]; i++) {
                int node = grid.nodes[cell][i];
                price += isFirstSight(node) ? pairs.ofSegmentAndBox(s, node) : 0;
            }
            for (int i = 0; i < grid.segmentCount[cell]; i++) {
                Segment other = grid.segments[cell][i];
                price += isFirstSight(other) ? pairs.ofSegments(s, other) : 0;
            }
        }
        return labels == null || price >= bound ? price : price + labels.ofSegment(s, tariff(), faults);
    }

    private boolean isFirstSight(int node) {
        boolean first = nodeLastSeen[node] != query;
        nodeLastSeen[node] = query;
        return first;
    }

    private boolean isFirstSight(Segment segment) {
        boolean first = segment.lastSeen != query && !segment.lifted;
        segment.lastSeen = query;
        return first;
    }
}
