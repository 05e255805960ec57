package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.model.Point;

/**
 * Gives each edge of a hub a side of its own. In a margin round the hub that holds nothing else, an edge leaves by the
 * middle of a side and follows one of four rings until it meets its old path. Rings that do not cross keep the order.
 */
final class Hubs {
    static final int SIDES = 4;

    private static final int MOST_HALVINGS = 24;

    private final Canvas canvas;
    private final Site site;
    private final int node;
    private final Rect dock;
    private final List<Integer> darts;

    private Hubs(Canvas canvas, int node) {
        this.canvas = canvas;
        this.node = node;
        site = canvas.site;
        dock = site.dock(node);
        darts = site.dartsAt(node).stream()
                .filter(dart -> site.isFree(dart / 2) && !canvas.path(dart / 2).isEmpty())
                .toList();
    }

    static void square(Canvas canvas, int node, double gap) {
        new Hubs(canvas, node).square(gap);
    }

    private void square(double gap) {
        if (darts.isEmpty()) {
            return;
        }
        double margin = 2 * gap;
        for (int i = 0; i < MOST_HALVINGS && !isClear(dock.grown(margin)); i++) {
            margin /= 2;
        }
        List<List<List<Point>>> choices = new ArrayList<>();
        for (int dart : darts) {
            choices.add(ways(canvas.pathFrom(dart), margin));
        }
        List<List<Point>> chosen = new ArrayList<>();
        if (!choose(choices, chosen, true) && !choose(choices, chosen, false)) {
            choices.forEach(ways -> chosen.add(ways.get(0)));
        }
        for (int i = 0; i < darts.size(); i++) {
            int dart = darts.get(i);
            List<Point> old = canvas.pathFrom(dart);
            List<Point> path = new ArrayList<>(chosen.get(i));
            path.addAll(old.subList(2, old.size()));
            canvas.lay(dart / 2, Paths.tidy(dart % 2 == 0 ? path : Paths.reversed(path)));
        }
    }

    /** Returns whether a zone holds nothing but what meets the hub itself, and no bend of that. */
    private boolean isClear(Rect zone) {
        for (Piece piece : canvas.near(zone)) {
            boolean blocks = dock.isTouchedBy(piece.from, piece.to)
                    ? site.isFree(piece.edge) && zone.holds(piece.bounds) && !dock.holds(piece.bounds)
                    : zone.isTouchedBy(piece.from, piece.to);
            if (blocks) {
                return false;
            }
        }
        return site.near(zone).stream()
                .allMatch(v -> site.isGroup(v) || site.box(v).meets(dock));
    }

    /** Returns the ways from the hub to the second point of a path, the plainest first. */
    private List<List<Point>> ways(List<Point> path, double margin) {
        List<List<Point>> ways = new ArrayList<>();
        for (int level = SIDES; level > 0; level--) {
            Rect ring = dock.grown(margin * level / 8);
            Point joint = ring.exit(path.get(0), path.get(1));
            for (int side = 0; side < SIDES; side++) {
                for (int step : new int[] {1, SIDES - 1}) {
                    List<Point> way = alongRing(ring, side, step, joint);
                    way.add(path.get(1));
                    ways.add(Paths.tidy(way));
                }
            }
        }
        ways.removeIf(way -> way.size() < 2);
        ways.sort(Comparator.comparingInt(List::size));
        return ways;
    }

    private List<Point> alongRing(Rect ring, int side, int step, Point joint) {
        double middle = Paths.at(site.centre(node), 1 - side % 2);
        List<Point> way = new ArrayList<>();
        way.add(Paths.point(side % 2, dock.side(side), middle));
        way.add(Paths.point(side % 2, ring.side(side), middle));
        for (int turns = 0; turns <= SIDES; turns++) {
            int now = (side + turns * step) % SIDES;
            Point corner = ring.corner(step == 1 ? now : (now + step) % SIDES);
            if (Rect.of(way.get(way.size() - 1), corner).holds(joint)) {
                break;
            }
            way.add(corner);
        }
        way.add(joint);
        return way;
    }

    private boolean choose(List<List<List<Point>>> choices, List<List<Point>> chosen, boolean mindFixed) {
        if (chosen.size() == choices.size()) {
            return true;
        }
        for (List<Point> way : choices.get(chosen.size())) {
            if (chosen.stream().noneMatch(other -> collide(way, other)) && !(mindFixed && meetsFixed(way))) {
                chosen.add(way);
                if (choose(choices, chosen, mindFixed)) {
                    return true;
                }
                chosen.remove(chosen.size() - 1);
            }
        }
        return false;
    }

    private boolean meetsFixed(List<Point> way) {
        return site.dartsAt(node).stream()
                .anyMatch(dart -> !site.isFree(dart / 2) && collide(way, canvas.pathFrom(dart)));
    }

    private boolean collide(List<Point> way, List<Point> other) {
        for (int i = 1; i < way.size(); i++) {
            for (int j = 1; j < other.size(); j++) {
                Point a = way.get(i - 1);
                Point b = way.get(i);
                Point c = other.get(j - 1);
                Point d = other.get(j);
                // Two ways may share the hub itself, and their far ends.
                boolean shareAnEnd = (i == 1 && j == 1 && a.equals(c)) || (i == way.size() - 1 && b.equals(d));
                if (Paths.meet(a, b, c, d) && (!shareAnEnd || Paths.runTogether(a, b, c, d))) {
                    return true;
                }
            }
        }
        return false;
    }
}
