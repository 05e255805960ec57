package org.espalier.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FixedPart;
import org.espalier.actions.Selection;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.render.Tray;

/**
 * One state of the user's work. Geometry is kept beside the document and written into it only on saving, so a move
 * costs no rewrite.
 *
 * @param document the file, with the nodes, edges and labels of this state
 * @param diagram the geometry. What is free in it is shown as new
 * @param boxes where each node is shown: its own box, or its place on the tray
 * @param layering which of two graphs has each node and edge
 */
record Draft(GraphmlDocument document, Diagram diagram, List<Box> boxes, Layering layering) {
    private static final double NEW_WIDTH = 60;
    private static final double NEW_HEIGHT = 30;

    Draft {
        boxes = List.copyOf(boxes);
    }

    static Draft of(GraphmlDocument document) {
        Diagram read = document.snapshot().diagram();
        // An edge that the file does not draw is seen straight, and the actions keep it like any other.
        Diagram seen = Diagram.of(
                read.nodes(),
                read.edges().stream().map(edge -> edge.withFixed(true)).toList());
        Diagram diagram =
                Unplaced.withoutPiles(markedByProperty(document.snapshot().withDiagram(seen)));
        return new Draft(document, diagram, Tray.arrange(diagram).boxes(), Layering.ofFile(document.snapshot()));
    }

    private static Diagram markedByProperty(Snapshot snapshot) {
        try {
            return FixedPart.byProperty(snapshot).snapshot().diagram();
        } catch (BadInputException e) {
            // Here the property only tints nodes, so one that means something else must not keep the file shut.
            return snapshot.diagram();
        }
    }

    Snapshot snapshot() {
        return document.snapshot().withDiagram(diagram);
    }

    /** Returns these nodes and all that the groups among them hold. */
    BitSet withContent(List<Integer> nodes) {
        return FixedPart.withContent(diagram, nodes);
    }

    /** Takes over what is free in a layout's result. All else stays as it is, and is no longer new. */
    Draft laidOut(Diagram drawn) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < boxes.size(); v++) {
            Node own = diagram.node(v);
            Node result = drawn.node(v);
            boolean written = !result.isFixed() && result.isPlaced();
            nodes.add(written ? own.at(result.box()).withFixed(false) : own.withFixed(own.isPlaced()));
        }
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < diagram.edges().size(); e++) {
            edges.add(drawn.edge(e).isFixed() ? diagram.edge(e).withFixed(true) : drawn.edge(e));
        }
        Diagram merged = Diagram.of(nodes, edges);
        return new Draft(document, merged, Tray.arrange(merged).boxes(), layering);
    }

    /** Shows these layers in place of the file's. The file does not change. */
    Draft withLayers(List<Layer> ofEdges) {
        return ofEdges.equals(layering.edges())
                ? this
                : new Draft(document, diagram, boxes, Layering.ofEdges(snapshot(), ofEdges));
    }

    /**
     * Returns this state with its curves as the file will show them, which only the document can work out. Nodes that
     * did not move are handed to it without a place, so that it leaves the control points of their edges alone.
     */
    Draft withExactCurves() {
        Diagram stored = document.snapshot().diagram();
        List<Node> moved = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            moved.add(node.box().equals(stored.node(moved.size()).box()) ? unplaced(node, node.box()) : node);
        }
        List<Integer> stale = IntStream.range(0, diagram.edges().size())
                .filter(e -> !diagram.edge(e).curve().isEmpty())
                .filter(e -> moved.get(diagram.edge(e).source()).isPlaced()
                        || moved.get(diagram.edge(e).target()).isPlaced())
                .boxed()
                .toList();
        if (stale.isEmpty()) {
            return this;
        }
        GraphmlDocument rewritten = document.withDrawing(Diagram.of(moved, diagram.edges()));
        List<Edge> edges = new ArrayList<>(diagram.edges());
        for (int e : stale) {
            edges.set(
                    e,
                    rewritten
                            .snapshot()
                            .diagram()
                            .edge(e)
                            .withFixed(edges.get(e).isFixed()));
        }
        return new Draft(rewritten, Diagram.of(diagram.nodes(), edges), boxes, layering);
    }

    /** Adds a node, as the last. */
    Draft withNode(Point centre) {
        Point whole = new Point(Math.rint(centre.x()), Math.rint(centre.y()));
        String label = Integer.toString(boxes.size() + 1);
        return carriedInto(
                document.withNode(label, Box.around(whole, NEW_WIDTH, NEW_HEIGHT)), new BitSet(), new BitSet());
    }

    /** Adds an edge, as the last. */
    Draft withEdge(int source, int target) {
        return carriedInto(document.withEdge(source, target), new BitSet(), new BitSet());
    }

    Draft withLabel(int node, String label) {
        return carriedInto(document.withLabel(node, label), new BitSet(), new BitSet());
    }

    Draft without(Selection doomed) {
        BitSet nodes = withContent(doomed.nodes());
        BitSet edges = new BitSet();
        doomed.edges().forEach(edges::set);
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (nodes.get(diagram.edge(e).source()) || nodes.get(diagram.edge(e).target())) {
                edges.set(e);
            }
        }
        return carriedInto(document.without(doomed.nodes(), doomed.edges()), nodes, edges);
    }

    /** Gives an edited document this geometry. It has all that is not gone, in order, and then what is new. */
    private Draft carriedInto(GraphmlDocument edited, BitSet goneNodes, BitSet goneEdges) {
        Diagram read = edited.snapshot().diagram();
        int[] oldNodes = survivors(boxes.size(), goneNodes);
        List<Node> nodes = new ArrayList<>();
        List<Box> shown = new ArrayList<>();
        for (int v = 0; v < read.nodes().size(); v++) {
            Node node = read.node(v);
            boolean old = v < oldNodes.length;
            nodes.add(old ? placedLike(diagram.node(oldNodes[v]), node) : node.withFixed(false));
            shown.add(old ? boxes.get(oldNodes[v]) : node.box());
        }
        int[] oldEdges = survivors(diagram.edges().size(), goneEdges);
        List<Edge> edges = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (int e = 0; e < read.edges().size(); e++) {
            Edge edge = read.edge(e);
            layers.add(e < oldEdges.length ? layering.edges().get(oldEdges[e]) : Layer.BOTH);
            if (e < oldEdges.length) {
                Edge old = diagram.edge(oldEdges[e]);
                edges.add(edge.along(old.route())
                        .withCurve(old.curve())
                        .withLabels(old.labels())
                        .withFixed(old.isFixed()));
            } else {
                edges.add(Edge.free(edge.source(), edge.target()));
            }
        }
        Layering carried =
                layering.isOfFile() ? Layering.ofFile(edited.snapshot()) : Layering.ofEdges(edited.snapshot(), layers);
        return new Draft(edited, Diagram.of(nodes, edges), shown, carried);
    }

    private static int[] survivors(int count, BitSet gone) {
        return IntStream.range(0, count).filter(index -> !gone.get(index)).toArray();
    }

    private static Node placedLike(Node old, Node read) {
        Node node = unplaced(read, old.box());
        return old.isPlaced() ? node.at(old.box()).withFixed(old.isFixed()) : node;
    }

    private static Node unplaced(Node node, Box size) {
        Node bare = Node.free(node.name(), size.width(), size.height())
                .inGroup(node.parent())
                .withLabels(node.at(size).labels());
        return node.isGroup() ? bare.asGroup() : bare;
    }
}
