package org.espalier.theorem.partial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Edge;
import org.espalier.theorem.Problem;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The multigraph G_F of Section 2.3 of Chan et al.: what is free in one face, with each walk that it touches contracted
 * to a vertex. These come first, then perhaps an anchor, and then the free nodes.
 *
 * <p>The anchor is a fixed vertex that is never drawn. It is there if no walk is touched, so that the free nodes have a
 * leaf to gather at. It is also there if the outer face is prescribed: it is tied into that face and becomes p_n, which
 * no curve encloses.
 */
final class ContractedFace {
    private final Problem problem;
    private final Boundaries boundaries;
    private final List<FacialWalk> walks;
    private final List<Integer> nodes;
    private final List<Integer> edges;
    private final List<Integer> touchedWalks;
    private final int[] corners;
    private final int[] turns;
    private final boolean anchored;
    private final PlaneGraph graph;

    /** Takes the free nodes and the covered edges of a face, ascending. */
    ContractedFace(Problem problem, Boundaries boundaries, int face, List<Integer> nodes, List<Integer> edges) {
        this.problem = problem;
        this.boundaries = boundaries;
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
        walks = boundaries.walksOf(face);
        corners = new int[2 * edges.size()];
        turns = new int[2 * edges.size() + 2];
        Map<Integer, List<Integer>> atWalks = new TreeMap<>();
        Map<Integer, List<Integer>> atNodes = new TreeMap<>();
        nodes.forEach(node -> atNodes.put(node, new ArrayList<>()));
        for (int dart = 0; dart < corners.length; dart++) {
            Edge edge = problem.diagram().edge(edges.get(dart / 2));
            int node = dart % 2 == 0 ? edge.source() : edge.target();
            int vertex = problem.skeleton().vertexOf(node);
            int corner = problem.embedding().corner(inDiagram(dart));
            corners[dart] = boundaries.placeOf(corner);
            List<Integer> fan = vertex < 0
                    ? Objects.requireNonNull(atNodes.get(node))
                    : atWalks.computeIfAbsent(boundaries.walkAt(vertex, corner), walk -> new ArrayList<>());
            fan.add(dart);
        }
        touchedWalks = List.copyOf(atWalks.keySet());
        int outer = outerDart();
        anchored = touchedWalks.isEmpty() || outer >= 0;
        List<int[]> rotations = new ArrayList<>();
        atWalks.values().forEach(fan -> rotations.add(rotation(fan, outer)));
        if (anchored) {
            rotations.add(outer >= 0 ? new int[] {corners.length + 1} : new int[0]);
        }
        atNodes.values().forEach(fan -> rotations.add(rotation(fan, outer)));
        graph = new PlaneGraph(rotations);
    }

    private int inDiagram(int dart) {
        return 2 * edges.get(dart / 2) + dart % 2;
    }

    private int outerDart() {
        int wanted = problem.skeleton().map().halfEdgeCount() == 0
                ? problem.outerDart().orElse(-1)
                : -1;
        return IntStream.range(0, corners.length)
                .filter(dart -> inDiagram(dart) == wanted)
                .findFirst()
                .orElse(-1);
    }

    private int[] rotation(List<Integer> fan, int outer) {
        int[] darts = fan.stream()
                .sorted(Comparator.<Integer>comparingInt(dart -> corners[dart])
                        .thenComparingInt(dart -> problem.embedding().rank(inDiagram(dart))))
                .flatMapToInt(dart -> dart == outer ? IntStream.of(dart, corners.length) : IntStream.of(dart))
                .toArray();
        for (int turn = 0; turn < darts.length; turn++) {
            turns[darts[turn]] = turn;
        }
        return darts;
    }

    PlaneGraph graph() {
        return graph;
    }

    /** Returns all walks of the face, touched or not. */
    List<FacialWalk> walks() {
        return walks;
    }

    /** Returns for each of the first vertices the index of its walk. */
    List<Integer> touchedWalks() {
        return touchedWalks;
    }

    boolean isAnchored() {
        return anchored;
    }

    int fixedCount() {
        return touchedWalks.size() + (anchored ? 1 : 0);
    }

    /** Returns the diagram's nodes for the vertices from {@link #fixedCount} on. */
    List<Integer> nodes() {
        return nodes;
    }

    /** Returns the diagram's edges for the first edges. */
    List<Integer> edges() {
        return edges;
    }

    boolean isScaffolding(int edge) {
        return edges.get(edge) >= problem.realEdges();
    }

    /** Returns whether an edge that is to be drawn is a loop here. */
    boolean hasLoop() {
        return IntStream.range(0, edges.size())
                .anyMatch(e -> !isScaffolding(e) && graph.origin(2 * e) == graph.target(2 * e));
    }

    /** Returns the index in its walk of the corner that a dart leaves. */
    int cornerOf(int dart) {
        return corners[dart];
    }

    DecimalPoint portOf(int dart) {
        return boundaries.portOf(problem.embedding().corner(inDiagram(dart)));
    }

    /** Returns how many darts leave the same walk before this one, counting from its first corner. */
    int turnOf(int dart) {
        return turns[dart];
    }
}
