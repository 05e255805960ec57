package org.cytoscape.view.vizmap;

import org.cytoscape.view.model.VisualProperty;

/** Stands in for a style. */
public interface VisualStyle {
    <V> VisualMappingFunction<?, V> getVisualMappingFunction(VisualProperty<V> property);
}
