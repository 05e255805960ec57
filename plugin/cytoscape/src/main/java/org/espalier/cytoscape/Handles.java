package org.espalier.cytoscape;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.model.Point;

/**
 * Writes bends in the form of Cytoscape's session files: for each, the cosine and sine of its angle from the line
 * between the edge's ends, and its distance from the source in lengths of that line. HandleFactory is not used, since
 * it mirrors bends that lie close to that line and throws on some that lie on it.
 */
final class Handles {
    /** One handle half way along the straight line. */
    static final String MIDPOINT = "1.0,0.0,0.5";

    private Handles() {}

    /** Returns the handles for these bends. If there are any, source and target must differ. */
    static String of(Point source, List<Point> bends, Point target) {
        return bends.stream().map(bend -> handle(source, bend, target)).collect(Collectors.joining("|"));
    }

    static int count(String handles) {
        return handles.isEmpty()
                ? 0
                : 1 + (int) handles.chars().filter(c -> c == '|').count();
    }

    private static String handle(Point source, Point bend, Point target) {
        double alongX = target.x() - source.x();
        double alongY = target.y() - source.y();
        double outX = bend.x() - source.x();
        double outY = bend.y() - source.y();
        double ratio = StrictMath.hypot(outX, outY) / StrictMath.hypot(alongX, alongY);
        if (!Double.isFinite(ratio)) {
            throw new IllegalArgumentException("Cytoscape cannot store bends on an edge whose ends are at one place");
        }
        double angle = StrictMath.atan2(alongX * outY - alongY * outX, alongX * outX + alongY * outY);
        return StrictMath.cos(angle) + "," + StrictMath.sin(angle) + "," + ratio;
    }
}
