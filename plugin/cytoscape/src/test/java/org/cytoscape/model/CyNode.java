package org.cytoscape.model;

/** Stands in for a node. */
public interface CyNode extends CyIdentifiable {}
