package org.espalier.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Drawings on a small lattice, where touching, overlapping and collinear parts are the rule. */
final class RandomDrawings {
    private RandomDrawings() {}

    static Diagram next(Random random, double unit) {
        int side = random.nextInt(3, 16);
        List<Node> nodes = new ArrayList<>();
        int groups = random.nextInt(4);
        for (int v = 0, count = groups + random.nextInt(1, 20); v < count; v++) {
            Point corner = point(random, 0, side, unit);
            Point size = random.nextInt(4) == 0 ? Point.ORIGIN : point(random, 0, v < groups ? side : 4, unit);
            int parent = random.nextInt(-1, Math.min(v, groups));
            Node node = Node.fixed("n" + v, new Box(corner.x(), corner.y(), size.x(), size.y()))
                    .inGroup(parent)
                    .withFixed(random.nextInt(3) > 0);
            nodes.add(v < groups ? node.asGroup() : node);
        }
        boolean star = random.nextInt(4) == 0;
        List<Edge> edges = new ArrayList<>();
        for (int e = star ? 24 : random.nextInt(12); e > 0; e--) {
            List<Point> bends = new ArrayList<>();
            while (random.nextInt(5) < 2) {
                bends.add(point(random, 0, side, unit));
            }
            int one = star ? nodes.size() - 1 : random.nextInt(nodes.size());
            int other = random.nextInt(nodes.size());
            Route route = new Route(port(random, unit), bends, port(random, unit));
            Edge edge = random.nextBoolean() ? Edge.fixed(one, other, route) : Edge.fixed(other, one, route);
            edges.add(edge.withFixed(random.nextBoolean()));
        }
        return Diagram.of(nodes, edges);
    }

    private static Point port(Random random, double unit) {
        return random.nextInt(4) == 0 ? point(random, -1, 2, unit) : Point.ORIGIN;
    }

    private static Point point(Random random, int from, int to, double unit) {
        return new Point(random.nextInt(from, to) * unit, random.nextInt(from, to) * unit);
    }
}
