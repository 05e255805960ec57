package org.espalier.readable.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/**
 * Lets a drawing settle by small moves of nodes and bends, each of which lowers its price. Like ImPrEd (Simonetto,
 * Archambault, Auber and Bourqui) it spreads things out and pulls bends straight without adding crossings, but a move
 * is judged by its result and so may jump. Later sweeps visit only what lies near a change.
 */
public final class Relaxer {
    /** A smaller saving does not wake the neighbours. */
    private static final double NOTABLE = 0.03;

    private static final int[] NO_NODES = {};

    private final Scene scene;
    private final Pricer pricer;
    private final Pace pace;
    private final NodeMover nodeMover;
    private final BendMover bendMover;
    private final long[] nodeAwakeUntil;
    private long sweep;

    public Relaxer(Pricer pricer, Pace pace) {
        this.pricer = pricer;
        this.pace = pace;
        scene = pricer.scene();
        nodeMover = new NodeMover(pricer);
        bendMover = new BendMover(pricer);
        nodeAwakeUntil = new long[scene.graph().nodeCount()];
    }

    /** Relaxes the given free nodes and edges for at most so many sweeps and about so much work. */
    public void relax(int[] nodes, int[] edges, int sweeps, long work) {
        long stop = pricer.work() + work;
        double unit = scene.spacing().unit();
        double lastStep = Math.max(scene.spacing().quantum(), unit / 40);
        boolean changed = true;
        for (int done = 0; done < sweeps && changed; done++) {
            sweep++;
            changed = false;
            for (int v : nodes) {
                if ((done == 0 || isAwake(v)) && pricer.work() < stop && pace.inTime()) {
                    if (guarded(new int[] {v}, scene.graph().edgesAt(v), () -> nodeMover.slide(v, unit / 3.5, lastStep))
                            > NOTABLE) {
                        pricer.nodesNear(v, scene.spacing().room()).forEach(this::wake);
                        for (int e : scene.graph().edgesAt(v)) {
                            wake(scene.graph().opposite(e, v));
                        }
                        changed = true;
                    }
                }
            }
            for (int e : edges) {
                int source = scene.graph().source(e);
                int target = scene.graph().target(e);
                boolean awake = done == 0 || scene.route(e).length > 1 || isAwake(source) || isAwake(target);
                if (awake
                        && pricer.work() < stop
                        && pace.inTime()
                        && guarded(NO_NODES, new int[] {e}, () -> bendMover.simplify(e))
                                        + guarded(NO_NODES, new int[] {e}, () -> bendMover.slide(e))
                                > NOTABLE) {
                    wake(source);
                    wake(target);
                    changed = true;
                }
            }
        }
    }

    /**
     * Only drops and merges bends, which is far cheaper than moving them. In a bundle that succeeds from the outside in,
     * so a stretch that another is in the way of waits until that one has changed.
     */
    public void simplify(int[] edges, long work) {
        long stop = pricer.work() + work;
        ArrayDeque<Segment> queue = new ArrayDeque<>();
        Map<Segment, List<Segment>> waiting = new HashMap<>();
        for (int e : edges) {
            queue.addAll(List.of(scene.route(e)));
        }
        while (!queue.isEmpty() && pricer.work() < stop) {
            pace.poll();
            Segment segment = queue.pop();
            Segment[] old = scene.route(segment.edge);
            int index = Arrays.asList(old).indexOf(segment);
            if (index < 1) {
                continue;
            }
            List<Segment> blockers = bendMover.simplifyAt(segment.edge, index);
            if (!scene.guard().allows(segment.edge)) {
                scene.setRoute(segment.edge, old);
            }
            Segment[] route = scene.route(segment.edge);
            if (route.length == old.length) {
                blockers.forEach(blocker -> waiting.computeIfAbsent(blocker, key -> new ArrayList<>())
                        .add(segment));
                continue;
            }
            queue.addAll(Arrays.asList(route).subList(Math.max(0, index - 2), Math.min(route.length, index + 2)));
            for (int i = index - 1; i < Math.min(old.length, index + 2); i++) {
                waiting.getOrDefault(old[i], List.of()).forEach(queue::push);
                waiting.remove(old[i]);
            }
        }
    }

    /** Makes a move and returns its gain, unless it changes an embedding that is to be kept. */
    private double guarded(int[] nodes, int[] edges, DoubleSupplier move) {
        if (!scene.guard().isArmed()) {
            return move.getAsDouble();
        }
        Patch before = new Patch(scene, nodes, edges);
        double gain = move.getAsDouble();
        if (scene.guard().allows(edges)) {
            return gain;
        }
        before.restore();
        return 0;
    }

    private boolean isAwake(int node) {
        return nodeAwakeUntil[node] >= sweep;
    }

    private void wake(int node) {
        nodeAwakeUntil[node] = sweep + 1;
    }
}
