package org.espalier.cytoscape;

/** The visual properties that we read or write, under Cytoscape's names. */
enum Property {
    NODE_X_LOCATION,
    NODE_Y_LOCATION,
    NODE_WIDTH,
    NODE_HEIGHT,
    NODE_VISIBLE,
    NODE_LABEL,
    EDGE_LABEL,
    EDGE_VISIBLE,
    EDGE_BEND,
    EDGE_STACKING,
    EDGE_STACKING_DENSITY,
    /** Belongs to the renderer and not to the API, so it is looked up by name. */
    EDGE_CURVED
}
