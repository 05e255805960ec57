package org.espalier.verify;

import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Edge;

/** Stops a sweep at the first thing that keeps a scene from being plane. */
final class Planeness implements Sweep.Listener {
    private final Scene scene;

    private Planeness(Scene scene) {
        this.scene = scene;
    }

    static boolean holds(Scene scene, Pace pace) {
        return Sweep.run(scene, new Planeness(scene), pace);
    }

    @Override
    public boolean meet(Segment one, Segment other) {
        return scene.crossing(one, other) == null;
    }

    @Override
    public boolean centres(List<Integer> nodes, List<Segment> segments) {
        for (int node : nodes) {
            if (nodes.size() > 1 && scene.nodeCounts(node)) {
                return false;
            }
            for (Segment segment : segments) {
                if ((scene.nodeCounts(node) || scene.edgeCounts(segment.edge())) && !mayTouch(segment, node)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean mayTouch(Segment segment, int node) {
        Edge edge = scene.diagram.edge(segment.edge());
        if (!scene.frames[node].isPoint()) {
            return node == edge.source() || node == edge.target();
        }
        List<ExactPoint> path = scene.path(segment.edge());
        return (node == edge.source() && segment.step() == 0)
                || (node == edge.target() && segment.step() == path.size() - 2);
    }
}
