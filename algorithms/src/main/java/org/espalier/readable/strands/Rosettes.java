package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Node;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;
import org.espalier.topology.Embedding;

/**
 * Moves each large connected set of loose nodes in the outer face to open space, as a radial drawing of a breadth-first
 * tree with the children in the embedding's order (after Eades, "Drawing Free Trees"). The tree is then straight, and
 * every other edge only has to pass round the branches between its ends. Places from a sketch that ignores the
 * embedding would make the edges wind as if the nodes were pinned at random. It takes linear time.
 */
final class Rosettes {
    /** Smaller sets untangle well where they are. */
    private static final int LEAST_NODES = 12;
    /** The room for an edge outside the tree, as a share of that for a leaf. */
    private static final double EDGE_SHARE = 0.3;

    private static final double WIDEST_TURN = 1.0;

    private final Scene scene;
    private final Adjacency graph;
    private final Embedding embedding;
    private final boolean[] loose;
    private final int[] depth;
    /** The dart at each node that leads to its parent. */
    private final int[] up;

    private final double[] share;
    private final double[] wedgeStart;
    private final double[] angle;

    private Rosettes(Scene scene, Embedding embedding, int[] looseNodes) {
        this.scene = scene;
        this.embedding = embedding;
        graph = scene.graph();
        loose = new boolean[graph.nodeCount()];
        Arrays.stream(looseNodes)
                .forEach(v -> loose[v] = scene.parent(v) == Node.NO_PARENT && embedding.faceOfNode(v) == 0);
        depth = new int[loose.length];
        up = new int[loose.length];
        share = new double[loose.length];
        wedgeStart = new double[loose.length];
        angle = new double[loose.length];
        Arrays.fill(depth, -1);
    }

    /** Moves the nodes, and returns whether any set was large enough. */
    static boolean arrange(Scene scene, Embedding embedding, int[] looseNodes) {
        Rosettes rosettes = new Rosettes(scene, embedding, looseNodes);
        List<List<Integer>> sets = new ArrayList<>();
        for (int v : looseNodes) {
            if (rosettes.loose[v] && rosettes.depth[v] < 0) {
                sets.add(rosettes.treeFromMiddle(v));
            }
        }
        sets.removeIf(set -> set.size() < LEAST_NODES);
        sets.forEach(set -> set.forEach(scene::takeOff));
        Box rest = scene.bounds();
        double left = rest.right();
        for (List<Integer> set : sets) {
            rosettes.drawRoundOrigin(set);
            Box own = Shapes.grown(
                    Shapes.bounds(set.stream().map(scene::box).toList()),
                    scene.spacing().unit());
            for (int v : set) {
                scene.place(
                        v,
                        scene.snap(scene.x(v) + left - own.x()),
                        scene.snap(scene.y(v) + rest.centre().y() - own.centre().y()));
            }
            left += own.width();
        }
        scene.reindex();
        return !sets.isEmpty();
    }

    /** Returns a set in breadth-first order from the middle of a longest path that two searches find. */
    private List<Integer> treeFromMiddle(int start) {
        List<Integer> order = treeFrom(start, List.of());
        order = treeFrom(order.get(order.size() - 1), order);
        int middle = order.get(order.size() - 1);
        for (int steps = depth[middle] / 2; steps > 0; steps--) {
            middle = across(up[middle]);
        }
        return treeFrom(middle, order);
    }

    private List<Integer> treeFrom(int root, List<Integer> earlier) {
        earlier.forEach(v -> depth[v] = -1);
        List<Integer> order = new ArrayList<>(List.of(root));
        depth[root] = 0;
        up[root] = -1;
        for (int i = 0; i < order.size(); i++) {
            int v = order.get(i);
            for (int dart : dartsFromParent(v)) {
                int w = across(dart);
                if (loose[w] && depth[w] < 0) {
                    depth[w] = depth[v] + 1;
                    up[w] = dart ^ 1;
                    order.add(w);
                }
            }
        }
        return order;
    }

    private void drawRoundOrigin(List<Integer> order) {
        for (int i = order.size() - 1; i >= 0; i--) {
            int v = order.get(i);
            share[v] = Math.max(
                    1, dartsFromParent(v).stream().mapToDouble(this::shareOf).sum());
        }
        double perShare = 2 * Math.PI / share[order.get(0)];
        for (int v : order) {
            angle[v] = (wedgeStart[v] + share[v] / 2) * perShare;
            double next = wedgeStart[v];
            for (int dart : dartsFromParent(v)) {
                if (isDown(dart)) {
                    wedgeStart[across(dart)] = next;
                }
                next += shareOf(dart);
            }
        }
        scene.hold(order.get(0), 0, 0);
        double radius = 0;
        int to = 1;
        for (int from = 1; from < order.size(); from = to) {
            while (to < order.size() && depth[order.get(to)] == depth[order.get(from)]) {
                to++;
            }
            radius = radiusOf(order.subList(from, to), radius);
            for (int v : order.subList(from, to)) {
                scene.hold(v, radius * StrictMath.cos(angle[v]), radius * StrictMath.sin(angle[v]));
            }
        }
    }

    /** Returns a radius at which the boxes of a ring have room, and no edge cuts back through the ring before. */
    private double radiusOf(List<Integer> ring, double inner) {
        double radius = inner;
        for (int i = 0; i < ring.size(); i++) {
            int v = ring.get(i);
            int parent = across(up[v]);
            int beside = ring.get((i + 1) % ring.size());
            double apart = angle[beside] - angle[v] + (i + 1 == ring.size() ? 2 * Math.PI : 0);
            radius = Math.max(
                    radius, inner + extent(v) + extent(parent) + scene.spacing().edgeLength());
            radius = Math.max(
                    radius, (extent(v) + extent(beside) + scene.spacing().gap()) / apart);
            radius =
                    Math.max(radius, inner / StrictMath.cos(Math.min(WIDEST_TURN, Math.abs(angle[v] - angle[parent]))));
        }
        return radius;
    }

    private double extent(int node) {
        return Shapes.length(scene.halfWidth(node), scene.halfHeight(node));
    }

    private double shareOf(int dart) {
        return isDown(dart) ? share[across(dart)] : EDGE_SHARE;
    }

    private boolean isDown(int dart) {
        return loose[across(dart)] && up[across(dart)] == (dart ^ 1);
    }

    private int across(int dart) {
        return dart % 2 == 0 ? graph.target(dart / 2) : graph.source(dart / 2);
    }

    /** Returns the darts at a node counter-clockwise, after the one to its parent and without it. */
    private List<Integer> dartsFromParent(int node) {
        int first = up[node] < 0 ? 0 : embedding.rank(up[node]);
        return IntStream.of(graph.edgesAt(node))
                .filter(e -> embedding.covers(e) && !graph.isLoop(e))
                .mapToObj(e -> graph.source(e) == node ? 2 * e : 2 * e + 1)
                .filter(dart -> dart != up[node])
                .sorted(Comparator.comparingLong(dart -> Integer.toUnsignedLong(embedding.rank(dart) - first)))
                .toList();
    }
}
