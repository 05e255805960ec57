package org.cytoscape.view.presentation.property.values;

/** Stands in for the service that reads bends. */
public interface BendFactory {
    Bend parseSerializableString(String text);
}
