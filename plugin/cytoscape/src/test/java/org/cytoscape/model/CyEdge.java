package org.cytoscape.model;

/** Stands in for an edge. */
public interface CyEdge extends CyIdentifiable {
    CyNode getSource();

    CyNode getTarget();
}
