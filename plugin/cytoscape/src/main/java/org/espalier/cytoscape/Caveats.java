package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.actions.Words;
import org.espalier.model.Diagram;

/** Says where Cytoscape will not show a drawing as it was computed. */
final class Caveats {
    /** The default of Cytoscape's property render.edgeArrowThreshold. */
    private static final int DETAIL_THRESHOLD = 1200;

    private Caveats() {}

    /** Returns the notes on a drawing that is planned for the surveyed view. */
    static List<String> of(Survey survey, Diagram drawn, Plan plan) {
        List<String> notes = new ArrayList<>();
        int[] bent = IntStream.range(0, drawn.edges().size())
                .filter(e -> !drawn.edge(e).isFixed()
                        && !drawn.edge(e).route().bends().isEmpty())
                .toArray();
        long stacked = Arrays.stream(bent)
                .filter(e -> !survey.edges.get(e).showsBends())
                .count();
        if (stacked > 0) {
            notes.add("Cytoscape will not show the bends of " + Words.count(stacked, "edge")
                    + " until the style's Edge Stacking is set to Auto Bend.");
        }
        if (bent.length > 0 && survey.edges.size() >= DETAIL_THRESHOLD) {
            notes.add("By default Cytoscape draws no bends while 1,200 or more edges are in view, so edges may seem to"
                    + " cross. Zoom in, or choose View > Always Show Graphics Details.");
        }
        int reshaped = plan.reshapedEdges();
        if (reshaped > 0) {
            notes.add("Cytoscape now draws " + Words.count(reshaped, "kept edge")
                    + " differently, since it curves an edge"
                    + " without bends according to its parallels. Route parallel edges together to avoid this.");
        }
        if (plan.lockedNodes() > 0) {
            notes.add("The position of " + Words.count(plan.lockedNodes(), "node")
                    + " was locked or mapped by the style, so"
                    + " the new one is a bypass. Remove the bypass of X and Y Location to drag such a node.");
        }
        if (survey.hidden > 0) {
            notes.add(
                    "Hidden nodes and edges (" + survey.hidden + ") were left out, and may be in the way when shown.");
        }
        return notes;
    }
}
