package org.espalier.host;

import java.util.Collection;
import java.util.List;
import org.espalier.model.Diagram;

/** A host's graph and selection at one moment, and what the host can store. */
public final class HostGraph {
    private final Diagram diagram;
    private final List<Integer> selectedNodes;
    private final List<Integer> selectedEdges;
    private final boolean ports;
    private final boolean loopBends;
    private final int mostBends;

    private HostGraph(
            Diagram diagram,
            List<Integer> selectedNodes,
            List<Integer> selectedEdges,
            boolean ports,
            boolean loopBends,
            int mostBends) {
        this.diagram = diagram;
        this.selectedNodes = selectedNodes;
        this.selectedEdges = selectedEdges;
        this.ports = ports;
        this.loopBends = loopBends;
        this.mostBends = mostBends;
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
                Integer.MAX_VALUE);
    }

    private static List<Integer> indices(Collection<Integer> selected, int count) {
        if (selected.stream().anyMatch(index -> index < 0 || index >= count)) {
            throw new IllegalArgumentException("the selection has an index outside 0 to " + (count - 1));
        }
        return selected.stream().distinct().sorted().toList();
    }

    /** Returns this graph for a host whose edges always end at the centres of their nodes. */
    public HostGraph withoutPorts() {
        return new HostGraph(diagram, selectedNodes, selectedEdges, false, loopBends, mostBends);
    }

    /** Returns this graph for a host that cannot store bends on an edge whose ends are at one place. */
    public HostGraph withoutLoopBends() {
        return new HostGraph(diagram, selectedNodes, selectedEdges, ports, false, mostBends);
    }

    /** Returns this graph for a host that can show only so many bends on one edge. */
    public HostGraph withMostBends(int limit) {
        return new HostGraph(diagram, selectedNodes, selectedEdges, ports, loopBends, limit);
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
}
