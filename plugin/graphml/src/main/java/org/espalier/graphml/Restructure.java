package org.espalier.graphml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;

/** One edit that adds, relabels or drops nodes and edges. Its arguments are indices into the snapshot. */
final class Restructure {
    private final Reading reading;
    private final Structure file;
    private final Diagram diagram;
    private final Splices splices;
    private final Dialect.Editor editor;

    Restructure(Reading reading) {
        this.reading = reading;
        file = reading.file();
        diagram = reading.snapshot().diagram();
        splices = new Splices(file.root().tree());
        editor = reading.dialect().editor(splices, new DataEdits(file, splices));
    }

    Splices addNode(String label, Box box) {
        String id = freshId("n", file.nodes().size());
        addNodes(file.graph(), List.of(markup("node", "id=\"" + id + "\"", editor.newNode(label, box))), splices);
        return splices;
    }

    static void addNodes(Element graph, List<String> nodes, Splices splices) {
        List<Element> children = graph.children();
        int next = children.size();
        // Some readers want all nodes before the edges.
        while (next > 0 && children.get(next - 1).is("edge")) {
            next--;
        }
        for (String markup : nodes) {
            if (next < children.size()) {
                splices.insertBefore(children.get(next), markup);
            } else {
                splices.append(graph, markup);
            }
        }
    }

    Splices addEdge(int source, int target) {
        String attributes = "id=\"" + freshId("e", file.edges().size()) + "\" source=\""
                + XmlText.escape(item(source).id()) + "\" target=\""
                + XmlText.escape(item(target).id()) + "\"";
        splices.append(file.graph(), markup("edge", attributes, editor.newEdge(file.isDirectedByDefault())));
        return splices;
    }

    Splices relabel(int node, String label) {
        Structure.NodeItem item = item(node);
        // An HTML label that shows this text already keeps its markup.
        if (!reading.snapshot().nodes().get(node).label().equals(label)) {
            editor.relabel(item, diagram.node(node), reading.snapshot().nodes().get(node), label);
        }
        return splices;
    }

    Splices drop(Collection<Integer> nodes, Collection<Integer> edges) {
        BitSet chosenNodes = indices(nodes, diagram.nodes().size());
        BitSet chosenEdges = indices(edges, diagram.edges().size());
        BitSet gone = new BitSet();
        Set<String> goneIds = new HashSet<>();
        List<Element> dropped = new ArrayList<>();
        for (int v = 0; v < file.nodes().size(); v++) {
            Structure.NodeItem node = file.nodes().get(v);
            if (chosenNodes.get(reading.shownAs(v)) || (node.parent() != Node.NO_PARENT && gone.get(node.parent()))) {
                gone.set(v);
                goneIds.add(node.id());
                dropped.add(node.element());
            }
        }
        List<Structure.EdgeItem> kept = new ArrayList<>();
        for (int e = 0; e < file.edges().size(); e++) {
            Structure.EdgeItem edge = file.edges().get(e);
            int shown = reading.edgeIndex(e);
            if (gone.get(edge.source())
                    || gone.get(edge.target())
                    || (shown != Reading.HIDDEN && chosenEdges.get(shown))) {
                dropped.add(edge.element());
            } else {
                kept.add(edge);
            }
        }
        for (Element hyperedge : file.graph().descendants("hyperedge")) {
            if (hyperedge.children("endpoint").stream().anyMatch(end -> goneIds.contains(end.get("node")))) {
                dropped.add(hyperedge);
            }
        }
        dropped.sort((a, b) -> Integer.compare(a.start(), b.start()));
        removeAround(dropped, kept);
        return splices;
    }

    /** A group's graph may declare an edge between nodes outside it, and that edge outlives the group. */
    private void removeAround(List<Element> dropped, List<Structure.EdgeItem> kept) {
        int removedTo = 0;
        int next = 0;
        for (Element element : dropped) {
            if (element.start() < removedTo) {
                continue;
            }
            removedTo = element.end();
            List<Element> spared = new ArrayList<>();
            for (; next < kept.size() && kept.get(next).element().start() < removedTo; next++) {
                Structure.EdgeItem edge = kept.get(next);
                if (edge.element().start() > element.start()) {
                    spared.add(edge.element());
                    splices.set(edge.element(), "directed", Boolean.toString(edge.directed()));
                }
            }
            splices.removeExcept(element, spared);
        }
    }

    private static BitSet indices(Collection<Integer> chosen, int count) {
        BitSet indices = new BitSet();
        chosen.forEach(index -> indices.set(Objects.checkIndex(index, count)));
        return indices;
    }

    private Structure.NodeItem item(int shown) {
        int v = Objects.checkIndex(shown, diagram.nodes().size());
        // A closed folder comes before what it hides.
        while (reading.shownAs(v) != shown) {
            v++;
        }
        return file.nodes().get(v);
    }

    private String freshId(String letter, int first) {
        Set<String> taken = file.ids("graph", "node", "edge", "hyperedge");
        int number = first;
        while (taken.contains(letter + number)) {
            number++;
        }
        return letter + number;
    }

    private String markup(String kind, String attributes, String content) {
        String name = file.graph().prefix() + kind;
        return "<" + name + " " + attributes + ">" + content + "</" + name + ">";
    }
}
