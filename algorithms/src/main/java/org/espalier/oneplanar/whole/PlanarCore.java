package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Chooses a maximal planar subgraph greedily, at a few planarity tests for each edge that is left out. */
final class PlanarCore {
    private static final int DIMENSIONS = 64;
    private static final int SMOOTHINGS = 10;
    private static final int STEPS_PER_EDGE = 40;

    private PlanarCore() {}

    /** Returns by edge whether it is left out. Short edges are tried first. */
    static boolean[] leftOut(DartGraph graph, Random random, Effort effort) {
        double[] stretches = stretches(graph, random, effort);
        int[] order = Arrays.stream(Subgraph.allEdges(graph))
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> stretches[edge]))
                .mapToInt(Integer::intValue)
                .toArray();
        boolean[] out = new boolean[order.length];
        IntList ends = new IntList();
        int run = order.length;
        int done = 0;
        while (done < order.length) {
            int size = ends.size();
            run = Math.min(run, order.length - done);
            for (int i = done; i < done + run; i++) {
                ends.add(graph.origin(2 * order[i]));
                ends.add(graph.target(2 * order[i]));
            }
            effort.spend((long) STEPS_PER_EDGE * order.length);
            DartGraph trial = new DartGraph(graph.vertexCount(), ends.toArray());
            if (LeftRightPlanarity.embed(trial, effort.pace()).isPresent()) {
                done += run;
                run += 1 + run / 2;
            } else {
                ends.truncate(size);
                if (run == 1) {
                    out[order[done++]] = true;
                }
                run = (run + 1) / 2;
            }
        }
        return out;
    }

    /**
     * Returns by edge its squared length once random positions are smoothed (Chen and Safro, "Algebraic distance on
     * graphs"). Short edges outline the faces of a natural drawing, and long ones tend to cross.
     */
    private static double[] stretches(DartGraph graph, Random random, Effort effort) {
        double[] stretches = new double[graph.edgeCount()];
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
            effort.spend((long) SMOOTHINGS * graph.dartCount());
            double[] at = random.doubles(graph.vertexCount()).toArray();
            for (int pass = 0; pass < SMOOTHINGS; pass++) {
                double[] moved = at.clone();
                for (int dart = 0; dart < graph.dartCount(); dart++) {
                    int vertex = graph.origin(dart);
                    moved[vertex] += (at[graph.target(dart)] - at[vertex]) / (2 * graph.degree(vertex));
                }
                at = moved;
            }
            for (int edge = 0; edge < stretches.length; edge++) {
                double span = at[graph.origin(2 * edge)] - at[graph.target(2 * edge)];
                stretches[edge] += span * span;
            }
        }
        return stretches;
    }
}
