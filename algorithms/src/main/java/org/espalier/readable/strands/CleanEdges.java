package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/** The part of a drawing with crossings that is worth keeping. */
public final class CleanEdges {
    private CleanEdges() {}

    /** Returns a maximal set of free edges that cross and hit nothing, the cheap ones first. The others leave the page. */
    static List<Integer> of(Pricer pricer, SplittableRandom random, Pace pace) {
        Scene scene = pricer.scene();
        Adjacency graph = scene.graph();
        boolean[] misplaced = new boolean[graph.nodeCount()];
        double[] prices = new double[graph.edgeCount()];
        Segment[][] routes = new Segment[graph.edgeCount()][];
        int[] free = scene.freeEdges();
        for (int e : free) {
            pace.poll();
            routes[e] = scene.route(e);
            prices[e] = pricer.ofDrawn(routes[e]) * random.nextDouble(1, 1.5);
        }
        Arrays.stream(free).forEach(e -> scene.setRoute(e, Scene.NO_ROUTE));
        for (int v : scene.freeNodes()) {
            pricer.ofPlaced(v);
            misplaced[v] = pricer.faults().isMisplaced() || pricer.faults().hasHit();
        }
        List<Integer> clean = new ArrayList<>();
        for (int e : Arrays.stream(free)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> prices[e]))
                .toList()) {
            pace.poll();
            if (routes[e].length > 0
                    && !graph.isLoop(e)
                    && !misplaced[graph.source(e)]
                    && !misplaced[graph.target(e)]) {
                scene.setRoute(e, routes[e]);
                pricer.ofDrawn(routes[e]);
                if (pricer.faults().crossed.isEmpty() && !pricer.faults().hasHit()) {
                    clean.add(e);
                } else {
                    scene.setRoute(e, Scene.NO_ROUTE);
                }
            }
        }
        return clean;
    }

    /** Returns a drawing with the committed edges and their ends fixed. */
    public static Diagram fixedIn(Diagram drawn, IntPredicate committed) {
        List<Node> nodes = new ArrayList<>(drawn.nodes());
        List<Edge> edges = new ArrayList<>(drawn.edges());
        for (int e = 0; e < edges.size(); e++) {
            if (committed.test(e)) {
                Edge edge = edges.get(e);
                edges.set(e, edge.withFixed(true));
                nodes.set(edge.source(), nodes.get(edge.source()).withFixed(true));
                nodes.set(edge.target(), nodes.get(edge.target()).withFixed(true));
            }
        }
        return Diagram.of(nodes, edges);
    }
}
