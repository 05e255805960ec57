package org.espalier.readable.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;

/** The rows and columns that the nodes round one node stand in, and the price of that node standing in none. */
final class Rows {
    /** The eye follows a row for about so many units. */
    private static final double REACH = 4;

    private static final double OUT_OF_ANY = 0.6;
    private static final double OUT_OF_EACH = 0.25;
    /** The share of its worth that a row has if only new nodes stand in it. */
    private static final double OF_NEW_NODES = 0.7;

    private static final int MOST_MATES = 40;
    private static final int MOST_LINES = 5;
    private static final int MOST_SAMPLES = 64;
    private static final double SHARE_IN_LINE = 0.6;
    private static final double TOLERANCE = 1e-4;

    private final Scene scene;
    private final Point centre;
    private final List<Integer> mates;

    Rows(Pricer pricer, int node) {
        scene = pricer.scene();
        centre = scene.centre(node);
        mates = pricer.nodesNear(node, REACH * scene.spacing().unit()).stream()
                .filter(v -> v != node && !scene.isOpen(v))
                .sorted(Comparator.comparingDouble(v -> scene.centre(v).distanceTo(centre)))
                .limit(MOST_MATES)
                .toList();
    }

    /** Returns whether most fixed nodes, by a sample, share a row or a column with a fixed node nearby. */
    static boolean areKept(Pricer pricer) {
        Scene scene = pricer.scene();
        int[] fixed = IntStream.range(0, scene.graph().nodeCount())
                .filter(v -> !scene.isFree(v) && !scene.isOpen(v))
                .toArray();
        int samples = Math.min(fixed.length, MOST_SAMPLES);
        long inLine = IntStream.range(0, samples)
                .map(i -> fixed[(int) ((long) i * fixed.length / samples)])
                .filter(v -> {
                    Rows rows = new Rows(pricer, v);
                    return rows.worth(scene::x, scene.x(v)) == 1 || rows.worth(scene::y, scene.y(v)) == 1;
                })
                .count();
        return inLine > 0 && inLine >= SHARE_IN_LINE * samples;
    }

    double priceAt(double x, double y) {
        double column = worth(scene::x, x);
        double row = worth(scene::y, y);
        return OUT_OF_ANY * (1 - Math.max(column, row)) + OUT_OF_EACH * (2 - column - row);
    }

    DoubleStream nearestColumns() {
        return nearest(scene::x, centre.x());
    }

    DoubleStream nearestRows() {
        return nearest(scene::y, centre.y());
    }

    private DoubleStream nearest(IntToDoubleFunction coordinate, double own) {
        return mates.stream()
                .map(coordinate::applyAsDouble)
                .distinct()
                .sorted(Comparator.comparingDouble(line -> Math.abs(line - own)))
                .limit(MOST_LINES)
                .mapToDouble(Double::doubleValue);
    }

    private double worth(IntToDoubleFunction coordinate, double line) {
        double worth = 0;
        for (int v : mates) {
            if (Math.abs(coordinate.applyAsDouble(v) - line)
                    <= TOLERANCE * scene.spacing().unit()) {
                worth = Math.max(worth, scene.isFree(v) ? OF_NEW_NODES : 1);
            }
        }
        return worth;
    }
}
