package org.espalier.actions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;

/** Builds small snapshots. Ids are n0, n1, ... and e0, e1, ...; properties are written key=value. */
final class Graphs {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Details> nodeDetails = new ArrayList<>();
    private final List<Details> edgeDetails = new ArrayList<>();

    static Node placed(String label) {
        return Node.fixed(label, new Box(0, 0, 30, 30));
    }

    static List<Integer> fixedNodes(FixedPart part) {
        Diagram diagram = part.snapshot().diagram();
        return IntStream.range(0, diagram.nodes().size())
                .filter(v -> diagram.node(v).isFixed())
                .boxed()
                .toList();
    }

    static List<Integer> fixedEdges(FixedPart part) {
        Diagram diagram = part.snapshot().diagram();
        return IntStream.range(0, diagram.edges().size())
                .filter(e -> diagram.edge(e).isFixed())
                .boxed()
                .toList();
    }

    Graphs node(String label, String... properties) {
        return node(placed(label), properties);
    }

    Graphs node(Node node, String... properties) {
        nodeDetails.add(details("n" + nodes.size(), node.name(), properties));
        nodes.add(node);
        return this;
    }

    Graphs edge(int source, int target, String... properties) {
        return edge(Edge.fixed(source, target, Route.STRAIGHT), "", properties);
    }

    Graphs edge(Edge edge, String label, String... properties) {
        edgeDetails.add(details("e" + edges.size(), label, properties));
        edges.add(edge);
        return this;
    }

    Snapshot build() {
        return new Snapshot(Diagram.of(nodes, edges), nodeDetails, edgeDetails);
    }

    private static Details details(String id, String label, String... properties) {
        Map<String, String> values = new HashMap<>();
        for (String property : properties) {
            String[] parts = property.split("=", 2);
            values.put(parts[0], parts[1]);
        }
        String fill = values.remove("fill");
        return new Details(id, label, values, new Look(fill, Look.Shape.RECTANGLE, false, false));
    }
}
