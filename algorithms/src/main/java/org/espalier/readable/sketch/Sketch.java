package org.espalier.readable.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;

/**
 * Gives every free node a first position: by {@link Stress} within each component, and on {@link Shelves} for the
 * components that no fixed node holds. Boxes may still overlap and edges cross.
 */
public final class Sketch {
    private final Scene scene;
    private final Adjacency graph;
    private final Pace pace;
    private final Box fixedBounds;
    private final List<Component> components = new ArrayList<>();

    private record Component(List<Integer> free, List<Integer> pins, Stress stress) {}

    /** Prepares sketches for a scene that holds only its fixed part. */
    public Sketch(Scene scene, Pace pace) {
        this.scene = scene;
        this.pace = pace;
        graph = scene.graph();
        fixedBounds = scene.bounds();
        Distances distances = new Distances(scene);
        boolean[] seen = new boolean[graph.nodeCount()];
        int[] freeNodes = scene.freeNodes();
        for (int v : freeNodes) {
            if (!seen[v]) {
                int[] members = Arrays.copyOf(distances.reached, distances.from(v, Integer.MAX_VALUE));
                List<Integer> free = new ArrayList<>();
                List<Integer> pins = new ArrayList<>();
                for (int member : members) {
                    seen[member] = true;
                    (scene.isFree(member) ? free : pins).add(member);
                }
                components.add(
                        new Component(free, pins, new Stress(scene, members, distances, freeNodes.length, pace)));
            }
        }
    }

    /** Puts all free nodes on the page. Each call gives another sketch. */
    public void draw(SplittableRandom random) {
        boolean[] started = new boolean[graph.nodeCount()];
        List<List<Integer>> unattached = new ArrayList<>();
        for (Component component : components) {
            component.free().forEach(scene::takeOff);
            spreadFromPins(component, started, random);
            component.stress().descend(random, pace);
            if (component.pins().isEmpty()) {
                turn(component.free());
                int home = homeOf(component.free());
                if (home == Node.NO_PARENT) {
                    unattached.add(component.free());
                } else {
                    Shelves.moveTo(scene, component.free(), scene.centre(home));
                }
            }
        }
        Shelves.arrange(scene, unattached, fixedBounds);
        for (int v : scene.freeNodes()) {
            Point inside = scene.nearestInGroup(v, scene.x(v), scene.y(v));
            scene.place(v, inside.x(), inside.y());
        }
        scene.reindex();
    }

    private void turn(List<Integer> nodes) {
        double[] xs = nodes.stream().mapToDouble(scene::x).toArray();
        double[] ys = nodes.stream().mapToDouble(scene::y).toArray();
        Orientation.turnToLandscape(xs, ys, xs.length);
        for (int i = 0; i < xs.length; i++) {
            scene.hold(nodes.get(i), xs[i], ys[i]);
        }
    }

    /** Returns a group that holds one of the nodes, or a group or backdrop that one has an edge to. */
    private int homeOf(List<Integer> nodes) {
        for (int v : nodes) {
            if (scene.parent(v) != Node.NO_PARENT) {
                return scene.parent(v);
            }
            for (int e : graph.edgesAt(v)) {
                if (scene.isOpen(graph.opposite(e, v))) {
                    return graph.opposite(e, v);
                }
            }
        }
        return Node.NO_PARENT;
    }

    /** Starts each free node a random step away from a neighbour that is nearer to the pins. */
    private void spreadFromPins(Component component, boolean[] started, SplittableRandom random) {
        ArrayDeque<Integer> queue = new ArrayDeque<>(component.pins());
        if (queue.isEmpty()) {
            int root = component.free().get(0);
            scene.hold(root, 0, 0);
            started[root] = true;
            queue.add(root);
        }
        double step = scene.spacing().unit();
        while (!queue.isEmpty()) {
            int v = queue.remove();
            for (int e : graph.edgesAt(v)) {
                int w = graph.opposite(e, v);
                if (scene.isFree(w) && !started[w]) {
                    started[w] = true;
                    scene.hold(
                            w,
                            scene.x(v) + step * random.nextDouble(-1, 1),
                            scene.y(v) + step * random.nextDouble(-1, 1));
                    queue.add(w);
                }
            }
        }
    }
}
