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
    private static final int MOST_REPAIRS = 12;

    // In crossings.
    private static final int LONG_WAY = 4;
    private static final int PRICE_OF_A_WAY = 30;

    private static final long COST_OF_AN_END = 100;

    /** Moving a node takes a search for each of its edges, and a hub hardly ever finds a better face. */
    private static final int HIGHEST_DEGREE = 40;

    private final CrossingMap map;
    private final Links links;
    private final DartGraph graph;
    private final Inserter inserter;
    private final Work work;
    private final boolean[] lifted;
    /** By edge: whether it belongs in the map yet. */
    private final boolean[] wanted;

    Improver(CrossingMap map, Work work) {
        this.map = map;
        this.work = work;
        links = map.links();
        graph = links.graph();
        inserter = new Inserter(map, work);
        lifted = new boolean[graph.vertexCount()];
        wanted = new boolean[graph.edgeCount()];
        links.edges().forEach(edge -> wanted[edge] = map.has(edge));
    }

    /**
     * Inserts an absent edge. If it has no way, or only a long one round which later edges would wind in turn, the nodes
     * near its ends are moved.
     *
     * @return false if it is still absent
     */
    boolean add(int edge) {
        int before = map.crossings();
        wanted[edge] = true;
        inserter.insert(edge);
        for (int tries = 0; tries < MOST_REPAIRS && needsRepair(edge, before); tries++) {
            int node = graph.origin(2 * edge + tries % 2);
            if (isMovable(node)) {
                int[] piece = pieceAround(node, tries < 2 ? 1 : 2 + work.below(LARGEST_PIECE - 1));
                move(piece, map.has(edge) ? 0 : PRICE_OF_A_WAY);
            }
        }
        wanted[edge] = map.has(edge);
        return wanted[edge];
    }

    private boolean needsRepair(int edge, int crossingsWithout) {
        // Plain edges cross one another, and so never wind.
        return map.has(edge)
                ? links.kind(edge) != Kind.PLAIN && map.crossings() > crossingsWithout + LONG_WAY && work.remains()
                : work.mostRemains();
    }

    /** Goes on for so many rounds, unless a few in a row gain nothing or the work is spent. */
    void improve(int rounds) {
        int idle = 0;
        for (int round = 0;
                round < rounds && idle < MOST_IDLE_ROUNDS && map.crossings() > 0 && work.remains();
                round++) {
            int before = map.crossings();
            for (int edge : work.shuffled(links.edges().toArray())) {
                if (isCrossed(edge) && work.remains()) {
                    reinsert(edge);
                }
            }
            for (int node : work.shuffled(nodesNearCrossings())) {
                if (work.remains()) {
                    move(pieceAround(node, round % 2 == 0 ? 1 : 1 + work.below(LARGEST_PIECE)), 0);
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

    /** Draws some lifted nodes again, and keeps that unless it adds more crossings than allowed. */
    private void move(int[] piece, int allowance) {
        int most = map.crossings() + allowance;
        map.beginTrial();
        int reach = 0;
        for (int node : piece) {
            for (int end : graph.darts(node)) {
                int with = map.crossings();
                map.remove(end / 2);
                reach = Math.max(reach, with - map.crossings());
            }
        }
        reach = Math.min(most - map.crossings(), 2 * reach + allowance);
        boolean good = true;
        for (int left = piece.length; good && left > 0; left--) {
            int node = mostTied(piece);
            good = inserter.insertStar(endsToPlaced(node), reach) && map.crossings() <= most;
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
                ties += !isDue(end) ? 0 : links.kind(end / 2) == Kind.SOLID ? 2 : 1;
            }
            if (lifted[node] && ties > most) {
                best = node;
                most = ties;
            }
        }
        return best;
    }

    private boolean isDue(int end) {
        return wanted[end / 2] && !lifted[graph.target(end)];
    }

    /** Edges that may cross nothing come first. */
    private int[] endsToPlaced(int node) {
        int[] ends = work.shuffled(graph.darts(node));
        IntList ordered = new IntList();
        for (boolean solid : new boolean[] {true, false}) {
            for (int end : ends) {
                if (isDue(end) && (links.kind(end / 2) == Kind.SOLID) == solid) {
                    ordered.add(end);
                }
            }
        }
        work.spend(COST_OF_AN_END * ends.length);
        return ordered.toArray();
    }
}
