package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * Moves the bends of the free edges to the half-unit grid, and their ends to that grid or to the centres. In a box whose
 * numbers let no port reach the grid exactly, the port itself is a multiple of the half unit.
 *
 * <p>One point moves at a time, to the nearest place at which its edge meets nothing new and the embedding stays. Where
 * there is none, the edges in the way step back and it tries again. That takes a few local tests for each bend.
 */
public final class GridRoutes {
    private static final double STEP = 0.5;
    private static final int REACH = 4;
    private static final int ROUNDS = 12;

    /** So many moves may be tried for each point, on average. */
    private static final int TRIES_PER_POINT = 150;

    private final Site site;
    private final Canvas whole;
    private final Canvas visible;
    private final Contacts contacts;
    private final Topology topology;
    private final Effort effort;

    private GridRoutes(Diagram drawn, Pace pace) {
        site = new Site(drawn, true);
        whole = new Canvas(site);
        visible = new Canvas(site);
        contacts = new Contacts(whole);
        topology = new Topology(visible, true);
        effort = new Effort(pace);
    }

    /** Returns the drawing on the grid, with no new crossing, touch or hit; empty if no room for that is found. */
    public static Optional<Diagram> of(Diagram drawn, Pace pace) {
        List<Integer> free = OrthogonalRoutes.freeEdges(drawn);
        return free.isEmpty() ? Optional.of(drawn) : new GridRoutes(drawn, pace).snap(free);
    }

    private Optional<Diagram> snap(List<Integer> free) {
        long points = 0;
        for (int edge : free) {
            lay(edge, site.diagram.shownPoints(edge));
            points += whole.path(edge).size();
        }
        effort.allow(TRIES_PER_POINT * (points + 1000));
        List<Integer> open = free;
        for (int round = 0; round < ROUNDS && !open.isEmpty(); round++) {
            List<Integer> stuck = new ArrayList<>();
            for (int edge : open) {
                if (!snap(edge, round > 0)) {
                    stuck.add(edge);
                }
            }
            open = stuck;
        }
        if (!open.isEmpty()) {
            return Optional.empty();
        }
        List<Edge> edges = new ArrayList<>(site.diagram.edges());
        for (int edge : free) {
            List<Point> path = whole.path(edge);
            int last = path.size() - 1;
            Route route =
                    new Route(port(2 * edge, path.get(0)), path.subList(1, last), port(2 * edge + 1, path.get(last)));
            edges.set(edge, edges.get(edge).along(route));
        }
        return Optional.of(Diagram.of(site.diagram.nodes(), edges));
    }

    private boolean snap(int edge, boolean push) {
        boolean done = true;
        for (int i = whole.path(edge).size() - 1; i >= 0; i--) {
            Point point = whole.path(edge).get(i);
            if (!isPlace(edge, i, point) && !move(edge, i, places(edge, i)) && !drop(edge, i)) {
                done = false;
                if (push) {
                    makeRoom(edge, point);
                }
            }
        }
        return done;
    }

    /** Moves the nearer bend of each segment that passes a point a step away from it. */
    private void makeRoom(int stuckEdge, Point point) {
        TreeSet<Integer> neighbours = new TreeSet<>();
        whole.near(Rect.of(point, point).grown(2 * STEP)).forEach(piece -> neighbours.add(piece.edge));
        neighbours.removeIf(edge -> edge == stuckEdge || !site.isFree(edge));
        for (int edge : neighbours) {
            for (int i = 1; i + 1 < whole.path(edge).size(); i++) {
                Point before = whole.path(edge).get(i - 1);
                Point after = whole.path(edge).get(i + 1);
                double now = clearance(point, before, whole.path(edge).get(i), after);
                if (now < 2 * STEP) {
                    List<Point> farther = places(edge, i).stream()
                            .filter(place -> clearance(point, before, place, after) > now + STEP / 4)
                            .toList();
                    move(edge, i, farther);
                }
            }
        }
    }

