package org.espalier.actions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.espalier.host.HostGraph;

/** Carries ids, labels and properties across the host interface. */
public final class HostSnapshots {
    private HostSnapshots() {}

    /** Returns the graph of a host that can store any route. */
    public static HostGraph graphOf(Snapshot snapshot, Selection selection) {
        return HostGraph.of(snapshot.diagram(), selection.nodes(), selection.edges())
                .withNodeIds(each(snapshot.nodes(), Details::id))
                .withLabels(each(snapshot.nodes(), Details::label), each(snapshot.edges(), Details::label))
                .withProperties(
                        v -> snapshot.nodes().get(v).properties(),
                        e -> snapshot.edges().get(e).properties());
    }

    static Snapshot of(HostGraph graph) {
        return new Snapshot(
                graph.diagram(),
                IntStream.range(0, graph.diagram().nodes().size())
                        .mapToObj(v ->
                                new Details(graph.nodeId(v), graph.nodeLabel(v), graph.nodeProperties(v), Look.PLAIN))
                        .toList(),
                IntStream.range(0, graph.diagram().edges().size())
                        .mapToObj(e -> new Details("", graph.edgeLabel(e), graph.edgeProperties(e), Look.PLAIN))
                        .toList());
    }

    private static <T> List<T> each(List<Details> items, Function<Details, T> part) {
        return items.stream().map(part).toList();
    }
}
