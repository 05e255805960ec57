package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;
import org.espalier.topology.planarity.IntList;

/** Seeded instances of 1-planar extension, with point nodes. */
public final class RandomOnePlanar {
    private static final int STEP = 100;

    private RandomOnePlanar() {}

    /**
     * A square grid with new nodes of degree 10 that need four crossings each. Each sits in a cell of two squares,
     * joined to its six corners and to four nodes behind its sides. Elsewhere, squares have up to two diagonals.
     *
     * @param side the nodes along a side, at least 5 for each new node
     * @param possible if not, the last new node gets two more edges, so that three must cross the same two sides
     */
    public static Diagram grid(int side, int newNodes, boolean possible, long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            nodes.add(point("g" + i, i % side * STEP + random.nextInt(20), row * STEP + random.nextInt(20)));
        }
        List<Edge> edges = new ArrayList<>();
        BitSet opened = new BitSet();
        BitSet bare = new BitSet();
        for (int hub = 0; hub < newNodes; hub++) {
            int corner = (5 * hub + 1) * side + 1 + random.nextInt(side - 4);
            opened.set(corner + 1);
            for (int row = -1; row <= 1; row++) {
                bare.set(corner + row * side - 1, corner + row * side + 3);
            }
            IntList offsets = new IntList();
            IntStream.of(0, 1, 2, side, side + 1, side + 2, -1, 3, -side, 2 * side + 2)
                    .forEach(offsets::add);
            if (!possible && hub == newNodes - 1) {
                IntStream.of(1 - side, 2 - side).forEach(offsets::add);
            }
            for (int offset : offsets.toArray()) {
                edges.add(Edge.free(nodes.size(), corner + offset));
            }
            nodes.add(Node.free("new" + hub, 0, 0));
        }
        for (int i = 0; i < side * side; i++) {
            boolean right = i % side + 1 < side;
            boolean down = i + side < side * side;
            int diagonals = right && down && !bare.get(i) ? random.nextInt(3) : 0;
            addIf(right, i, i + 1, edges);
            addIf(down && !opened.get(i), i, i + side, edges);
            addIf(diagonals > 0, i, i + side + 1, edges);
            addIf(diagonals > 1, i + 1, i + side, edges);
        }
        return Diagram.of(nodes, edges);
    }

    /**
     * Three rings, one round the other, whose inner two the new nodes share out in arcs. Every edge of the inner ring
     * must be crossed.
     *
     * @param spokes whether the rings are joined; if not, loose points in the middle keep the new nodes there
     * @param possible if not, one more edge leads to the middle ring, which is one too many
     */
    public static Diagram rings(int length, int newNodes, boolean spokes, boolean possible, long seed) {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < 3 * length; i++) {
            int ring = i / length;
            double angle = 2 * Math.PI * i / length;
            double radius = (ring + 2.0) * length * STEP;
            nodes.add(point("r" + i, Math.rint(radius * Math.cos(angle)), Math.rint(radius * Math.sin(angle))));
            addIf(true, i, ring * length + (i + 1) % length, edges);
            addIf(spokes && ring < 2, i, i + length, edges);
            if (ring < 2) {
                edges.add(Edge.free(3 * length + i % length * newNodes / length, i));
            }
        }
        IntStream.range(0, newNodes).forEach(hub -> nodes.add(Node.free("new" + hub, 0, 0)));
        for (int i = 0; !spokes && i < newNodes * (length + 2); i++) {
            int hub = i / (length + 2);
            edges.add(Edge.free(3 * length + hub, nodes.size()));
            nodes.add(point("p" + i, i % (length + 2) * STEP, hub * STEP));
        }
        if (!possible) {
            edges.add(Edge.free(3 * length, length));
        }
        Collections.shuffle(edges, new Random(seed));
        return Diagram.of(nodes, edges);
    }

    /** Random straight edges that keep the rule, from so many tries, and random free edges, parallel ones among them. */
    static Diagram small(int fixedNodes, int tries, int newNodes, int freeEdges, Random random) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < fixedNodes; i++) {
            nodes.add(point("f" + i, 1000 * random.nextDouble(), 1000 * random.nextDouble()));
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < tries && fixedNodes > 1; i++) {
            int a = random.nextInt(fixedNodes - 1);
            Edge edge = Edge.fixed(a, a + 1 + random.nextInt(fixedNodes - 1 - a), Route.STRAIGHT);
            if (!edges.contains(edge)) {
                edges.add(edge);
                if (Arrays.stream(AllCrossings.fixedLoads(Diagram.of(nodes, edges)))
                        .anyMatch(load -> load > 1)) {
                    edges.remove(edges.size() - 1);
                }
            }
        }
        IntStream.range(0, newNodes).forEach(i -> nodes.add(Node.free("n" + i, 0, 0)));
        for (int i = 0; i < freeEdges; i++) {
            boolean atNew = newNodes > 0 && random.nextInt(4) > 0;
            int source = atNew ? fixedNodes + random.nextInt(newNodes) : random.nextInt(nodes.size());
            edges.add(Edge.free(source, random.nextInt(nodes.size())));
        }
        return Diagram.of(nodes, edges);
    }

    static Node point(String name, double x, double y) {
        return Node.fixed(name, new Box(x, y, 0, 0));
    }

    private static void addIf(boolean wanted, int source, int target, List<Edge> edges) {
        if (wanted) {
            edges.add(Edge.fixed(source, target, Route.STRAIGHT));
        }
    }
}
