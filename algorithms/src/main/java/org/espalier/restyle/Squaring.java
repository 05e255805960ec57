package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.readable.scene.Spacing;

/**
 * Lets new edges follow the style of an orthogonal fixed part. Each is routed again through the maze of {@link
 * OrthogonalRoutes}, and keeps its polyline if that would take a crossing, a hit, a squeeze or more bends than its slant
 * is worth. The work is counted, and linear in the number of free edges.
 */
public final class Squaring {
    private static final long BASE_WORK = 8_000_000;
    private static final long WORK_PER_EDGE = 50_000;

    private Squaring() {}

    /** Returns the drawing with its free edges orthogonal where that pays; the same one if its fixed part is not. */
    public static Diagram of(Diagram drawn, Options options, Pace pace) {
        List<Integer> free = OrthogonalRoutes.freeEdges(drawn);
        if (free.isEmpty() || !Spacing.isOrthogonal(drawn)) {
            return drawn;
        }
        Site site = new Site(drawn, options.ports(), true);
        Canvas canvas = new Canvas(site);
        List<List<Point>> given =
                free.stream().map(edge -> Clipping.visible(site, edge)).toList();
        List<Integer> shown = new ArrayList<>();
        for (int i = 0; i < free.size(); i++) {
            canvas.lay(free.get(i), given.get(i));
            if (!given.get(i).isEmpty()) {
                shown.add(free.get(i));
            }
        }
        new OrthogonalRoutes(canvas, shown, false, options, pace).reroute(BASE_WORK + WORK_PER_EDGE * free.size());
        List<Edge> edges = new ArrayList<>(drawn.edges());
        for (int i = 0; i < free.size(); i++) {
            int edge = free.get(i);
            if (!canvas.path(edge).equals(given.get(i))) {
                edges.set(edge, edges.get(edge).along(Ports.route(canvas, edge)));
            }
        }
        return Diagram.of(drawn.nodes(), edges);
    }
}
