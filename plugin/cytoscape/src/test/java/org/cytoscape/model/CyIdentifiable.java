package org.cytoscape.model;

/** Stands in for the type of this name: something with a number that is unique in the session. */
public interface CyIdentifiable {
    Long getSUID();
}
