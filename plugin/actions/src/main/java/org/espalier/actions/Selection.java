package org.espalier.actions;

import java.util.Collection;
import java.util.List;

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
}
