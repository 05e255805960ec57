package org.espalier.planarise;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.planarise.Links.Kind;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Takes edges, nodes and small pieces out of a map and puts them back where they cross least. A move that changes
 * nothing in the count is kept too, since it often opens the way for another.
 */
final class Improver {
    private static final int MOST_IDLE_ROUNDS = 4;
    private static final int LARGEST_PIECE = 6;
    private static final long COST_OF_AN_END = 100;

    /** Moving a node takes a search for each of its edges, and a hub hardly ever finds a better face. */
    private static final int HIGHEST_DEGREE = 40;

    private final CrossingMap map;
    private final Links links;
    private final DartGraph graph;
    private final Inserter inserter;
    private final Work work;
    private final boolean[] lifted;

    Improver(CrossingMap map, Work work) {
        this.map = map;
        this.work = work;
        links = map.links();
        graph = links.graph();
        inserter = new Inserter(map, work);
        lifted = new boolean[graph.vertexCount()];
    }

    /** Goes on until some rounds have gained nothing, or the work is spent. */
    void improve() {
        int idle = 0;
        for (int round = 0; idle < MOST_IDLE_ROUNDS && map.crossings() > 0 && work.remains(); round++) {
            int before = map.crossings();
            for (int edge : work.shuffled(links.edges().toArray())) {
                if (isCrossed(edge) && work.remains()) {
                    reinsert(edge);
                }
            }
            for (int node : work.shuffled(nodesNearCrossings())) {
                if (work.remains()) {
                    move(pieceAround(node, round % 2 == 0 ? 1 : 1 + work.below(LARGEST_PIECE)));
                }
            }
            idle = map.crossings() < before ? 0 : idle + 1;
        }
    }

    /**
     * Leaves no two edges with more than one common point, unless both are ends. All edges that are crossed must be free
     * to cross one another. Between two common points, one of the two edges then saves a crossing by following the other,
     * so its shortest path does too, and the loop ends.
     */
    void makeSimple() {
        while (links.edges().anyMatch(this::meetsAnotherTwice)) {
            for (int edge : links.edges().toArray()) {
                if (meetsAnotherTwice(edge)) {
                    int before = map.crossings();
                    map.beginTrial();
                    reinsert(edge);
                    map.endTrial(map.crossings() < before);
                }
            }
        }
    }

    private boolean meetsAnotherTwice(int edge) {
        Set<Integer> seen = new HashSet<>();
        return Arrays.stream(map.crossers(edge).toArray())
                .anyMatch(other -> !seen.add(other)
                        || hasEnd(other, graph.origin(2 * edge))
                        || hasEnd(other, graph.target(2 * edge)));
    }

    private boolean hasEnd(int edge, int node) {
        return graph.origin(2 * edge) == node || graph.target(2 * edge) == node;
    }

    private boolean isCrossed(int edge) {
        return map.onward(map.dartOfEnd(2 * edge)) != CrossingMap.NONE;
    }

    private void reinsert(int edge) {
        map.remove(edge);
        if (!inserter.insert(edge)) {
            throw new IllegalStateException("edge " + edge + " does not fit where it was");
        }
    }

    /** Returns the ends of crossed edges, and their neighbours. */
    private int[] nodesNearCrossings() {
        work.spend(graph.dartCount());
        IntList nodes = new IntList();
        links.edges()
                .filter(this::isCrossed)
                .flatMap(edge -> IntStream.of(graph.origin(2 * edge), graph.target(2 * edge)))
                .distinct()
                .flatMap(node -> Arrays.stream(graph.darts(node)))
                .forEach(end -> nodes.add(graph.target(end)));
        return Arrays.stream(nodes.toSortedSet()).filter(this::isMovable).toArray();
    }

    private boolean isMovable(int node) {
        return graph.degree(node) <= HIGHEST_DEGREE;
    }

    /** Grows a connected set of nodes at random, and marks them as lifted. */
    private int[] pieceAround(int first, int size) {
        IntList piece = new IntList();
        piece.add(first);
        lifted[first] = true;
        for (int tries = 0; piece.size() < size && tries < 3 * size; tries++) {
            int from = piece.get(work.below(piece.size()));
            int node = graph.target(graph.dart(from, work.below(graph.degree(from))));
            if (!lifted[node] && isMovable(node)) {
                lifted[node] = true;
                piece.add(node);
            }
        }
        return piece.toArray();
    }

    private void move(int[] piece) {
        int before = map.crossings();
        map.beginTrial();
        int reach = 0;
        for (int node : piece) {
            for (int end : graph.darts(node)) {
                int with = map.crossings();
                map.remove(end / 2);
                reach = Math.max(reach, with - map.crossings());
            }
        }
        reach = Math.min(before - map.crossings(), 2 * reach);
        boolean good = true;
        for (int left = piece.length; good && left > 0; left--) {
            int node = mostTied(piece);
            good = inserter.insertStar(endsToPlaced(node), reach) && map.crossings() <= before;
            lifted[node] = false;
        }
        Arrays.stream(piece).forEach(node -> lifted[node] = false);
        map.endTrial(good);
    }

    /** Returns the lifted node whose place is best determined. */
    private int mostTied(int[] piece) {
        int best = CrossingMap.NONE;
        int most = -1;
        for (int node : piece) {
            int ties = 0;
            for (int end : graph.darts(node)) {
                ties += lifted[graph.target(end)] ? 0 : links.kind(end / 2) == Kind.SOLID ? 2 : 1;
            }
            if (lifted[node] && ties > most) {
                best = node;
                most = ties;
            }
        }
        return best;
    }

    /** Edges that may cross nothing come first. */
    private int[] endsToPlaced(int node) {
        int[] ends = work.shuffled(graph.darts(node));
        IntList ordered = new IntList();
        for (boolean solid : new boolean[] {true, false}) {
            for (int end : ends) {
                if (!lifted[graph.target(end)] && (links.kind(end / 2) == Kind.SOLID) == solid) {
                    ordered.add(end);
                }
            }
        }
        work.spend(COST_OF_AN_END * ends.length);
        return ordered.toArray();
    }
}
