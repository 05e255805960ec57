package org.espalier.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Free nodes and edges of a diagram, with as many digits as a construction needs. All other numbers of the diagram are
 * then read as the decimals with which they are written ({@link java.math.BigDecimal#valueOf(double)}).
 *
 * @param centres the centres of nodes, by ascending index
 * @param routes the routes of edges, by ascending index
 */
public record ExactDrawing(Map<Integer, DecimalPoint> centres, Map<Integer, DecimalRoute> routes) {
    public ExactDrawing {
        centres = Collections.unmodifiableMap(new TreeMap<>(centres));
        routes = Collections.unmodifiableMap(new TreeMap<>(routes));
    }

    /** Returns the diagram with these nodes and edges in it, rounded to doubles. Rounding may make edges cross. */
    public Diagram roundedInto(Diagram diagram) {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        centres.forEach((v, centre) -> {
            Box size = nodes.get(v).box();
            nodes.set(v, nodes.get(v).at(Box.around(centre.rounded(), size.width(), size.height())));
        });
        List<Edge> edges = new ArrayList<>(diagram.edges());
        routes.forEach((e, route) -> edges.set(e, edges.get(e).along(route.rounded())));
        return Diagram.of(nodes, edges);
    }
}
