package org.espalier;

import java.util.function.UnaryOperator;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Rounds a drawing to the integer grid. That may make edges cross, so the result has to be verified. */
final class WholeNumbers {
    private WholeNumbers() {}

    /** Enlarges the free part about the origin, and rounds its centres and bends. */
    static Diagram of(Diagram drawn, int factor) {
        UnaryOperator<Point> round = point -> new Point(Math.rint(factor * point.x()), Math.rint(factor * point.y()));
        return Diagram.of(
                drawn.nodes().stream()
                        .map(node -> node.isFixed() || node.isGroup()
                                ? node
                                : node.at(Box.around(
                                        round.apply(node.box().centre()),
                                        node.box().width(),
                                        node.box().height())))
                        .toList(),
                drawn.edges().stream()
                        .map(edge -> edge.along(Route.through(
                                edge.route().bends().stream().map(round).toList())))
                        .toList());
    }
}
