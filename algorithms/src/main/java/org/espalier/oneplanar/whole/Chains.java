package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.List;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * The maximal paths of a graph whose inner vertices have degree 2. Those vertices can slide, so a chain acts as one
 * edge that may be crossed as often as it is long. Components that are cycles are left out.
 */
final class Chains {
    /** Edge c is chain c, which starts at its lower end. */
    final DartGraph kernel;

    private final List<int[]> edges = new ArrayList<>();

    Chains(DartGraph graph) {
        IntList ends = new IntList();
        boolean[] taken = new boolean[graph.edgeCount()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int first : graph.darts(vertex)) {
                if (graph.degree(vertex) == 2 || taken[first >> 1]) {
                    continue;
                }
                IntList chain = new IntList();
                int dart = first;
                chain.add(dart >> 1);
                while (graph.degree(graph.target(dart)) == 2) {
                    dart = onward(graph, dart);
                    chain.add(dart >> 1);
                }
                taken[dart >> 1] = true;
                ends.add(vertex);
                ends.add(graph.target(dart));
                edges.add(chain.toArray());
            }
        }
        kernel = DartGraph.compact(ends.toArray(), IntList.unset(graph.vertexCount()));
    }

    /** Returns the dart that goes on from one whose target has degree 2. */
    static int onward(DartGraph graph, int dart) {
        int inner = graph.target(dart);
        return graph.dart(inner, graph.dart(inner, 0) == (dart ^ 1) ? 1 : 0);
    }

    int count() {
        return edges.size();
    }

    int length(int chain) {
        return edges.get(chain).length;
    }

    int edge(int chain, int index) {
        return edges.get(chain)[index];
    }
}
