package org.espalier.actions;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.espalier.model.Diagram;

/**
 * A host's graph at one moment: its geometry, and beside it what selectors and pictures need.
 *
 * @param diagram what can be seen. As a host gives it, a node is fixed if it has a position, and an edge if the host
 *     draws it between two such nodes
 * @param nodes one entry for each node of the diagram, in its order
 * @param edges one entry for each edge of the diagram, in its order
 */
public record Snapshot(Diagram diagram, List<Details> nodes, List<Details> edges) {
    public Snapshot {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
        if (nodes.size() != diagram.nodes().size()
                || edges.size() != diagram.edges().size()) {
            throw new IllegalArgumentException("every node and edge needs its details");
        }
    }

    /** Returns the snapshot of a diagram of which nothing else is known. */
    static Snapshot bare(Diagram diagram) {
        return new Snapshot(
                diagram,
                diagram.nodes().stream()
                        .map(node -> new Details("", node.name(), Map.of(), Look.PLAIN))
                        .toList(),
                Collections.nCopies(diagram.edges().size(), new Details("", "", Map.of(), Look.PLAIN)));
    }

    /** Returns the same graph with other geometry or another fixed part. */
    public Snapshot withDiagram(Diagram newDiagram) {
        return new Snapshot(newDiagram, nodes, edges);
    }
}
