package org.cytoscape.work;

import java.util.Iterator;
import java.util.List;

/** Stands in for a sequence of tasks. */
public final class TaskIterator implements Iterator<Task> {
    private final Iterator<Task> rest;

    public TaskIterator(Task... tasks) {
        rest = List.of(tasks).iterator();
    }

    @Override
    public boolean hasNext() {
        return rest.hasNext();
    }

    @Override
    public Task next() {
        return rest.next();
    }
}
