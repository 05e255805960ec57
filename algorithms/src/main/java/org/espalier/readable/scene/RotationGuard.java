package org.espalier.readable.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.topology.Rotation;

/**
 * Remembers the order of the edges round each node, so that a move that changes it can be taken back. In a connected
 * drawing without crossings, that keeps the embedding.
 */
public final class RotationGuard {
    private final Scene scene;
    private final List<List<Integer>> rotations = new ArrayList<>();

    RotationGuard(Scene scene) {
        this.scene = scene;
    }

    /** From now on, holds every move against the scene as it is. */
    public void arm() {
        rotations.clear();
        for (int v = 0; v < scene.graph().nodeCount(); v++) {
            rotations.add(rotationAt(v));
        }
    }

    public boolean isArmed() {
        return !rotations.isEmpty();
    }

    /** Returns whether the order is as it was at both ends of these edges. */
    public boolean allows(int... edges) {
        Adjacency graph = scene.graph();
        return !isArmed() || Arrays.stream(edges).allMatch(e -> isKept(graph.source(e)) && isKept(graph.target(e)));
    }

    private boolean isKept(int node) {
        return rotations.get(node).equals(rotationAt(node));
    }

    private List<Integer> rotationAt(int node) {
        List<Integer> darts = new ArrayList<>();
        for (int e : scene.graph().edgesAt(node)) {
            if (scene.graph().source(e) == node) {
                darts.add(2 * e);
            }
            if (scene.graph().target(e) == node) {
                darts.add(2 * e + 1);
            }
        }
        return Rotation.at(scene.box(node), darts, scene::points);
    }
}
