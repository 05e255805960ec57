package org.espalier.actions;

import static org.espalier.actions.Words.count;

import org.espalier.model.Diagram;
import org.espalier.model.Result;

/** Which crossings a layout rules out, and so how front ends speak of its answers. The others are no fault. */
public enum Promise {
    NO_CROSSING("No drawing without crossings exists, so nothing was changed.", "Crossings cannot be avoided."),
    TWO_PLANE_GRAPHS(
            "The two graphs cannot be drawn together unless one crosses itself, so nothing was moved.",
            "One graph has to cross itself."),
    PROTECTED_EDGES(
            "These edges cannot all be kept free of crossings, so nothing was moved.",
            "A protected edge has to be crossed."),
    ONE_CROSSING_EACH(
            "No drawing exists in which each edge is crossed at most once, so nothing was moved.",
            "The limit of one crossing on each edge cannot be kept.");

    /** The summary when the drawing does not exist. */
    final String impossible;

    /** What precedes the reason when it is drawn all the same. */
    final String unavoidable;

    Promise(String impossible, String unavoidable) {
        this.impossible = impossible;
        this.unavoidable = unavoidable;
    }

    public boolean allowsCrossings() {
        return this != NO_CROSSING;
    }

    /** Returns what a layout of this problem did, as a clause in lower case. */
    public String summary(Diagram problem, Result.Drawn drawn) {
        return Tally.work(problem)
                + crossings(drawn)
                + Tally.besidesCrossings(drawn.inspection().counts());
    }

    private String crossings(Result.Drawn drawn) {
        int all = drawn.inspection().counts().crossings();
        if (drawn.violations() > 0) {
            // An edge with too many crossings is one violation, so those are not a share of the crossings.
            return this == ONE_CROSSING_EACH
                    ? count(drawn.violations(), "violation") + " of the rule; " + count(all, "crossing")
                    : count(drawn.violations(), "forbidden crossing") + " of " + all + " in all";
        }
        return switch (this) {
            case NO_CROSSING -> count(all, "crossing");
            case TWO_PLANE_GRAPHS -> "neither graph crosses itself; " + count(all, "red-blue crossing");
            case PROTECTED_EDGES -> "no protected edge is crossed; " + count(all, "crossing") + " among the others";
            // The fixed part may break the rule by itself.
            case ONE_CROSSING_EACH ->
                (drawn.obstruction().isEmpty() ? "no edge is crossed twice; " : "") + count(all, "crossing");
        };
    }
}
