package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.espalier.model.Point;

/** Moves single segments sideways: into line with a neighbour, which saves bends, or to where there is more room. */
final class Slider {
    /** Flattening leaves edges a hair apart, so some spreading is done even when the time is up. */
    private static final int ROUNDS_WHEN_LATE = 2;

    private final Canvas canvas;
    private final Site site;
    private final Tariff tariff;
    private final Pricer pricer;
    private final Topology topology;
    private final Effort effort;

    Slider(Canvas canvas, Tariff tariff, Pricer pricer, Topology topology, Effort effort) {
        this.canvas = canvas;
        this.tariff = tariff;
        this.pricer = pricer;
        this.topology = topology;
        this.effort = effort;
        site = canvas.site;
    }

    /** Slides the segments of these edges, and then of those near one that moved, for at most so many rounds. */
    void settle(List<Integer> edges, int rounds) {
        sweep(edges, rounds, false);
    }

    /** Takes out every step that can go, however close that brings the edges: in a bundle, none would go first. */
    void flatten(List<Integer> edges) {
        sweep(edges, Integer.MAX_VALUE, true);
    }

    private void sweep(List<Integer> edges, int rounds, boolean flatten) {
        TreeSet<Integer> open = new TreeSet<>(edges);
        for (int round = 0; round < rounds && !open.isEmpty(); round++) {
            if (!flatten && round >= ROUNDS_WHEN_LATE && !effort.hasWorkAndTime()) {
                return;
            }
            TreeSet<Integer> stirred = new TreeSet<>();
            for (int edge : round % 2 == 0 ? open : open.descendingSet()) {
                for (int step = 0; step + 1 < canvas.path(edge).size() && effort.hasWork(); step++) {
                    Rect before = canvas.pieces(edge).get(step).bounds;
                    int size = canvas.path(edge).size();
                    if (slide(edge, step, flatten)) {
                        stirred.add(edge);
                        canvas.near(before.grown(tariff.gap)).forEach(piece -> stirred.add(piece.edge));
                        step = canvas.path(edge).size() < size ? Math.max(-1, step - 3) : step;
                    }
                }
            }
            stirred.removeIf(edge -> !site.isFree(edge));
            open = stirred;
        }
    }

    private boolean slide(int edge, int step, boolean flatten) {
        List<Point> path = canvas.path(edge);
        int end = path.size() - 1;
        if ((site.lenient && canvas.pieces(edge).stream().anyMatch(piece -> piece.axis == Paths.SLOPED))
                || (step == 0 && site.isHub(site.node(2 * edge)))
                || (step == end - 1 && site.isHub(site.node(2 * edge + 1)))) {
            return false;
        }
        int first = Math.max(0, step - 2);
        int last = Math.min(end, step + 3);
        Piece piece = canvas.pieces(edge).get(step);
        canvas.setLifted(edge, first, last, true);
        Price least = pricer.of(edge, path.subList(first, last + 1), first == 0, last == end);
        List<Point> best = List.of();
        NavigableSet<Double> tracks = neighbourTracks(piece, path, step);
        if (!flatten) {
            addRoomyTracks(piece, path, step, tracks);
        }
        for (double track : tracks) {
            List<Point> moved = new ArrayList<>(path.subList(first, last + 1));
            moved.set(step - first, Paths.point(piece.axis, Paths.at(piece.from, piece.axis), track));
            moved.set(step + 1 - first, Paths.point(piece.axis, Paths.at(piece.to, piece.axis), track));
            moved = Paths.tidy(moved);
            if (moved.size() >= 2 && (!flatten || moved.size() <= last - first)) {
                Price price = pricer.of(edge, moved, first == 0, last == end);
                boolean flatter = flatten && best.isEmpty() && price.isAsSoundAs(least);
                if (flatter || price.beats(least, tariff.gap / 100)) {
                    List<Point> whole = Paths.tidy(canvas.spliced(edge, first, last, moved));
                    effort.spend(whole.size() / 2);
                    if (topology.allows(edge, path, whole)) {
                        least = price;
                        best = whole;
                    }
                }
            }
        }
        canvas.setLifted(edge, first, last, false);
        if (!best.isEmpty()) {
            canvas.lay(edge, best);
        }
        return !best.isEmpty();
    }

    /** Returns the places at which a segment would be in line with the next but one. */
    private static NavigableSet<Double> neighbourTracks(Piece piece, List<Point> path, int step) {
        TreeSet<Double> tracks = new TreeSet<>();
        if (step > 0) {
            tracks.add(Paths.at(path.get(step - 1), 1 - piece.axis));
        }
        if (step + 2 < path.size()) {
            tracks.add(Paths.at(path.get(step + 2), 1 - piece.axis));
        }
        return tracks;
    }

    /** Adds the middle of the side on which a segment ends, and places between the things beside it. */
    private void addRoomyTracks(Piece piece, List<Point> path, int step, NavigableSet<Double> tracks) {
        int across = 1 - piece.axis;
        double now = Paths.at(piece.from, across);
        NavigableSet<Double> walls = walls(piece);
        walls.addAll(tracks);
        for (int end = 0; end < 2; end++) {
            if (step == (end == 0 ? 0 : path.size() - 2)) {
                int node = site.node(2 * piece.edge + end);
                walls.add(site.dock(node).low(across));
                walls.add(site.dock(node).high(across));
                tracks.add(Paths.at(site.centre(node), across));
            }
        }
        tracks.add(tariff.round((tracks.first() + tracks.last()) / 2, tariff.gap));
        Double below = walls.lower(now);
        Double above = walls.higher(now);
        double low = below == null ? now - 2 * tariff.gap : below;
        double high = above == null ? now + 2 * tariff.gap : above;
        double room = high - low;
        double middle = (low + high) / 2;
        tracks.add(tariff.round(middle, room / 4));
        if (room > 2 * tariff.gap) {
            tracks.add(tariff.round(now < middle ? low + tariff.gap : high - tariff.gap, room));
        }
        double nudge = Math.min(tariff.gap / 4, room / 8);
        tracks.add(tariff.round(now - nudge, nudge));
        tracks.add(tariff.round(now + nudge, nudge));
        tracks.remove(now);
    }

    private NavigableSet<Double> walls(Piece piece) {
        int across = 1 - piece.axis;
        Rect reach = piece.bounds.grown(2 * tariff.gap);
        TreeSet<Double> walls = new TreeSet<>();
        for (Piece other : canvas.near(reach)) {
            if (!other.lifted && other.bounds.shared(piece.axis, piece.bounds) >= 0) {
                walls.add(other.bounds.low(across));
                walls.add(other.bounds.high(across));
            }
        }
        for (int node : site.near(reach)) {
            if (site.box(node).shared(piece.axis, piece.bounds) >= 0) {
                walls.add(site.box(node).low(across));
                walls.add(site.box(node).high(across));
            }
        }
        return walls;
    }
}
