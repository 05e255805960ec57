package org.espalier.theorem.partial;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.planemap.Skeleton;
import org.espalier.theorem.Problem;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/** Diagrams that extend, made by freeing parts of a straight-line plane drawing on a lattice. */
final class Instances {
    private Instances() {}

    static Node point(double x, double y) {
        return Node.fixed(x + "," + y, new Box(x, y, 0, 0));
    }

    static Node free() {
        return Node.free("free", 0, 0);
    }

    static Problem problem(Diagram diagram) {
        return problem(diagram, diagram.edges().size(), OptionalInt.empty());
    }

    static Problem problem(Diagram diagram, int realEdges, OptionalInt outerDart) {
        Skeleton skeleton = Skeleton.of(diagram, Pace.unhurried());
        Verdict.Extends verdict = (Verdict.Extends) ExtensionTest.run(diagram, skeleton, Pace.unhurried());
        return new Problem(diagram, skeleton, verdict.embedding(), realEdges, outerDart);
    }

    /** Returns a triangulation of lattice points, of which these shares of edges are kept, and then fixed. */
    static Diagram random(Random random, int size, double kept, double fixedNodes, double fixedEdges) {
        int range = random.nextBoolean() ? 2 + (int) Math.sqrt(size) : 1000;
        List<Point> points = new ArrayList<>();
        while (points.size() < size) {
            Point point = new Point(random.nextInt(range), random.nextInt(range));
            if (!points.contains(point)) {
                points.add(point);
            }
        }
        List<Node> nodes = new ArrayList<>();
        points.forEach(p -> nodes.add(random.nextDouble() < fixedNodes ? point(p.x(), p.y()) : free()));
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : triangulate(points, random)) {
            if (random.nextDouble() < kept) {
                edges.add(edge.withFixed(random.nextDouble() < fixedEdges));
            }
        }
        return Diagram.of(nodes, edges);
    }

    static Diagram withLoopsAndParallels(Diagram diagram, Random random) {
        List<Edge> edges = new ArrayList<>(diagram.edges());
        for (int i = 0; i < 4; i++) {
            int node = random.nextInt(diagram.nodes().size());
            edges.add(Edge.free(node, node));
            Edge doubled = edges.get(random.nextInt(edges.size()));
            edges.add(Edge.free(doubled.target(), doubled.source()));
        }
        return Diagram.of(diagram.nodes(), edges);
    }

    /** Adds edges greedily. Taking them nearly by length leaves some long ones, and so separating triangles. */
    private static List<Edge> triangulate(List<Point> points, Random random) {
        record Candidate(int a, int b, double cost) {}
        List<Candidate> candidates = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            for (int b = 0; b < a; b++) {
                candidates.add(new Candidate(a, b, points.get(a).distanceTo(points.get(b)) * random.nextDouble()));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        List<Edge> edges = new ArrayList<>();
        for (Candidate c : candidates) {
            Line2D line = line(points.get(c.a()), points.get(c.b()));
            boolean crosses = edges.stream()
                    .filter(e -> e.source() != c.a() && e.source() != c.b())
                    .filter(e -> e.target() != c.a() && e.target() != c.b())
                    .anyMatch(e -> line.intersectsLine(line(points.get(e.source()), points.get(e.target()))));
            if (!crosses
                    && points.stream()
                                    .filter(p -> line.ptSegDist(p.x(), p.y()) < 1e-4)
                                    .count()
                            == 2) {
                edges.add(Edge.fixed(c.a(), c.b(), Route.STRAIGHT));
            }
        }
        return edges;
    }

    private static Line2D line(Point a, Point b) {
        return new Line2D.Double(a.x(), a.y(), b.x(), b.y());
    }
}
