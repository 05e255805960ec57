package org.espalier.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.Layers;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Point;

/** The crossings that a picture marks as faults, and their edges. */
record Crossed(List<Point> points, List<Integer> edges) {
    /** Finds where the graph in view crosses itself, or in a view of both, where either does. */
    static Crossed within(Diagram diagram, Layers layers, Layer side) {
        if (side == Layer.BOTH) {
            Crossed red = within(diagram, layers, Layer.RED);
            Crossed blue = within(diagram, layers, Layer.BLUE);
            return new Crossed(joined(red.points, blue.points), joined(red.edges, blue.edges));
        }
        List<Integer> own = IntStream.range(0, diagram.edges().size())
                .filter(e -> Layers.covers(layers.edges().get(e), side))
                .boxed()
                .toList();
        Inspection alone = Espalier.inspect(
                Diagram.of(diagram.nodes(), own.stream().map(diagram::edge).toList()));
        return new Crossed(
                alone.crossingPoints(),
                alone.crossedEdges().stream().map(own::get).toList());
    }

    /** Finds the crossings on protected edges: those that go when these edges are taken away. */
    static Crossed onProtected(Diagram diagram, Set<Integer> protectedEdges, Inspection all) {
        List<Integer> edges =
                all.crossedEdges().stream().filter(protectedEdges::contains).toList();
        if (edges.isEmpty()) {
            return new Crossed(List.of(), edges);
        }
        List<Edge> others = IntStream.range(0, diagram.edges().size())
                .filter(e -> !protectedEdges.contains(e))
                .mapToObj(diagram::edge)
                .toList();
        Map<Point, Integer> surplus = new LinkedHashMap<>();
        all.crossingPoints().forEach(point -> surplus.merge(point, 1, Integer::sum));
        Espalier.inspect(Diagram.of(diagram.nodes(), others))
                .crossingPoints()
                .forEach(point -> surplus.merge(point, -1, Integer::sum));
        surplus.values().removeIf(count -> count <= 0);
        return new Crossed(List.copyOf(surplus.keySet()), edges);
    }

    private static <T> List<T> joined(List<T> some, List<T> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }
}
