package org.espalier.planarise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.planarise.Links.Kind;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.topology.planarity.DisjointSets;

/**
 * Finds a planarisation with few crossings in which only certain edges cross. The fewest are NP-hard to find, so this is
 * the planarisation heuristic: a planar subgraph, edges inserted along shortest dual paths, and local improvement, from
 * several seeded starts. The given embedding is the start that cannot fail. See Gutwenger and Mutzel, "An Experimental
 * Study of Crossing Minimization Heuristics".
 *
 * <p>A start takes a search of the map for each edge. All else is bounded by a count of work, in proportion to {@code
 * starts}; small graphs get several attempts out of each. No edge crosses itself, and loops cross nothing.
 */
public final class Planariser {
    public static final int MOST_CROSSINGS_PER_PAIR = 16;

    private static final int MOST_CROSSINGS_OF_TWO_GRAPHS = 30_000;
    private static final long WORK_PER_START = 15_000_000;
    private static final long ATTEMPTS_PER_START = 4;
    private static final int[] NOISES = {2, 12, 1, 4};

    /** Improvement seldom takes more than this factor off a start; the slack is for small counts. */
    private static final long HOPELESS = 8;

    private static final int SLACK = 100;

    /** Where it is the only sure start, the given embedding may begin this much worse: its windings come out fast. */
    private static final int WINDING = 8;

    /** A way to a first map. It gives none beyond so many crossings, or if it chose an embedding that does not work. */
    private interface Start {
        Optional<CrossingMap> build(int noise, int mostCrossings);
    }

    private Planariser() {}

    /**
     * Returns a planarisation, never empty, in which no protected edge is crossed, edges with a common end do not cross,
     * and no two cross twice.
     */
    public static Optional<Planarisation> protecting(
            Diagram diagram, Set<Integer> protectedEdges, ProtectedEmbedding embedding, int starts, Pace pace) {
        Links links = Links.of(diagram, protectedEdges, embedding);
        Work work = new Work(WORK_PER_START * Math.max(1, starts), pace);
        Start free = new SubgraphStart(links, Kind.SOLID, work)::build;
        Start given = (noise, most) -> EmbeddedStart.protecting(links, embedding, most, work);
        Optional<CrossingMap> best = best(List.of(free, given), starts, Integer.MAX_VALUE, map -> true, work);
        best.ifPresent(map -> new Improver(map, work).makeSimple());
        return best.map(Export::of);
    }

    /**
     * Returns a planarisation in which only a red and a blue edge cross, at most 16 times. It is empty if none was found
     * with at most 30,000 crossings.
     */
    public static Optional<Planarisation> pair(
            Diagram diagram, List<Layer> layers, PairEmbedding embedding, int starts, Pace pace) {
        Links links = Links.of(diagram, layers, embedding);
        // A poor start costs two graphs far more than one, so they get twice the work.
        Work work = new Work(2 * WORK_PER_START * Math.max(1, starts), pace);
        int redCycles = cycles(links, Kind.RED);
        int blueCycles = cycles(links, Kind.BLUE);
        Start colourless = new ColourlessStart(links, work)::build;
        Start sided = new SubgraphStart(links, redCycles >= blueCycles ? Kind.RED : Kind.BLUE, work)::build;
        int winding = Math.min(redCycles, blueCycles) == 0 ? 1 : WINDING;
        Start given = (noise, most) -> EmbeddedStart.pair(links, embedding, winding * most, work);
        // An edge of a forest always has a way; the more cycles, the likelier a free embedding fails.
        List<Start> order = redCycles + blueCycles == 0
                ? List.of(colourless, sided, given)
                : Math.min(redCycles, blueCycles) == 0
                        ? List.of(sided, colourless, given)
                        : List.of(given, colourless, sided);
        return best(order, starts, MOST_CROSSINGS_OF_TWO_GRAPHS, Planariser::pairsCrossSeldom, work)
                .map(Export::of);
    }

    /** Tries each kind of start once, and then mostly the kind that has done best. */
    private static Optional<CrossingMap> best(
            List<Start> kinds, int starts, int mostCrossings, Predicate<CrossingMap> acceptable, Work work) {
        Optional<CrossingMap> best = Optional.empty();
        int fewest = Integer.MAX_VALUE;
        int winner = 0;
        int[] uses = new int[kinds.size()];
        long attempts = ATTEMPTS_PER_START * Math.max(1, starts);
        for (int attempt = 0; attempt < attempts && fewest > 0; attempt++) {
            boolean first = attempt < kinds.size();
            if (!work.remains() && (best.isPresent() || !first)) {
                break;
            }
            int kind = first || best.isEmpty() || attempt % 2 == 0 ? attempt % kinds.size() : winner;
            int most = (int) Math.min(mostCrossings, HOPELESS * fewest + SLACK);
            Optional<CrossingMap> start = kinds.get(kind).build(NOISES[uses[kind]++ % NOISES.length], most);
            if (start.isPresent()) {
                CrossingMap map = start.get();
                new Improver(map, work).improve(Integer.MAX_VALUE);
                if (map.crossings() < fewest && map.crossings() <= mostCrossings && acceptable.test(map)) {
                    best = start;
                    fewest = map.crossings();
                    winner = kind;
                }
            }
        }
        return best;
    }

    /** Counts the independent cycles of one of the two graphs, loops aside. */
    private static int cycles(Links links, Kind side) {
        DisjointSets components = new DisjointSets(links.graph().vertexCount());
        int cycles = 0;
        for (int edge : links.edges().toArray()) {
            if (links.kind(edge) == side || links.kind(edge) == Kind.SOLID) {
                int source = components.find(links.graph().origin(2 * edge));
                int target = components.find(links.graph().target(2 * edge));
                cycles += source == target ? 1 : 0;
                components.join(source, target);
            }
        }
        return cycles;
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
