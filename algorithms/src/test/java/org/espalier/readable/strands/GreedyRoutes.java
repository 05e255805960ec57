package org.espalier.readable.strands;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/** Routes the free edges in their order, each by the shortest way that is left. */
public final class GreedyRoutes {
    private GreedyRoutes() {}

    /** Returns the bends of the last edge when each in turn takes the shortest way left, pulled taut. */
    public static int lastBends(Diagram trap) {
        Pace pace = Pace.unhurried();
        Adjacency graph = new Adjacency(trap);
        Scene scene = new Scene(
                trap, graph, Spacing.of(trap, graph, OptionalDouble.empty()), Skeleton.openNodes(trap), false);
        Mesh mesh = new Mesh(scene, Skeleton.of(trap, pace), new int[0], scene.bounds(), pace);
        int[] edges = scene.freeEdges();
        Task task = new Task(
                mesh, ((Verdict.Extends) ExtensionTest.run(trap, pace)).embedding(), graph, scene.spacing(), edges);
        Strands strands = new Weaver(task, pace)
                .threadInOrder(Arrays.stream(edges).boxed().toList(), Long.MAX_VALUE);
        int last = edges[edges.length - 1];
        Lanes lanes = new Lanes(task, strands, new Ranks(task, strands, pace), true);
        return lanes.polyline(scene.centre(graph.source(last)), last, scene.centre(graph.target(last)))
                        .size()
                - 2;
    }
}
