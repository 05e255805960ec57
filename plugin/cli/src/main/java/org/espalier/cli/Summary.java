package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.espalier.actions.Promise;
import org.espalier.actions.Snapshot;
import org.espalier.actions.Tally;
import org.espalier.actions.Words;
import org.espalier.model.Check;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Obstruction;
import org.espalier.model.Result;

/** Puts answers into lines for a person. */
final class Summary {
    private static final int MOST_NAMED = 20;

    private Summary() {}

    static String drawn(Promise promise, Diagram problem, Result.Drawn drawn) {
        if (Tally.freeNodes(problem) + Tally.freeEdges(problem) == 0) {
            return "nothing is free, so nothing was laid out (see --free, or the property 'fixed')";
        }
        return promise.summary(problem, drawn);
    }

    static List<String> checked(Check check, Snapshot snapshot) {
        Diagram diagram = snapshot.diagram();
        Counts counts = check.inspection().counts();
        List<String> lines = new ArrayList<>(List.of(
                "nodes: " + diagram.nodes().size() + " (" + Tally.freeNodes(diagram) + " free)",
                "edges: " + diagram.edges().size() + " (" + Tally.freeEdges(diagram) + " free)",
                "crossings: " + counts.crossings(),
                "hits: " + counts.hits(),
                "overlaps: " + counts.overlaps(),
                "strays: " + counts.strays(),
                "bends: " + counts.bends() + " (at most " + counts.maxBends() + " on one edge)",
                "length: " + String.format(Locale.ROOT, "%.1f", counts.length()),
                "extends: " + (check.obstruction().isEmpty() ? "yes" : "no")));
        check.obstruction().ifPresent(found -> lines.addAll(why(found, snapshot)));
        return lines;
    }

    static List<String> why(Obstruction obstruction, Snapshot snapshot) {
        return List.of(
                "why: " + Words.oneLine(obstruction.reason()),
                "nodes at fault: " + names(obstruction.nodes(), v -> node(v, snapshot)),
                "edges at fault: "
                        + names(
                                obstruction.edges(),
                                e -> edge(snapshot.diagram().edge(e), snapshot)));
    }

    private static String names(List<Integer> items, Function<Integer, String> name) {
        String first = items.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "));
        return items.size() > MOST_NAMED ? first + " and " + (items.size() - MOST_NAMED) + " more" : first;
    }

    private static String edge(Edge edge, Snapshot snapshot) {
        return node(edge.source(), snapshot) + "-" + node(edge.target(), snapshot);
    }

    private static String node(int v, Snapshot snapshot) {
        return Words.quote(Words.name(snapshot.nodes().get(v)));
    }
}
