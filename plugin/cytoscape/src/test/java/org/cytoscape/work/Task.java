package org.cytoscape.work;

/** Stands in for a piece of work. */
public interface Task {
    void run(TaskMonitor monitor) throws Exception;

    void cancel();
}
