package org.cytoscape.work;

/** Stands in for a menu item that needs no view. */
public interface TaskFactory {
    TaskIterator createTaskIterator();

    boolean isReady();

    default boolean isOn() {
        return false;
    }
}
