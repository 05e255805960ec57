package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.actions.Details;
import org.espalier.actions.Subgraph;
import org.espalier.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the first of two files what only the second has: nodes, edges, and data on what they share. New edges come
 * last, in their order. Graphics are copied if the files are of one dialect, and else left to be made anew.
 */
final class Merge implements Transcript.Changes {
    private final Reading first;
    private final Reading second;
    private final Subgraph places;
    private final boolean oneDialect;
    private final Splices splices;
    private final DataEdits data;
    private final Transcript transcript;
    private final KeyMerge keys;
    private final Resources resources;
    /** The ids in use, by kind of element. */
    private final Map<String, Set<String>> ids = new HashMap<>();
    /** The first file's node for each one in its snapshot. */
    private final List<Structure.NodeItem> shown = new ArrayList<>();
    /** For each node of the second file, the id of the node that stands for it. */
    private final List<String> nodeIds = new ArrayList<>();
    /** The index among the second file's nodes, by that of the element. */
    private final Map<Integer, Integer> nodeNumbers = new HashMap<>();

    private final List<String> unionIds = new ArrayList<>();

    /** The places say where the second file's snapshot lies in a union that starts with the first one's. */
    Merge(Reading first, Reading second, Subgraph places) {
        this.first = first;
        this.second = second;
        this.places = places;
        Structure target = first.file();
        boolean live = first.dialect() instanceof LiveDialect;
        oneDialect = live == (second.dialect() instanceof LiveDialect);
        splices = new Splices(target.root().tree());
        data = new DataEdits(target, splices);
        transcript = new Transcript(second.file().root().tree(), target.root().tree(), splices);
        keys = new KeyMerge(target.keys(), splices, data, transcript);
        resources = new Resources(second.file(), target, live);
        nameNodes();
        addNodes();
        addEdges();
        resources.copy(transcript, keys, splices);
    }

    Splices splices() {
        return splices;
    }

    /** Returns the id in the merged file of each node of the union. */
    List<String> unionIds() {
        return unionIds;
    }

    private void nameNodes() {
        for (int v = 0; v < first.file().nodes().size(); v++) {
            if (!first.isHidden(v)) {
                shown.add(first.file().nodes().get(v));
                unionIds.add(first.file().nodes().get(v).id());
            }
        }
        for (int v = 0; v < second.file().nodes().size(); v++) {
            Structure.NodeItem node = second.file().nodes().get(v);
            nodeNumbers.put(node.element().index(), v);
            nodeIds.add(isCopied(v) ? freeId("node", node.id()) : unionIds.get(placeOf(v)));
            if (isCopied(v) && !second.isHidden(v)) {
                unionIds.add(nodeIds.get(v));
            }
        }
    }

    private void addNodes() {
        Map<Element, List<String>> byGraph = new LinkedHashMap<>();
        for (int v = 0; v < nodeIds.size(); v++) {
            Structure.NodeItem node = second.file().nodes().get(v);
            if (second.isHidden(v)) {
                continue;
            }
            if (!isCopied(v)) {
                int place = placeOf(v);
                addData(
                        node.element(),
                        shown.get(place).element(),
                        first.snapshot().nodes().get(place));
            } else if (node.parent() == Node.NO_PARENT || !isCopied(node.parent())) {
                Element graph = node.parent() == Node.NO_PARENT
                        ? first.file().graph()
                        : shown.get(placeOf(node.parent()))
                                .element()
                                .children("graph")
                                .get(0);
                byGraph.computeIfAbsent(graph, unused -> new ArrayList<>()).add(transcript.of(node.element(), this));
            }
        }
        byGraph.forEach((graph, nodes) -> Restructure.addNodes(graph, nodes, splices));
    }

    private void addEdges() {
        List<Element> firstEdges = new ArrayList<>();
        for (int e = 0; e < first.file().edges().size(); e++) {
            if (first.edgeIndex(e) != Reading.HIDDEN) {
                firstEdges.add(first.file().edges().get(e).element());
            }
        }
        for (int e = 0; e < second.file().edges().size(); e++) {
            Structure.EdgeItem edge = second.file().edges().get(e);
            int index = second.edgeIndex(e);
            if (index == Reading.HIDDEN) {
                if (isCopied(edge.source()) && isCopied(edge.target())) {
                    addEdge(edge);
                }
            } else if (places.edges().get(index) >= firstEdges.size()) {
                addEdge(edge);
            } else {
                int place = places.edges().get(index);
                addData(
                        edge.element(),
                        firstEdges.get(place),
                        first.snapshot().edges().get(place));
            }
        }
    }

