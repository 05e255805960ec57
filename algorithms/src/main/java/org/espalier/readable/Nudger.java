package org.espalier.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.search.Router;

/**
 * Separates edges that were routed apart from each other and came out on the same line. Moving bends a little keeps
 * the way that an edge has found, which a new search might not find again.
 */
final class Nudger {
    private static final int TRIES = 24;

    private Nudger() {}

    static void separate(Pricer pricer, int edge, SplittableRandom random) {
        Scene scene = pricer.scene();
        Segment[] best = scene.route(edge);
        double price = pricer.ofDrawn(best);
        Segment[] first = best;
        for (int i = 0; i < TRIES && price >= Pricer.UNREADABLE && first.length > 1; i++) {
            double reach = Math.scalb(scene.spacing().gap(), -1 - i / 2);
            List<Point> points = new ArrayList<>(List.of(new Point(first[0].ax, first[0].ay)));
            for (Segment s : first) {
                double shake = s.endNode == Segment.BEND ? reach : 0;
                points.add(new Point(s.bx + shake * random.nextDouble(-1, 1), s.by + shake * random.nextDouble(-1, 1)));
            }
            scene.setRoute(edge, scene.segments(edge, points));
            double asked = pricer.ofDrawn(scene.route(edge));
            if (!pricer.faults().hasBreach()) {
                best = scene.route(edge);
                price = asked;
            }
        }
        scene.setRoute(edge, best);
        if (price >= Pricer.UNREADABLE) {
            new Router(pricer).separate(edge);
        }
    }
}
