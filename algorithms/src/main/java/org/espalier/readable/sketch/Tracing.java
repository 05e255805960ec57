package org.espalier.readable.sketch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;

/** Lays a reference drawing over a diagram: turned, scaled and moved so that it fits the fixed nodes by least squares. */
public final class Tracing {
    private Tracing() {}

    /** Returns the input with its free nodes at the places that the fitted reference gives them. */
    public static Diagram over(Diagram input, Diagram reference) {
        int[] pins = IntStream.range(0, input.nodes().size())
                .filter(v -> input.node(v).isFixed())
                .toArray();
        Point from = middle(reference, pins);
        Point to = middle(input, pins);
        double dot = 0;
        double cross = 0;
        double there = 0;
        double here = 0;
        for (int v : pins) {
            Point a = offset(reference, v, from);
            Point b = offset(input, v, to);
            dot += a.x() * b.x() + a.y() * b.y();
            cross += a.x() * b.y() - a.y() * b.x();
            there += a.x() * a.x() + a.y() * a.y();
            here += b.x() * b.x() + b.y() * b.y();
        }
        // Matching the spreads, not the residuals, keeps a poor fit from shrinking the drawing to a dot.
        double turn = StrictMath.atan2(cross, dot);
        double scale = there > 0 && here > 0 ? Math.sqrt(here / there) : 1;
        double cos = scale * StrictMath.cos(turn);
        double sin = scale * StrictMath.sin(turn);
        return Diagram.of(
                IntStream.range(0, input.nodes().size())
                        .mapToObj(v -> {
                            Point a = offset(reference, v, from);
                            Point centre =
                                    new Point(to.x() + cos * a.x() - sin * a.y(), to.y() + sin * a.x() + cos * a.y());
                            Node node = input.node(v);
                            return node.isFixed()
                                    ? node
                                    : node.at(Box.around(
                                            centre,
                                            node.box().width(),
                                            node.box().height()));
                        })
                        .toList(),
                input.edges());
    }

    private static Point offset(Diagram diagram, int node, Point origin) {
        Point centre = diagram.node(node).box().centre();
        return new Point(centre.x() - origin.x(), centre.y() - origin.y());
    }

    private static Point middle(Diagram diagram, int[] nodes) {
        return new Point(
                Arrays.stream(nodes)
                        .mapToDouble(v -> diagram.node(v).box().centre().x())
                        .average()
                        .orElse(0),
                Arrays.stream(nodes)
                        .mapToDouble(v -> diagram.node(v).box().centre().y())
                        .average()
                        .orElse(0));
    }
}
