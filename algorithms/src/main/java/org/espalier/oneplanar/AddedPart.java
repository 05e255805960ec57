package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * The free edges that can matter: loops and pendant trees always fit, and edges at open nodes are left out. They are
 * numbered anew, and their ends keep the diagram's numbers.
 */
final class AddedPart {
    private static final int SMOOTHING_ROUNDS = 8;

    private final Cells cells;
    private final int[] edges;
    private final DartGraph graph;
    /** The new nodes that a path joins to a fixed one, nearest first. */
    private final int[] nodes;

    private final Point[] anchors;

    /** Takes free edges of the diagram. */
    AddedPart(Cells cells, int[] edges) {
        this.cells = cells;
        this.edges = edges;
        graph = graphOf(cells.diagram(), edges);
        anchors = new Point[graph.vertexCount()];
        IntList queue = new IntList();
        for (int node = 0; node < anchors.length; node++) {
            if (!isNew(node)) {
                anchors[node] = cells.diagram().node(node).box().centre();
                queue.add(node);
            }
        }
        int fixedCount = queue.size();
        for (int i = 0; i < queue.size(); i++) {
            for (int dart : graph.darts(queue.get(i))) {
                if (anchors[graph.target(dart)] == null) {
                    anchors[graph.target(dart)] = anchors[queue.get(i)];
                    queue.add(graph.target(dart));
                }
            }
        }
        nodes = Arrays.copyOfRange(queue.toArray(), fixedCount, queue.size());
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            Arrays.stream(nodes).forEach(this::centre);
        }
    }

    static int[] freeEdges(Diagram diagram) {
        return IntStream.range(0, diagram.edges().size())
                .filter(edge -> !diagram.edge(edge).isFixed())
                .toArray();
    }

    /** Returns those of some free edges that can matter. */
    static int[] core(Cells cells, int[] free) {
        Diagram diagram = cells.diagram();
        int[] edges = Arrays.stream(free)
                .filter(edge -> isLink(cells, diagram.edge(edge)))
                .toArray();
        DartGraph graph = graphOf(diagram, edges);
        int[] degrees =
                IntStream.range(0, graph.vertexCount()).map(graph::degree).toArray();
        BitSet pruned = new BitSet();
        for (int start = 0; start < degrees.length; start++) {
            int node = start;
            while (degrees[node] == 1 && cells.siteOfNode(node) < 0) {
                int dart = Arrays.stream(graph.darts(node))
                        .filter(each -> !pruned.get(each / 2))
                        .findFirst()
                        .orElseThrow();
                pruned.set(dart / 2);
                degrees[node]--;
                node = graph.target(dart);
                degrees[node]--;
            }
        }
        return IntStream.range(0, edges.length)
                .filter(i -> !pruned.get(i))
                .map(i -> edges[i])
                .toArray();
    }

    static boolean isLink(Cells cells, Edge edge) {
        int site = cells.siteOfNode(edge.source());
        return !edge.isLoop()
                && !cells.isOpen(edge.source())
                && !cells.isOpen(edge.target())
                && (site < 0 || site != cells.siteOfNode(edge.target()));
    }

    static DartGraph graphOf(Diagram diagram, int[] edges) {
        int[] ends = new int[2 * edges.length];
        for (int i = 0; i < edges.length; i++) {
            ends[2 * i] = diagram.edge(edges[i]).source();
            ends[2 * i + 1] = diagram.edge(edges[i]).target();
        }
        return new DartGraph(diagram.nodes().size(), ends);
    }

    Cells cells() {
        return cells;
    }

    DartGraph graph() {
        return graph;
    }

    int edgeCount() {
        return edges.length;
    }

    /** Returns an edge's index in the diagram. */
    int original(int edge) {
        return edges[edge];
    }

    int[] newNodes() {
        return nodes.clone();
    }

    boolean isNew(int node) {
        return cells.siteOfNode(node) < 0;
    }

    /** Returns whether a path joins an edge to the fixed part. */
    boolean isAttached(int edge) {
        return anchors[graph.origin(2 * edge)] != null;
    }

    /** Returns where an attached node is, or would like to be. */
    Point anchor(int node) {
        return anchors[node];
    }

    /** Returns whether an added edge has no end in common with an edge of the diagram. */
    boolean mayCross(int edge, int original) {
        return !FixedCrossings.shareEnd(
                cells.diagram().edge(edges[edge]), cells.diagram().edge(original));
    }

    private void centre(int node) {
        double x = 0;
        double y = 0;
        for (int dart : graph.darts(node)) {
            x += anchors[graph.target(dart)].x() / 2 / graph.degree(node);
            y += anchors[graph.target(dart)].y() / 2 / graph.degree(node);
        }
        anchors[node] = new Point(2 * x, 2 * y);
    }
}
