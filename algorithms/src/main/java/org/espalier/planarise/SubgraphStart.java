package org.espalier.planarise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.planarise.Links.Kind;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/**
 * A first map from a greedy planar subgraph that holds all solid edges, with the other edges inserted. The subgraph's
 * embedding may leave one of them no way; then it is chosen again with those first.
 */
final class SubgraphStart {
    private static final int MOST_TRIES = 6;
    private static final int LONGEST_DETOUR = 8;
    private static final int FIRST = -100;
    private static final int DARTS_PER_DETOUR = 400;

    /** The planarity test takes about as long for an edge as a search for this many darts. */
    private static final long COST_OF_TESTING = 25;

    private static final long WORK_PER_SUBGRAPH = 40_000_000;
    private static final int LEAST_TESTS = 30;

    private final Links links;
    private final DartGraph graph;
    private final Work work;
    private final int[] detours;

    /** The subgraph also holds all edges of the kind {@code first}, if that is red or blue. */
    SubgraphStart(Links links, Kind first, Work work) {
        this.links = links;
        this.work = work;
        graph = links.graph();
        detours = new int[graph.edgeCount()];
        int[] depths = IntList.unset(graph.vertexCount());
        crossable().forEach(edge -> detours[edge] = links.kind(edge) == first ? FIRST : detour(edge, depths));
    }

    /**
     * Returns a map of all edges, unless none was found within so many crossings.
     *
     * @param noise how far chance overrules the preference for edges on short cycles, in edges of a cycle
     */
    Optional<CrossingMap> build(int noise, int mostCrossings) {
        int[] ranks = Arrays.stream(detours)
                .map(detour -> detour + work.below(noise + 1))
                .toArray();
        int[] order = work.shuffled(crossable().toArray());
        for (int tries = 1; tries <= MOST_TRIES; tries++) {
            order = Arrays.stream(order)
                    .boxed()
                    .sorted(Comparator.comparingInt(edge -> ranks[edge]))
                    .mapToInt(edge -> edge)
                    .toArray();
            CrossingMap map = planarPart(order);
            Improver improver = new Improver(map, work);
            boolean complete = true;
            for (int edge : order) {
                if (!map.has(edge) && !improver.add(edge)) {
                    ranks[edge] = FIRST / 2 - tries;
                    complete = false;
                }
                if (map.crossings() > mostCrossings) {
                    return Optional.empty();
                }
            }
            if (complete || !work.mostRemains()) {
                return complete ? Optional.of(map) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private IntStream crossable() {
        return links.edges().filter(edge -> links.kind(edge) != Kind.SOLID);
    }

    /** Measures the way round an edge. One that has no short way round is likely what spoils a nearly planar graph. */
    private int detour(int edge, int[] depths) {
        int target = graph.target(2 * edge);
        IntList queue = new IntList();
        queue.add(graph.origin(2 * edge));
        depths[queue.last()] = 0;
        int steps = 0;
        for (int i = 0; i < queue.size() && depths[target] < 0; i++) {
            int node = queue.get(i);
            for (int k = 0; k < graph.degree(node) && steps < DARTS_PER_DETOUR; k++, steps++) {
                int end = graph.dart(node, k);
                if (end / 2 != edge && depths[graph.target(end)] < 0) {
                    depths[graph.target(end)] = depths[node] + 1;
                    queue.add(graph.target(end));
                }
            }
        }
        int detour = depths[target] < 0 ? LONGEST_DETOUR : Math.min(depths[target], LONGEST_DETOUR);
        while (!queue.isEmpty()) {
            depths[queue.pop()] = -1;
        }
        work.pace().poll();
        return detour;
    }

    /** Adds edges in batches that grow while they fit and shrink when they do not. */
    private CrossingMap planarPart(int[] order) {
        IntList kept = new IntList();
        links.edges().filter(edge -> links.kind(edge) == Kind.SOLID).forEach(kept::add);
        int[] rotation = embed(kept).orElseThrow();
        long limit = work.spent() + Math.max(WORK_PER_SUBGRAPH, LEAST_TESTS * COST_OF_TESTING * graph.edgeCount());
        int batch = order.length;
        int done = 0;
        while (done < order.length && work.spent() < limit && work.pace().inTime()) {
            batch = Math.min(batch, order.length - done);
            Arrays.stream(order, done, done + batch).forEach(kept::add);
            Optional<int[]> larger = embed(kept);
            if (larger.isPresent()) {
                rotation = larger.get();
                done += batch;
                batch *= 2;
            } else {
                kept.truncate(kept.size() - batch);
                done += batch == 1 ? 1 : 0;
                batch = Math.max(1, batch / 2);
            }
        }
        return mapOf(kept, rotation);
    }

    private CrossingMap mapOf(IntList edges, int[] rotation) {
        DartGraph subgraph = subgraph(edges);
        return new CrossingMap(
                links,
                node -> subgraph.degree(node) == 0
                        ? new int[0]
                        : IntStream.iterate(subgraph.dart(node, 0), dart -> rotation[dart])
                                .limit(subgraph.degree(node))
                                .map(dart -> 2 * edges.get(dart / 2) + dart % 2)
                                .toArray());
    }

    private Optional<int[]> embed(IntList edges) {
        work.spend(COST_OF_TESTING * Math.max(edges.size(), graph.vertexCount()));
        return LeftRightPlanarity.embed(subgraph(edges), work.pace());
    }

    private DartGraph subgraph(IntList edges) {
        int[] origins = new int[2 * edges.size()];
        Arrays.setAll(origins, dart -> graph.origin(2 * edges.get(dart / 2) + dart % 2));
        return new DartGraph(graph.vertexCount(), origins);
    }
}
