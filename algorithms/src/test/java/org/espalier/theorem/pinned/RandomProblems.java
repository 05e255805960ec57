package org.espalier.theorem.pinned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.planemap.Skeleton;
import org.espalier.theorem.Problem;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/** Seeded planar graphs at seeded places. */
final class RandomProblems {
    enum Shape {
        SEPARATING_TRIANGLES,
        SPARSE,
        TREE,
        PARALLEL_EDGES,
        LOOPS
    }

    enum Places {
        SCATTERED,
        LATTICE,
        ROW,
        COLUMN,
        DIAGONAL,
        DISTINCT_ROWS
    }

    private RandomProblems() {}

    static List<Point> points(Places places, int n, Random random) {
        int side = (int) Math.ceil(Math.sqrt(n)) + random.nextInt(2);
        Set<Point> points = new LinkedHashSet<>();
        while (points.size() < n) {
            int t = random.nextInt(2 * n);
            points.add(
                    switch (places) {
                        case SCATTERED -> new Point(random.nextInt(1000), random.nextInt(1000));
                        case LATTICE -> new Point(100 * random.nextInt(side), 100 * random.nextInt(side));
                        case ROW -> new Point(50 * t, 7);
                        case COLUMN -> new Point(-3, 50 * t);
                        case DIAGONAL -> new Point(3 * t, -2 * t);
                        case DISTINCT_ROWS -> new Point(random.nextInt(n), points.size());
                    });
        }
        List<Point> shuffled = new ArrayList<>(points);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    static List<Edge> edges(Shape shape, int n, Random random) {
        List<Edge> edges = shape == Shape.TREE ? tree(n, random) : stackedTriangles(n, random);
        if (shape != Shape.TREE && shape != Shape.SEPARATING_TRIANGLES) {
            double share = random.nextDouble();
            edges.removeIf(edge -> random.nextDouble() < share);
        }
        for (int i = 0; i <= n; i++) {
            if (shape == Shape.PARALLEL_EDGES && !edges.isEmpty()) {
                edges.add(edges.get(random.nextInt(edges.size())));
            } else if (shape == Shape.LOOPS) {
                int v = random.nextInt(n);
                edges.add(Edge.free(v, v));
            }
        }
        Collections.shuffle(edges, random);
        edges.replaceAll(edge -> random.nextBoolean() ? edge : Edge.free(edge.target(), edge.source()));
        return edges;
    }

    static List<Edge> tree(int n, Random random) {
        return new ArrayList<>(IntStream.range(1, n)
                .mapToObj(v -> Edge.free(random.nextInt(v), v))
                .toList());
    }

    private static List<Edge> stackedTriangles(int n, Random random) {
        if (n < 3) {
            return tree(n, random);
        }
        List<Edge> edges = new ArrayList<>(List.of(Edge.free(0, 1), Edge.free(1, 2), Edge.free(2, 0)));
        List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {0, 2, 1}));
        for (int v = 3; v < n; v++) {
            int[] face = faces.remove(random.nextInt(faces.size()));
            for (int i = 0; i < 3; i++) {
                edges.add(Edge.free(face[i], v));
                faces.add(new int[] {face[i], face[(i + 1) % 3], v});
            }
        }
        return edges;
    }

    /** Returns the edges that are left when those that would be a fifth at a node are dropped. */
    static List<Edge> fourAtMost(List<Edge> edges, int n) {
        int[] degrees = new int[n];
        List<Edge> kept = new ArrayList<>();
        for (Edge edge : edges) {
            if (Math.max(degrees[edge.source()], degrees[edge.target()]) < (edge.isLoop() ? 3 : 4)) {
                degrees[edge.source()]++;
                degrees[edge.target()]++;
                kept.add(edge);
            }
        }
        return kept;
    }

    static Diagram diagram(List<Point> points, double size, List<Edge> edges) {
        return Diagram.of(
                IntStream.range(0, points.size())
                        .mapToObj(v -> Node.fixed("v" + v, Box.around(points.get(v), size, size)))
                        .toList(),
                edges);
    }

    static Problem problem(Diagram diagram) {
        return problem(diagram, diagram.edges().size(), OptionalInt.empty());
    }

    static Problem problem(Diagram diagram, int realEdges, OptionalInt outerDart) {
        Skeleton skeleton = Skeleton.of(diagram, Pace.unhurried());
        Verdict.Extends verdict = (Verdict.Extends) ExtensionTest.run(diagram, skeleton, Pace.unhurried());
        return new Problem(diagram, skeleton, verdict.embedding(), realEdges, outerDart);
    }
}
