package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.actions.ProtectedEdges;
import org.espalier.actions.Selectors;
import org.espalier.actions.Snapshot;
import org.espalier.actions.Words;
import org.espalier.model.Options;
import picocli.CommandLine.Model.OptionSpec;

/** The option that chooses the protected edges. */
final class EdgeChoice {
    static final String EDGES = "--edges";

    private EdgeChoice() {}

    static OptionSpec option() {
        return Syntax.selector(
                EDGES,
                "The protected edges: ids or labels with commas, @file, key=value, color=#RRGGBB, or"
                        + " gremlin:TRAVERSAL. Nodes alone stand for the edges between them. Default: those"
                        + " whose property 'protected' is true.");
    }

    /** Returns the edges that the option names, or else the property. There is at least one. */
    static List<Integer> read(Arguments arguments, Snapshot snapshot, Options options) throws BadInputException {
        try {
            return arguments.texts(EDGES).isEmpty()
                    ? byProperty(snapshot)
                    : bySelectors(arguments.texts(EDGES), snapshot, options);
        } catch (BadInputException e) {
            throw new BadInputException(arguments.input() + ": " + e.getMessage(), e);
        }
    }

    private static List<Integer> byProperty(Snapshot snapshot) throws BadInputException {
        List<Integer> chosen = ProtectedEdges.byProperty(snapshot);
        if (chosen.isEmpty()) {
            throw new BadInputException("no edge is protected; give some a boolean property 'protected', or choose"
                    + " them with " + EDGES + ", as in " + EDGES + " 'color=#FF0000'");
        }
        return chosen;
    }

    private static List<Integer> bySelectors(List<String> texts, Snapshot snapshot, Options options)
            throws BadInputException {
        Selectors selectors = new Selectors(snapshot, options.timeLimit());
        List<Integer> chosen = new ArrayList<>();
        try {
            for (String text : texts) {
                List<Integer> edges = ProtectedEdges.bySelection(snapshot.diagram(), selectors.select(text));
                if (edges.isEmpty()) {
                    throw new BadInputException(
                            "the selector " + Words.quote(text) + " matches only nodes, and no edge joins two of them");
                }
                chosen.addAll(edges);
            }
        } catch (BadInputException e) {
            throw new BadInputException(EDGES + ": " + e.getMessage(), e);
        }
        return chosen.stream().distinct().sorted().toList();
    }
}
