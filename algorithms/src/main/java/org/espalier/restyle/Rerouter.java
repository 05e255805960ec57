package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.espalier.model.Point;

/** Rips edges up and routes them again. A change stays only if it is cheaper and adds no fault. */
final class Rerouter {
    private static final int MOST_BLOCKERS = 5;

    private final Canvas canvas;
    private final Site site;
    private final Tariff tariff;
    private final Pricer pricer;
    private final Topology topology;
    private final Effort effort;

    Rerouter(Canvas canvas, Tariff tariff, Pricer pricer, Topology topology, Effort effort) {
        this.canvas = canvas;
        this.tariff = tariff;
        this.pricer = pricer;
        this.topology = topology;
        this.effort = effort;
        site = canvas.site;
    }

    /** Routes one edge again among the others, and returns whether it changed. */
    boolean alone(int edge) {
        if (!canvas.path(edge).isEmpty()) {
            return together(List.of(edge), 0);
        }
        Price budget = new Price(0, 0, 0, tariff.hit);
        List<Point> path = route(edge, List.of(), budget, false);
        boolean found = !path.isEmpty() && pricer.of(edge, path).isAsSoundAs(budget);
        if (found) {
            canvas.lay(edge, path);
        }
        return found;
    }

    /** Routes an edge before those that are in the way of its best path, and returns the edges that changed. */
    List<Integer> withBlockers(int edge) {
        List<Point> old = canvas.path(edge);
        if (old.isEmpty()) {
            return List.of();
        }
        Price price = lift(edge);
        Price saving = new Price(0, 0, 0, tariff.bend);
        List<Point> wish = route(edge, old, price.minus(saving), true);
        canvas.lay(edge, old);
        TreeSet<Integer> blockers = new TreeSet<>();
        for (int i = 1; i < wish.size(); i++) {
            for (Piece piece : canvas.near(Rect.of(wish.get(i - 1), wish.get(i)).grown(tariff.gap / 3))) {
                if (piece.edge != edge && site.isFree(piece.edge)) {
                    blockers.add(piece.edge);
                }
            }
        }
        if (blockers.isEmpty() || blockers.size() > MOST_BLOCKERS) {
            return List.of();
        }
        List<Integer> edges = new ArrayList<>(shortestFirst(List.copyOf(blockers)));
        edges.add(0, edge);
        return together(edges, tariff.gap) ? edges : List.of();
    }

    List<Integer> shortestFirst(List<Integer> edges) {
        return edges.stream()
                .sorted(Comparator.comparingDouble(
                        edge -> site.centre(site.node(2 * edge)).distanceTo(site.centre(site.node(2 * edge + 1)))))
                .toList();
    }

    private boolean together(List<Integer> edges, double margin) {
        List<List<Point>> old = edges.stream().map(canvas::path).toList();
        Price budget = new Price(0, 0, 0, -margin - tariff.gap / 20);
        for (int edge : edges) {
            budget = budget.plus(lift(edge));
        }
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            List<Point> path = route(edge, old.get(i), budget, false);
            if (!path.isEmpty()) {
                budget = budget.minus(pricer.of(edge, path));
            }
            if (path.isEmpty() || !Price.NOTHING.beats(budget, 0)) {
                for (int j = 0; j < edges.size(); j++) {
                    canvas.lay(edges.get(j), old.get(j));
                }
                return false;
            }
            canvas.lay(edge, path);
        }
        return true;
    }

    private Price lift(int edge) {
        List<Point> path = canvas.path(edge);
        canvas.lay(edge, List.of());
        return pricer.of(edge, path);
    }

    private List<Point> route(int edge, List<Point> old, Price budget, boolean bold) {
        Maze maze =
                new Maze(new Lattice(canvas, tariff, edge, old, budget, bold), site, tariff, topology, effort, edge);
        if (site.node(2 * edge) != site.node(2 * edge + 1)) {
            List<Point> path = maze.search(Maze.ANY_SIDE, Maze.ANY_SIDE, budget.cost());
            return path.size() >= 2 && (bold || topology.allows(edge, old, path)) ? path : List.of();
        }
        // A loop goes round a corner; left to itself, it would shrink to nothing.
        List<Point> best = List.of();
        double least = budget.cost();
        for (int way = 0; way < (topology.isKept() ? 8 : 4); way++) {
            List<Point> path = maze.search(way % 4, (way + (way < 4 ? 1 : 3)) % 4, least);
            double cost = path.size() < 2 ? least : pricer.of(edge, path).cost();
            if (cost < least && topology.allows(edge, old, path)) {
                least = cost;
                best = path;
            }
        }
        return best;
    }
}
