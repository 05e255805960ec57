package org.espalier.actions;

import java.util.Map;

/**
 * What a host knows of one node or edge besides its geometry.
 *
 * @param id the host's id; empty for an edge that has none
 * @param label the text that it shows; empty if none
 * @param properties its data by name, with the host's defaults filled in
 * @param look how it is painted
 */
public record Details(String id, String label, Map<String, String> properties, Look look) {
    public Details {
        properties = Map.copyOf(properties);
    }
}
