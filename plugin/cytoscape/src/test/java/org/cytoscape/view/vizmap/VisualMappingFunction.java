package org.cytoscape.view.vizmap;

import org.cytoscape.model.CyRow;

/** Stands in for a rule that takes a visual value from a column. */
public interface VisualMappingFunction<K, V> {
    V getMappedValue(CyRow row);
}
