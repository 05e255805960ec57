package org.cytoscape.view.presentation;

import org.cytoscape.view.model.VisualLexicon;

/** Stands in for the service that knows the renderers. */
public interface RenderingEngineManager {
    VisualLexicon getDefaultVisualLexicon();
}
