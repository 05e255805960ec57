package org.espalier.theorem.pinned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Problem;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A plane graph with fixed vertex locations. Scaffolding comes last among its vertices and among its edges.
 *
 * @param pins the locations of the first vertices
 * @param drawnEdges the diagram's index of each of the first edges, which are those to draw
 * @param outerDart a dart with the outer face on its left, if that face is prescribed
 */
record PinnedGraph(PlaneGraph plane, List<Pin> pins, List<Integer> drawnEdges, OptionalInt outerDart) {
    static PinnedGraph of(Problem problem) {
        Diagram diagram = problem.diagram();
        List<Integer> nodes = IntStream.range(0, diagram.nodes().size())
                .filter(node -> !problem.skeleton().isOpen(node))
                .boxed()
                .sorted(Comparator.comparing(node -> !diagram.node(node).isFixed()))
                .toList();
        List<Integer> edges = IntStream.range(0, diagram.edges().size())
                .filter(problem.embedding()::covers)
                .boxed()
                .toList();
        List<Pin> pins = nodes.stream()
                .map(diagram::node)
                .filter(node -> node.isFixed())
                .map(Pin::of)
                .toList();
        requireDistinct(pins);

        List<List<Integer>> dartsAt = new ArrayList<>();
        diagram.nodes().forEach(node -> dartsAt.add(new ArrayList<>()));
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = diagram.edge(edges.get(e));
            dartsAt.get(edge.source()).add(2 * e);
            dartsAt.get(edge.target()).add(2 * e + 1);
        }
        Comparator<Integer> byRank =
                Comparator.comparingInt(dart -> problem.embedding().rank(2 * edges.get(dart / 2) + dart % 2));
        PlaneGraph plane = new PlaneGraph(nodes.stream()
                .map(node -> dartsAt.get(node).stream()
                        .sorted(byRank)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList());
        List<Integer> drawn =
                edges.stream().filter(edge -> edge < problem.realEdges()).toList();
        OptionalInt outerDart = problem.outerDart().stream()
                .map(dart -> 2 * edges.indexOf(dart / 2) + dart % 2)
                .findFirst();
        if (outerDart.isEmpty() && drawn.size() < edges.size()) {
            // Which components lie inside others has to be known before the cycle is, so the choice is made here.
            outerDart = OptionalInt.of(2 * drawn.size());
        }
        return new PinnedGraph(plane, pins, drawn, outerDart);
    }

    private static void requireDistinct(List<Pin> pins) {
        Map<DecimalPoint, Pin> seen = new HashMap<>();
        for (Pin pin : pins) {
            Pin other = seen.put(pin.centre(), pin);
            if (other != null) {
                throw new UnsuitableInputException("nodes '" + other.name() + "' and '" + pin.name()
                        + "' have the same centre, and the construction needs distinct ones");
            }
        }
    }

    DecimalPoint centre(int vertex) {
        return pins.get(vertex).centre();
    }

    boolean isDrawn(int edge) {
        return edge < drawnEdges.size();
    }

    /** Returns the number of ends of drawn edges at each pin. */
    int[] degrees() {
        int[] degrees = new int[pins.size()];
        for (int dart = 0; dart < 2 * drawnEdges.size(); dart++) {
            degrees[plane.origin(dart)]++;
        }
        return degrees;
    }

    boolean hasLoops() {
        return IntStream.range(0, drawnEdges.size()).anyMatch(e -> plane.origin(2 * e) == plane.target(2 * e));
    }

    /** Returns whether there are neither loops nor parallel edges, scaffolding included. */
    boolean isSimple() {
        Set<List<Integer>> ways = new HashSet<>();
        return IntStream.range(0, 2 * plane.edgeCount())
                .allMatch(dart -> ways.add(List.of(plane.origin(dart), plane.target(dart))));
    }
}
