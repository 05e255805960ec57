package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;

/** A problem without the edges whose bends the host cannot store. The host draws those by itself. */
final class Storable {
    private final Diagram whole;
    private final int[] shownEdges;

    Storable(HostGraph graph, Diagram whole) {
        this.whole = whole;
        shownEdges = IntStream.range(0, whole.edges().size())
                .filter(e -> graph.hasLoopBends() || !endsAtOnePlace(whole.edge(e)))
                .toArray();
    }

    private boolean endsAtOnePlace(Edge edge) {
        Node source = whole.node(edge.source());
        Node target = whole.node(edge.target());
        return edge.isLoop()
                || (source.isFixed()
                        && target.isFixed()
                        && source.box().centre().equals(target.box().centre()));
    }

    Diagram problem() {
        return Diagram.of(
                whole.nodes(), IntStream.of(shownEdges).mapToObj(whole::edge).toList());
    }

    /** Returns how many edges were left out though they were to be routed. */
    long skipped() {
        return whole.edges().stream().filter(edge -> !edge.isFixed()).count()
                - IntStream.of(shownEdges).filter(e -> !whole.edge(e).isFixed()).count();
    }

    /** Returns the drawing with all the host's edges. One that was left out is fixed unless its node is free. */
    Diagram restore(Diagram drawn) {
        List<Edge> edges = new ArrayList<>(
                whole.edges().stream().map(edge -> edge.withFixed(true)).toList());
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
