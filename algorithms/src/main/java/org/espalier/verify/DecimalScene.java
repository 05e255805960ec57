package org.espalier.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Reads a diagram and an exact drawing digit for digit, as integers over one power of ten. */
final class DecimalScene {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Diagram diagram;
    private final List<DecimalPoint> centres = new ArrayList<>();
    private final List<@Nullable DecimalRoute> routes = new ArrayList<>();
    private final int digits;
    private final BigInteger unit;

    private DecimalScene(Diagram input, ExactDrawing drawing, Pace pace) {
        List<Node> nodes = new ArrayList<>();
        int most = 0;
        for (int v = 0; v < input.nodes().size(); v++) {
            Node node = input.node(v);
            DecimalPoint given = drawing.centres().get(v);
            DecimalPoint centre = given != null ? given : DecimalPoint.centreOf(node.box());
            centres.add(centre);
            nodes.add(given != null ? node.at(node.box()) : node.isFixed() ? node : unplaced(node));
            most = Math.max(most, Math.max(digits(centre), digits(halfSize(node.box()))));
        }
        for (int e = 0; e < input.edges().size(); e++) {
            pace.poll();
            DecimalRoute given = drawing.routes().get(e);
            DecimalRoute route = given == null && input.edge(e).isFixed()
                    ? written(input.edge(e).route())
                    : given;
            routes.add(route);
            most = Math.max(most, route == null ? 0 : digits(route));
        }
        diagram = Diagram.of(nodes, input.edges());
        digits = most;
        unit = BigInteger.TEN.pow(most);
    }

    static Scene of(Diagram diagram, ExactDrawing drawing, Pace pace) {
        DecimalScene reader = new DecimalScene(diagram, drawing, pace);
        Frame[] frames = new Frame[diagram.nodes().size()];
        for (int v = 0; v < frames.length; v++) {
            pace.poll();
            frames[v] = reader.frame(v);
        }
        return new Scene(reader.diagram, false, frames, reader::points, pace);
    }

    private Frame frame(int node) {
        DecimalPoint centre = centres.get(node);
        DecimalPoint half = halfSize(diagram.node(node).box());
        BigDecimal lowX = centre.x().subtract(half.x());
        BigDecimal lowY = centre.y().subtract(half.y());
        BigDecimal highX = centre.x().add(half.x());
        BigDecimal highY = centre.y().add(half.y());
        return new Frame(
                point(lowX, lowY),
                point(highX, highY),
                point(highX, lowY),
                point(lowX, highY),
                point(centre.x(), centre.y()));
    }

    private List<ExactPoint> points(int index) {
        DecimalRoute route = routes.get(index);
        if (route == null) {
            return List.of();
        }
        Edge edge = diagram.edge(index);
        List<ExactPoint> points = new ArrayList<>(route.bends().size() + 2);
        points.add(end(edge.source(), route.sourcePort()));
        for (DecimalPoint bend : route.bends()) {
            points.add(point(bend.x(), bend.y()));
        }
        points.add(end(edge.target(), route.targetPort()));
        return points;
    }

    private ExactPoint end(int node, DecimalPoint port) {
        DecimalPoint centre = centres.get(node);
        return point(centre.x().add(port.x()), centre.y().add(port.y()));
    }

    private ExactPoint point(BigDecimal x, BigDecimal y) {
        return ExactPoint.scaled(
                x.setScale(digits).unscaledValue(), y.setScale(digits).unscaledValue(), unit);
    }

    private static Node unplaced(Node node) {
        Node bare =
                Node.free(node.name(), node.box().width(), node.box().height()).inGroup(node.parent());
        return node.isGroup() ? bare.asGroup() : bare;
    }

    private static DecimalRoute written(Route route) {
        return new DecimalRoute(
                DecimalPoint.of(route.sourcePort()),
                route.bends().stream().map(DecimalPoint::of).toList(),
                DecimalPoint.of(route.targetPort()));
    }

    private static DecimalPoint halfSize(Box box) {
        return new DecimalPoint(
                BigDecimal.valueOf(box.width()).multiply(HALF),
                BigDecimal.valueOf(box.height()).multiply(HALF));
    }

    private static int digits(DecimalRoute route) {
        int most = Math.max(digits(route.sourcePort()), digits(route.targetPort()));
        for (DecimalPoint bend : route.bends()) {
            most = Math.max(most, digits(bend));
        }
        return most;
    }

    private static int digits(DecimalPoint point) {
        return Math.max(point.x().scale(), point.y().scale());
    }
}
