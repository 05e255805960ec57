package org.espalier.host;

import java.util.List;
import java.util.Optional;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;

/** An editor's current graph. An action calls it from its own thread, never from the UI thread. */
public interface Host {
    /** Returns the graph and the selection as they are now. */
    HostGraph snapshot();

    /**
     * Writes a drawing into the model as one undo step: all of it, or nothing.
     *
     * @param basis the very object that {@link #snapshot} returned
     * @param title the name of the undo step
     * @param drawn has the nodes and edges of the basis. Those that are free are to be written; those that are fixed
     *     must not be touched
     * @return false, with nothing written, if the graph or its geometry has changed since the snapshot
     */
    boolean apply(HostGraph basis, String title, Diagram drawn);

    /**
     * As {@link #apply}, for a drawing of two graphs in one. A host may show the layers apart.
     *
     * @param edgeLayers which of the two has each edge
     */
    default boolean applyLayered(HostGraph basis, String title, Diagram drawn, List<Layer> edgeLayers) {
        return apply(basis, title, drawn);
    }

    /**
     * Makes the nodes and edges of an obstruction, given by their indices in the basis, the new selection.
     *
     * @return false, with nothing selected, if the graph or its geometry has changed since the snapshot
     */
    boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges);

    /**
     * Lets the user choose a second graph, to be drawn together with this one.
     *
     * @return nothing if this host has none to offer
     * @throws java.util.concurrent.CancellationException if the user gives up
     */
    default Optional<SecondGraph> chooseSecondGraph() {
        return Optional.empty();
    }
}
