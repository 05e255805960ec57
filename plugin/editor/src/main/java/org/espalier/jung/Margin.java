package org.espalier.jung;

import java.util.ArrayList;
import java.util.List;
import org.espalier.Espalier;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;

/** Moves a drawing with nothing fixed to the top-left corner of a viewer, which shows no negative coordinates. */
final class Margin {
    private static final double WIDTH = 20;

    private Margin() {}

    static Result.Drawn around(Result.Drawn drawn) {
        Diagram diagram = drawn.diagram();
        if (diagram.nodes().isEmpty() || diagram.nodes().stream().anyMatch(Node::isFixed)) {
            return drawn;
        }
        List<Point> points = new ArrayList<>();
        diagram.nodes()
                .forEach(node -> points.add(new Point(node.box().x(), node.box().y())));
        diagram.edges().forEach(edge -> points.addAll(edge.route().bends()));
        double left = points.stream().mapToDouble(Point::x).min().orElseThrow();
        double top = points.stream().mapToDouble(Point::y).min().orElseThrow();
        Diagram moved = shifted(diagram, Math.ceil(WIDTH - left), Math.ceil(WIDTH - top));
        // The sums are rounded, so the verifier has to see them.
        Inspection inspection = Espalier.inspect(moved);
        return faults(inspection.counts()).equals(faults(drawn.inspection().counts()))
                ? new Result.Drawn(
                        moved, inspection, drawn.method(), drawn.guarantee(), drawn.obstruction(), drawn.warnings())
                : drawn;
    }

    private static List<Integer> faults(Counts counts) {
        return List.of(counts.crossings(), counts.hits(), counts.overlaps());
    }

    private static Diagram shifted(Diagram diagram, double dx, double dy) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            Box box = node.box();
            nodes.add(node.at(new Box(box.x() + dx, box.y() + dy, box.width(), box.height())));
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : diagram.edges()) {
            edges.add(edge.along(Route.through(edge.route().bends().stream()
                    .map(bend -> new Point(bend.x() + dx, bend.y() + dy))
                    .toList())));
        }
        return Diagram.of(nodes, edges);
    }
}
