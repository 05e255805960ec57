package org.cytoscape.view.presentation.property.values;

import java.util.List;

/** Stands in for the handles of one edge. */
public interface Bend {
    List<Handle> getAllHandles();

    String getSerializableString();
}
