package org.espalier.topology;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** A small random fixed drawing in general position, with free nodes, to which free edges can be added. */
final class RandomDiagram {
    private final Random random;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Line2D> drawn = new ArrayList<>();
    private final double size;
    private final int fixedCount;

    RandomDiagram(int seed) {
        random = new Random(new Random(seed).nextLong());
        size = random.nextInt(3) == 0 ? 20 : 0;
        for (int ring = 0, rings = random.nextInt(3); ring < rings; ring++) {
            addRing(480.0 / (1 + 3 * ring), 3 + random.nextInt(6 - 2 * ring));
        }
        for (int loose = random.nextInt(nodes.isEmpty() ? 10 : 4); loose > 0; loose--) {
            addFixedNode(anywhere());
        }
        fixedCount = nodes.size();
        boolean mayCross = random.nextInt(4) == 0;
        for (int tries = random.nextInt(1 + (mayCross ? 1 : 2) * fixedCount); tries > 0; tries--) {
            int source = random.nextInt(fixedCount);
            int target = random.nextInt(fixedCount);
            int bends = source == target ? 2 : random.nextInt(3) / 2;
            addFixedEdge(source, target, bends, mayCross);
        }
        boolean sketched = random.nextBoolean();
        for (int free = random.nextInt(5) + (fixedCount < 3 ? 5 : 0); free > 0; free--) {
            Node node = Node.free("n" + nodes.size(), size, size);
            nodes.add(sketched ? node.at(Box.around(anywhere(), size, size)) : node);
        }
    }

    Diagram diagram() {
        return Diagram.of(nodes, edges);
    }

    void addFreeEdge() {
        edges.add(Edge.free(random.nextInt(nodes.size()), random.nextInt(nodes.size())));
    }

    /** Adds a free node with edges to two to four fixed ones, or a free edge if there are none. */
    void addClaw() {
        if (fixedCount == 0) {
            addFreeEdge();
            return;
        }
        nodes.add(Node.free("n" + nodes.size(), size, size));
        int first = random.nextInt(fixedCount);
        for (int legs = 2 + random.nextInt(3); legs > 0; legs--) {
            edges.add(Edge.free(nodes.size() - 1, (first + random.nextInt(5)) % fixedCount));
        }
    }

    void removeLastEdge() {
        edges.remove(edges.size() - 1);
    }

    private void addRing(double radius, int count) {
        int first = nodes.size();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble() / 2) / count;
            addFixedNode(new Point(500 + radius * Math.cos(angle), 500 + radius * Math.sin(angle)));
        }
        for (int node = first; node < nodes.size(); node++) {
            addFixedEdge(node, node + 1 < nodes.size() ? node + 1 : first, 0, false);
        }
    }

    private void addFixedNode(Point centre) {
        Box box = Box.around(centre, size, size);
        if (nodes.stream().allMatch(node -> node.box().centre().distanceTo(centre) > 50)
                && drawn.stream().noneMatch(surroundings(box)::intersectsLine)) {
            nodes.add(Node.fixed("n" + nodes.size(), box));
        }
    }

    private void addFixedEdge(int source, int target, int bendCount, boolean mayCross) {
        List<Point> bends = new ArrayList<>();
        while (bends.size() < bendCount) {
            bends.add(anywhere());
        }
        Route route = new Route(port(), bends, port());
        List<Point> points =
                route.points(nodes.get(source).box(), nodes.get(target).box());
        List<Line2D> lines = new ArrayList<>();
        for (int i = 0; i <= bendCount; i++) {
            Line2D line = new Line2D.Double(
                    points.get(i).x(),
                    points.get(i).y(),
                    points.get(i + 1).x(),
                    points.get(i + 1).y());
            for (int node = 0; node < nodes.size(); node++) {
                Rectangle2D near = surroundings(nodes.get(node).box());
                boolean ends = (i == 0 && node == source) || (i == bendCount && node == target);
                if (!ends && near.intersectsLine(line)) {
                    return;
                }
            }
            if (drawn.stream().anyMatch(other -> coincide(line, other) || (!mayCross && cross(line, other)))) {
                return;
            }
            lines.add(line);
        }
        if (source != target || bendCount > 0) {
            drawn.addAll(lines);
            edges.add(Edge.fixed(source, target, route));
        }
    }

    private static boolean coincide(Line2D one, Line2D other) {
        return one.ptLineDist(other.getP1()) + one.ptLineDist(other.getP2()) < 1e-3;
    }

    private static boolean cross(Line2D one, Line2D other) {
        return one.intersectsLine(other) && Math.min(one.ptSegDist(other.getP1()), one.ptSegDist(other.getP2())) > 1e-3;
    }

    private static Rectangle2D surroundings(Box box) {
        return new Rectangle2D.Double(box.x() - 1, box.y() - 1, box.width() + 2, box.height() + 2);
    }

    private Point port() {
        return new Point(size * 0.9 * (random.nextDouble() - 0.5), size * 0.9 * (random.nextDouble() - 0.5));
    }

    private Point anywhere() {
        return new Point(1000 * random.nextDouble(), 1000 * random.nextDouble());
    }
}
