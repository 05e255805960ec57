package org.espalier.protect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/** A seeded simple graph of free nodes whose protected edges can be kept uncrossed, with an embedding that shows it. */
public record RandomProtected(Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding) {
    /** Takes at least three nodes, and gives as many edges of each kind as asked for, if they fit. */
    public static RandomProtected of(long seed, int nodes, int protectedCount, int otherCount) {
        Random random = new Random(seed);
        PlaneGraph whole = triangulation(nodes, random);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, whole.edgeCount()).boxed().toList());
        Collections.shuffle(order, random);
        int count = Math.min(protectedCount, order.size());
        List<Integer> kept = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        Set<Long> linked = new TreeSet<>();
        DisjointSets pieces = new DisjointSets(nodes);
        DisjointSets faces = new DisjointSets(2 * whole.edgeCount());
        int[] faceOf = whole.firstDartsOfFaces();
        for (int edge : order) {
            int from = whole.origin(2 * edge);
            int to = whole.target(2 * edge);
            if (kept.size() < count || pieces.find(from) != pieces.find(to)) {
                kept.add(edge);
                pieces.join(from, to);
            }
            if (edges.size() < count) {
                link(from, to, linked, edges);
            } else {
                faces.join(faceOf[2 * edge], faceOf[2 * edge + 1]);
            }
        }
        for (int tries = 0; tries < 5_000L * otherCount && edges.size() < count + otherCount; tries++) {
            int one = random.nextInt(faceOf.length);
            int other = random.nextInt(faceOf.length);
            if (faces.find(faceOf[one]) == faces.find(faceOf[other])) {
                link(whole.origin(one), whole.origin(other), linked, edges);
            }
        }
        List<Integer> chosen = IntStream.range(0, count).boxed().toList();
        PlaneGraph plane =
                whole.restrictedTo(kept.stream().mapToInt(edge -> edge).toArray());
        return new RandomProtected(
                Diagram.of(freeNodes(nodes), edges), new TreeSet<>(chosen), new ProtectedEmbedding(plane, chosen));
    }

    static List<Node> freeNodes(int count) {
        return IntStream.range(0, count)
                .mapToObj(v -> Node.free("n" + v, 30, 30))
                .toList();
    }

    private static void link(int from, int to, Set<Long> linked, List<Edge> edges) {
        if (from != to && linked.add(((long) Math.min(from, to) << Integer.SIZE) + Math.max(from, to))) {
            edges.add(Edge.free(from, to));
        }
    }

    /** Puts each new vertex into a random face, and joins it to the three corners. */
    private static PlaneGraph triangulation(int nodes, Random random) {
        List<int[]> rings = new ArrayList<>(List.of(new int[] {0, 5}, new int[] {2, 1}, new int[] {4, 3}));
        for (int v = 3; v < nodes; v++) {
            PlaneGraph graph = new PlaneGraph(rings);
            int fresh = 2 * graph.edgeCount();
            int dart = random.nextInt(fresh);
            for (int corner = 0; corner < 3; corner++) {
                List<Integer> ring = new ArrayList<>(
                        IntStream.of(rings.get(graph.origin(dart))).boxed().toList());
                ring.add(ring.indexOf(dart) + 1, fresh + 2 * corner);
                rings.set(graph.origin(dart), ring.stream().mapToInt(d -> d).toArray());
                dart = graph.nextInFace(dart);
            }
            rings.add(new int[] {fresh + 1, fresh + 3, fresh + 5});
        }
        return new PlaneGraph(rings);
    }
}
