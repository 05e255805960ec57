package org.cytoscape.view.presentation.property.values;

import org.cytoscape.model.CyEdge;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;

/** Stands in for the service that makes a handle from a place. */
public interface HandleFactory {
    Handle createHandle(CyNetworkView view, View<CyEdge> edge, double x, double y);
}
