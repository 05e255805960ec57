package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Shapes;

/**
 * Where an edge may start in a node. In a box that is the centre, or a point on one of its two axes, which lies inside
 * an ellipse or a diamond too. In a group or a backdrop it is a point on the outline, clear of what is inside.
 */
final class Ports {
    private static final double FARTHEST = 0.8;
    private static final double ASIDE = 0.6;

    private Ports() {}

    /** Returns the plain straight segment of an edge that is no loop. */
    static Segment straight(Scene scene, int edge) {
        int source = scene.graph().source(edge);
        int target = scene.graph().target(edge);
        Point from = main(scene, source, scene.centre(target));
        Point to = main(scene, target, from);
        from = main(scene, source, to);
        return new Segment(edge, from.x(), from.y(), to.x(), to.y(), source, target);
    }

    /** Returns the usual start for an edge that heads for the given point. */
    static Point main(Scene scene, int node, Point towards) {
        return scene.isOpen(node) && scene.hasPorts()
                ? onOutline(scene, node, towards.x(), towards.y())
                : scene.centre(node);
    }

    /** Returns the starts worth trying for an edge that heads for the given point, the usual one first. */
    static List<Point> choices(Scene scene, int node, Point towards) {
        List<Point> ports = new ArrayList<>(List.of(main(scene, node, towards)));
        if (!scene.hasPorts()) {
            return ports;
        }
        double x = scene.x(node);
        double y = scene.y(node);
        double halfWidth = scene.halfWidth(node);
        double halfHeight = scene.halfHeight(node);
        double gap = scene.spacing().gap();
        if (scene.isOpen(node)) {
            Point nearest = ports.get(0);
            for (int sign = -1; sign <= 1; sign += 2) {
                add(ports, onOutline(scene, node, nearest.x() + sign * 2 * gap, nearest.y() + sign * 2 * gap));
                add(ports, onOutline(scene, node, x + sign * halfWidth, y));
                add(ports, onOutline(scene, node, x, y + sign * halfHeight));
            }
            return ports;
        }
        if (Math.abs(towards.x() - x) < FARTHEST * halfWidth) {
            add(ports, new Point(towards.x(), y));
        }
        if (Math.abs(towards.y() - y) < FARTHEST * halfHeight) {
            add(ports, new Point(x, towards.y()));
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            if (halfWidth >= gap) {
                add(ports, new Point(scene.snap(x + sign * ASIDE * halfWidth), y));
            }
            if (halfHeight >= gap) {
                add(ports, new Point(x, scene.snap(y + sign * ASIDE * halfHeight)));
            }
        }
        return ports;
    }

    /** Returns the allowed start nearest to a point. */
    static Point nearest(Scene scene, int node, double x, double y) {
        if (scene.isOpen(node)) {
            return onOutline(scene, node, x, y);
        }
        double across = FARTHEST * scene.halfWidth(node);
        double down = FARTHEST * scene.halfHeight(node);
        return Math.abs(x - scene.x(node)) >= Math.abs(y - scene.y(node))
                ? new Point(Shapes.clamp(x, scene.x(node) - across, scene.x(node) + across), scene.y(node))
                : new Point(scene.x(node), Shapes.clamp(y, scene.y(node) - down, scene.y(node) + down));
    }

    private static void add(List<Point> ports, Point port) {
        if (!ports.contains(port)) {
            ports.add(port);
        }
    }

    private static Point onOutline(Scene scene, int node, double x, double y) {
        double inset = scene.spacing().quantum() / 2;
        double across = Math.max(0, scene.halfWidth(node) - inset);
        double down = Math.max(0, scene.halfHeight(node) - inset);
        double dx = x - scene.x(node);
        double dy = y - scene.y(node);
        // Keep off the corners, which editors round.
        double corner = Math.min(scene.spacing().gap(), Math.min(across, down));
        return Math.abs(dx) - across > Math.abs(dy) - down
                ? new Point(
                        scene.x(node) + Math.copySign(across, dx),
                        Shapes.clamp(y, scene.y(node) - down + corner, scene.y(node) + down - corner))
                : new Point(
                        Shapes.clamp(x, scene.x(node) - across + corner, scene.x(node) + across - corner),
                        scene.y(node) + Math.copySign(down, dy));
    }
}
