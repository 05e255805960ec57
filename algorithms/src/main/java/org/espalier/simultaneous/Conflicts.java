package org.espalier.simultaneous;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Obstruction;
import org.espalier.topology.Shrinker;
import org.espalier.topology.Wording;
import org.espalier.topology.planarity.Blocks;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Shrinks a pair that has no simultaneous embedding, by deleting edges, and says what is wrong with the rest. */
final class Conflicts {
    /** What the searches of all trials together may cost: a few seconds' worth. */
    private static final long STEPS = 400_000_000;

    private final Pair pair;
    private final Wording wording;
    private final Pace pace;
    private final int[] scratch;

    Conflicts(Diagram diagram, Pair pair, Pace pace) {
        this.pair = pair;
        this.pace = pace;
        wording = new Wording(diagram);
        scratch = IntList.unset(pair.vertexCount());
    }

    /** Returns a Kuratowski subgraph of a side that is not planar. */
    Obstruction notPlanar(Layer side) {
        int[] all = pair.edgesOf(side);
        int[] edges = shrunk(
                all,
                pair.union().origin(2 * all[0]),
                trial -> LeftRightPlanarity.embed(pair.part(trial, scratch).union(), pace)
                        .isEmpty());
        DartGraph graph = pair.graphOf(edges);
        return obstruction(
                edges,
                "The " + (side == Layer.RED ? "red" : "blue") + " graph crosses itself however it is drawn: "
                        + wording.kuratowski(graph).orElseGet(() -> wording.tooDense(graph)));
    }

    /** Returns a part of two planar graphs that still has no embedding. */
    Obstruction between(PairSolver.Refuted refuted) {
        Effort effort = new Effort(STEPS, pace);
        int[] edges = shrunk(refuted.edges().toArray(), refuted.near(), trial -> {
            try {
                effort.spend(trial.length);
                return PairSolver.solve(pair.part(trial, scratch), effort) instanceof PairSolver.Refuted;
            } catch (Effort.Exhausted e) {
                return false;
            }
        });
        return obstruction(edges, disagreement(edges));
    }

    private int[] shrunk(int[] edges, int near, Predicate<int[]> fails) {
        return Shrinker.near(pair.graphOf(edges), edges, near, fails, pace);
    }

    /** Two embeddings of the shared graph differ in the order round a node, or in the side of a cycle. */
    private String disagreement(int[] edges) {
        DartGraph shared = pair.graphOf(in(Layer.BOTH, edges));
        int[] hubs = IntStream.range(0, pair.vertexCount())
                .filter(v -> shared.degree(v) > 2)
                .toArray();
        int[] onCycles = onCycles(shared);
        int[] pieces = onePerPiece(shared, edges);
        String order = "the order of the shared edges round " + wording.names(hubs);
        String nesting = "how the shared parts at " + wording.names(pieces)
                + " lie inside or outside the shared cycles through " + wording.names(onCycles);
        boolean nests = onCycles.length > 0 && pieces.length > 1;
        return "Each graph can be drawn alone, but the red edges at " + wording.names(ends(only(Layer.RED, edges)))
                + " and the blue edges at " + wording.names(ends(only(Layer.BLUE, edges))) + " cannot agree on "
                + (!nests ? order : hubs.length == 0 ? nesting : "both " + order + " and " + nesting) + ".";
    }

    private int[] onCycles(DartGraph shared) {
        Blocks blocks = new Blocks(shared, pace);
        IntList nodes = new IntList();
        for (int block = 0; block < blocks.count(); block++) {
            int[] edges = blocks.edges(block);
            for (int dart = 0; edges.length > 1 && dart < 2 * edges.length; dart++) {
                nodes.add(shared.origin(Pair.wholeDart(edges, dart)));
            }
        }
        return nodes.toSortedSet();
    }

    private int[] onePerPiece(DartGraph shared, int[] edges) {
        DisjointSets pieces = new DisjointSets(shared.vertexCount());
        IntStream.range(0, shared.edgeCount()).forEach(e -> pieces.join(shared.origin(2 * e), shared.target(2 * e)));
        int[] blue = ends(in(Layer.BLUE, edges));
        return Arrays.stream(ends(in(Layer.RED, edges)))
                .filter(v -> pieces.find(v) == v && Arrays.binarySearch(blue, v) >= 0)
                .toArray();
    }

    private int[] in(Layer side, int[] edges) {
        return Arrays.stream(edges).filter(edge -> pair.has(side, edge)).toArray();
    }

    private int[] only(Layer layer, int[] edges) {
        return Arrays.stream(edges)
                .filter(edge -> pair.layers().get(edge) == layer)
                .toArray();
    }

    private int[] ends(int[] edges) {
        return IntStream.range(0, 2 * edges.length)
                .map(dart -> pair.union().origin(Pair.wholeDart(edges, dart)))
                .sorted()
                .distinct()
                .toArray();
    }

    private Obstruction obstruction(int[] edges, String reason) {
        return new Obstruction(boxed(ends(edges)), boxed(edges), reason);
    }

    private static List<Integer> boxed(int[] items) {
        return Arrays.stream(items).boxed().toList();
    }
}
