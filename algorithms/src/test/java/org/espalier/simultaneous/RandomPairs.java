package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.simultaneous.FlipMesh.Link;
import org.espalier.topology.Rotation;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Seeded pairs of graphs on three or more nodes that have a simultaneous embedding. They are cut from two
 * triangulations of the same points, so the union is simple but, as a rule, not planar.
 */
public final class RandomPairs {
    /**
     * A pair with the proof that it can be drawn.
     *
     * @param diagram its nodes are free points
     * @param drawn the same, placed so that straight edges realise the embedding
     */
    public record Sample(Diagram diagram, List<Layer> layers, PairEmbedding embedding, Diagram drawn) {}

    private final Random random;
    private final FlipMesh mesh;
    private final Set<Link> shared = new HashSet<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final List<Link> scaffolding = new ArrayList<>();
    private final List<Layer> scaffoldLayers = new ArrayList<>();

    private RandomPairs(int nodes, long seed, boolean stacked) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        mesh = new FlipMesh(nodes, random);
        if (!stacked) {
            mesh.relax();
        }
    }

    /** Two spanning trees. */
    public static Sample trees(int nodes, long seed) {
        RandomPairs pairs = new RandomPairs(nodes, seed, false);
        pairs.shareForest(0.4);
        return pairs.finish(0, 0, true);
    }

    /** A connected red planar graph and a blue spanning tree. */
    public static Sample planarAndTree(int nodes, long seed) {
        RandomPairs pairs = new RandomPairs(nodes, seed, false);
        pairs.shareForest(0.4);
        return pairs.finish(0.8, 0, true);
    }

    /** Two planar graphs whose shared graph is connected and spans the nodes. */
    public static Sample connected(int nodes, long seed) {
        RandomPairs pairs = new RandomPairs(nodes, seed, false);
        pairs.shareForest(1);
        pairs.share(link -> pairs.random.nextDouble() < 0.2);
        return pairs.finish(0.8, 0.8, true);
    }

    /** Two planar graphs, not always connected, with a sparse shared graph in many pieces. */
    public static Sample disconnected(int nodes, long seed) {
        return planar(nodes, seed, 0.25, 0.6, false);
    }

    /** Two connected planar graphs whose shared graph has pieces inside the cycles of other pieces. */
    public static Sample nested(int nodes, long seed) {
        RandomPairs pairs = new RandomPairs(nodes, seed, false);
        int[] depth = IntStream.range(0, nodes).map(v -> v < 3 ? 0 : nodes).toArray();
        for (int round = 0; round * round < 4 * nodes; round++) {
            for (Link link : pairs.mesh.links()) {
                depth[link.from()] = Math.min(depth[link.from()], depth[link.to()] + 1);
                depth[link.to()] = Math.min(depth[link.to()], depth[link.from()] + 1);
            }
        }
        pairs.share(link -> depth[link.from()] == depth[link.to()]);
        return pairs.finish(0.7, 0.7, true);
    }

    /**
     * Two planar graphs, not always connected.
     *
     * @param shared the chance that an edge of the first triangulation is shared
     * @param own the chance that a graph has any other edge of its triangulation
     * @param stacked whether to start from a stacked triangulation, which has high degrees
     */
    public static Sample planar(int nodes, long seed, double shared, double own, boolean stacked) {
        RandomPairs pairs = new RandomPairs(nodes, seed, stacked);
        pairs.share(link -> pairs.random.nextDouble() < shared);
        return pairs.finish(own, own, false);
    }

    private void shareForest(double chance) {
        DisjointSets parts = new DisjointSets(mesh.points.size());
        share(link -> joins(parts, link) && random.nextDouble() < chance);
    }

    private void share(Predicate<Link> wanted) {
        for (Link link : shuffledLinks()) {
            if (wanted.test(link) && shared.add(link)) {
                links.add(link);
                layers.add(Layer.BOTH);
            }
        }
    }

    private Sample finish(double red, double blue, boolean connected) {
        addOwn(Layer.RED, red, connected);
        mesh.scramble(shared, 3, random);
        addOwn(Layer.BLUE, blue, connected);
        List<Node> free = new ArrayList<>();
        List<Node> placed = new ArrayList<>();
        for (Point point : mesh.points) {
            Node node = Node.free("n" + free.size(), 0, 0);
            free.add(node);
            placed.add(node.at(new Box(point.x(), point.y(), 0, 0)));
        }
        List<Edge> real = edges(links);
        List<Layer> realLayers = List.copyOf(layers);
        links.addAll(scaffolding);
        layers.addAll(scaffoldLayers);
        PlaneGraph union = new PlaneGraph(Rotation.of(Diagram.of(placed, edges(links))).stream()
                .map(ring -> ring.stream().mapToInt(Integer::intValue).toArray())
                .toList());
        return new Sample(
                Diagram.of(free, real),
                realLayers,
                new PairEmbedding(union, layers, real.size()),
                Diagram.of(placed, real));
    }

    private void addOwn(Layer layer, double chance, boolean connected) {
        DisjointSets parts = new DisjointSets(mesh.points.size());
        shared.forEach(link -> parts.join(link.from(), link.to()));
        Set<Link> taken = new HashSet<>(links);
        List<Link> candidates = shuffledLinks();
        for (Link link : candidates) {
            if (!taken.contains(link) && random.nextDouble() < chance) {
                parts.join(link.from(), link.to());
                links.add(link);
                layers.add(layer);
            }
        }
        candidates.sort((a, b) -> Boolean.compare(taken.contains(a), taken.contains(b)));
        for (Link link : candidates) {
            if (!joins(parts, link)) {
                continue;
            }
            if (connected && taken.contains(link)) {
                layers.set(links.indexOf(link), Layer.BOTH);
            } else {
                (connected ? links : scaffolding).add(link);
                (connected ? layers : scaffoldLayers).add(layer);
            }
        }
    }

    private List<Link> shuffledLinks() {
        List<Link> all = mesh.links();
        Collections.shuffle(all, random);
        return all;
    }

    private static boolean joins(DisjointSets parts, Link link) {
        boolean apart = parts.find(link.from()) != parts.find(link.to());
        parts.join(link.from(), link.to());
        return apart;
    }

    private static List<Edge> edges(List<Link> links) {
        return links.stream().map(link -> Edge.free(link.from(), link.to())).toList();
    }
}
