package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.DisjointSets;

/**
 * Threads edges through a {@link Weave} greedily, so that they realise an embedding. First come the edges that join two
 * pieces of the drawing, for which any way between the right corners is valid; the shortest goes first. After them every
 * other edge has a way left, in the face that its corners share.
 *
 * <p>This is best when little is missing, but can need exponentially many bends (Chan et al., "Drawing Partially Embedded
 * and Simultaneously Planar Graphs", Theorem 3), so the weaver stops at a set tangle.
 */
final class Weaver {
    private final Task task;
    private final Mesh mesh;
    private final Weave weave;
    private final WeaveSearch search;
    private final Strands strands;

    private record Offer(int edge, double handicap, double price) {}

    Weaver(Task task, Pace pace) {
        this.task = task;
        mesh = task.mesh;
        weave = new Weave(mesh);
        search = new WeaveSearch(mesh, weave, task.spacing, pace);
        strands = new Strands(task);
    }

    long work() {
        return search.work() + weave.size();
    }

    /** Returns the strands, which are incomplete if their tangle has reached the limit. */
    Strands thread(long limit, SplittableRandom random) {
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparingDouble(Offer::price).thenComparingInt(Offer::edge));
        for (int e : task.edges) {
            offers.add(new Offer(e, random.nextDouble(1, 1.3), 0));
        }
        DisjointSets pieces = piecesAlongWalls();
        List<Integer> closing = new ArrayList<>();
        while (!offers.isEmpty() && strands.tangle() < limit) {

            Offer offer = offers.remove();
            int from = task.vertexOf(2 * offer.edge());
            int to = task.vertexOf(2 * offer.edge() + 1);
            if (pieces.find(from) == pieces.find(to)) {
                closing.add(offer.edge());
                continue;
            }
            WeaveSearch.Way way = find(offer.edge());
            double price = way.price * offer.handicap();
            // Ways only grow as the weave fills, so an old price is a lower bound.
            if (!offers.isEmpty() && price > 1.2 * offers.element().price() && price > offer.price()) {
                offers.add(new Offer(offer.edge(), offer.handicap(), price));
            } else {
                add(offer.edge(), way);
                pieces.join(from, to);
            }
        }
        return threadInOrder(closing, limit);
    }

    /** Threads edges in an order in which those that join pieces come first. */
    Strands threadInOrder(List<Integer> edges, long limit) {
        for (int i = 0; i < edges.size() && strands.tangle() < limit; i++) {
            add(edges.get(i), find(edges.get(i)));
        }
        return strands;
    }

    private DisjointSets piecesAlongWalls() {
        DisjointSets pieces = new DisjointSets(mesh.vertexCount());
        for (int side = 0; side < mesh.triangles.halfEdgeCount(); side++) {
            if (mesh.triangles.constraint(side) >= 0) {
                pieces.join(mesh.start(side), mesh.end(side));
            }
        }
        return pieces;
    }

    private WeaveSearch.Way find(int edge) {
        return search.find(allowedGaps(2 * edge), allowedGaps(2 * edge + 1), task.vertexOf(2 * edge + 1));
    }

    private void add(int edge, WeaveSearch.Way way) {
        Word word = new Word(mesh).along(weave.add(edge, way.gaps));
        strands.set(edge, word.between(task.vertexOf(2 * edge), task.vertexOf(2 * edge + 1)));
    }

    /** Returns the gaps round a node that lie between the drawn darts that the embedding puts beside this one. */
    private List<Integer> allowedGaps(int dart) {
        int first = task.firstSide(dart);
        // Stretch i holds the gaps before the i-th drawn dart, counter-clockwise.
        List<List<Integer>> stretches = new ArrayList<>();
        stretches.add(new ArrayList<>());
        List<Integer> ranks = new ArrayList<>();
        int side = first;
        do {
            for (int gap : weave.gapsInCorner(side)) {
                stretches.get(ranks.size()).add(gap);
                if (weave.dartAfter(gap) != Weave.NONE) {
                    ranks.add(task.embedding.rank(weave.dartAfter(gap)));
                    stretches.add(new ArrayList<>());
                }
            }
            side = mesh.nextRound(side);
        } while (side != first && mesh.isPortal(side));
        int rank = task.embedding.rank(dart);
        int before = (int) ranks.stream().filter(other -> other < rank).count();
        if (task.isWalled(dart) || ranks.isEmpty()) {
            return stretches.get(before);
        }
        // With no wall to count from, the ranks may start anywhere, and the last stretch goes on into the first.
        int stretch = (ranks.indexOf(Collections.min(ranks)) + before) % ranks.size();
        if (stretch == 0) {
            stretches.get(0).addAll(stretches.get(ranks.size()));
        }
        return stretches.get(stretch);
    }
}
