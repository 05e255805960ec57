package org.cytoscape.view.vizmap;

import org.cytoscape.view.model.CyNetworkView;

/** Stands in for the service that knows each view's style. */
public interface VisualMappingManager {
    VisualStyle getVisualStyle(CyNetworkView view);
}