    private void addEdge(Structure.EdgeItem edge) {
        Element graph = first.file().graph();
        boolean usual = first.file().isDirectedByDefault();
        splices.append(graph, transcript.of(edge.element(), new Transcript.Changes() {
            @Override
            public boolean edit(Element element, Element parent, Map<String, String> attributes) {
                if (!element.equals(edge.element())) {
                    return Merge.this.edit(element, parent, attributes);
                }
                attributes.computeIfPresent("id", (name, id) -> freeId("edge", id));
                attach(attributes, "source", edge.source());
                attach(attributes, "target", edge.target());
                if (edge.directed() != usual) {
                    attributes.put("directed", Boolean.toString(edge.directed()));
                }
                return true;
            }

            @Override
            public String preface(Element element) {
                return Merge.this.preface(element);
            }
        }));
    }

    /** The ports of a shared node are the first file's, and an equal name means nothing. */
    private void attach(Map<String, String> attributes, String side, int node) {
        attributes.put(side, nodeIds.get(node));
        if (!isCopied(node)) {
            attributes.remove(side + "port");
        }
    }

    /** Gives a shared node or edge the properties that only the second file has for it. */
    private void addData(Element from, Element to, Details own) {
        for (Element value : from.children("data")) {
            Keys.Key key = second.file().keys().keyOf(value.get("key"), from);
            if (key != null
                    && key.role().isEmpty()
                    && value.firstChild() == null
                    && !own.properties().containsKey(key.name())
                    && !value.text().isBlank()) {
                String id = keys.idFor(key, key.id(), from.name());
                data.add(to, DataEdits.data(to, id, XmlText.escape(value.text())));
            }
        }
    }

    @Override
    public boolean edit(Element element, Element parent, Map<String, String> attributes) {
        if (!second.file().isGraphml(element)) {
            resources.redirect(element, attributes);
            return true;
        }
        Integer node = nodeNumbers.get(element.index());
        if (node != null) {
            attributes.put("id", nodeIds.get(node));
            if (!oneDialect) {
                attributes.remove(DesktopDialect.FOLDER_TYPE);
            }
            return isCopied(node);
        }
        if (element.is("data")) {
            Keys.Key key = second.file().keys().keyOf(element.get("key"), parent);
            if (key != null && !carries(key)) {
                return false;
            }
            attributes.put("key", keys.idFor(key, element.get("key"), parent.name()));
        } else if (element.is("graph")) {
            Integer owner = nodeNumbers.get(parent.index());
            attributes.computeIfPresent("id", (name, id) -> freeId("graph", id));
            // The other dialect would not know that the folder is closed.
            return oneDialect
                    || owner == null
                    || second.snapshot().diagram().node(second.shownAs(owner)).isGroup();
        }
        return !parent.is("graph") || !(element.is("edge") || element.is("hyperedge"));
    }

    /** Spells out the second file's defaults, which the first one's keys do not give. */
    @Override
    public String preface(Element element) {
        if (!second.file().isGraphml(element)
                || !List.of("node", "edge", "port").contains(element.name())) {
            return "";
        }
        Set<String> given = new HashSet<>();
        element.children("data").forEach(value -> given.add(value.get("key")));
        StringBuilder out = new StringBuilder();
        for (Keys.Key key : second.file().keys().all()) {
            Element fallback = key.fallback();
            if (fallback != null
                    && key.covers(element.name())
                    && carries(key)
                    && !given.contains(key.id())
                    && !isSameDefault(fallback, keys.twinOf(key, element.name()))) {
                Element inner = fallback.firstChild();
                String value = inner == null ? XmlText.escape(fallback.text()) : transcript.of(inner, this);
                out.append(DataEdits.data(element, keys.idFor(key, key.id(), element.name()), value));
            }
        }
        return out.toString();
    }

    private static boolean isSameDefault(Element fallback, Keys.@Nullable Key twin) {
        Element other = twin == null ? null : twin.fallback();
        return other != null
                && other.markup().equals(fallback.markup())
                && !fallback.markup().contains("GraphMLReference");
    }

    private boolean carries(Keys.Key key) {
        return oneDialect || key.role().isEmpty();
    }

    private int placeOf(int node) {
        return places.nodes().get(second.shownAs(node));
    }

    private boolean isCopied(int node) {
        return placeOf(node) >= shown.size() && (oneDialect || !second.isHidden(node));
    }

    private String freeId(String kind, String wanted) {
        Set<String> taken = ids.computeIfAbsent(kind, first.file()::ids);
        String id = wanted;
        for (int n = 2; !taken.add(id); n++) {
            id = wanted + "_" + n;
        }
        return id;
    }
}
