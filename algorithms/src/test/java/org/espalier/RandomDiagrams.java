package org.espalier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Seeded inputs for the layouts. */
public final class RandomDiagrams {
    private static final int PITCH = 120;

    private RandomDiagrams() {}

    /** A clean straight-line drawing of a street-like mesh, with a share of its nodes taken off the page. */
    static Diagram planted(Random random, int side, double freeShare, double size) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < side * side; v++) {
            Point centre = new Point(
                    PITCH * (v % side) + random.nextInt(-18, 19), PITCH * (v / side) + random.nextInt(-18, 19));
            nodes.add(
                    random.nextDouble() < freeShare
                            ? Node.free("n" + v, size, size)
                            : Node.fixed("n" + v, Box.around(centre, size, size)));
        }
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < side * side; v++) {
            boolean right = v % side + 1 < side;
            boolean down = v / side + 1 < side;
            if (right && random.nextDouble() < 0.85) {
                edges.add(Edge.fixed(v, v + 1, Route.STRAIGHT));
            }
            if (down && random.nextDouble() < 0.85) {
                edges.add(Edge.fixed(v, v + side, Route.STRAIGHT));
            }
            if (right && down && random.nextDouble() < 0.4) {
                edges.add(
                        random.nextBoolean()
                                ? Edge.fixed(v, v + side + 1, Route.STRAIGHT)
                                : Edge.fixed(v + 1, v + side, Route.STRAIGHT));
            }
        }
        return Diagram.of(nodes, edges);
    }

    /** A random planar graph, part of a stacked triangulation, whose nodes are pinned to unrelated lattice points. */
    public static Diagram scattered(Random random, int count, double edgeShare, double freeShare, double size) {
        List<Point> places = lattice(random, (int) Math.ceil(Math.sqrt(2.0 * count)), 3 * PITCH);
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < count; v++) {
            nodes.add(
                    random.nextDouble() < freeShare
                            ? Node.free("n" + v, size, size)
                            : Node.fixed("n" + v, Box.around(places.get(v), size, size)));
        }
        List<Edge> edges = new ArrayList<>(List.of(Edge.free(0, 1), Edge.free(1, 2), Edge.free(2, 0)));
        List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {0, 2, 1}));
        for (int v = 3; v < count; v++) {
            int[] face = faces.remove(random.nextInt(faces.size()));
            for (int i = 0; i < 3; i++) {
                edges.add(Edge.free(face[i], v));
                faces.add(new int[] {face[i], face[(i + 1) % 3], v});
            }
        }
        edges.removeIf(edge -> random.nextDouble() >= edgeShare);
        return Diagram.of(nodes, edges);
    }

    /**
     * A small untidy diagram on a lattice: fixed edges with bends, ports, crossings and ways through boxes, and free
     * nodes, loops and parallel edges. About half of these extend.
     */
    static Diagram untidy(Random random, double size) {
        int fixed = random.nextInt(0, 9);
        int count = fixed + random.nextInt(fixed == 0 ? 1 : 0, 5);
        List<Point> places = lattice(random, 5, 2 * PITCH);
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < count; v++) {
            nodes.add(
                    v < fixed
                            ? Node.fixed("n" + v, Box.around(places.get(v), size, size))
                            : Node.free("n" + v, size, size));
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = random.nextInt(2 * fixed + 1); i > 0; i--) {
            List<Point> bends = new ArrayList<>();
            while (random.nextInt(3) == 0) {
                bends.add(new Point(PITCH * (2 * random.nextInt(5) - 1), PITCH * (2 * random.nextInt(5) - 1)));
            }
            Point port = new Point(random.nextInt(-1, 2) * size / 4, random.nextInt(-1, 2) * size / 4);
            Edge edge = Edge.fixed(random.nextInt(fixed), random.nextInt(fixed), new Route(port, bends, Point.ORIGIN));
            // An edge through a point node is touched by every edge at that node, whatever is drawn.
            if (size > 0
                    || Espalier.inspect(Diagram.of(nodes, List.of(edge)))
                                    .counts()
                                    .hits()
                            == 0) {
                edges.add(edge);
            }
        }
        for (int i = random.nextInt(1, 3 * count + 1); i > 0; i--) {
            edges.add(Edge.free(random.nextInt(count), random.nextInt(count)));
        }
        return Diagram.of(nodes, edges);
    }

    /** Returns a drawn diagram with a share of its edges freed and the rest of it fixed. */
    static Diagram withEdgesFreed(Random random, Diagram drawn, double share) {
        return Diagram.of(
                drawn.nodes().stream().map(node -> node.withFixed(true)).toList(),
                drawn.edges().stream()
                        .map(edge -> edge.withFixed(random.nextDouble() >= share))
                        .toList());
    }

    private static List<Point> lattice(Random random, int side, double pitch) {
        List<Point> places = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            places.add(new Point(pitch * (i % side), pitch * (i / side)));
        }
        Collections.shuffle(places, random);
        return places;
    }
}
