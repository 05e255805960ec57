package org.espalier.actions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.HostPair;
import org.espalier.host.SecondGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Node;

/** Two graphs of an editor, seen as their union. What is written to it is handed on to each. */
final class UnionHost implements Host {
    private final SecondGraph second;
    private final HostPair bases;
    private final GraphPair pair;

    UnionHost(SecondGraph second, HostPair bases, GraphPair pair) {
        this.second = second;
        this.bases = bases;
        this.pair = pair;
    }

    /** Returns the union, which can store only what both graphs can. */
    @Override
    public HostGraph snapshot() {
        HostGraph red = bases.first();
        HostGraph blue = bases.second();
        HostGraph union = HostGraph.of(pair.union().diagram(), List.of(), List.of())
                .withMostBends(Math.min(red.mostBends(), blue.mostBends()));
        union = red.hasPorts() && blue.hasPorts() && !pair.hasTwoSizes() ? union : union.withoutPorts();
        return red.hasLoopBends() && blue.hasLoopBends() ? union : union.withoutLoopBends();
    }

    @Override
    public boolean apply(HostGraph basis, String title, Diagram drawn) {
        return second.apply(bases, title, partOf(drawn, pair.red()), partOf(drawn, pair.blue()));
    }

    /** A node that is kept where one graph has it must still be written to the other. */
    private static Diagram partOf(Diagram whole, Subgraph graph) {
        Diagram part = graph.drawnAs(whole);
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < part.nodes().size(); v++) {
            Node node = part.node(v);
            Node old = graph.own().node(v);
            nodes.add(old.isPlaced() && old.box().equals(node.box()) ? node : node.withFixed(false));
        }
        return Diagram.of(nodes, part.edges());
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        return second.showObstruction(
                bases,
                among(nodes, pair.red().nodes()),
                among(edges, pair.red().edges()),
                among(nodes, pair.blue().nodes()),
                among(edges, pair.blue().edges()));
    }

    /** Returns the indices in one graph of those items of the union that it has. */
    private static List<Integer> among(List<Integer> items, List<Integer> places) {
        BitSet wanted = new BitSet();
        items.forEach(wanted::set);
        return IntStream.range(0, places.size())
                .filter(i -> wanted.get(places.get(i)))
                .boxed()
                .toList();
    }
}
