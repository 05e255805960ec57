package org.espalier.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;

/**
 * A problem in which no edge is routed whose bends the host cannot store. The host draws those by itself: at fixed nodes
 * they stay as obstacles, and at free ones they are left out.
 */
final class Storable {
    private final Diagram whole;
    private final int[] shownEdges;
    private final long skipped;

    Storable(HostGraph graph, Diagram asked) {
        this(graph, asked, true);
    }

    private Storable(HostGraph graph, Diagram asked, boolean obstacles) {
        Predicate<Edge> storable = edge -> graph.hasLoopBends() || !endsAtOnePlace(asked, edge);
        skipped = asked.edges().stream()
                .filter(edge -> !edge.isFixed() && !storable.test(edge))
                .count();
        whole = Diagram.of(
                asked.nodes(),
                asked.edges().stream()
                        .map(edge -> storable.test(edge) ? edge : edge.withFixed(true))
                        .toList());
        shownEdges = IntStream.range(0, whole.edges().size())
                .filter(e -> (obstacles && whole.edge(e).isFixed()) || storable.test(whole.edge(e)))
                .toArray();
    }

    /** For a layout that routes every edge it is given: such edges are left out at fixed nodes too. */
    static Storable withoutObstacles(HostGraph graph, Diagram asked) {
        List<Edge> bare = asked.edges().stream()
                .map(edge -> Edge.free(edge.source(), edge.target()))
                .toList();
        return new Storable(graph, Diagram.of(asked.nodes(), bare), false);
    }

    private static boolean endsAtOnePlace(Diagram diagram, Edge edge) {
        Node source = diagram.node(edge.source());
        Node target = diagram.node(edge.target());
        return edge.isLoop()
                || (source.isFixed()
                        && target.isFixed()
                        && source.box().centre().equals(target.box().centre()));
    }

    Diagram problem() {
        return Diagram.of(whole.nodes(), ofProblem(whole.edges()));
    }

    /** Takes from a list with an entry for each of the host's edges those for the problem's. */
    <T> List<T> ofProblem(List<T> byEdge) {
        return IntStream.of(shownEdges).mapToObj(byEdge::get).toList();
    }

    /** Returns the problem's indices of these edges of the host, as far as it has them. */
    List<Integer> inProblem(List<Integer> edges) {
        return edges.stream()
                .map(e -> Arrays.binarySearch(shownEdges, e))
                .filter(i -> i >= 0)
                .toList();
    }

    /** Returns how many edges are not routed though they were to be. */
    long skipped() {
        return skipped;
    }

    /** Returns the drawing with all the host's edges. */
    Diagram restore(Diagram drawn) {
        List<Edge> edges = new ArrayList<>(whole.edges());
        for (int i = 0; i < shownEdges.length; i++) {
            edges.set(shownEdges[i], drawn.edge(i));
        }
        return Diagram.of(drawn.nodes(), edges);
    }

    Obstruction restore(Obstruction found) {
        return new Obstruction(
                found.nodes(), found.edges().stream().map(i -> shownEdges[i]).toList(), found.reason());
    }
}
