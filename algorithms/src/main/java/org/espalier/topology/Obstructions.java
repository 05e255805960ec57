package org.espalier.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.DisjointSets;

/**
 * Finds a small part of a blocked diagram that does not extend by itself, and says why.
 *
 * <p>The free edges are thinned out first, against the whole fixed part, and then the fixed part. Taking things away
 * only makes extending easier, so the result is minimal, unless the input is huge or the time runs out.
 */
public final class Obstructions {
    /** Nearness is measured from no more than this many places. */
    private static final int MAX_ANCHORS = 16;
    /** A trial clears arrays as long as the diagram; this many of their entries cost as much as one edge tested. */
    private static final int ENTRIES_PER_EDGE = 100;
    /** With more fixed items than this, nearness alone finds the needed ones too slowly. */
    private static final int MANY_ITEMS = 2000;

    private final Diagram diagram;
    private final Skeleton skeleton;
    private final Pace pace;

    private Obstructions(Diagram diagram, Skeleton skeleton, Pace pace) {
        this.diagram = diagram;
        this.pace = pace;
        this.skeleton = skeleton;
    }

    /** Explains the verdict that the {@link ExtensionTest} gave on this diagram. */
    public static Obstruction explain(Diagram diagram, Verdict.Blocked verdict, Pace pace) {
        return explain(diagram, Skeleton.of(diagram, pace), verdict, pace);
    }

    /** Explains it with the skeleton of this diagram's fixed part at hand. */
    public static Obstruction explain(Diagram diagram, Skeleton skeleton, Verdict.Blocked verdict, Pace pace) {
        Obstructions search = new Obstructions(diagram, skeleton, pace);
        Excerpt part = new Excerpt(diagram, search.withNeededFixedItems(search.neededFreeEdges(verdict)));
        return new Obstruction(part.nodes(), part.edges(), Reason.of(part.diagram(), pace));
    }

    private int[] neededFreeEdges(Verdict.Blocked verdict) {
        FixedPart fixed = new FixedPart(skeleton.map());
        Predicate<int[]> blocks =
                edges -> Placement.isBlocked(diagram, fixed, new FreePart(diagram, skeleton, edges), pace);
        int overhead = (diagram.nodes().size()
                        + diagram.edges().size()
                        + skeleton.map().halfEdgeCount())
                / ENTRIES_PER_EDGE;
        int[] blamed = verdict.edges().stream().mapToInt(edge -> edge).toArray();
        SpanningForest forest = new SpanningForest(diagram, FreePart.coveredEdges(diagram, skeleton), blamed);

        Shrinker byCycles = new Shrinker(likeliestFirst(forest, blamed), forest::withPaths, blocks, overhead, pace);
        byCycles.cutToPrefix();
        byCycles.thinOut();
        byCycles.deleteByHalves();
        int[] few = byCycles.expanded();

        Buckets chains = forest.chains(few);
        Shrinker byChains = new Shrinker(
                IntStream.range(0, few.length)
                        .filter(place -> chains.size(place) > 0)
                        .toArray(),
                kept -> Arrays.stream(kept)
                        .flatMap(chain -> Arrays.stream(chains.get(chain)))
                        .map(place -> few[place])
                        .toArray(),
                blocks,
                overhead,
                pace);
        byChains.deleteByHalves();
        return byChains.expanded();
    }

    /** Returns the given free edges with the fixed items that they need in order to fail, as an excerpt takes them. */
    private int[] withNeededFixedItems(int[] free) {
        Shrinker shrinker = new Shrinker(
                fixedItemsNear(diagram, free),
                fixed -> IntStream.concat(Arrays.stream(free), Arrays.stream(fixed))
                        .toArray(),
                items -> new Excerpt(diagram, items).isBlocked(skeleton, pace),
                0,
                pace);
        shrinker.tryToKeep(new int[0]);
        if (shrinker.kept().length > MANY_ITEMS) {
            int[] joined = joinedTo(free, shrinker.kept());
            if (joined.length < shrinker.kept().length / 4) {
                shrinker.tryToKeep(joined);
            }
        }
        shrinker.cutToPrefix();
        shrinker.tryToKeep(
                Arrays.stream(shrinker.kept()).filter(item -> item >= 0).toArray());
        shrinker.deleteByHalves();
        return shrinker.expanded();
    }

    /** Returns the fixed edges among the items that hang together with an end of these free edges. */
    private int[] joinedTo(int[] free, int[] items) {
        DisjointSets pieces = new DisjointSets(diagram.nodes().size());
        IntStream.concat(Arrays.stream(free), Arrays.stream(items))
                .filter(item -> item >= 0)
                .forEach(e ->
                        pieces.join(diagram.edge(e).source(), diagram.edge(e).target()));
        BitSet touched = new BitSet();
        Arrays.stream(free).forEach(e -> touched.set(pieces.find(diagram.edge(e).source())));
        return Arrays.stream(items)
                .filter(item ->
                        item >= 0 && touched.get(pieces.find(diagram.edge(item).source())))
                .toArray();
    }

    /** Blamed edges come first; in each half, those outside the forest lead, since they bring their paths along. */
    private static int[] likeliestFirst(SpanningForest forest, int[] blamed) {
        int[] edges = forest.freeEdges();
        int[] tiers = new int[edges.length];
        Arrays.setAll(
                tiers, i -> (Arrays.binarySearch(blamed, edges[i]) >= 0 ? 0 : 2) + (forest.holds(edges[i]) ? 1 : 0));
        Buckets byTier = new Buckets(4, tiers);
        return IntStream.range(0, edges.length)
                .map(place -> edges[byTier.at(place)])
                .toArray();
    }

    /** Returns the fixed edges and the complements of the fixed nodes, those nearest to the given edges' ends first. */
    public static int[] fixedItemsNear(Diagram diagram, int[] free) {
        List<Point> anchors = Arrays.stream(free)
                .flatMap(e ->
                        IntStream.of(diagram.edge(e).source(), diagram.edge(e).target()))
                .filter(node -> diagram.node(node).isFixed())
                .distinct()
                .limit(MAX_ANCHORS)
                .mapToObj(node -> diagram.node(node).box().centre())
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (diagram.edge(e).isFixed()) {
                candidates.add(new Candidate(e, distance(diagram.shownPoints(e), anchors)));
            }
        }
        for (int node = 0; node < diagram.nodes().size(); node++) {
            if (diagram.node(node).isFixed()) {
                candidates.add(new Candidate(
                        ~node, distance(List.of(diagram.node(node).box().centre()), anchors)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distance));
        return candidates.stream().mapToInt(Candidate::item).toArray();
    }

    private static double distance(List<Point> points, List<Point> anchors) {
        double least = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            for (Point anchor : anchors) {
                least = Math.min(least, point.distanceTo(anchor));
            }
        }
        return least;
    }

    private record Candidate(int item, double distance) {}
}
