package org.cytoscape.view.model;

/** Stands in for the key of a visual value. */
public interface VisualProperty<T> {
    T getDefault();
}
