package org.espalier.planarise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.simultaneous.PairEmbedding;

/**
 * Finds a planarisation with few crossings in which only certain edges cross. The fewest are NP-hard to find, so this is
 * the planarisation heuristic: a planar subgraph, edges inserted along shortest dual paths, and local improvement, from
 * several seeded starts. The given embedding is the start that cannot fail.
 *
 * <p>A start takes a search of the map for each edge. All else is bounded by a count of work, in proportion to {@code
 * starts}; small graphs get several attempts out of each. No edge crosses itself, and loops cross nothing.
 */
public final class Planariser {
    public static final int MOST_CROSSINGS_PER_PAIR = 16;

    private static final int MOST_CROSSINGS_OF_TWO_GRAPHS = 30_000;
    private static final long WORK_PER_START = 30_000_000;
    private static final int ATTEMPTS_PER_START = 4;
    private static final int[] NOISES = {0, 1, 2, 12};

    /** Improvement seldom takes more than this factor off a start; the slack is for small counts. */
    private static final int HOPELESS = 4;

    private static final int SLACK = 100;

    private final Links links;
    private final int attempts;
    private final Work work;

    private Planariser(Links links, int starts, Pace pace) {
        this.links = links;
        attempts = ATTEMPTS_PER_START * Math.max(1, starts);
        work = new Work(WORK_PER_START * Math.max(1, starts), pace);
    }

    /**
     * Returns a planarisation, never empty, in which no protected edge is crossed, edges with a common end do not cross,
     * and no two cross twice.
     */
    public static Optional<Planarisation> protecting(
            Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding, int starts, Pace pace) {
        Links links = Links.of(diagram, protectedEdges, embedding);
        Planariser planariser = new Planariser(links, starts, pace);
        Work work = planariser.work;
        Optional<CrossingMap> best = planariser.best(
                most -> EmbeddedStart.protecting(links, embedding, most, work), Integer.MAX_VALUE, map -> true);
        best.ifPresent(map -> new Improver(map, work).makeSimple());
        return best.map(Export::of);
    }

    /**
     * Returns a planarisation in which only a red and a blue edge cross, at most 16 times. It is empty if none was found,
     * and a start is given up at 30,000 crossings.
     */
    public static Optional<Planarisation> pair(
            Diagram diagram, List<Layer> layers, PairEmbedding embedding, int starts, Pace pace) {
        Links links = Links.of(diagram, layers, embedding);
        Planariser planariser = new Planariser(links, starts, pace);
        return planariser
                .best(
                        most -> EmbeddedStart.pair(links, embedding, most, planariser.work),
                        MOST_CROSSINGS_OF_TWO_GRAPHS,
                        Planariser::pairsCrossSeldom)
                .map(Export::of);
    }

    private Optional<CrossingMap> best(
            IntFunction<Optional<CrossingMap>> embedded, int mostCrossings, Predicate<CrossingMap> acceptable) {
        SubgraphStart subgraphs = new SubgraphStart(links, work);
        Optional<CrossingMap> best = Optional.empty();
        int fewest = Integer.MAX_VALUE;
        int failures = 0;
        for (int attempt = 0; attempt == 0 || (attempt < attempts && fewest > 0 && work.remains()); attempt++) {
            int most = (int) Math.min(mostCrossings, (long) HOPELESS * fewest + SLACK);
            Optional<CrossingMap> start = Optional.empty();
            // The second attempt is the given embedding's, and so are all while the subgraphs fail too often.
            if (attempt != 1 && 3 * failures <= attempt) {
                start = subgraphs.build(NOISES[attempt % NOISES.length], most);
                failures += start.isEmpty() ? 1 : 0;
            }
            start = start.or(() -> embedded.apply(most));
            if (start.isPresent()) {
                CrossingMap map = start.get();
                new Improver(map, work).improve();
                if (map.crossings() < fewest && acceptable.test(map)) {
                    best = start;
                    fewest = map.crossings();
                }
            }
        }
        return best;
    }

    private static boolean pairsCrossSeldom(CrossingMap map) {
        return map.links().edges().allMatch(edge -> {
            int[] crossers = map.crossers(edge).toArray();
            Arrays.sort(crossers);
            for (int i = MOST_CROSSINGS_PER_PAIR; i < crossers.length; i++) {
                if (crossers[i] == crossers[i - MOST_CROSSINGS_PER_PAIR]) {
                    return false;
                }
            }
            return true;
        });
    }
}
