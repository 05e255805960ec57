package org.espalier.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.topology.planarity.DartGraph;

/** The phrases that reasons share. A graph's vertices are the nodes of the diagram. */
public final class Wording {
    private static final int MAX_NAMES = 6;

    private final Diagram diagram;

    public Wording(Diagram diagram) {
        this.diagram = diagram;
    }

    /** A graph that is not planar, and has the degrees of a subdivided K5 or K3,3, is one. */
    public Optional<String> kuratowski(DartGraph graph) {
        int[] hubs = hubs(graph);
        String end = ", directly or through other nodes.";
        if (hubs.length == 5 && Arrays.stream(hubs).allMatch(hub -> graph.degree(hub) == 4)) {
            return Optional.of("each of the five nodes " + names(hubs) + " is linked to all the others" + end);
        }
        if (hubs.length == 6 && Arrays.stream(hubs).allMatch(hub -> graph.degree(hub) == 3)) {
            int[] side = Arrays.stream(graph.darts(hubs[0]))
                    .map(dart -> hubReachedBy(graph, dart))
                    .sorted()
                    .toArray();
            int[] otherSide = Arrays.stream(hubs)
                    .filter(hub -> Arrays.binarySearch(side, hub) < 0)
                    .toArray();
            return Optional.of("each of " + names(otherSide) + " is linked to each of " + names(side) + end);
        }
        return Optional.empty();
    }

    /** Says less about any graph that is not planar. */
    public String tooDense(DartGraph graph) {
        return "there are too many links among " + names(hubs(graph)) + ".";
    }

    private static int hubReachedBy(DartGraph graph, int first) {
        int dart = first;
        while (graph.degree(graph.target(dart)) == 2) {
            int one = graph.dart(graph.target(dart), 0);
            dart = one == (dart ^ 1) ? graph.dart(graph.target(dart), 1) : one;
        }
        return graph.target(dart);
    }

    private static int[] hubs(DartGraph graph) {
        return IntStream.range(0, graph.vertexCount())
                .filter(node -> graph.degree(node) > 2)
                .toArray();
    }

    String name(int node) {
        return "'" + diagram.node(node).name() + "'";
    }

    public String names(int[] nodes) {
        int shown = nodes.length > MAX_NAMES ? MAX_NAMES - 2 : nodes.length;
        return listed(
                Arrays.stream(nodes, 0, shown).mapToObj(this::name).toList(), nodes.length - shown, " more nodes");
    }

    static String listed(List<String> shown, int hidden, String hiddenKind) {
        if (hidden > 0) {
            return String.join(", ", shown) + " and " + hidden + hiddenKind;
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }
}
