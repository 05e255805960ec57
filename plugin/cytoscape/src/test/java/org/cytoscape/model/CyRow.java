package org.cytoscape.model;

import java.util.Map;

/** Stands in for a table row. */
public interface CyRow {
    <T> T get(String column, Class<? extends T> type);

    Map<String, Object> getAllValues();

    <T> void set(String column, T value);
}
