package org.espalier.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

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

    private final Diagram diagram;
    private final Skeleton skeleton;
    private final Pace pace;

    private Obstructions(Diagram diagram, Pace pace) {
        this.diagram = diagram;
        this.pace = pace;
        skeleton = Skeleton.of(diagram, pace);
    }

    /** Explains the verdict that the {@link ExtensionTest} gave on this diagram. */
    public static Obstruction explain(Diagram diagram, Verdict.Blocked verdict, Pace pace) {
        Obstructions search = new Obstructions(diagram, pace);
        int[] free = search.neededFreeEdges(verdict);
        Excerpt part = search.excerpt(free, search.neededFixedItems(free));
        return new Obstruction(part.nodes(), part.edges(), Reason.of(part.diagram(), pace));
    }

    private int[] neededFreeEdges(Verdict.Blocked verdict) {
        FixedPart fixed = new FixedPart(skeleton.map());
        int size =
                diagram.nodes().size() + diagram.edges().size() + skeleton.map().halfEdgeCount();
        Shrinker shrinker = new Shrinker(
                freeEdgesFrom(verdict.edges()),
                edges -> Placement.decide(diagram, fixed, new FreePart(diagram, skeleton, edges), pace)
                        instanceof Verdict.Blocked,
                size / ENTRIES_PER_EDGE,
                pace);
        shrinker.cutToPrefix();
        shrinker.deleteByHalves();
        return shrinker.kept();
    }

    private int[] neededFixedItems(int[] free) {
        Shrinker shrinker = new Shrinker(
                fixedItemsNear(free), items -> excerpt(free, items).isBlocked(skeleton, pace), free.length, pace);
        shrinker.tryToKeep(new int[0]);
        shrinker.cutToPrefix();
        shrinker.tryToKeep(
                Arrays.stream(shrinker.kept()).filter(item -> item >= 0).toArray());
        shrinker.deleteByHalves();
        shrinker.tryToKeep(new int[0]);
        return shrinker.kept();
    }

    private Excerpt excerpt(int[] free, int[] fixed) {
        int[] items = Arrays.copyOf(free, free.length + fixed.length);
        System.arraycopy(fixed, 0, items, free.length, fixed.length);
        return new Excerpt(diagram, items);
    }

    /** Returns the covered edges: the blamed ones and then the others, each in breadth-first order from the blame. */
    private int[] freeEdgesFrom(List<Integer> blamed) {
        int[] covered = FreePart.coveredEdges(diagram, skeleton);
        DartGraph graph = FreePart.graphOf(diagram);
        IntList queue = new IntList();
        BitSet queued = new BitSet();
        BitSet expanded = new BitSet();
        int done = 0;
        for (int seed : IntStream.concat(blamed.stream().mapToInt(e -> e), Arrays.stream(covered))
                .toArray()) {
            enqueue(seed, queue, queued);
            // Each edge is met once by each of its darts.
            for (; done < 2 * queue.size(); done++) {
                int node = graph.origin(2 * queue.get(done >> 1) + (done & 1));
                for (int i = 0; !expanded.get(node) && i < graph.degree(node); i++) {
                    enqueue(graph.dart(node, i) >> 1, queue, queued);
                }
                expanded.set(node);
            }
        }
        BitSet isBlamed = new BitSet();
        blamed.forEach(isBlamed::set);
        int[] order = queue.toArray();
        return IntStream.concat(
                        Arrays.stream(order).filter(isBlamed::get),
                        Arrays.stream(order).filter(e -> !isBlamed.get(e) && Arrays.binarySearch(covered, e) >= 0))
                .toArray();
    }

    private static void enqueue(int edge, IntList queue, BitSet queued) {
        if (!queued.get(edge)) {
            queued.set(edge);
            queue.add(edge);
        }
    }

    /** Returns the fixed edges and the complements of the fixed nodes, those nearest to the given edges' ends first. */
    private int[] fixedItemsNear(int[] free) {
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
