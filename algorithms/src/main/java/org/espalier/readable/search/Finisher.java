package org.espalier.readable.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;

/**
 * The last touches, under the {@link Pricer#setFussy fussy} prices: it opens thin angles and shallow bends, parts
 * parallel edges, and lines nodes up where the fixed ones are. Straight edges that cross nothing have no such flaw to
 * mend, so a plain mesh costs next to nothing here.
 */
public final class Finisher {
    private static final int SWEEPS = 4;
    private static final int LINING_PASSES = 3;

    private final Scene scene;
    private final Adjacency graph;
    private final Pricer pricer;
    private final Pace pace;
    private final Relaxer relaxer;
    private final Router router;

    public Finisher(Pricer pricer, Pace pace) {
        this.pricer = pricer;
        this.pace = pace;
        scene = pricer.scene();
        graph = scene.graph();
        relaxer = new Relaxer(pricer, pace);
        router = new Router(pricer);
    }

    /**
     * Finishes a complete drawing; each step takes about the given work at most.
     *
     * @param crossed the free edges that have a crossing, in ascending order
     */
    public void finish(int[] crossed, long work) {
        boolean[] parallel = parallelEdges();
        int[] edges = Arrays.stream(scene.freeEdges())
                .filter(e -> scene.spacing().orthogonal()
                        || scene.route(e).length > 1
                        || parallel[e]
                        || Arrays.binarySearch(crossed, e) >= 0)
                .toArray();
        int[] nodes = Arrays.stream(edges)
                .flatMap(e -> IntStream.of(graph.source(e), graph.target(e)))
                .filter(scene::isFree)
                .distinct()
                .toArray();
        pricer.setFussy(true);
        reroute(edges, work);
        relaxer.relax(nodes, edges, SWEEPS, work);
        if (Rows.areKept(pricer)) {
            lineUp(work);
        }
        pricer.setFussy(false);
    }

    private void reroute(int[] edges, long work) {
        long stop = pricer.work() + work;
        for (int i = 0; i < edges.length && pricer.work() < stop && pace.inTime(); i++) {
            router.improve(edges[i], 3 * Router.QUICK);
        }
    }

    private void lineUp(long work) {
        long stop = pricer.work() + 2 * work;
        NodeMover mover = new NodeMover(pricer);
        boolean moved = true;
        for (int pass = 0; pass < LINING_PASSES && moved; pass++) {
            moved = false;
            for (int v : scene.freeNodes()) {
                if (pricer.work() < stop && pace.inTime() && mover.lineUp(v) > 0) {
                    relaxer.relax(new int[0], graph.edgesAt(v), 1, work);
                    moved = true;
                }
            }
        }
    }

    private boolean[] parallelEdges() {
        boolean[] parallel = new boolean[graph.edgeCount()];
        int[] latestTo = new int[graph.nodeCount()];
        Arrays.fill(latestTo, -1);
        for (int v = 0; v < latestTo.length; v++) {
            for (int e : graph.edgesAt(v)) {
                int w = graph.opposite(e, v);
                int twin = latestTo[w];
                if (twin >= 0 && twin != e && graph.opposite(twin, w) == v) {
                    parallel[e] = true;
                    parallel[twin] = true;
                }
                latestTo[w] = e;
            }
        }
        return parallel;
    }
}
