package org.espalier.planemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** A drawing of point nodes with a further node at each crossing. */
public final class CrossingNodes {
    private final int nodeCount;
    private final Diagram drawing;
    /** The pieces of edge e are those from this entry up to the next, in order from its source. */
    private final int[] firstPieces;

    private CrossingNodes(int nodeCount, Diagram drawing, int[] firstPieces) {
        this.nodeCount = nodeCount;
        this.drawing = drawing;
        this.firstPieces = firstPieces;
    }

    /** Planarises a drawing in which no two edges share a stretch, and no node lies on a foreign edge. */
    public static CrossingNodes of(Diagram drawn, Pace pace) {
        Skeleton skeleton = Skeleton.ofAll(drawn, pace);
        PlaneMap map = skeleton.map();
        List<Node> nodes = new ArrayList<>(drawn.nodes());
        int[] nodeAt = new int[map.vertexCount()];
        Arrays.fill(nodeAt, -1);
        IntStream.range(0, nodes.size()).forEach(v -> nodeAt[skeleton.vertexOf(v)] = v);
        List<Edge> pieces = new ArrayList<>();
        int[] firstPieces = new int[drawn.edges().size() + 1];
        for (int e = 0; e < drawn.edges().size(); e++) {
            pace.poll();
            int from = drawn.edge(e).source();
            int half = along(skeleton, e, map.firstOut(skeleton.vertexOf(from)));
            List<Point> bends = new ArrayList<>();
            for (boolean arrived = false;
                    !arrived;
                    half = arrived ? half : along(skeleton, e, map.nextAround(half ^ 1))) {
                int vertex = map.origin(half ^ 1);
                Point place = new Point(map.point(vertex).x(), map.point(vertex).y());
                if (nodeAt[vertex] < 0 && map.nextAround(map.nextAround(half ^ 1)) == (half ^ 1)) {
                    bends.add(place);
                    continue;
                }
                if (nodeAt[vertex] < 0) {
                    nodeAt[vertex] = nodes.size();
                    nodes.add(Node.free("a crossing", 0, 0).at(Box.around(place, 0, 0)));
                }
                pieces.add(Edge.free(from, nodeAt[vertex]).along(Route.through(bends)));
                bends.clear();
                from = nodeAt[vertex];
                arrived = from < drawn.nodes().size();
            }
            firstPieces[e + 1] = pieces.size();
        }
        return new CrossingNodes(drawn.nodes().size(), Diagram.of(nodes, pieces), firstPieces);
    }

    /** Returns the first half-edge, counter-clockwise from the given one, along which an edge runs. */
    private static int along(Skeleton skeleton, int edge, int start) {
        int half = start;
        while (Arrays.stream(skeleton.edgesAlong(half)).noneMatch(each -> each == edge)) {
            half = skeleton.map().nextAround(half);
        }
        return half;
    }

    public Diagram drawing() {
        return drawing;
    }

    /** Returns the plane graph with the nodes of another diagram of the first graph, and the crossings free. */
    public Diagram roundNodesOf(Diagram other) {
        return Diagram.of(
                Stream.concat(other.nodes().stream(), drawing.nodes().stream().skip(nodeCount))
                        .toList(),
                drawing.edges());
    }

    /** Returns for each edge of the first graph its darts. */
    public List<List<Integer>> paths() {
        return IntStream.range(0, firstPieces.length - 1)
                .mapToObj(e -> IntStream.range(firstPieces[e], firstPieces[e + 1])
                        .mapToObj(piece -> 2 * piece)
                        .toList())
                .toList();
    }
}
