package org.cytoscape.model;

/** Stands in for a table row. */
public interface CyRow {
    <T> T get(String column, Class<? extends T> type);

    <T> void set(String column, T value);
}
