package org.espalier.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.Details;
import org.espalier.actions.Snapshot;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.espalier.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Which of two graphs has each node and edge of a picture.
 *
 * @param nodes one layer for each node
 * @param edges one layer for each edge
 */
record Layering(List<Layer> nodes, List<Layer> edges) {
    /**
     * Reads the property {@code layer}; empty if nothing is red or blue. An edge without a layer is in the graphs that
     * have both its ends, and a node in those of its edges. Any file can be painted, so other values count as none.
     */
    static Optional<Layering> of(Snapshot snapshot) {
        if (Stream.concat(snapshot.nodes().stream(), snapshot.edges().stream())
                .map(Layering::stated)
                .noneMatch(layer -> layer == Layer.RED || layer == Layer.BLUE)) {
            return Optional.empty();
        }
        Layer[] nodes = snapshot.nodes().stream().map(Layering::stated).toArray(Layer[]::new);
        List<Layer> edges = new ArrayList<>();
        for (Edge edge : snapshot.diagram().edges()) {
            Layer layer = stated(snapshot.edges().get(edges.size()));
            edges.add(layer != null ? layer : narrower(nodes[edge.source()], nodes[edge.target()]));
        }
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = snapshot.diagram().edge(e);
            for (int end : List.of(edge.source(), edge.target())) {
                nodes[end] = nodes[end] == null || nodes[end] == edges.get(e) ? edges.get(e) : Layer.BOTH;
            }
        }
        return Optional.of(new Layering(
                Arrays.stream(nodes).map(own -> own == null ? Layer.BOTH : own).toList(), edges));
    }

    /** Returns whether an item of this layer is seen in a view of one graph, or of both. */
    static boolean isSeen(Layer layer, Layer view) {
        return layer == view || layer == Layer.BOTH || view == Layer.BOTH;
    }

    /** Finds where the graph in view crosses itself, or in a view of both, where either does. */
    Crossed crossed(Diagram diagram, Layer view) {
        if (view == Layer.BOTH) {
            return crossed(diagram, Layer.RED).and(crossed(diagram, Layer.BLUE));
        }
        List<Integer> own = IntStream.range(0, edges.size())
                .filter(e -> isSeen(edges.get(e), view))
                .boxed()
                .toList();
        Inspection alone = Espalier.inspect(
                Diagram.of(diagram.nodes(), own.stream().map(diagram::edge).toList()));
        return new Crossed(
                alone.crossingPoints(),
                alone.crossedEdges().stream().map(own::get).toList());
    }

    private static @Nullable Layer stated(Details item) {
        String value = item.properties().getOrDefault("layer", "").strip();
        return Arrays.stream(Layer.values())
                .filter(layer -> layer.name().equalsIgnoreCase(value))
                .findAny()
                .orElse(null);
    }

    private static Layer narrower(@Nullable Layer one, @Nullable Layer other) {
        if (one != null && one != Layer.BOTH) {
            return one;
        }
        return other == null ? Layer.BOTH : other;
    }

    /** The crossings that a picture marks as faults, and their edges. */
    record Crossed(List<Point> points, List<Integer> edges) {
        Crossed and(Crossed other) {
            return new Crossed(joined(points, other.points), joined(edges, other.edges));
        }

        private static <T> List<T> joined(List<T> some, List<T> others) {
            return Stream.concat(some.stream(), others.stream()).distinct().toList();
        }
    }
}
