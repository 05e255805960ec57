package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.model.Point;

/**
 * Makes every segment parallel to an axis, and keeps the topology. A sloped segment becomes an L if that brings no new
 * fault. If only corners are in the way, it is cut opposite them; so a bundle is peeled from outside, and its edges
 * share their steps however close they are. What stays blocked by other sloped segments is cut in two now and then,
 * until the parts are shorter than their distance from all else.
 */
final class Staircase {
    private static final int MOST_HALVINGS = 40;
    private static final int ROUNDS_PER_HALVING = 6;

    /** Near the middle, but not on it, since that is where the edges of a symmetric drawing cross. */
    private static final double HALF = 0.4871;

    private final Canvas canvas;
    private final Site site;
    private final Pricer pricer;
    private final Topology topology;
    private final Effort effort;
    private int halvings;

    Staircase(Canvas canvas, Pricer pricer, Topology topology, Effort effort) {
        this.canvas = canvas;
        this.pricer = pricer;
        this.topology = topology;
        this.effort = effort;
        site = canvas.site;
    }

    /** What is still sloped when the halvings or the work are used up gets its cheaper L, whatever that meets. */
    void build(List<Integer> edges) {
        List<Integer> open = edges;
        while (!open.isEmpty()) {
            boolean progress = true;
            for (int round = 0; round < ROUNDS_PER_HALVING && progress; round++) {
                progress = false;
                for (int edge : round % 2 == 0 ? open : Paths.reversed(open)) {
                    progress |= peel(edge);
                }
                open = open.stream().filter(this::isSloped).toList();
            }
            open.forEach(this::halve);
            halvings++;
        }
        edges.forEach(edge -> canvas.lay(edge, Paths.tidy(canvas.path(edge))));
    }

    private boolean isSloped(int edge) {
        return canvas.pieces(edge).stream().anyMatch(piece -> piece.axis == Paths.SLOPED);
    }

    private boolean peel(int edge) {
        boolean progress = false;
        int step = 0;
        while (step < canvas.pieces(edge).size()) {
            Piece piece = canvas.pieces(edge).get(step);
            Optional<Point> joint = Optional.empty();
            if (piece.axis == Paths.SLOPED) {
                piece.lifted = true;
                joint = corner(piece, step).or(() -> cut(piece));
                piece.lifted = false;
            }
            if (joint.isPresent()) {
                insert(piece, step, joint.get());
                progress = true;
            } else {
                step++;
            }
        }
        return progress;
    }

    private void halve(int edge) {
        for (int step = canvas.pieces(edge).size() - 1; step >= 0; step--) {
            Piece piece = canvas.pieces(edge).get(step);
            Point middle = Paths.between(piece.from, piece.to, HALF);
            if (piece.axis == Paths.SLOPED && !piece.endsAt(middle)) {
                insert(piece, step, middle);
            }
        }
    }

    private void insert(Piece piece, int step, Point joint) {
        effort.spend(canvas.path(piece.edge).size() / 4);
        canvas.lay(piece.edge, canvas.spliced(piece.edge, step, step + 1, List.of(piece.from, joint, piece.to)));
    }

    /** Returns the corner of the cheaper L that may stand for a piece. */
    private Optional<Point> corner(Piece piece, int step) {
        int edge = piece.edge;
        boolean last = step == canvas.pieces(edge).size() - 1;
        boolean forced = !effort.hasWork() || halvings >= MOST_HALVINGS;
        Price old = pricer.of(edge, List.of(piece.from, piece.to), step == 0, last);
        Optional<Point> best = Optional.empty();
        double least = 0;
        for (int axis = 0; axis < 2; axis++) {
            List<Point> bent = triangle(piece, axis);
            Price price = pricer.of(edge, bent, step == 0, last);
            boolean sound = forced || (price.isAsSoundAs(old) && topology.allowsSweep(edge, bent));
            if (sound && (best.isEmpty() || price.cost() < least)) {
                least = price.cost();
                best = Optional.of(bent.get(1));
            }
        }
        return best;
    }

    /** Returns the point of a piece that is nearest to a corner in its way, on a side that nothing sloped blocks. */
    private Optional<Point> cut(Piece piece) {
        List<Point> fewest = List.of();
        for (int axis = 0; axis < 2; axis++) {
            List<Point> corners = cornersIn(triangle(piece, axis), piece.bounds);
            if (fewest.isEmpty() || (!corners.isEmpty() && corners.size() < fewest.size())) {
                fewest = corners;
            }
        }
        return fewest.stream()
                .min(Comparator.comparingDouble(corner -> Paths.distance(corner, piece.from, piece.to)))
                .map(corner -> Paths.nearest(corner, piece.from, piece.to))
                .filter(point -> !piece.endsAt(point));
    }

    /** Returns the corners of boxes and edges in a triangle; none if a segment that is yet to change blocks it. */
    private List<Point> cornersIn(List<Point> triangle, Rect bounds) {
        List<Point> corners = new ArrayList<>();
        for (Piece other : canvas.near(bounds)) {
            effort.spend(4);
            if (other.axis != Paths.SLOPED) {
                corners.add(other.from);
                corners.add(other.to);
            } else if (!other.lifted && blocks(other, triangle)) {
                return List.of();
            }
        }
        for (int node : site.near(bounds)) {
            for (int heading = 0; heading < 4 && !site.isGroup(node); heading++) {
                corners.add(site.box(node).corner(heading));
            }
        }
        int side = Paths.turn(triangle.get(0), triangle.get(2), triangle.get(1));
        corners.removeIf(
                corner -> !bounds.holds(corner) || Paths.turn(triangle.get(0), triangle.get(2), corner) != side);
        return corners;
    }

    private static boolean blocks(Piece other, List<Point> triangle) {
        for (Point end : List.of(triangle.get(0), triangle.get(2))) {
            if (!other.endsAt(end) && Paths.meet(other.from, other.to, end, triangle.get(1))) {
                return true;
            }
        }
        return false;
    }

    private static List<Point> triangle(Piece piece, int axis) {
        return List.of(
                piece.from, Paths.point(axis, Paths.at(piece.to, axis), Paths.at(piece.from, 1 - axis)), piece.to);
    }
}
