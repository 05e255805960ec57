package org.cytoscape.view.model;

import java.util.Set;

/** Stands in for the list of a session's network views. */
public interface CyNetworkViewManager {
    Set<CyNetworkView> getNetworkViewSet();
}
