package org.espalier.host;

import java.util.List;
import org.espalier.model.Diagram;

/**
 * A graph that the user has chosen to be drawn together with a host's own, for one run of an action. The host's own is
 * the red graph, and this is the blue one. It is called from the action's thread.
 */
public interface SecondGraph {
    /** Returns the second graph as it is now. */
    HostGraph snapshot();

    /**
     * Writes the common layout as one undo step: all of it, or nothing. As for {@link Host#apply}, what is free in a
     * drawing is to be written.
     *
     * @param first has the nodes and edges of the basis's first graph
     * @param second has those of its second graph
     * @return false, with nothing written, if either graph has changed since its snapshot
     */
    boolean apply(HostPair basis, String title, Diagram first, Diagram second);

    /**
     * Selects an obstruction, given by its indices in each graph. What is shared is named in both. A host that shows
     * just one graph may first add the second to it, as an undo step.
     *
     * @return false, with nothing selected, if either graph has changed since its snapshot
     */
    boolean showObstruction(
            HostPair basis,
            List<Integer> firstNodes,
            List<Integer> firstEdges,
            List<Integer> secondNodes,
            List<Integer> secondEdges);
}
