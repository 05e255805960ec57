package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.topology.Embedding;

/**
 * Threads edges through a {@link Weave} so that they realise an embedding. First come the edges that join two pieces of
 * the drawing, for which any way between the right corners is valid; the shortest goes first. After them every other
 * edge has a way left, in the face that its corners share.
 *
 * <p>This is the greedy order of Chan et al., "Drawing Partially Embedded and Simultaneously Planar Graphs", Theorem 3,
 * which can need exponentially many bends, so the weave has a size limit.
 */
final class Weaver {
    private final Mesh mesh;
    private final Weave weave;
    private final Adjacency graph;
    private final WeaveSearch search;
    private final Pace pace;
    private final int[] leader;
    private final int[][] exits;

    private record Offer(int edge, double handicap, double price) {}

    Weaver(Scene scene, Mesh mesh, Embedding embedding, Pace pace) {
        this.mesh = mesh;
        this.pace = pace;
        graph = scene.graph();
        weave = new Weave(mesh);
        search = new WeaveSearch(mesh, weave, embedding, graph, scene.spacing());
        exits = new int[graph.edgeCount()][];
        leader = new int[mesh.vertexCount()];
        Arrays.setAll(leader, v -> v);
        for (int side = 0; side < mesh.triangles.halfEdgeCount(); side++) {
            if (mesh.triangles.constraint(side) >= 0) {
                leader[pieceOf(mesh.start(side))] = pieceOf(mesh.end(side));
            }
        }
    }

    Weave weave() {
        return weave;
    }

    /** Returns the marks at which an edge passes portals. */
    int[] exits(int edge) {
        return exits[edge];
    }

    /** Threads the edges, none of which is a loop. Returns false if that takes more than so many new marks. */
    boolean thread(int[] edges, int mostMarks, SplittableRandom random) {
        long limit = (long) weave.size() + mostMarks;
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparingDouble(Offer::price).thenComparingInt(Offer::edge));
        for (int e : edges) {
            offers.add(new Offer(e, random.nextDouble(1, 1.3), 0));
        }
        List<Integer> closing = new ArrayList<>();
        while (!offers.isEmpty() && weave.size() < limit) {
            pace.poll();
            Offer offer = offers.remove();
            int e = offer.edge();
            int from = pieceOf(mesh.vertexOf(graph.source(e)));
            int to = pieceOf(mesh.vertexOf(graph.target(e)));
            if (from == to) {
                closing.add(e);
                continue;
            }
            WeaveSearch.Way way = search.find(e);
            double price = way.price * offer.handicap();
            // Ways only grow as the weave fills, so an old price is a lower bound.
            if (!offers.isEmpty() && price > 1.1 * offers.element().price() && price > offer.price()) {
                offers.add(new Offer(e, offer.handicap(), price));
            } else {
                exits[e] = weave.add(e, way.gaps);
                leader[from] = to;
            }
        }
        for (int i = 0; i < closing.size() && weave.size() < limit; i++) {
            pace.poll();
            exits[closing.get(i)] = weave.add(closing.get(i), search.find(closing.get(i)).gaps);
        }
        return weave.size() < limit;
    }

    private int pieceOf(int vertex) {
        int at = vertex;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
