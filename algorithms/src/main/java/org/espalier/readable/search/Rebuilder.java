package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Point;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Tariff;

/**
 * Mends what small moves cannot, by large neighbourhood search (Shaw, "Using Constraint Programming and Local Search
 * Methods to Solve Vehicle Routing Problems"): it takes a troubled edge or node off the page with some of what is round
 * it, draws that part again from nothing, and keeps the result if it is cheaper. A place that resists gets larger parts
 * and more careful routing, up to a limit.
 */
public final class Rebuilder {
    /** A price this far above the bare length means a bend, a crossing or a squeeze. */
    private static final double TROUBLE = 0.9;
    /** And this far, a crossing, a hit or an overlap. */
    private static final double SERIOUS = 12;

    private static final int MOST_NODES = 9;
    private static final int MOST_BLOCKERS = 3;
    private static final int LONGEST_REROUTED = 16;
    /** A fresh part that is this much dearer than the old one may still win once it has settled. */
    private static final double UNSETTLED = 2.5;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final Pace pace;
    private final SplittableRandom random;
    private final Router router;
    private final Placer placer;
    private final Relaxer relaxer;

    public Rebuilder(Pricer pricer, SplittableRandom random, Pace pace) {
        this.pricer = pricer;
        this.random = random;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
        router = new Router(pricer);
        placer = new Placer(pricer, random);
        relaxer = new Relaxer(pricer, pace);
    }

    /**
     * Works until no trouble is left, each troubled place has resisted so many attempts, or the work is spent.
     *
     * @param seriousOnly whether to leave mere bends and squeezes alone
     */
    public void mend(int patience, long work, boolean seriousOnly) {
        long stop = pricer.work() + work;
        // Nodes and edges share one numbering here: edge e is place nodeCount + e.
        int n = graph.nodeCount();
        int[] failures = new int[n + graph.edgeCount()];
        List<Integer> places = new ArrayList<>();
        Arrays.stream(scene.freeNodes()).forEach(places::add);
        Arrays.stream(scene.freeEdges()).forEach(e -> places.add(n + e));
        Set<Integer> open = new LinkedHashSet<>(places);
        while (!open.isEmpty()) {
            List<Integer> round = shuffled(open);
            open.clear();
            for (int place : round) {
                if (pricer.work() >= stop || !pace.inTime()) {
                    return;
                }
                double trouble = place < n ? pricer.ofPlaced(place) / 4 : troubleOf(place - n);
                int allowed = trouble >= SERIOUS ? patience : trouble >= TROUBLE && !seriousOnly ? patience / 3 : 0;
                if (failures[place] < allowed) {
                    Part part = place < n ? roundNode(place, failures[place]) : roundEdge(place - n, failures[place]);
                    boolean mended = rebuild(part, failures[place] % 4 == 3 ? Router.THOROUGH : Router.QUICK);
                    failures[place] += mended ? 0 : 1;
                    open.add(place);
                    if (mended) {
                        part.edges().forEach(e -> open.add(n + e));
                    }
                }
            }
        }
    }

    private double troubleOf(int edge) {
        Segment[] route = scene.route(edge);
        if (route.length > LONGEST_REROUTED && !scene.isFree(graph.source(edge)) && !scene.isFree(graph.target(edge))) {
            return 0;
        }
        double forgiven = graph.isLoop(edge) ? 4 * Pricer.BEND : router.span(edge);
        return pricer.ofDrawn(route) - forgiven;
    }

    /** What is drawn again: nodes, and edges among which are all of theirs. The first edge has the first choice. */
    private record Part(Set<Integer> nodes, Set<Integer> edges) {}

    private Part roundNode(int node, int failures) {
        Part part = new Part(new LinkedHashSet<>(List.of(node)), new LinkedHashSet<>());
        pricer.ofPlaced(node);
        if (failures > 0) {
            for (int near : shuffled(pricer.nodesNear(node, 0))) {
                if (scene.isFree(near) && part.nodes().size() <= Math.min(failures, MOST_BLOCKERS)) {
                    part.nodes().add(near);
                }
            }
        }
        return withEdges(part);
    }

    private Part roundEdge(int edge, int failures) {
        Part part = new Part(new LinkedHashSet<>(), new LinkedHashSet<>(List.of(edge)));
        List<Integer> ends = freeEnds(edge);
        if (!ends.isEmpty() && random.nextInt(8) > 0) {
            part.nodes().addAll(ends.subList(0, failures < 2 ? 1 : 1 + random.nextInt(ends.size())));
        }
        if (failures > 0 && (part.nodes().isEmpty() || random.nextBoolean())) {
            addBlockers(edge, part);
        }
        int size = Math.min(MOST_NODES, part.nodes().size() + random.nextInt(1 + failures / 2));
        List<Integer> grown = new ArrayList<>(part.nodes());
        for (int tries = 0; tries < 3 * MOST_NODES && !grown.isEmpty() && grown.size() < size; tries++) {
            int v = grown.get(random.nextInt(grown.size()));
            int w = graph.opposite(graph.edgesAt(v)[random.nextInt(graph.edgesAt(v).length)], v);
            if (scene.isFree(w) && part.nodes().add(w)) {
                grown.add(w);
            }
        }
        addLeaves(part);
        return withEdges(part);
    }

