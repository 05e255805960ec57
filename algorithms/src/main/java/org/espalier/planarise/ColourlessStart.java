package org.espalier.planarise;

import java.util.Arrays;
import java.util.Optional;
import org.espalier.planarise.Links.Kind;
import org.espalier.topology.planarity.IntList;

/**
 * A first map of two graphs. Edges that may not cross their own colour wind round one another, and in a poor embedding
 * exponentially often. So the union is first given few crossings regardless of colour, and then only the edges that cross
 * their own colour are drawn again.
 */
final class ColourlessStart {
    private static final int ROUNDS = 6;

    private final Links links;
    private final Work work;
    private final SubgraphStart subgraphs;

    ColourlessStart(Links links, Work work) {
        this.links = links;
        this.work = work;
        subgraphs = new SubgraphStart(links.colourless(), Kind.SOLID, work);
    }

    /** Takes and returns the same as {@link SubgraphStart#build}. */
    Optional<CrossingMap> build(int noise, int mostCrossings) {
        return subgraphs.build(noise, mostCrossings).flatMap(map -> coloured(map, mostCrossings));
    }

    private Optional<CrossingMap> coloured(CrossingMap map, int mostCrossings) {
        new Improver(map, work).improve(ROUNDS);
        map.follow(links);
        IntList removed = new IntList();
        for (int least : new int[] {4, 2, 1}) {
            for (int edge : work.shuffled(links.edges().toArray())) {
                if (map.has(edge) && faults(map, edge) >= least) {
                    map.remove(edge);
                    removed.add(edge);
                }
            }
        }
        Improver improver = new Improver(map, work);
        while (!removed.isEmpty()) {
            if (!improver.add(removed.pop()) || map.crossings() > mostCrossings) {
                return Optional.empty();
            }
        }
        return Optional.of(map);
    }

    private long faults(CrossingMap map, int edge) {
        return Arrays.stream(map.crossers(edge).toArray())
                .filter(other -> links.kind(other) == links.kind(edge))
                .count();
    }
}
