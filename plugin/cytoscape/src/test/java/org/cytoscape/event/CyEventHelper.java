package org.cytoscape.event;

/** Stands in for the service that holds events back. */
public interface CyEventHelper {
    void flushPayloadEvents();
}
