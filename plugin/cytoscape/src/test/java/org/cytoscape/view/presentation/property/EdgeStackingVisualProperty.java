package org.cytoscape.view.presentation.property;

/** Stands in for the ways to draw parallel edges. */
public final class EdgeStackingVisualProperty {
    public static final Object AUTO_BEND = new Object();
    public static final Object HAYSTACK = new Object();

    private EdgeStackingVisualProperty() {}
}
