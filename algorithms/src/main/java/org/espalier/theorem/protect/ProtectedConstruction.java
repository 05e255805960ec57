package org.espalier.theorem.protect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.UnsuitableInputException;
import org.espalier.planarise.Planarisation;
import org.espalier.planarise.Planariser;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Referee;
import org.espalier.theorem.straight.PlanarisationGrid;

/**
 * Draws a graph so that the protected edges F are straight and uncrossed, and each other edge has at most |E − F| − 1
 * bends. This is Corollary 1 of Schaefer, "Picking Planar Edges; or, Drawing a Graph with a Planar Subgraph": take a
 * drawing in which any two edges cross at most once, make its crossings vertices, draw that straight, and read them as
 * bends. Once it is planarised, the time is linear in the edges and crossings.
 *
 * <p>The straight drawing needs a simple graph, so edges with a common end must not cross either. The paper has no loops
 * or parallel edges; these need two bends and one, even where the bound is lower.
 */
public final class ProtectedConstruction {
    private static final int BENDS_OF_A_LOOP = 2;

    private ProtectedConstruction() {}

    /**
     * Places all nodes and routes all edges.
     *
     * @throws UnsuitableInputException if a protected edge is a loop, or parallel to another protected one
     */
    public static Construction draw(
            Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding, Referee referee, Pace pace) {
        Set<List<Integer>> straight = requireStraight(diagram, protectedEdges);
        Planarisation planarisation = Planariser.protecting(diagram, protectedEdges, embedding, 1, pace)
                .orElseThrow();
        int outerDart = planarisation.graph().longestFaces(1).get(0);
        ExactDrawing drawing =
                new PlanarisationGrid(planarisation).draw(diagram, protectedEdges::contains, outerDart, pace);
        if (!referee.accepts(drawing)) {
            throw new IllegalStateException("the straight drawing of the planarisation breaks its rule");
        }
        int others = diagram.edges().size() - protectedEdges.size();
        int bound = Math.max(0, others - 1);
        int needed = 0;
        for (int e = 0; e < diagram.edges().size(); e++) {
            Edge edge = diagram.edge(e);
            if (!protectedEdges.contains(e)) {
                needed = Math.max(needed, edge.isLoop() ? BENDS_OF_A_LOOP : straight.contains(ends(edge)) ? 1 : 0);
            }
        }
        String bends = others == 0
                ? ""
                : "; any two other edges cross at most once, and each has at most |E − F| − 1 = " + bound + " bends";
        return new Construction(
                drawing,
                "Schaefer 2014, Corollary 1",
                Math.max(bound, needed),
                "protected edges are straight and uncrossed" + bends
                        + (needed > bound ? ", except that a loop needs 2 and a parallel edge 1" : ""));
    }

    /** Returns the ends of the protected edges. */
    private static Set<List<Integer>> requireStraight(Diagram diagram, Set<Integer> protectedEdges) {
        Set<List<Integer>> seen = new HashSet<>();
        for (int e : new TreeSet<>(protectedEdges)) {
            Edge edge = diagram.edge(e);
            if (edge.isLoop() || !seen.add(ends(edge))) {
                String source = "'" + diagram.node(edge.source()).name() + "'";
                String target = "'" + diagram.node(edge.target()).name() + "'";
                throw new UnsuitableInputException("the construction draws protected edges straight, but "
                        + (edge.isLoop()
                                ? "the one at " + source + " is a loop"
                                : "two of them join " + source + " and " + target));
            }
        }
        return seen;
    }

    private static List<Integer> ends(Edge edge) {
        return List.of(Math.min(edge.source(), edge.target()), Math.max(edge.source(), edge.target()));
    }
}
