package org.cytoscape.view.model;

import org.cytoscape.model.CyIdentifiable;

/** Stands in for the visual values of a network, node or edge. */
public interface View<S> extends CyIdentifiable {
    S getModel();

    <T> T getVisualProperty(VisualProperty<T> property);

    <T, V extends T> void setVisualProperty(VisualProperty<? extends T> property, V value);

    <T, V extends T> void setLockedValue(VisualProperty<? extends T> property, V value);

    void clearValueLock(VisualProperty<?> property);

    boolean isDirectlyLocked(VisualProperty<?> property);
}
