package org.espalier.actions;

import java.util.ArrayList;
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
                .filter(e -> whole.edge(e).isFixed() || storable.test(whole.edge(e)))
                .toArray();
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
        return Diagram.of(
                whole.nodes(), IntStream.of(shownEdges).mapToObj(whole::edge).toList());
    }

    /** Returns how many edges are not routed though they were to be. */
    long skipped() {
        return skipped;
    }

    /** Returns the drawing with all the host's edges.  */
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
