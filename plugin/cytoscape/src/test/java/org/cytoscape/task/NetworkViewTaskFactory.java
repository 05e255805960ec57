package org.cytoscape.task;

import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.TaskIterator;

/** Stands in for a menu item that works on the current view. */
public interface NetworkViewTaskFactory {
    TaskIterator createTaskIterator(CyNetworkView view);

    boolean isReady(CyNetworkView view);

    default boolean isOn(CyNetworkView view) {
        return false;
    }
}
