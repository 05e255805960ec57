package org.espalier.actions;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;

/**
 * Some nodes and edges of a {@link Snapshot}.
 *
 * @param nodes their indices, ascending and distinct
 * @param edges their indices, ascending and distinct
 */
public record Selection(List<Integer> nodes, List<Integer> edges) {
    public static final Selection NONE = new Selection(List.of(), List.of());

    public Selection {
        nodes = nodes.stream().distinct().sorted().toList();
        edges = edges.stream().distinct().sorted().toList();
    }

    /** Returns all that any of these holds. */
    public static Selection union(Collection<Selection> parts) {
        return new Selection(
                parts.stream().map(Selection::nodes).flatMap(List::stream).toList(),
                parts.stream().map(Selection::edges).flatMap(List::stream).toList());
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && edges.isEmpty();
    }

    /** Returns the selected edges or, if there is none, the edges between the selected nodes. */
    List<Integer> edgesMeant(Diagram diagram) {
        if (!edges.isEmpty()) {
            return edges;
        }
        BitSet ends = new BitSet();
        nodes.forEach(ends::set);
        return IntStream.range(0, diagram.edges().size())
                .filter(e -> ends.get(diagram.edge(e).source())
                        && ends.get(diagram.edge(e).target()))
                .boxed()
                .toList();
    }
}
