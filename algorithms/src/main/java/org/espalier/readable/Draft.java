package org.espalier.readable;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Tariff;
import org.espalier.readable.search.Placer;
import org.espalier.readable.search.Relaxer;
import org.espalier.readable.search.Router;
import org.espalier.readable.sketch.Sketch;
import org.jspecify.annotations.Nullable;

/** Makes a first complete drawing: a sketch with straight edges, its worst nodes placed again, and its edges routed. */
final class Draft {
    private static final Tariff UNROUTED = Tariff.unrouted(5);
    private static final int PLACING_PASSES = 3;

    private final Scene scene;
    private final Pricer pricer;
    private final SplittableRandom random;
    private final Pace pace;
    /** Made on first use, since its terms are costly. */
    private @Nullable Sketch sketch;

    private final Placer placer;
    private final Router router;
    private final Relaxer relaxer;

    Draft(Pricer pricer, SplittableRandom random, Pace pace) {
        this.pricer = pricer;
        this.random = random;
        this.pace = pace;
        scene = pricer.scene();

        placer = new Placer(pricer, random);
        router = new Router(pricer);
        relaxer = new Relaxer(pricer, pace);
    }

    /** Replaces the free part by a new draft; each of its steps takes about the given work at most. */
    void draw(long work) {
        sketch();
        settle(work);
    }

    /** Makes a draft of the sketch that is on the page. */
    void settle(long work) {
        int[] nodes = scene.freeNodes();
        long stop = pricer.work() + 2 * work;
        for (int pass = 0; pass < PLACING_PASSES; pass++) {
            for (int v : nodes) {
                if (isMisplaced(v) || (pricer.work() < stop && pace.inTime() && isEntangled(v))) {
                    placeAgain(v);
                }
            }
        }
        Tariff real = pricer.tariff();
        pricer.setTariff(UNROUTED);
        relaxer.relax(nodes, new int[0], 2, work);
        pricer.setTariff(real);
        route(work);
    }

    /** Draws the edges that are missing, and improves the others. */
    void route(long work) {
        long stop = pricer.work() + 4 * work;
        for (int e : router.shortFirst(scene.freeEdges())) {
            if (scene.route(e).length == 0) {
                router.draw(e, Router.QUICK);
            } else if (pace.inTime() && pricer.work() < stop) {
                router.improve(e, Router.QUICK);
            }
            pace.poll();
            if (pricer.ofDrawn(scene.route(e)) >= Pricer.UNREADABLE) {
                router.separate(e);
            }
        }
    }

    /** Replaces the free part by a sketch with straight edges, and no loops. */
    void sketch() {
        Patch.whole(scene).clear();
        if (sketch == null) {
            sketch = new Sketch(scene, pace);
        }
        sketch.draw(random);
        drawStraight(scene.freeEdges());
    }

    private boolean isMisplaced(int node) {
        pace.poll();
        pricer.ofPlaced(node);
        return pricer.faults().isMisplaced();
    }

    private boolean isEntangled(int node) {
        boolean entangled = pricer.faults().hasHit();
        int[] edges = scene.graph().edgesAt(node);
        for (int i = 0; i < edges.length && !entangled; i++) {
            pricer.ofDrawn(scene.route(edges[i]));
            entangled = pricer.faults().hasBreach() || pricer.faults().hasHit();
        }
        return entangled;
    }

    private void placeAgain(int node) {
        int[] edges = scene.graph().edgesAt(node);
        new Patch(scene, new int[] {node}, edges).clear();
        placer.place(node, UNROUTED, List.of());
        drawStraight(edges);
    }

    private void drawStraight(int[] edges) {
        Arrays.stream(edges).filter(e -> !scene.graph().isLoop(e)).forEach(router::drawStraight);
    }
}
