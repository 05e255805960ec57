package org.espalier.graphml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.espalier.actions.Details;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.jspecify.annotations.Nullable;

/** What can be seen of a file: its snapshot, and which node or edge of the file each one in the snapshot is. */
final class Reading {
    /** In place of an edge's index in the snapshot: the edge lies wholly inside a closed folder. */
    static final int HIDDEN = -1;

    private static final double GROUP_MARGIN = 15;

    private final Structure file;
    private final Dialect dialect;
    private final int[] shownAs;
    private final BitSet hidden = new BitSet();
    private final int[] edgeIndices;
    private final BitSet nodesInFile = new BitSet();
    private final BitSet edgesInFile = new BitSet();
    private final Snapshot snapshot;

    Reading(Structure file, Dialect dialect, Warnings warnings) {
        this.file = file;
        this.dialect = dialect;
        shownAs = new int[file.nodes().size()];
        edgeIndices = new int[file.edges().size()];
        List<Dialect.@Nullable NodeGraphics> graphics = new ArrayList<>();
        for (Structure.NodeItem item : file.nodes()) {
            Dialect.NodeGraphics drawn = dialect.node(item);
            nodesInFile.set(graphics.size(), drawn != null && drawn.placed());
            graphics.add(drawn);
        }
        boolean positioned = nodesInFile.isEmpty();
        List<Map<String, String>> edgeData = new ArrayList<>();
        boolean streets = false;
        for (Structure.EdgeItem item : file.edges()) {
            Map<String, String> properties = Map.copyOf(file.keys().properties(item.element(), warnings));
            streets = streets || (positioned && PlainEdges.hasLine(properties));
            edgeData.add(properties);
        }
        List<Details> allDetails = nodeDetails(graphics, streets, warnings);
        PlainNodes plain = new PlainNodes(file, allDetails, positioned, streets, warnings);
        List<Node> nodes = nodes(graphics, allDetails, plain);
        List<Details> nodeDetails = new ArrayList<>();
        for (int v = hidden.nextClearBit(0); v < shownAs.length; v = hidden.nextClearBit(v + 1)) {
            nodeDetails.add(allDetails.get(v));
        }
        List<Edge> edges = new ArrayList<>();
        List<Details> edgeDetails = new ArrayList<>();
        for (int e = 0; e < edgeIndices.length; e++) {
            Structure.EdgeItem item = file.edges().get(e);
            int source = shownAs[item.source()];
            int target = shownAs[item.target()];
            Box from = nodes.get(source).box();
            Box to = nodes.get(target).box();
            Dialect.EdgeGraphics drawn = dialect.edge(item, from, to, warnings);
            boolean inside = source == target && (hidden.get(item.source()) || hidden.get(item.target()));
            edgeIndices[e] = inside ? HIDDEN : edges.size();
            if (inside) {
                continue;
            }
            warnOfEdge(item, drawn != null, warnings);
            if (drawn != null) {
                edgesInFile.set(e);
                List<Point> curve = drawn.curve().along(drawn.route().points(from, to));
                Edge edge = Edge.fixed(source, target, drawn.route()).withCurve(curve);
                edges.add(
                        drawn.label().isEmpty() ? edge : edge.withLabels(dialect.labels(item, edge.shown(), from, to)));
                edgeDetails.add(new Details(item.id(), drawn.label(), edgeData.get(e), drawn.look()));
            } else {
                List<Point> stored = PlainEdges.stored(item, edgeData.get(e), streets);
                edges.add(
                        stored != null
                                        && nodes.get(source).isPlaced()
                                        && nodes.get(target).isPlaced()
                                ? Edge.fixed(source, target, PlainEdges.route(stored, streets, plain, from, to))
                                : Edge.free(source, target));
                edgeDetails.add(PlainStyle.edge(item, edgeData.get(e)));
            }
        }
        snapshot = new Snapshot(Diagram.of(nodes, edges), nodeDetails, edgeDetails);
    }

    private void warnOfEdge(Structure.EdgeItem item, boolean drawn, Warnings warnings) {
        if (item.repeatsId()) {
            String cure = drawn ? "" : "; the output gives it a new one and keeps the old as originalId";
            warnings.add(item.element(), "an edge repeats an id, for which yEd drops it" + cure);
        }
        if (dialect instanceof LiveDialect && (hidden.get(item.source()) || hidden.get(item.target()))) {
            warnings.add(item.element(), "yEd Live may show an edge into a closed folder along another route");
        }
    }

