package org.espalier.readable.strands;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import org.espalier.Espalier;
import org.espalier.GreedyTrap;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/** Prints how the bends on the {@link GreedyTrap} grow: under shortest routes in the paper's order, and in the product. */
final class GreedyTrapBenchmark {
    private GreedyTrapBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| Nodes | Greedy, in the paper's order | `extend`, comb fixed | `pin` | Bound of `pin` |");
        System.out.println("|---|---|---|---|---|");
        for (int teeth = 2; teeth <= 14; teeth += 3) {
            Diagram trap = GreedyTrap.withTeeth(teeth);
            int n = trap.nodes().size();
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,d | %d | %d | %d |%n",
                    n,
                    greedyBends(trap),
                    mostBends(Espalier.extend(trap, Options.DEFAULT)),
                    mostBends(Espalier.pin(trap, Options.DEFAULT)),
                    5 * n / 2 + 1);
        }
    }

    private static int mostBends(Result result) {
        return ((Result.Drawn) result).inspection().counts().maxBends();
    }

    /** Returns the bends of the last edge when each in turn takes the shortest way left, pulled taut. */
    static int greedyBends(Diagram trap) {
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
