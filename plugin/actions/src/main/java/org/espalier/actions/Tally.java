package org.espalier.actions;

import static org.espalier.actions.Words.count;

import org.espalier.model.Counts;
import org.espalier.model.Diagram;

/** Puts counts into words, the same in every front end. */
public final class Tally {
    private Tally() {}

    public static long freeNodes(Diagram diagram) {
        return diagram.nodes().stream().filter(node -> !node.isFixed()).count();
    }

    public static long freeEdges(Diagram diagram) {
        return diagram.edges().stream().filter(edge -> !edge.isFixed()).count();
    }

    static String work(Diagram problem) {
        return "placed " + freeNodes(problem) + " of " + count(problem.nodes().size(), "node") + ", routed "
                + freeEdges(problem) + " of " + count(problem.edges().size(), "edge") + "; ";
    }

    static String of(Counts counts) {
        return count(counts.crossings(), "crossing") + besidesCrossings(counts);
    }

    static String besidesCrossings(Counts counts) {
        return unlessNone(counts.hits(), "hit")
                + unlessNone(counts.overlaps(), "overlap")
                + unlessNone(counts.strays(), "stray")
                + ", " + count(counts.bends(), "bend");
    }

    private static String unlessNone(int number, String noun) {
        return number == 0 ? "" : ", " + count(number, noun);
    }
}