    private static double clearance(Point point, Point before, Point bend, Point after) {
        return Math.min(Paths.distance(point, before, bend), Paths.distance(point, bend, after));
    }

    /** Returns where a point of an edge may go, the nearest first. */
    private List<Point> places(int edge, int i) {
        Point point = whole.path(edge).get(i);
        List<Point> places = new ArrayList<>();
        for (int dx = -REACH; dx <= REACH; dx++) {
            for (int dy = -REACH; dy <= REACH; dy++) {
                places.add(new Point(nearest(point.x()) + dx * STEP, nearest(point.y()) + dy * STEP));
            }
        }
        if (isEnd(edge, i)) {
            int node = site.node(dart(edge, i));
            places.replaceAll(place -> endNear(node, place));
            places.add(site.centre(node));
        }
        places.removeIf(place -> !isPlace(edge, i, place));
        places.sort(Comparator.comparingDouble(point::distanceTo));
        return places;
    }

    private boolean isPlace(int edge, int i, Point point) {
        if (!isEnd(edge, i)) {
            return point.x() == nearest(point.x()) && point.y() == nearest(point.y());
        }
        int node = site.node(dart(edge, i));
        return point.equals(site.centre(node)) || (site.box(node).holds(point) && point.equals(endNear(node, point)));
    }

    private Point endNear(int node, Point point) {
        Box box = site.diagram.node(node).box();
        return new Point(endNear(box, 0, point.x()), endNear(box, 1, point.y()));
    }

    private static double endNear(Box box, int axis, double value) {
        double centre = Paths.at(box.centre(), axis);
        return Ports.reaches(box, axis, nearest(value)) ? nearest(value) : centre + nearest(value - centre);
    }

    private boolean move(int edge, int i, List<Point> places) {
        return places.stream().anyMatch(place -> replace(edge, i, List.of(place)));
    }

    private boolean drop(int edge, int i) {
        int fewest = site.diagram.edge(edge).isLoop() ? 4 : 2;
        return !isEnd(edge, i) && whole.path(edge).size() > fewest && replace(edge, i, List.of());
    }

    private boolean replace(int edge, int i, List<Point> points) {
        if (!effort.hasWork()) {
            return false;
        }
        effort.spend(1);
        List<Point> old = whole.path(edge);
        List<Point> path = whole.spliced(edge, i, i, points);
        int first = Math.max(0, i - 1);
        int last = Math.min(path.size() - 1, i + points.size());
        for (int step = first; step < last; step++) {
            if (path.get(step).equals(path.get(step + 1))) {
                return false;
            }
        }
        List<Contacts.Contact> known = contacts.of(edge, old, first, Math.min(old.size() - 1, i + 1));
        for (Contacts.Contact contact : contacts.of(edge, path, first, last)) {
            if (!known.remove(contact)) {
                return false;
            }
        }
        List<Point> shown = Clipping.visible(site, edge, path);
        if (shown.isEmpty() ? !visible.path(edge).isEmpty() : !topology.allows(edge, visible.path(edge), shown)) {
            return false;
        }
        lay(edge, path);
        return true;
    }

    private void lay(int edge, List<Point> path) {
        whole.lay(edge, path);
        visible.lay(edge, Clipping.visible(site, edge, path));
    }

    private Point port(int dart, Point end) {
        Box box = site.diagram.node(site.node(dart)).box();
        return end.equals(box.centre()) ? Point.ORIGIN : new Point(port(box, 0, end.x()), port(box, 1, end.y()));
    }

    private static double port(Box box, int axis, double end) {
        return end == nearest(end) && Ports.reaches(box, axis, end)
                ? Ports.port(box, axis, end)
                : nearest(end - Paths.at(box.centre(), axis));
    }

    private boolean isEnd(int edge, int i) {
        return i == 0 || i == whole.path(edge).size() - 1;
    }

    private static int dart(int edge, int end) {
        return 2 * edge + (end == 0 ? 0 : 1);
    }

    private static double nearest(double value) {
        return Math.abs(value) < 0x1p52 ? Math.rint(value / STEP) * STEP : value;
    }
}
