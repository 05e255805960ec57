package org.cytoscape.view.model;

import java.util.Collection;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** Stands in for a drawing of a network. */
public interface CyNetworkView extends View<CyNetwork> {
    Collection<View<CyNode>> getNodeViews();

    Collection<View<CyEdge>> getEdgeViews();

    View<CyNode> getNodeView(CyNode node);

    View<CyEdge> getEdgeView(CyEdge edge);

    void updateView();
}
