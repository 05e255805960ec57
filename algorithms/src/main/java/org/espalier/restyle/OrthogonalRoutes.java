package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.UnsuitableInputException;

/**
 * Redraws the free edges of a finished drawing with segments parallel to the axes, and with no more crossings.
 *
 * <p>Each edge first becomes a staircase that follows its polyline as closely as its neighbours demand. From then on
 * the drawing is orthogonal, and only changes that add no fault are made: segments slide, and edges are ripped up and
 * routed again through a maze. The work is counted, and linear in the size of the drawing.
 *
 * <p>The caller verifies, since a new fault is possible: if the work runs out among the staircases, if boxes lie on top of
 * each other, or if a large group's numbers leave its edges no exact port on the side that they need.
 */
public final class OrthogonalRoutes {
    private static final long BASE_WORK = 25_000_000;
    private static final long WORK_PER_SEGMENT = 25_000;
    private static final int ROUNDS = 8;

    private final Canvas canvas;
    private final Tariff tariff;
    private final Effort effort;
    private final Pricer pricer;

    /** Blind to closeness, and so much faster inside a bundle. */
    private final Pricer faults;

    private final Topology topology;
    private final List<Integer> free;

    OrthogonalRoutes(Canvas canvas, List<Integer> free, boolean keepEmbedding, Options options, Pace pace) {
        this.free = free;
        this.canvas = canvas;
        tariff = new Tariff(canvas.site, options);
        effort = new Effort(pace);
        pricer = new Pricer(canvas, tariff, tariff.gap, effort);
        faults = new Pricer(canvas, tariff, 0, effort);
        topology = new Topology(canvas, keepEmbedding);
    }

    /**
     * Returns the drawing with its free edges orthogonal. If ports are not allowed, a port is still set where a centre
     * is no double: to the rounding error, without which no segment from there could be parallel to an axis.
     *
     * @param keepEmbedding whether the order round each node, and what lies in which face, must stay
     * @throws UnsuitableInputException if more than four edges must leave the centre of a node
     */
    public static Diagram of(Diagram drawn, boolean keepEmbedding, Options options, Pace pace) {
        List<Integer> free = freeEdges(drawn);
        if (free.isEmpty()) {
            return drawn;
        }
        Site site = new Site(drawn, options.ports());
        requireFewEdgesAtHubs(site);
        return new OrthogonalRoutes(new Canvas(site), free, keepEmbedding, options, pace).draw(pace);
    }

    /** Returns whether every segment of every free edge is exactly parallel to an axis. */
    public static boolean holds(Diagram diagram) {
        for (Edge edge : diagram.edges()) {
            if (!edge.isFixed()) {
                List<ExactPoint> points = new ArrayList<>();
                points.add(end(diagram.node(edge.source()).box(), edge.route().sourcePort()));
                edge.route().bends().forEach(bend -> points.add(ExactPoint.of(bend.x(), bend.y())));
                points.add(end(diagram.node(edge.target()).box(), edge.route().targetPort()));
                for (int i = 1; i < points.size(); i++) {
                    ExactPoint from = points.get(i - 1);
                    if (from.compareX(points.get(i)) != 0 && from.compareY(points.get(i)) != 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    static List<Integer> freeEdges(Diagram drawn) {
        return IntStream.range(0, drawn.edges().size())
                .filter(edge -> !drawn.edge(edge).isFixed())
                .boxed()
                .toList();
    }

    private static ExactPoint end(Box box, Point port) {
        return ExactPoint.of(box.x(), box.y())
                .plusHalf(box.width(), box.height())
                .plus(port.x(), port.y());
    }

    private static void requireFewEdgesAtHubs(Site site) {
        for (int v = 0; v < site.diagram.nodes().size(); v++) {
            List<Integer> darts = site.dartsAt(v);
            if (site.isHub(v) && darts.size() > Hubs.SIDES && darts.stream().anyMatch(dart -> site.isFree(dart / 2))) {
                throw new UnsuitableInputException("node '"
                        + site.diagram.node(v).name() + "' has degree " + darts.size()
                        + ", but at most 4 orthogonal edges can leave "
                        + (site.box(v).isPoint() ? "a point; give it a size" : "a centre, and ports are not allowed"));
            }
        }
    }

    private Diagram draw(Pace pace) {
        Site site = canvas.site;
        long work = BASE_WORK;
        for (int edge : free) {
            canvas.lay(edge, Clipping.visible(site, edge));
            work += WORK_PER_SEGMENT * canvas.pieces(edge).size();
        }
        for (int v = 0; v < site.diagram.nodes().size(); v++) {
            pace.poll();
            if (site.isHub(v)) {
                Hubs.square(canvas, v, tariff.gap);
            }
        }
        effort.allow(8 * work);
        new Staircase(canvas, faults, topology, effort).build(free);
        // Staircases are no drawing to keep, so they are flattened even when the time is up.
        effort.allow(2 * work);
        new Slider(canvas, tariff, faults, topology, effort).flatten(free);
        effort.allow(work / 2);
        new Slider(canvas, tariff, pricer, topology, effort).settle(free, 30);
        reroute(work);
        List<Edge> edges = new ArrayList<>(site.diagram.edges());
        for (int edge : free) {
            pace.poll();
            edges.set(edge, edges.get(edge).along(Ports.route(canvas, edge)));
        }
        return Diagram.of(site.diagram.nodes(), edges);
    }

    /** Routes the edges again and slides their segments, while that makes the drawing cheaper. */
    void reroute(long work) {
        Slider slider = new Slider(canvas, tariff, pricer, topology, effort);
        Rerouter rerouter = new Rerouter(canvas, tariff, pricer, topology, effort);
        effort.allow(work);
        List<Integer> open = free;
        for (int round = 0; round < ROUNDS && !open.isEmpty() && effort.hasWorkAndTime(); round++) {
            TreeSet<Integer> changed = new TreeSet<>();
            for (int edge : rerouter.shortestFirst(open)) {
                if (effort.hasWorkAndTime() && rerouter.alone(edge)) {
                    changed.add(edge);
                } else if (round > 0 && effort.hasWorkAndTime()) {
                    changed.addAll(rerouter.withBlockers(edge));
                }
            }
            open = round == 0 ? free : neighbourhood(changed);
            if (effort.hasWorkAndTime()) {
                slider.settle(open, 3);
            }
        }
        effort.allow(work / 4);
        if (effort.hasWorkAndTime()) {
            slider.settle(free, 12);
        }
    }

    private List<Integer> neighbourhood(Set<Integer> edges) {
        TreeSet<Integer> near = new TreeSet<>(edges);
        for (int edge : edges) {
            for (Piece own : canvas.pieces(edge)) {
                canvas.near(own.bounds.grown(tariff.unit / 2)).forEach(piece -> near.add(piece.edge));
            }
        }
        return near.stream().filter(canvas.site::isFree).toList();
    }
}
