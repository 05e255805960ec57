package org.espalier;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;

/** Seeded graphs in which nothing is placed. */
final class Graphs {
    /** Two graphs as one. */
    record Pair(Diagram diagram, List<Layer> layers) {}

    private Graphs() {}

    static Diagram of(int nodes, double size, Collection<Edge> edges) {
        return Diagram.of(
                IntStream.range(0, nodes)
                        .mapToObj(v -> Node.free("n" + v, size, size))
                        .toList(),
                List.copyOf(edges));
    }

    static Diagram withBoxes(Diagram points, double size) {
        return of(points.nodes().size(), size, points.edges());
    }

    /** Fixes the nodes as points at random places. */
    static Diagram pinned(Diagram diagram, Random random) {
        return Diagram.of(
                diagram.nodes().stream()
                        .map(node -> Node.fixed(node.name(), new Box(random.nextInt(2000), random.nextInt(2000), 0, 0)))
                        .toList(),
                diagram.edges());
    }

    /** A triangulation in which each node was put into a random face, so that no sketch untangles it. */
    static List<Edge> stacked(int nodes, Random random) {
        List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}));
        List<Edge> edges = new ArrayList<>(List.of(Edge.free(0, 1), Edge.free(1, 2), Edge.free(0, 2)));
        for (int v = 3; v < nodes; v++) {
            int[] face = faces.remove(random.nextInt(faces.size()));
            for (int i = 0; i < 3; i++) {
                edges.add(Edge.free(face[i], v));
                faces.add(new int[] {face[i], face[(i + 1) % 3], v});
            }
        }
        return edges;
    }

    /** A random tree on randomly numbered nodes. */
    static List<Edge> tree(int nodes, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(order, random);
        return IntStream.range(1, nodes)
                .mapToObj(i -> between(order.get(i), order.get(random.nextInt(i))))
                .toList();
    }

    /** Two triangulated grids, in which a share of the edges are the other diagonal. */
    static Pair meshVersions(int side, double changed, Random random) {
        List<Edge> red = new ArrayList<>();
        List<Edge> blue = new ArrayList<>();
        for (int v = 0; v < side * side; v++) {
            boolean right = v % side + 1 < side;
            boolean down = v + side < side * side;
            for (List<Edge> edges : List.of(red, blue)) {
                edges.addAll(right ? List.of(between(v, v + 1)) : List.of());
                edges.addAll(down ? List.of(between(v, v + side)) : List.of());
            }
            if (right && down) {
                List<Edge> diagonals = List.of(between(v, v + side + 1), between(v + 1, v + side));
                int chosen = random.nextInt(2);
                red.add(diagonals.get(chosen));
                blue.add(diagonals.get(random.nextDouble() < 3 * changed ? 1 - chosen : chosen));
            }
        }
        return pair(side * side, red, blue);
    }

    /** A tree, and the same with a share of its nodes hung elsewhere. */
    static Pair treeVersions(int nodes, double changed, Random random) {
        List<Edge> red = IntStream.range(1, nodes)
                .mapToObj(v -> between(random.nextInt(v), v))
                .toList();
        return pair(
                nodes,
                red,
                red.stream()
                        .map(edge -> random.nextDouble() < changed
                                ? between(random.nextInt(edge.target()), edge.target())
                                : edge)
                        .toList());
    }

    static Pair pair(int nodes, List<Edge> red, List<Edge> blue) {
        Map<Edge, Layer> layers = new LinkedHashMap<>();
        red.forEach(edge -> layers.put(between(edge.source(), edge.target()), Layer.RED));
        blue.forEach(
                edge -> layers.merge(between(edge.source(), edge.target()), Layer.BLUE, (one, other) -> Layer.BOTH));
        return new Pair(of(nodes, 30, layers.keySet()), List.copyOf(layers.values()));
    }

    static Edge between(int one, int other) {
        return Edge.free(Math.min(one, other), Math.max(one, other));
    }
}