    private List<Details> nodeDetails(
            List<Dialect.@Nullable NodeGraphics> graphics, boolean streets, Warnings warnings) {
        List<Details> details = new ArrayList<>();
        for (int v = 0; v < graphics.size(); v++) {
            Structure.NodeItem item = file.nodes().get(v);
            Map<String, String> properties = file.keys().properties(item.element(), warnings);
            Dialect.NodeGraphics drawn = graphics.get(v);
            details.add(
                    drawn == null
                            ? PlainStyle.node(item.id(), properties, streets)
                            : new Details(item.id(), drawn.label(), properties, drawn.look()));
            if (!nodesInFile.isEmpty() && !nodesInFile.get(v) && Coordinates.hasPosition(properties)) {
                warnings.add(item.element(), "a node with coordinates but no yEd geometry is free, as others have one");
            }
        }
        return details;
    }

    private List<Node> nodes(List<Dialect.@Nullable NodeGraphics> graphics, List<Details> details, PlainNodes plain) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < shownAs.length; v++) {
            Structure.NodeItem item = file.nodes().get(v);
            int parent = item.parent();
            if (parent != Node.NO_PARENT && !nodes.get(shownAs[parent]).isGroup()) {
                hidden.set(v);
                shownAs[v] = shownAs[parent];
                continue;
            }
            String label = Labels.oneLine(details.get(v).label());
            String name = label.isEmpty() ? item.id() : label;
            Dialect.NodeGraphics drawn = graphics.get(v);
            Box own = drawn == null ? null : drawn.box();
            Box box = own == null || plain.isPlaced(v) ? plain.box(v) : own;
            Node node = nodesInFile.get(v) || plain.isPlaced(v)
                    ? Node.fixed(name, box)
                    : Node.free(name, box.width(), box.height());
            node = item.nested() && !dialect.isClosed(item) ? node.asGroup() : node;
            List<Box> labels = drawn == null ? List.of() : dialect.labels(item, box, node.isGroup());
            node = labels.isEmpty() ? node : node.withLabels(labels);
            shownAs[v] = nodes.size();
            nodes.add(parent == Node.NO_PARENT ? node : node.inGroup(shownAs[parent]));
        }
        frameGroups(nodes);
        return nodes;
    }

    /** Places each group that has no position, but whose members all have one, round them. */
    private static void frameGroups(List<Node> nodes) {
        @Nullable Box[] contents = new Box[nodes.size()];
        BitSet incomplete = new BitSet();
        for (int v = nodes.size() - 1; v >= 0; v--) {
            Node node = nodes.get(v);
            Box content = contents[v];
            if (!node.isPlaced() && content != null && !incomplete.get(v)) {
                double title = Labels.height(node.name());
                Box frame = new Box(
                        content.x() - GROUP_MARGIN,
                        content.y() - GROUP_MARGIN - title,
                        content.width() + 2 * GROUP_MARGIN,
                        content.height() + 2 * GROUP_MARGIN + title);
                node = node.at(frame).withFixed(true);
                nodes.set(v, node);
            }
            if (node.parent() != Node.NO_PARENT) {
                if (node.isPlaced()) {
                    contents[node.parent()] = union(contents[node.parent()], node.box());
                } else {
                    incomplete.set(node.parent());
                }
            }
        }
    }

    private static Box union(@Nullable Box a, Box b) {
        if (a == null) {
            return b;
        }
        double x = Math.min(a.x(), b.x());
        double y = Math.min(a.y(), b.y());
        return new Box(x, y, Math.max(a.right(), b.right()) - x, Math.max(a.bottom(), b.bottom()) - y);
    }

    Structure file() {
        return file;
    }

    Dialect dialect() {
        return dialect;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** Returns the snapshot's index for a node of the file, or for the closed folder that hides it. */
    int shownAs(int node) {
        return shownAs[node];
    }

    boolean isHidden(int node) {
        return hidden.get(node);
    }

    /** Returns the snapshot's index for an edge of the file, or {@link #HIDDEN}. */
    int edgeIndex(int edge) {
        return edgeIndices[edge];
    }

    /** Returns whether positions come from ordinary data, at a scale that depends on all nodes and their labels. */
    boolean isScaled() {
        return nodesInFile.isEmpty() && snapshot.diagram().nodes().stream().anyMatch(Node::isPlaced);
    }

    /** Returns whether the file has yEd geometry for this node. */
    boolean hasGeometry(int node) {
        return nodesInFile.get(node);
    }

    /** Returns whether the file has yEd graphics for this edge. */
    boolean hasGraphics(int edge) {
        return edgesInFile.get(edge);
    }
}
