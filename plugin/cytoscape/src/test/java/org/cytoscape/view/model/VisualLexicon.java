package org.cytoscape.view.model;

/** Stands in for the properties that a renderer knows. */
public interface VisualLexicon {
    VisualProperty<?> lookup(Class<?> type, String name);
}
