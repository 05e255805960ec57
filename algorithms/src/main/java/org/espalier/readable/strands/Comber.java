package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.jspecify.annotations.Nullable;

/**
 * Makes strands less winding, by annealing. A move takes out a few nodes with their edges, lets all other paths slip
 * over their pins, and {@link Push pushes} each node back the cheapest way. The drawing stays plane, but its embedding
 * may change. A move takes time about linear in the portals that all paths pass.
 */
final class Comber {
    private static final double BLUR = 0.5;
    /** At first a move may lose about this share of the cost of a node. */
    private static final double HEAT = 0.3;
    /** The chance that a move takes one more node, and that this is a neighbour in the graph and not on the page. */
    private static final double MORE = 0.5;

    private static final double BY_EDGE = 0.7;

    private static final int MOST_SWEEPS = 150;

    private final Task task;
    private final SplittableRandom random;
    private final Pace pace;
    private final Arrangement arrangement;
    private final Tolls tolls;
    private final Push push;
    private final Pin[] pinAt;
    private final List<Pin> pins = new ArrayList<>();
    private long arranged;

    Comber(Task task, SplittableRandom random, Pace pace) {
        this.task = task;
        this.random = random;
        this.pace = pace;
        arrangement = new Arrangement(task);
        tolls = new Tolls(task);
        push = new Push(task, arrangement, tolls);
        pinAt = new Pin[task.mesh.vertexCount()];
        Arrays.setAll(pinAt, vertex -> new Pin(task, vertex));
        for (int e : task.edges) {
            pinAt[task.vertexOf(2 * e)].darts.add(2 * e);
            pinAt[task.vertexOf(2 * e + 1)].darts.add(2 * e + 1);
        }
        Arrays.stream(pinAt).filter(pin -> !pin.darts.isEmpty()).forEach(pins::add);
    }

    long work() {
        return arranged + push.work();
    }

    /** Returns strands for the same edges, after about so much work at most. */
    Strands comb(Strands tangled, long mostWork) {
        int[] @Nullable [] paths = new int[task.edgeLimit()][];
        for (int e : task.edges) {
            paths[e] = tangled.of(e);
        }
        double cost = 0;
        double done = 0;
        for (int move = 0; done < 1 && pace.inTime(); move++) {
            pace.poll();
            if (move % pins.size() == 0) {
                tolls.calibrate(paths);
                cost = tolls.cost(paths);
            }
            tolls.linearise(paths, BLUR, random);
            int[] @Nullable [] changed = paths.clone();
            if (redraw(chosen(pins.get(move % pins.size())), changed)) {
                double newCost = tolls.cost(changed);
                double allowed = -HEAT * (1 - done) * cost / pins.size() * StrictMath.log(1 - random.nextDouble());
                if (newCost <= cost + allowed && arrange(changed)) {
                    paths = changed;
                    cost = newCost;
                }
            }
            done = Math.max((double) work() / mostWork, (move + 1.0) / MOST_SWEEPS / pins.size());
        }
        Strands combed = new Strands(task);
        for (int e : task.edges) {
            combed.set(e, Objects.requireNonNull(paths[e]));
        }
        return combed;
    }

    /** Returns a pin and perhaps some next to it in the graph or on the page, in the order to put them back. */
    private List<Pin> chosen(Pin first) {
        List<Pin> chosen = new ArrayList<>(List.of(first));
        while (random.nextDouble() < MORE) {
            Pin from = chosen.get(random.nextInt(chosen.size()));
            int[] spokes = from.circuit(task.mesh.triangles.firstOut(from.vertex));
            Pin next = pinAt[
                    random.nextDouble() < BY_EDGE
                            ? task.vertexOf(from.darts.get(random.nextInt(from.darts.size())) ^ 1)
                            : task.mesh.start(spokes[random.nextInt(spokes.length)])];
            if (!next.darts.isEmpty() && !chosen.contains(next)) {
                chosen.add(random.nextInt(chosen.size() + 1), next);
            }
        }
        return chosen;
    }

    private boolean redraw(List<Pin> chosen, int[] @Nullable [] paths) {
        for (Pin pin : chosen) {
            for (int dart : pin.darts.toArray()) {
                paths[dart / 2] = null;
            }
        }
        for (int i = 0; i < chosen.size(); i++) {
            List<Pin> out = chosen.subList(i, chosen.size());
            for (int k = out.size() - 1; k >= 0; k--) {
                release(out.get(k), paths);
            }
            int[] darts = Arrays.stream(out.get(0).darts.toArray())
                    .filter(dart -> !out.contains(pinAt[task.vertexOf(dart ^ 1)]))
                    .toArray();
            if (darts.length > 0 && !(arrange(paths) && push.insert(out.get(0), darts, paths))) {
                return false;
            }
        }
        return true;
    }

    private void release(Pin pin, int[] @Nullable [] paths) {
        if (pin.standsAlone()) {
            double circuitToll = pin.circuitToll(tolls);
            for (int e : task.edges) {
                int[] path = paths[e];
                paths[e] = path == null ? null : pin.slip(e, path, tolls, circuitToll);
            }
        }
    }

    private boolean arrange(int[] @Nullable [] paths) {
        boolean plane = arrangement.arrange(paths);
        arranged += arrangement.size() / 2;
        return plane;
    }
}
