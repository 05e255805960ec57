package org.espalier.actions;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;

/** The rules for which edges may not be crossed. Each gives their indices, ascending. */
public final class ProtectedEdges {
    static final String PROPERTY = "protected";

    private ProtectedEdges() {}

    /**
     * Returns the edges whose property {@code protected} is true.
     *
     * @throws BadInputException if a value is neither true nor false
     */
    public static List<Integer> byProperty(Snapshot snapshot) throws BadInputException {
        IntStream.Builder chosen = IntStream.builder();
        for (int e = 0; e < snapshot.edges().size(); e++) {
            if (Switches.ofEdge(snapshot, e, PROPERTY).orElse(false)) {
                chosen.add(e);
            }
        }
        return chosen.build().boxed().toList();
    }

    /** Returns the selected edges or, if there is none, the edges between the selected nodes. */
    public static List<Integer> bySelection(Diagram diagram, Selection selection) {
        return selection.edgesMeant(diagram);
    }
}
