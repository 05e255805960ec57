package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.topology.Excerpt;
import org.espalier.topology.Wording;
import org.espalier.topology.planarity.DartGraph;

/**
 * Why a diagram has no 1-planar extension.
 *
 * @param reason in plain words
 * @param suspects free edges of the diagram that are likely to be at fault
 */
record Refutation(String reason, List<Integer> suspects) implements Decision.Result {
    Refutation(String reason) {
        this(reason, List.of());
    }

    /** Returns the obstruction that has these edges, and the complements of further nodes. */
    Obstruction of(Diagram diagram, int[] items) {
        Excerpt part = new Excerpt(diagram, items);
        return new Obstruction(part.nodes(), part.edges(), reason);
    }

    static Refutation homeless(AddedPart added, int node) {
        int[] neighbours = Arrays.stream(added.graph().darts(node))
                .map(added.graph()::target)
                .sorted()
                .distinct()
                .toArray();
        return new Refutation("There is no place for " + names(added, node) + " from which its edges reach "
                + names(added, neighbours) + " with one crossing each.");
    }

    static Refutation unreachable(AddedPart added, int edge) {
        return new Refutation("The edge " + ends(added.cells().diagram(), added.original(edge))
                + " would have to cross two edges, one that is crossed already, or one with which it shares an end.");
    }

    static Refutation crowded(AddedPart added, int[] crowd) {
        return new Refutation(
                "However " + subject(added)
                        + " are drawn, they need more crossings than the fixed edges can take, at one each.",
                Arrays.stream(crowd).mapToObj(added::original).toList());
    }

    static Refutation tangled(AddedPart added) {
        return new Refutation("However " + subject(added)
                + " are drawn, an edge is crossed twice, or two edges with a common end cross.");
    }

    static String ends(Diagram diagram, int edge) {
        return "from '" + diagram.node(diagram.edge(edge).source()).name() + "' to '"
                + diagram.node(diagram.edge(edge).target()).name() + "'";
    }

    private static String subject(AddedPart added) {
        DartGraph graph = added.graph();
        int[] ends = IntStream.range(0, graph.dartCount())
                .filter(dart -> added.isNew(graph.origin(dart)) || !added.isNew(graph.target(dart)))
                .map(graph::origin)
                .sorted()
                .distinct()
                .toArray();
        return "the " + added.edgeCount() + " new edges at " + names(added, ends);
    }

    private static String names(AddedPart added, int... nodes) {
        return new Wording(added.cells().diagram()).names(nodes);
    }
}
