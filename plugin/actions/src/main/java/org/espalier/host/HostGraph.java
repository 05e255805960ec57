package org.espalier.host;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.espalier.model.Diagram;

/** A host's graph and selection at one moment, and what the host can store. */
public final class HostGraph {
    private final Diagram diagram;
    private final List<Integer> selectedNodes;
    private final List<Integer> selectedEdges;
    private final boolean ports;
    private final boolean loopBends;
    private final int mostBends;
    private final Data data;

    /** What the host knows besides geometry. Each list is empty, or has an entry for every node or edge. */
    private record Data(
            List<String> nodeIds,
            List<String> nodeLabels,
            List<String> edgeLabels,
            IntFunction<Map<String, String>> nodeProperties,
            IntFunction<Map<String, String>> edgeProperties) {
        static final Data NONE = new Data(List.of(), List.of(), List.of(), node -> Map.of(), edge -> Map.of());
    }

    private HostGraph(
            Diagram diagram,
            List<Integer> selectedNodes,
            List<Integer> selectedEdges,
            boolean ports,
            boolean loopBends,
            int mostBends,
            Data data) {
        this.diagram = diagram;
        this.selectedNodes = selectedNodes;
        this.selectedEdges = selectedEdges;
        this.ports = ports;
        this.loopBends = loopBends;
        this.mostBends = mostBends;
        this.data = data;
    }

    /**
     * Returns the graph of a host that can store any route.
     *
     * @param diagram all that can be seen. The actions decide what is fixed, so its own flags do not matter
     * @throws IllegalArgumentException if a selected index is not in the diagram
     */
    public static HostGraph of(Diagram diagram, Collection<Integer> selectedNodes, Collection<Integer> selectedEdges) {
        return new HostGraph(
                diagram,
                indices(selectedNodes, diagram.nodes().size()),
                indices(selectedEdges, diagram.edges().size()),
                true,
                true,
                Integer.MAX_VALUE,
                Data.NONE);
    }

    private static List<Integer> indices(Collection<Integer> selected, int count) {
        if (selected.stream().anyMatch(index -> index < 0 || index >= count)) {
            throw new IllegalArgumentException("the selection has an index outside 0 to " + (count - 1));
        }
        return selected.stream().distinct().sorted().toList();
    }

    /** Returns this graph for a host whose edges always end at the centres of their nodes. */
    public HostGraph withoutPorts() {
        return new HostGraph(diagram, selectedNodes, selectedEdges, false, loopBends, mostBends, data);
    }

    /** Returns this graph for a host that cannot store bends on an edge whose ends are at one place. */
    public HostGraph withoutLoopBends() {
        return new HostGraph(diagram, selectedNodes, selectedEdges, ports, false, mostBends, data);
    }

    /** Returns this graph for a host that can show only so many bends on one edge. */
    public HostGraph withMostBends(int limit) {
        return new HostGraph(diagram, selectedNodes, selectedEdges, ports, loopBends, limit, data);
    }

    /**
     * Returns this graph with an id for each node, by which it may be matched with a node of another graph.
     *
     * @throws IllegalArgumentException unless there is one for each node
     */
    public HostGraph withNodeIds(List<String> ids) {
        return with(new Data(
                oneEach(ids, diagram.nodes()),
                data.nodeLabels,
                data.edgeLabels,
                data.nodeProperties,
                data.edgeProperties));
    }

    /**
     * Returns this graph with the text that each node and edge shows, which may be empty.
     *
     * @throws IllegalArgumentException unless there is one for each node and each edge
     */
    public HostGraph withLabels(List<String> ofNodes, List<String> ofEdges) {
        return with(new Data(
                data.nodeIds,
                oneEach(ofNodes, diagram.nodes()),
                oneEach(ofEdges, diagram.edges()),
                data.nodeProperties,
                data.edgeProperties));
    }

    /**
     * Returns this graph with the properties of each node and edge: its row of a table, by column name. The functions
     * take its index. They are called only by an action that needs properties, in its thread and while it runs.
     */
    public HostGraph withProperties(IntFunction<Map<String, String>> ofNode, IntFunction<Map<String, String>> ofEdge) {
        return with(new Data(data.nodeIds, data.nodeLabels, data.edgeLabels, ofNode, ofEdge));
    }

    private HostGraph with(Data newData) {
        return new HostGraph(diagram, selectedNodes, selectedEdges, ports, loopBends, mostBends, newData);
    }

    private static <T> List<T> oneEach(List<T> values, List<?> owners) {
        if (values.size() != owners.size()) {
            throw new IllegalArgumentException("expected " + owners.size() + " entries, not " + values.size());
        }
        return List.copyOf(values);
    }

    public Diagram diagram() {
        return diagram;
    }

    /** Returns the indices of the selected nodes, ascending. */
    public List<Integer> selectedNodes() {
        return selectedNodes;
    }

    /** Returns the indices of the selected edges, ascending. */
    public List<Integer> selectedEdges() {
        return selectedEdges;
    }

    public boolean hasPorts() {
        return ports;
    }

    public boolean hasLoopBends() {
        return loopBends;
    }

    public int mostBends() {
        return mostBends;
    }

    /** Returns a node's id; empty if the host gave none. */
    public String nodeId(int node) {
        return data.nodeIds.isEmpty() ? "" : data.nodeIds.get(node);
    }

    /** Returns a node's label, or its name if the host gave no labels. */
    public String nodeLabel(int node) {
        return data.nodeLabels.isEmpty() ? diagram.node(node).name() : data.nodeLabels.get(node);
    }

    public String edgeLabel(int edge) {
        return data.edgeLabels.isEmpty() ? "" : data.edgeLabels.get(edge);
    }

    public Map<String, String> nodeProperties(int node) {
        return Map.copyOf(data.nodeProperties.apply(node));
    }

    public Map<String, String> edgeProperties(int edge) {
        return Map.copyOf(data.edgeProperties.apply(edge));
    }
}
