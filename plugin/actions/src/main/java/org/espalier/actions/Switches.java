package org.espalier.actions;

import java.util.Optional;
import java.util.function.Supplier;
import org.espalier.model.Edge;

/** Reads properties that are true or false. A blank value is none, and any other is refused with its place. */
final class Switches {
    private Switches() {}

    static Optional<Boolean> ofNode(Snapshot snapshot, int v, String name) throws BadInputException {
        Details node = snapshot.nodes().get(v);
        return read(node, name, () -> "node " + Words.quote(node.id()));
    }

    static Optional<Boolean> ofEdge(Snapshot snapshot, int e, String name) throws BadInputException {
        Edge edge = snapshot.diagram().edge(e);
        return read(
                snapshot.edges().get(e),
                name,
                () -> "the edge from '" + snapshot.nodes().get(edge.source()).id() + "' to '"
                        + snapshot.nodes().get(edge.target()).id() + "'");
    }

    private static Optional<Boolean> read(Details owner, String name, Supplier<String> place) throws BadInputException {
        Optional<String> value = Words.property(owner, name).filter(text -> !text.isBlank());
        Optional<Boolean> truth = value.flatMap(Words::truth);
        if (value.isPresent() && truth.isEmpty()) {
            throw new BadInputException(place.get() + ": the property '" + name + "' must be true or false, not "
                    + Words.quote(value.get()));
        }
        return truth;
    }
}
