package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Tariff;

/**
 * Chooses a place for one node that is off the page. It samples places round the neighbours and in the node's group,
 * prices each with straight edges, and refines the best. If that still overlaps something, it tries every place where
 * the box would just fit between others.
 */
public final class Placer {
    private static final int SAMPLES = 48;
    /** More neighbours than this hardly change the best place, and each makes every sample dearer. */
    private static final int MOST_NEIGHBOURS = 24;

    private static final int MOST_WALLS = 30;
    private static final int MOST_WIDENINGS = 12;
    private static final int WIDENINGS_FOR_HITS = 2;
    private static final long WORK_AGAINST_WALLS = 100_000;

    private final Scene scene;
    private final Pricer pricer;
    private final SplittableRandom random;

    public Placer(Pricer pricer, SplittableRandom random) {
        this.pricer = pricer;
        this.random = random;
        scene = pricer.scene();
    }

    /**
     * Puts a node on the page; its edges are left to be drawn.
     *
     * @param guess the prices of what a straight edge meets, lower than the real ones since routing may avoid it
     * @param hints other places to try besides the one where the node is held
     */
    public void place(int node, Tariff guess, List<Point> hints) {
        List<Integer> edges = edgesToPage(node);
        Point old = scene.centre(node);
        Descent.Landscape landscape = (x, y, bound) -> priceAt(node, x, y, edges, guess, old, bound);
        Descent descent = new Descent(scene, landscape, old.x(), old.y());
        Point middle = middleOfNeighbours(node, edges, old);
        tryNear(descent, node, middle, 0);
        hints.forEach(hint -> tryNear(descent, node, hint, 0));
        double unit = scene.spacing().unit();
        for (int i = 0; i < SAMPLES; i++) {
            if (i % 3 == 0 || edges.isEmpty()) {
                tryNear(descent, node, middle, random.nextDouble(0.2, 2.5) * unit);
            } else {
                int other = scene.graph().opposite(edges.get(random.nextInt(edges.size())), node);
                tryBeside(descent, node, other, i % 3 == 1 ? 1.3 : 4);
            }
        }
        int group = scene.parent(node);
        for (int i = 0; i < SAMPLES / 3 && group != Node.NO_PARENT; i++) {
            double x = scene.x(group) + random.nextDouble(-1, 1) * scene.halfWidth(group);
            tryNear(
                    descent,
                    node,
                    new Point(x, scene.y(group) + random.nextDouble(-1, 1) * scene.halfHeight(group)),
                    0);
        }
        descent.walk(unit / 4, unit / 16);
        for (int widenings = 0; widenings < MOST_WIDENINGS && isBadAt(node, descent, widenings); widenings++) {
            double distance = Math.scalb(unit, widenings);
            tryAgainstWalls(descent, node, distance);
            for (int i = 0; i < SAMPLES / 3; i++) {
                tryNear(descent, node, middle, random.nextDouble(1, 3) * distance);
            }
            if (group != Node.NO_PARENT && distance > 2 * Math.max(scene.halfWidth(group), scene.halfHeight(group))) {
                break;
            }
        }
        scene.place(node, descent.x(), descent.y());
    }

    /** Returns one edge to each neighbour that is on the page. */
    private List<Integer> edgesToPage(int node) {
        List<Integer> edges = new ArrayList<>();
        List<Integer> neighbours = new ArrayList<>();
        for (int e : scene.graph().edgesAt(node)) {
            int other = scene.graph().opposite(e, node);
            if (scene.isOnPage(other) && edges.size() < MOST_NEIGHBOURS && !neighbours.contains(other)) {
                neighbours.add(other);
                edges.add(e);
            }
        }
        return edges;
    }

    private Point middleOfNeighbours(int node, List<Integer> edges, Point otherwise) {
        double x = 0;
        double y = 0;
        for (int e : edges) {
            x += scene.x(scene.graph().opposite(e, node)) / edges.size();
            y += scene.y(scene.graph().opposite(e, node)) / edges.size();
        }
        return edges.isEmpty() ? otherwise : new Point(x, y);
    }

    private double priceAt(int node, double x, double y, List<Integer> edges, Tariff guess, Point old, double bound) {
        scene.hold(node, x, y);
        Segment[] straight = new Segment[edges.size()];
        // With nothing to hold it, a node should stay about where it was.
        double least = edges.isEmpty()
                ? new Point(x, y).distanceTo(old) / scene.spacing().unit()
                : 0;
        double price = least;
        for (int i = 0; i < straight.length; i++) {
            straight[i] = Ports.straight(scene, edges.get(i));
            least += straight[i].length / scene.spacing().unit();
        }
        if (least >= bound) {
            return least;
        }
        price += pricer.ofNode(node, bound - least);
        Tariff real = pricer.tariff();
        pricer.setTariff(guess);
        price += pricer.ofSegments(bound - price, straight);
        pricer.setTariff(real);
        return price;
    }

    private boolean isBadAt(int node, Descent descent, int widenings) {
        scene.hold(node, descent.x(), descent.y());
        pricer.ofNode(node, Pricer.UNBOUNDED);
        // In a tangle every place lies on some edge, so a hit is worth only a short search.
        return pricer.faults().isMisplaced() || (pricer.faults().hasHit() && widenings < WIDENINGS_FOR_HITS);
    }

    private void tryBeside(Descent descent, int node, int other, double mostLengths) {
        double angle = random.nextDouble(2 * Math.PI);
        double dx = StrictMath.cos(angle);
        double dy = StrictMath.sin(angle);
        double distance = scene.reach(other, dx, dy)
                + scene.reach(node, dx, dy)
                + random.nextDouble(0.4, mostLengths) * scene.spacing().edgeLength();
        tryNear(descent, node, new Point(scene.x(other) + distance * dx, scene.y(other) + distance * dy), 0);
    }

    private void tryNear(Descent descent, int node, Point centre, double spread) {
        Point place = scene.nearestInGroup(
                node, centre.x() + spread * random.nextDouble(-1, 1), centre.y() + spread * random.nextDouble(-1, 1));
        descent.jump(place.x(), place.y());
    }

    /** Tries the places where the box lies beside one box or frame and above or below another. */
    private void tryAgainstWalls(Descent descent, int node, double distance) {
        List<Integer> walls = pricer.nodesNear(node, distance);
        List<Double> xs = new ArrayList<>(List.of(descent.x()));
        List<Double> ys = new ArrayList<>(List.of(descent.y()));
        for (int i = 0; i < Math.min(walls.size(), MOST_WALLS); i++) {
            int wall = walls.size() <= MOST_WALLS ? walls.get(i) : walls.get(random.nextInt(walls.size()));
            double inside = scene.isWithin(node, wall) ? -1 : 1;
            double margin = random.nextBoolean()
                    ? scene.spacing().gap()
                    : scene.spacing().quantum() / 4;
            for (int sign = -1; sign <= 1; sign += 2) {
                xs.add(scene.x(wall) + sign * (scene.halfWidth(wall) + inside * (scene.halfWidth(node) + margin)));
                ys.add(scene.y(wall) + sign * (scene.halfHeight(wall) + inside * (scene.halfHeight(node) + margin)));
            }
        }
        long stop = pricer.work() + WORK_AGAINST_WALLS;
        for (int i = 0; i < xs.size() && pricer.work() < stop; i++) {
            for (double y : ys) {
                descent.jump(xs.get(i), y);
            }
        }
    }
}
