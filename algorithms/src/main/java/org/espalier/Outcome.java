package org.espalier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.verify.Verifier;

/** Turns a drawing into a result. Whatever the result claims comes from the verifier, not from the engine. */
final class Outcome {
    private static final String METHOD = "readable";
    private static final int MOST_NAMES = 5;
    private static final String NOT_FOUND = "No obstruction was found, but neither was a drawing without crossings:"
            + " groups, boxes in the way or the number of bends needed can rule it out.";

    private Outcome() {}

    static Result of(Diagram input, Diagram drawn, Optional<Obstruction> obstruction, Options options, Pace pace) {
        Verifier.requireKept(input, drawn);
        Inspection inspection = Verifier.inspect(drawn, pace);
        Counts counts = inspection.counts();
        int curveCrossings = Verifier.curveCrossings(drawn, pace);
        boolean crossed = counts.crossings() + curveCrossings > 0;
        List<String> warnings = new ArrayList<>();
        if (pace.ranOut()) {
            warnings.add("The time limit cut the search short; more time may give a better drawing.");
        }
        if (crossed && obstruction.isEmpty() && options.crossingCost().isEmpty()) {
            if (options.strict()) {
                return new Result.Undecided(NOT_FOUND, warnings);
            }
            warnings.add(NOT_FOUND);
        }
        if (curveCrossings > 0) {
            warnings.add("New edges cross curved edges at " + count(curveCrossings, "point")
                    + "; the count of crossings takes a curve as the polyline of its control points.");
        }
        if (!inspection.crowdedNodes().isEmpty()) {
            warnings.add(lackOfRoom(drawn, inspection));
        }
        String guarantee =
                crossed ? "the fixed part is unchanged" : "the fixed part is unchanged, and nothing new is crossed";
        return new Result.Drawn(drawn, inspection, METHOD, guarantee, obstruction, warnings);
    }

    private static String lackOfRoom(Diagram drawn, Inspection inspection) {
        Counts counts = inspection.counts();
        List<String> kinds = new ArrayList<>();
        if (counts.overlaps() > 0) {
            kinds.add(count(counts.overlaps(), "overlap") + " of boxes");
        }
        if (counts.hits() > 0) {
            kinds.add(count(counts.hits(), "edge") + " through a box");
        }
        if (counts.strays() > 0) {
            kinds.add(count(counts.strays(), "node") + " on the wrong side of a group's frame");
        }
        List<Integer> nodes = inspection.crowdedNodes();
        String names = nodes.stream()
                .limit(MOST_NAMES)
                .map(v -> "'" + drawn.node(v).name() + "'")
                .collect(Collectors.joining(", "));
        String more = nodes.size() > MOST_NAMES ? " and " + (nodes.size() - MOST_NAMES) + " more" : "";
        return "There is too little room at " + names + more + ": " + String.join(", ", kinds) + ".";
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
