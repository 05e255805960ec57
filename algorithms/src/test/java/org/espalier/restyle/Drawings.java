package org.espalier.restyle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.espalier.Espalier;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.verify.Verifier;

/** Seeded polyline drawings, and oracles for them. */
final class Drawings {
    private Drawings() {}

    static Counts counts(Diagram diagram) {
        return Verifier.inspect(diagram, Pace.unhurried()).counts();
    }

    /** Returns boxes with awkward coordinates round the origin, or points, and edges of which some bend or loop. */
    static Diagram random(long seed, boolean points, int mostDegree, int mostCrossings) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>();
        for (int cell = 0; cell < 16; cell++) {
            if (cell < 2 || random.nextInt(4) > 0) {
                double x = (cell % 4 - 1) * 150 + random.nextInt(600) / 10.0;
                double y = Math.floorDiv(cell - 4, 4) * 110 + random.nextInt(400) / 10.0;
                double width = points ? 0 : 20 + random.nextInt(600) / 10.0;
                double height = points ? 0 : 15 + random.nextInt(300) / 10.0;
                nodes.add(Node.fixed("n" + cell, new Box(x, y, width, height)));
            }
        }
        List<Edge> edges = new ArrayList<>();
        int[] degree = new int[nodes.size()];
        for (int attempt = 5 + random.nextInt(70); attempt > 0; attempt--) {
            int source = random.nextInt(nodes.size());
            int target = random.nextInt(nodes.size());
            Point from = nodes.get(source).box().centre();
            Point middle = Paths.between(from, nodes.get(target).box().centre(), 0.5);
            List<Point> bends = new ArrayList<>();
            for (int i = source == target ? 2 : random.nextInt(3); i > 0; i--) {
                bends.add(new Point(middle.x() + 50 * random.nextGaussian(), middle.y() + 50 * random.nextGaussian()));
            }
            degree[source]++;
            degree[target]++;
            edges.add(Edge.free(source, target).along(Route.through(bends)));
            Counts counts = counts(Diagram.of(nodes, edges));
            if (Math.max(degree[source], degree[target]) > mostDegree
                    || counts.crossings() > mostCrossings
                    || counts.hits() > 0
                    || bends.stream().anyMatch(bend -> isInBox(nodes, bend))) {
                degree[source]--;
                degree[target]--;
                edges.remove(edges.size() - 1);
            }
        }
        return Diagram.of(nodes, edges);
    }

    /** Returns the engine's drawing of boxes on an awkward lattice, of which the first is a large group or backdrop. */
    static Diagram framed(long seed) {
        Random random = new Random(seed);
        Node frame = Node.fixed("frame", new Box(10.1, 10.1, 313.1, 222.2));
        List<Node> nodes = new ArrayList<>(List.of(seed % 2 == 0 ? frame.asGroup() : frame));
        for (int cell = 0; cell < 15; cell++) {
            if (random.nextBoolean()) {
                double x = 40.4 + cell % 5 * 101 + 10.1 * random.nextInt(3);
                double y = 40.4 + Math.floorDiv(cell, 5) * 111.1 + 10.1 * random.nextInt(3);
                nodes.add(Node.fixed("n" + cell, new Box(x, y, 40.4, 30.3)));
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            edges.add(Edge.free(i % 3 == 0 ? 0 : i, random.nextInt(nodes.size())));
        }
        return ((Result.Drawn) Espalier.pin(Diagram.of(nodes, edges), Options.DEFAULT)).diagram();
    }

    /** Returns, for each node, its darts in the order in which they cross its outline, from the lowest on. */
    static List<List<Integer>> rotations(Diagram diagram) {
        List<List<Integer>> rotations = new ArrayList<>();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            TreeMap<Double, Integer> byAngle = new TreeMap<>();
            for (int dart = 0; dart < 2 * diagram.edges().size(); dart++) {
                Edge edge = diagram.edge(dart / 2);
                if ((dart % 2 == 0 ? edge.source() : edge.target()) == v) {
                    List<Point> path = diagram.shownPoints(dart / 2);
                    byAngle.put(angle(diagram.node(v).box(), dart % 2 == 0 ? path : Paths.reversed(path)), dart);
                }
            }
            List<Integer> darts = new ArrayList<>(byAngle.values());
            darts.stream()
                    .min(Comparator.naturalOrder())
                    .ifPresent(min -> Collections.rotate(darts, -darts.indexOf(min)));
            rotations.add(darts);
        }
        return rotations;
    }

    private static double angle(Box box, List<Point> path) {
        int outside = 1;
        while (holds(box, path.get(outside))) {
            outside++;
        }
        Point in = path.get(outside - 1);
        Point out = path.get(outside);
        for (int i = 0; i < 30 && !box.isPoint(); i++) {
            Point middle = Paths.between(in, out, 0.5);
            if (holds(box, middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return Math.atan2(out.y() - box.centre().y(), out.x() - box.centre().x());
    }

    private static boolean isInBox(List<Node> nodes, Point point) {
        return nodes.stream().anyMatch(node -> holds(node.box(), point));
    }

    private static boolean holds(Box box, Point point) {
        return box.x() <= point.x() && point.x() <= box.right() && box.y() <= point.y() && point.y() <= box.bottom();
    }
}
