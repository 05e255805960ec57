package org.espalier.simultaneous;

import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Decides whether two graphs have a simultaneous embedding with fixed edges: a plane drawing of each, the same on what
 * they share. The shared graph is arbitrary, loops and parallel edges are allowed, and positions play no part.
 *
 * <p>The time is near-linear if a graph is not planar, the union is planar or a graph is a forest, and for a "yes" if
 * one graph forces the embedding of a connected shared graph. The blocks that are left go to {@link OrderSearch}.
 */
public final class PairTest {
    /** What following a drawing may cost: a few seconds' worth. */
    private static final long NEAREST_STEPS = 600_000_000;

    private PairTest() {}

    /** Returns an embedding or a small conflict, unless the time limit comes first. There is one layer for each edge. */
    public static PairVerdict run(Diagram diagram, List<Layer> layers, Pace pace) {
        Pair pair = Pair.of(diagram, layers);
        for (Layer side : Pair.SIDES) {
            if (PairSolver.plane(pair, pair.edgesOf(side), pace).isEmpty()) {
                return new PairVerdict.Conflict(new Conflicts(diagram, pair, pace).notPlanar(side));
            }
        }
        try {
            PairSolver.Answer answer = PairSolver.solve(pair, Effort.unbounded(pace));
            return answer instanceof PairSolver.Solved solved
                    ? new PairVerdict.Embedded(embedding(pair, solved.connected(), solved.rings()))
                    : new PairVerdict.Conflict(new Conflicts(diagram, pair, pace).between((PairSolver.Refuted) answer));
        } catch (Effort.Exhausted e) {
            return new PairVerdict.Open();
        }
    }

    /**
     * Returns an embedding that keeps the rotations and the nesting of a complete drawing, which may have forbidden
     * crossings, at as many nodes as is cheaply possible. It is empty if there is none, or if a fixed amount of work or
     * the time does not suffice.
     */
    public static Optional<PairEmbedding> nearest(Diagram drawn, List<Layer> layers, Pace pace) {
        Pair pair = Pair.of(drawn, layers);
        Effort effort = new Effort(NEAREST_STEPS, pace);
        try {
            DrawnPair hints = new DrawnPair(drawn, pair);
            Pair tied = hints.tiedAsDrawn(effort);
            Optional<PairEmbedding> found = near(pair, tied, hints, effort);
            return found.isPresent() || tied.edgeCount() == pair.edgeCount()
                    ? found
                    : near(pair, Scaffolding.connect(pair), new DrawnPair(drawn, pair), effort);
        } catch (Effort.Exhausted e) {
            return Optional.empty();
        }
    }

    private static Optional<PairEmbedding> near(Pair pair, Pair connected, DrawnPair hints, Effort effort) {
        return new OrderSearch(connected, hints.hint(connected, Layer.RED), hints.hint(connected, Layer.BLUE), effort)
                .nearest()
                .map(rings -> embedding(pair, connected, List.of(rings)));
    }

    private static PairEmbedding embedding(Pair pair, Pair connected, List<int[]> rings) {
        return new PairEmbedding(new PlaneGraph(rings), connected.layers(), pair.edgeCount());
    }
}
