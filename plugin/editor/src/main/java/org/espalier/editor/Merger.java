package org.espalier.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.espalier.actions.BadInputException;
import org.espalier.actions.GraphPair;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.graphml.GraphmlPair;
import org.espalier.host.HostPair;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.render.Tray;

/** Makes one draft, with its layers marked, of the open graph and a second file. */
final class Merger {
    private final HostPair basis;
    private final GraphmlPair files;
    private final Diagram union;
    private final String name;

    /**
     * Merges the files as the basis matches them.
     *
     * @param name that of the open file, which says whether it is gzipped
     */
    Merger(Draft first, GraphmlDocument second, HostPair basis, String name) throws BadInputException {
        GraphmlDocument open = first.document().withDrawing(first.diagram());
        this.basis = basis;
        this.files = GraphmlPair.of(open, second, GraphPair.of(open.snapshot(), second.snapshot(), basis));
        this.union = files.union().diagram();
        this.name = name;
    }

    List<String> warnings() {
        return files.warnings(false);
    }

    /** Returns the union as these drawings of its two graphs have it. A node without a place goes beside the rest. */
    Draft draft(Diagram first, Diagram second) throws BadInputException {
        List<Node> nodes = new ArrayList<>(first.nodes());
        for (int v = 0; v < second.nodes().size(); v++) {
            int u = basis.nodesOfSecond().get(v);
            if (u == nodes.size()) {
                nodes.add(second.node(v).inGroup(union.node(u).parent()));
            }
        }
        List<Edge> edges = new ArrayList<>(first.edges());
        for (int e = 0; e < second.edges().size(); e++) {
            if (basis.edgesOfSecond().get(e) == edges.size()) {
                edges.add(union.edge(edges.size()).along(second.edge(e).shown()));
            }
        }
        List<Box> boxes = Tray.arrange(Diagram.of(nodes, edges)).boxes();
        for (int u = 0; u < nodes.size(); u++) {
            nodes.set(u, nodes.get(u).at(boxes.get(u)));
        }
        return Draft.of(GraphmlDocument.read(files.write(Layer.BOTH, Diagram.of(nodes, edges), name), name));
    }

    /** Returns where parts of the two graphs are in a merged draft, in which a new node stands inside its group. */
    Selection within(Draft merged, Selection ofFirst, Selection ofSecond) {
        Map<String, Integer> byId = new HashMap<>();
        merged.snapshot().nodes().forEach(node -> byId.put(node.id(), byId.size()));
        return new Selection(
                Stream.concat(
                                ofFirst.nodes().stream(),
                                ofSecond.nodes().stream().map(basis.nodesOfSecond()::get))
                        .map(u -> Objects.requireNonNull(
                                byId.get(files.union().nodes().get(u).id())))
                        .toList(),
                Stream.concat(
                                ofFirst.edges().stream(),
                                ofSecond.edges().stream().map(basis.edgesOfSecond()::get))
                        .toList());
    }
}
