package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/** Improves one route in small steps: it drops, merges, slides and adds bends, and slides ports. */
final class BendMover {
    private static final double LEAST_GAIN = 1e-3;
    /** Beyond this many segments a route is part of a bundle, where only short steps can succeed. */
    private static final int LONG_ROUTE = 12;

    private final Scene scene;
    private final Pricer pricer;
    private final double gap;
    private final List<Segment> blockers = new ArrayList<>();
    private double gain;

    BendMover(Pricer pricer) {
        this.pricer = pricer;
        scene = pricer.scene();
        gap = scene.spacing().gap();
    }

    /** Drops and merges bends, and returns the price saved. */
    double simplify(int edge) {
        gain = 0;
        for (int i = 1; i < scene.route(edge).length && !scene.graph().isLoop(edge); i++) {
            int before = scene.route(edge).length;
            simplifyAt(edge, i);
            if (scene.route(edge).length < before) {
                i = Math.max(0, i - 2);
            }
        }
        return gain;
    }

    /** Drops one bend or merges it with the next. If neither is cheaper, returns segments that were in the way. */
    List<Segment> simplifyAt(int edge, int bend) {
        blockers.clear();
        return scene.graph().isLoop(edge) || drop(edge, bend) || merge(edge, bend) ? List.of() : List.copyOf(blockers);
    }

    /** Slides bends and ports, bends the route round boxes that it hits, and returns the price saved. */
    double slide(int edge) {
        gain = 0;
        blockers.clear();
        if (scene.graph().isLoop(edge)) {
            return 0;
        }
        for (int i = scene.route(edge).length - 1; i >= 0; i--) {
            dodge(edge, i);
        }
        for (int i = 1; i < scene.route(edge).length; i++) {
            slideBend(edge, i);
        }
        slidePort(edge, true);
        slidePort(edge, false);
        return gain;
    }

    private boolean drop(int edge, int bend) {
        Segment[] route = scene.route(edge);
        return offer(edge, bend - 1, bend + 1, route[bend - 1].joinedTo(route[bend]));
    }

    /** Replaces two bends by one: where their outer segments would meet, or between them. */
    private boolean merge(int edge, int bend) {
        Segment[] route = scene.route(edge);
        if (bend + 1 >= route.length) {
            return false;
        }
        Segment before = route[bend - 1];
        Segment between = route[bend];
        Segment after = route[bend + 1];
        Segment whole = before.joinedTo(after);
        double onwards = -after.side(before.bx, before.by) / (after.ux * before.uy - after.uy * before.ux);
        if (onwards > 0 && onwards < 2 * between.length + gap) {
            Segment[] met = whole.bentAt(before.bx + onwards * before.ux, before.by + onwards * before.uy);
            if (offer(edge, bend - 1, bend + 2, met)) {
                return true;
            }
        }
        return offer(
                edge, bend - 1, bend + 2, whole.bentAt((between.ax + between.bx) / 2, (between.ay + between.by) / 2));
    }

    private void dodge(int edge, int index) {
        Segment segment = scene.route(edge)[index];
        pricer.ofDrawn(segment);
        for (int node : List.copyOf(pricer.faults().nodes)) {
            double extent =
                    Math.abs(segment.uy) * scene.halfWidth(node) + Math.abs(segment.ux) * scene.halfHeight(node);
            double nearSide = segment.side(scene.x(node), scene.y(node)) > 0 ? -1 : 1;
            for (double aside :
                    new double[] {nearSide * (extent + gap), nearSide * (extent + gap / 3), -nearSide * (extent + gap)
                    }) {
                if (offer(
                        edge,
                        index,
                        index + 1,
                        segment.bentAt(scene.x(node) - aside * segment.uy, scene.y(node) + aside * segment.ux))) {
                    return;
                }
            }
        }
    }

    private void slideBend(int edge, int bend) {
        Segment[] route = scene.route(edge);
        Segment before = route[bend - 1];
        Segment after = route[bend];
        Segment whole = before.joinedTo(after);
        Scene.lift(true, before, after);
        Descent descent =
                new Descent(scene, (x, y, bound) -> pricer.ofSegments(bound, whole.bentAt(x, y)), after.ax, after.ay);
        if (route.length > LONG_ROUTE) {
            descent.walk(gap / 2, gap / 8);
        } else {
            descent.walk(Math.max(gap, Math.min(before.length, after.length) / 3), gap / 8);
        }
        if (scene.spacing().orthogonal()) {
            descent.align(List.of(new Point(before.ax, before.ay), new Point(after.bx, after.by)));
        }
        Scene.lift(false, before, after);
        if (descent.gain() > 0) {
            gain += descent.gain();
            scene.replace(edge, bend - 1, bend + 1, whole.bentAt(descent.x(), descent.y()));
        }
    }

    private void slidePort(int edge, boolean atSource) {
        int index = atSource ? 0 : scene.route(edge).length - 1;
        Segment end = scene.route(edge)[index];
        int node = atSource ? end.startNode : end.endNode;
        Point port = atSource ? new Point(end.ax, end.ay) : new Point(end.bx, end.by);
        if (port.equals(scene.centre(node)) && !scene.spacing().orthogonal()) {
            return;
        }
        Point far = atSource ? new Point(end.bx, end.by) : new Point(end.ax, end.ay);
        List<Point> choices = Ports.choices(scene, node, far);
        for (int sign = -1; sign <= 1 && !port.equals(scene.centre(node)); sign += 2) {
            choices.add(Ports.nearest(scene, node, port.x() + sign * gap / 2, port.y()));
            choices.add(Ports.nearest(scene, node, port.x(), port.y() + sign * gap / 2));
        }
        for (Point choice : choices) {
            offer(
                    edge,
                    index,
                    index + 1,
                    atSource ? end.withStart(choice.x(), choice.y()) : end.withEnd(choice.x(), choice.y()));
        }
    }

    /** Replaces a stretch of a route if that is cheaper. */
    private boolean offer(int edge, int from, int to, Segment... pieces) {
        Segment[] old = Arrays.copyOfRange(scene.route(edge), from, to);
        double bound = pricer.ofDrawn(old) - LEAST_GAIN;
        Scene.lift(true, old);
        double price =
                Arrays.stream(pieces).anyMatch(piece -> piece.length == 0) ? bound : pricer.ofSegments(bound, pieces);
        Scene.lift(false, old);
        pricer.faults().crossed.stream().findFirst().ifPresent(blockers::add);
        if (price < bound) {
            gain += bound - price;
            scene.replace(edge, from, to, pieces);
        }
        return price < bound;
    }
}
