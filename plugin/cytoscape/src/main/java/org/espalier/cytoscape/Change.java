package org.espalier.cytoscape;

import java.util.Optional;

/** One visual property of one node or edge, before and after an edit. */
record Change(NetworkView.Element element, Property property, State before, State after) {
    /** What a property holds. */
    sealed interface State {}

    /** A value that a style may replace and that a lock hides. */
    record Plain(Object value) implements State {}

    /** A bypass, in Cytoscape's words. */
    record Locked(Object value) implements State {}

    /** A locked Bend, held as text: Cytoscape edits a Bend in place when the user drags a handle. */
    record LockedBend(String handles) implements State {}

    /** No lock, over a plain value that the edit does not touch. */
    record Unlocked() implements State {}

    static Change plain(NetworkView.Element element, Property property, double value) {
        return new Change(element, property, new Plain(element.number(property)), new Plain(value));
    }

    static Change lock(NetworkView.Element element, Property property, Object value) {
        return new Change(element, property, lockOf(element, property), new Locked(value));
    }

    static Change bend(NetworkView.Element edge, String handles) {
        Optional<String> old = edge.isLocked(Property.EDGE_BEND) ? edge.handles() : Optional.empty();
        State before = old.isPresent() ? new LockedBend(old.get()) : lockOf(edge, Property.EDGE_BEND);
        return new Change(edge, Property.EDGE_BEND, before, new LockedBend(handles));
    }

    private static State lockOf(NetworkView.Element element, Property property) {
        Object value = element.value(property);
        return value != null && element.isLocked(property) ? new Locked(value) : new Unlocked();
    }

    /** Gives the property this state, unless its node or edge has been deleted. */
    void write(State state, Services services) {
        element.current().ifPresent(current -> {
            if (state instanceof Plain plain) {
                current.set(property, plain.value());
            } else if (state instanceof Locked locked) {
                current.lock(property, locked.value());
            } else if (state instanceof LockedBend bend) {
                current.lock(property, services.parseBend(bend.handles()));
            } else {
                current.unlock(property);
            }
        });
    }
}
