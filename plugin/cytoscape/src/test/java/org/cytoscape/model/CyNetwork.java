package org.cytoscape.model;

/** Stands in for a network. */
public interface CyNetwork extends CyIdentifiable {
    String SELECTED = "selected";
    String NAME = "name";

    CyRow getRow(CyIdentifiable of);
}
