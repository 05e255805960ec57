package org.espalier.verify;

import java.util.List;
import org.espalier.model.Inspection;

/**
 * How a drawing stands to a crossing rule. Only pairs with a free member are at fault, but crossings among fixed edges
 * add to how often an edge is crossed.
 *
 * @param inspection the measures, which take no account of the rule
 * @param offenders the edges that take part in a violation or in something degenerate, ascending
 * @param violations one for each forbidden crossing, each edge that meets itself, each pair that may cross but does so
 *     too often, and each edge that has a permitted crossing and too many in all
 * @param degenerate whether an edge meets itself, two edges share a stretch, or a point node lies on a foreign edge or
 *     on another centre. In an exact drawing, the centre of a box counts like a point node, except to its own edges.
 */
public record Audit(Inspection inspection, List<Integer> offenders, int violations, boolean degenerate) {
    public Audit {
        offenders = List.copyOf(offenders);
    }

    /** Returns whether there is no violation and nothing degenerate. */
    public boolean isClean() {
        return violations == 0 && !degenerate;
    }
}
