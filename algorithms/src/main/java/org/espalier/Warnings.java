package org.espalier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.verify.Verifier;

/** What a user should know of any drawing besides its counts. */
final class Warnings {
    static final String NEEDS_DIGITS =
            "This drawing needs more digits than a double holds, so editors will show edges that touch or cross.";

    private static final int MOST_NAMES = 5;

    private Warnings() {}

    /** Checks that the fixed part is kept, and returns a list that may be added to. */
    static List<String> of(Diagram input, Pace pace, Diagram drawn, Inspection inspection) {
        Verifier.requireKept(input, drawn);
        List<String> warnings = new ArrayList<>();
        if (pace.ranOut()) {
            warnings.add("The time limit cut the search short; more time may give a better drawing.");
        }
        if (!inspection.crowdedNodes().isEmpty()) {
            warnings.add(lackOfRoom(drawn, inspection));
        }
        return warnings;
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

    static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