    /** Adds some of the free things that lie across the straight way of an edge. */
    private void addBlockers(int edge, Part part) {
        Segment[] route = scene.route(edge);
        Scene.lift(true, route);
        pricer.ofSegments(
                Pricer.UNBOUNDED,
                graph.isLoop(edge) || random.nextInt(3) == 0 ? route : new Segment[] {Ports.straight(scene, edge)});
        Scene.lift(false, route);
        List<Integer> nodes = shuffled(pricer.faults().nodes);
        List<Integer> edges =
                shuffled(pricer.faults().crossed.stream().map(s -> s.edge).toList());
        int most = 1 + random.nextInt(MOST_BLOCKERS);
        nodes.stream()
                .filter(v -> scene.isFree(v) && graph.edgesAt(v).length > 0)
                .limit(most)
                .forEach(part.nodes()::add);
        edges.stream().filter(scene::isFreeEdge).limit(most).forEach(e -> {
            part.edges().add(e);
            List<Integer> ends = freeEnds(e);
            if (!ends.isEmpty() && random.nextInt(3) > 0) {
                part.nodes().add(ends.get(0));
            }
        });
    }

    /** A leaf would tie its neighbour to the old place. */
    private void addLeaves(Part part) {
        for (int v : List.copyOf(part.nodes())) {
            for (int e : graph.edgesAt(v)) {
                int w = graph.opposite(e, v);
                if (scene.isFree(w)
                        && graph.edgesAt(w).length == 1
                        && part.nodes().size() < 2 * MOST_NODES) {
                    part.nodes().add(w);
                }
            }
        }
    }

    private Part withEdges(Part part) {
        for (int v : part.nodes()) {
            Arrays.stream(graph.edgesAt(v)).forEach(part.edges()::add);
        }
        return part;
    }

    private List<Integer> freeEnds(int edge) {
        return shuffled(List.of(graph.source(edge), graph.target(edge))).stream()
                .filter(scene::isFree)
                .distinct()
                .toList();
    }

    private boolean rebuild(Part part, int effort) {
        int[] nodes = part.nodes().stream().mapToInt(Integer::intValue).toArray();
        int[] edges = part.edges().stream().mapToInt(Integer::intValue).toArray();
        Patch old = new Patch(scene, nodes, edges);
        double oldPrice = old.price(pricer);
        List<Point> bends = someBends(edges);
        old.clear();
        double price =
                redraw(nodes, edges, effort, bends, oldPrice) && scene.guard().allows(edges)
                        ? old.price(pricer)
                        : Pricer.UNBOUNDED;
        if (price < oldPrice + UNSETTLED) {
            relaxer.relax(nodes, edges, 1, Integer.MAX_VALUE);
            price = old.price(pricer);
        }
        if (price < oldPrice - 0.05) {
            return oldPrice - price > 0.4;
        }
        old.restore();
        return false;
    }

    /** Draws the part greedily, the best-held node first; gives up and returns false once it is clearly dearer. */
    private boolean redraw(int[] nodes, int[] edges, int effort, List<Point> hints, double oldPrice) {
        double crossing = Math.min(pricer.tariff().crossing(), random.nextDouble(1.5, 12));
        Tariff guess = Tariff.unrouted(crossing);
        boolean edgesFirst = nodes.length == 0 || random.nextBoolean();
        double spent = edgesFirst ? drawReady(edges, effort) : 0;
        List<Integer> waiting = shuffled(Arrays.stream(nodes).boxed().toList());
        while (!waiting.isEmpty() && spent < oldPrice + UNSETTLED) {
            int next = waiting.get(0);
            for (int v : waiting) {
                next = heldBy(v) > heldBy(next) ? v : next;
            }
            waiting.remove(Integer.valueOf(next));
            placer.place(next, guess, hints);
            spent += drawReady(router.shortFirst(graph.edgesAt(next)), effort);
        }
        return spent < oldPrice + UNSETTLED && spent + drawReady(edges, effort) < oldPrice + UNSETTLED;
    }

    /** Draws those of the edges that are missing and have both ends, and returns their price. */
    private double drawReady(int[] edges, int effort) {
        double price = 0;
        for (int e : edges) {
            pace.poll();
            if (scene.route(e).length == 0 && scene.isOnPage(graph.source(e)) && scene.isOnPage(graph.target(e))) {
                router.draw(e, effort);
                price += pricer.ofDrawn(scene.route(e));
            }
        }
        return price;
    }

    private int heldBy(int node) {
        int count = 0;
        for (int e : graph.edgesAt(node)) {
            count += scene.isOnPage(graph.opposite(e, node)) ? 1 : 0;
        }
        return count;
    }

    /** A node often belongs where its edges used to bend. */
    private List<Point> someBends(int[] edges) {
        List<Point> bends = new ArrayList<>();
        for (int e : edges) {
            Arrays.stream(scene.route(e)).skip(1).forEach(s -> bends.add(new Point(s.ax, s.ay)));
        }
        return shuffled(bends).subList(0, Math.min(bends.size(), 12));
    }

    private <T> List<T> shuffled(Collection<T> items) {
        List<T> list = new ArrayList<>(items);
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, random.nextInt(i + 1));
        }
        return list;
    }
}
