package org.espalier.theorem.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.planemap.PlaneMap;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.planarity.IntList;

/** Puts a vertex at each crossing of a drawing and forgets its bends, by an exact sweep. Nodes count as points. */
final class CrossingFinder {
    private final Diagram diagram;
    private final List<List<ExactPoint>> polylines = new ArrayList<>();
    private final PlaneMap map;
    private final int[] vertexOfNode;
    private final boolean[] isNode;

    /** For each half-edge that leaves a node or a crossing, its stub as {@link Crossings} counts; else -1. */
    private final int[] stubs;

    private CrossingFinder(Diagram diagram, ExactDrawing drawing, Pace pace) {
        this.diagram = diagram;
        List<ExactPoint> centres =
                drawing.centres().values().stream().map(CrossingFinder::exact).toList();
        PlaneMap.Builder builder = PlaneMap.builder();
        centres.forEach(builder::addPoint);
        drawing.routes().forEach((edge, route) -> {
            pace.poll();
            List<ExactPoint> points = new ArrayList<>();
            points.add(centres.get(diagram.edge(edge).source()));
            route.bends().forEach(bend -> points.add(exact(bend)));
            points.add(centres.get(diagram.edge(edge).target()));
            for (int i = 1; i < points.size(); i++) {
                builder.addSegment(points.get(i - 1), points.get(i), edge);
            }
            polylines.add(points);
        });
        map = builder.build(pace);
        vertexOfNode = centres.stream().mapToInt(map::vertexAt).toArray();
        isNode = new boolean[map.vertexCount()];
        Arrays.stream(vertexOfNode).forEach(vertex -> isNode[vertex] = true);
        stubs = IntList.unset(map.halfEdgeCount());
    }

    /** Reads a complete drawing. It gives nothing if anything meets other than two edges that may cross and do. */
    static Optional<Crossings> read(Diagram diagram, ExactDrawing drawing, CrossingRule rule, Pace pace) {
        return new CrossingFinder(diagram, drawing, pace).read(rule, pace);
    }

    private Optional<Crossings> read(CrossingRule rule, Pace pace) {
        if (Arrays.stream(vertexOfNode).distinct().count() < vertexOfNode.length
                || IntStream.range(0, stubs.length).anyMatch(h -> map.labelsAlong(h).length > 1)) {
            return Optional.empty();
        }
        int count = 2 * diagram.edges().size();
        if (Arrays.stream(vertexOfNode).map(vertex -> around(vertex).length).sum() != count) {
            return Optional.empty();
        }
        for (int vertex = 0; vertex < isNode.length; vertex++) {
            pace.poll();
            int[] around = around(vertex);
            if (!isNode[vertex] && around.length != 2) {
                if (!isCrossing(around, rule)) {
                    return Optional.empty();
                }
                for (int halfEdge : around) {
                    stubs[halfEdge] = count++;
                }
            }
        }
        List<int[]> stubsAtNodes = new ArrayList<>();
        for (int node = 0; node < vertexOfNode.length; node++) {
            int[] around = around(vertexOfNode[node]);
            for (int halfEdge : around) {
                stubs[halfEdge] = stubAt(node, halfEdge);
            }
            stubsAtNodes.add(Arrays.stream(around).map(h -> stubs[h]).toArray());
        }
        return Optional.of(new Crossings(stubsAtNodes, mates(count, pace)));
    }

    private boolean isCrossing(int[] around, CrossingRule rule) {
        return around.length == Crossings.DEGREE
                && edgeOf(around[0]) == edgeOf(around[2])
                && edgeOf(around[1]) == edgeOf(around[3])
                && rule.allows(edgeOf(around[0]), edgeOf(around[1]));
    }

    private int stubAt(int node, int halfEdge) {
        int index = edgeOf(halfEdge);
        Edge edge = diagram.edge(index);
        boolean atSource = edge.isLoop() ? runsTo(halfEdge, polylines.get(index).get(1)) : edge.source() == node;
        return 2 * index + (atSource ? 0 : 1);
    }

    private boolean runsTo(int halfEdge, ExactPoint point) {
        ExactPoint from = map.point(map.origin(halfEdge));
        ExactPoint to = map.point(map.origin(halfEdge ^ 1));
        return ExactPoint.orientation(from, to, point) == 0 && (from.compareTo(to) < 0) == (from.compareTo(point) < 0);
    }

    private int[] mates(int count, Pace pace) {
        int[] mates = new int[count];
        for (int first = 0; first < stubs.length; first++) {
            if (stubs[first] >= 0) {
                pace.poll();
                int back = first ^ 1;
                while (stubs[back] < 0) {
                    back = map.nextAround(back) ^ 1;
                }
                mates[stubs[first]] = stubs[back];
            }
        }
        return mates;
    }

    private int edgeOf(int halfEdge) {
        return map.labelsAlong(halfEdge)[0];
    }

    private int[] around(int vertex) {
        int first = map.firstOut(vertex);
        return IntStream.iterate(first, h -> h >= 0, h -> map.nextAround(h) == first ? -1 : map.nextAround(h))
                .toArray();
    }

    private static ExactPoint exact(DecimalPoint point) {
        return ExactPoint.ofDecimals(point.x(), point.y());
    }
}
