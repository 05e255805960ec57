package org.cytoscape.view.presentation.property.values;

import java.awt.geom.Point2D;
import org.cytoscape.model.CyEdge;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;

/** Stands in for one bend point. */
public interface Handle {
    Point2D calculateHandleLocation(CyNetworkView view, View<CyEdge> edge);

    String getSerializableString();
}
