package org.espalier.model;

import java.util.List;

/**
 * A small part of a diagram that cannot be drawn without a crossing, even with everything else taken away.
 *
 * @param nodes its nodes, fixed and free, by ascending index
 * @param edges its edges, fixed and free, by ascending index
 * @param reason why, in plain words
 */
public record Obstruction(List<Integer> nodes, List<Integer> edges, String reason) {
    public Obstruction {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }
}
