package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.Blocks;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;
import org.espalier.topology.planarity.OrderedPlanarity;

/**
 * Embeds a pair block by block of its union, each by the cheapest method that works. The blocks are independent: at a
 * cut vertex, one goes whole into a corner of another, the same corner in both graphs.
 */
final class PairSolver {
    /** What became of a pair. */
    sealed interface Answer {}

    /** The pair with its scaffolding, and the rings of that. */
    record Solved(Pair connected, List<int[]> rings) implements Answer {}

    /** These edges of the pair have no embedding, probably because of what is near the vertex. */
    record Refuted(IntList edges, int near) implements Answer {}

    private final Effort effort;
    private final Pace pace;
    /** A dart of the latest block that failed, near the cause. */
    private int trouble;

    private PairSolver(Effort effort) {
        this.effort = effort;
        pace = effort.pace();
    }

    /** Decides a pair. Only the search spends effort, so the polynomial cases are decided whatever the time limit. */
    static Answer solve(Pair pair, Effort effort) {
        Pair connected = Scaffolding.connect(pair);
        PairSolver solver = new PairSolver(effort);
        Blocks blocks = new Blocks(connected.union(), effort.pace());
        int[] scratch = IntList.unset(pair.vertexCount());
        List<IntList> rings = new ArrayList<>();
        IntStream.range(0, pair.vertexCount()).forEach(v -> rings.add(new IntList()));
        for (int block = 0; block < blocks.count(); block++) {
            int[] edges = blocks.edges(block);
            int[][] own = solver.embed(connected.part(edges, scratch)).orElse(null);
            if (own == null) {
                IntList real = new IntList();
                Arrays.stream(edges).filter(edge -> edge < pair.edgeCount()).forEach(real::add);
                return new Refuted(real, connected.union().origin(Pair.wholeDart(edges, solver.trouble)));
            }
            for (int[] ring : own) {
                for (int dart : ring) {
                    int whole = Pair.wholeDart(edges, dart);
                    rings.get(connected.union().origin(whole)).add(whole);
                }
            }
        }
        return new Solved(connected, rings.stream().map(IntList::toArray).toList());
    }

    /** Returns plane rings of these edges alone, or empty if they are not planar. */
    static Optional<int[][]> plane(Pair pair, int[] edges, Pace pace) {
        DartGraph graph = pair.graphOf(edges);
        return LeftRightPlanarity.embed(graph, pace).map(rotation -> Pair.rings(graph, rotation, edges));
    }

    private Optional<int[][]> embed(Pair block) {
        Optional<int[][]> whole = plane(block, block.edges(edge -> true), pace);
        if (whole.isPresent()) {
            return whole;
        }
        int[][] red = plane(block, block.edgesOf(Layer.RED), pace).orElse(null);
        int[][] blue = plane(block, block.edgesOf(Layer.BLUE), pace).orElse(null);
        if (red == null || blue == null) {
            return Optional.empty();
        }
        Optional<int[][]> led = rotationsSuffice(block)
                ? follow(block, red, Layer.BLUE).or(() -> follow(block, blue, Layer.RED))
                : Optional.empty();
        if (led.isPresent()) {
            return led;
        }
        OrderSearch search = new OrderSearch(block, red, blue, effort);
        search.trouble().ifPresent(vertex -> trouble = block.union().dart(vertex, 0));
        return search.any();
    }

    /** Nothing can be nested in two ways if the shared graph has no cycle, or is connected and spans all. */
    private static boolean rotationsSuffice(Pair block) {
        DisjointSets parts = block.components(Layer.BOTH);
        long count = IntStream.range(0, block.vertexCount())
                .filter(v -> parts.find(v) == v)
                .count();
        return count == 1 || block.edgesOf(Layer.BOTH).length + count == block.vertexCount();
    }

    /**
     * Embeds one side with the shared darts in the order that the other has. A tree always follows. So does any graph
     * that can, if the leader leaves the shared graph no choice but to be mirrored.
     */
    private Optional<int[][]> follow(Pair block, int[][] leader, Layer side) {
        int[] place = IntList.unset(block.union().dartCount());
        for (int[] ring : leader) {
            for (int i = 0; i < ring.length; i++) {
                place[ring[i]] = i;
            }
        }
        int[] edges = block.edgesOf(side);
        DartGraph graph = block.graphOf(edges);
        int[] ranks = new int[graph.dartCount()];
        Arrays.setAll(ranks, dart -> place[Pair.wholeDart(edges, dart)]);
        return OrderedPlanarity.embed(graph, ranks, IntList.unset(ranks.length), new IntList(), pace)
                .map(rotation -> block.merged(leader, Pair.rings(graph, rotation, edges)));
    }
}
