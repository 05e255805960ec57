package org.espalier.protect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.topology.planarity.CyclicOrders;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.topology.planarity.SpanningTree;

/**
 * Decides whether a graph has a drawing in which no protected edge is crossed (Schaefer, "Picking planar edges; or,
 * drawing a graph with a planar subgraph"). Loops and parallel edges are allowed; positions and groups play no part.
 *
 * <p>{@link ProtectSolver} shrinks the graph, {@link MoveSystem} decides, and {@link Ears} reads an embedding off the
 * solution. All of it takes polynomial time.
 */
public final class ProtectTest {
    private ProtectTest() {}

    /** Returns an embedding or a small conflict, unless the time or the room runs out. */
    public static ProtectVerdict run(Diagram diagram, Set<Integer> protectedEdges, Pace pace) {
        MarkedGraph marked = MarkedGraph.of(diagram, protectedEdges);
        ProtectSolver solver = new ProtectSolver(Effort.unbounded(pace));
        try {
            Optional<int[]> rotation = solver.solve(marked);
            return rotation.isPresent()
                    ? new ProtectVerdict.Embedded(embedding(marked, rotation.get()))
                    : new ProtectVerdict.Conflict(new Conflicts(diagram, marked, pace).near(solver.trouble()));
        } catch (Effort.Exhausted e) {
            return new ProtectVerdict.Open();
        }
    }

    /** The scaffolding is the other edges of a spanning forest, and a path through the roots of its trees. */
    private static ProtectedEmbedding embedding(MarkedGraph marked, int[] rotation) {
        DartGraph graph = marked.graph();
        SpanningTree forest = new SpanningTree(graph, edge -> true, marked::isProtected);
        List<int[]> rings = new ArrayList<>();
        int darts = graph.dartCount();
        int lastRoot = -1;
        for (int v = 0; v < graph.vertexCount(); v++) {
            rings.add(graph.degree(v) == 0 ? new int[0] : CyclicOrders.ring(rotation, graph.dart(v, 0)));
            if (forest.parent[v] < 0) {
                if (lastRoot >= 0) {
                    rings.set(lastRoot, with(rings.get(lastRoot), darts++));
                    rings.set(v, with(rings.get(v), darts++));
                }
                lastRoot = v;
            }
        }
        IntStream scaffolding = IntStream.range(0, darts / 2)
                .filter(edge -> edge >= graph.edgeCount() || (forest.has(edge) && !marked.isProtected(edge)));
        int[] kept = IntStream.concat(marked.marks().stream(), scaffolding).toArray();
        return new ProtectedEmbedding(
                new PlaneGraph(rings).restrictedTo(kept),
                marked.marks().stream().boxed().toList());
    }

    private static int[] with(int[] ring, int dart) {
        return IntStream.concat(Arrays.stream(ring), IntStream.of(dart)).toArray();
    }
}
