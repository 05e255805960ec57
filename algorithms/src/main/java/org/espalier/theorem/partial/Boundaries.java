package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.theorem.Decimals;

/** The facial walks of some faces of the fixed part, on the decimals with which it is written. */
final class Boundaries {
    private final Diagram diagram;
    private final Skeleton skeleton;
    private final PlaneMap map;
    private final DecimalPoint[] points;
    private final List<Integer> solidNodes;
    private final Map<Integer, Integer> nodeAtVertex = new HashMap<>();
    private final Map<Integer, Optional<Outline>> outlineAtVertex = new HashMap<>();
    private final Set<DecimalPoint> outlinePoints = new HashSet<>();
    private final Map<Integer, DecimalPoint> portOfCorner = new HashMap<>();
    private final List<List<FacialWalk>> walksOfFace = new ArrayList<>();
    private final int[] walkOfCorner;
    private final int[] placeOfCorner;
    private final int[] walkOfIsolated;

    Boundaries(Diagram diagram, Skeleton skeleton, IntPredicate wantedFace, Pace pace) {
        this.diagram = diagram;
        this.skeleton = skeleton;
        map = skeleton.map();
        points = map.points().stream().map(Boundaries::written).toArray(DecimalPoint[]::new);
        solidNodes = IntStream.range(0, diagram.nodes().size())
                .filter(node -> skeleton.vertexOf(node) >= 0)
                .boxed()
                .toList();
        for (int node : solidNodes) {
            nodeAtVertex.put(skeleton.vertexOf(node), node);
            points[skeleton.vertexOf(node)] =
                    DecimalPoint.centreOf(diagram.node(node).box());
        }
        for (int face = 0; face < map.faceCount(); face++) {
            walksOfFace.add(new ArrayList<>());
        }
        walkOfCorner = new int[map.halfEdgeCount()];
        placeOfCorner = new int[map.halfEdgeCount()];
        walkOfIsolated = new int[map.vertexCount()];
        Arrays.fill(walkOfCorner, -1);
        for (int halfEdge = 0; halfEdge < walkOfCorner.length; halfEdge++) {
            if (walkOfCorner[halfEdge] < 0 && wantedFace.test(map.leftFace(halfEdge))) {
                trace(halfEdge, pace);
            }
        }
        for (int vertex = 0; vertex < points.length; vertex++) {
            if (map.firstOut(vertex) < 0) {
                List<FacialWalk> walks = walksOfFace.get(map.faceOfIsolated(vertex));
                walkOfIsolated[vertex] = walks.size();
                walks.add(new FacialWalk(List.of(points[vertex])));
            }
        }
    }

    private static DecimalPoint written(ExactPoint point) {
        return new DecimalPoint(BigDecimal.valueOf(point.x()), BigDecimal.valueOf(point.y()));
    }

    private void trace(int first, Pace pace) {
        List<FacialWalk> walks = walksOfFace.get(map.leftFace(first));
        List<DecimalPoint> corners = new ArrayList<>();
        for (int h = first; walkOfCorner[h] < 0; h = map.nextAround(h) ^ 1) {
            pace.poll();
            walkOfCorner[h] = walks.size();
            placeOfCorner[h] = corners.size();
            int vertex = map.origin(h);
            Optional<Outline> outline = outlineAtVertex.computeIfAbsent(vertex, this::outlineAt);
            if (outline.isPresent()) {
                Outline.Arc arc =
                        outline.get().between(points[map.origin(h ^ 1)], points[map.origin(map.nextAround(h) ^ 1)]);
                placeOfCorner[h] += arc.points().indexOf(arc.port());
                portOfCorner.put(h, Decimals.minus(arc.port(), points[vertex]));
                outlinePoints.addAll(arc.points());
                corners.addAll(arc.points());
            } else {
                corners.add(points[vertex]);
            }
        }
        walks.add(new FacialWalk(corners));
    }

    private Optional<Outline> outlineAt(int vertex) {
        int node = nodeAtVertex.getOrDefault(vertex, -1);
        if (node < 0 || diagram.node(node).box().width() == 0) {
            return Optional.empty();
        }
        int first = map.firstOut(vertex);
        boolean forced = IntStream.iterate(first, h -> h >= 0, h -> map.nextAround(h) == first ? -1 : map.nextAround(h))
                .flatMap(h -> Arrays.stream(skeleton.edgesAlong(h)))
                .anyMatch(edge -> Outline.isForcedBy(diagram, node, edge));
        return forced && Outline.isClear(diagram, node, solidNodes)
                ? Optional.of(new Outline(diagram.node(node).box()))
                : Optional.empty();
    }

    /** Returns |V(H)|: the vertices of the map, and those of the outlines round which the walks go. */
    int vertexCount() {
        return map.vertexCount() + outlinePoints.size();
    }

    List<FacialWalk> walksOf(int face) {
        return List.copyOf(walksOfFace.get(face));
    }

    /** Returns the index in its face of the walk through a corner, or of an isolated vertex if the corner is -1. */
    int walkAt(int vertex, int corner) {
        return corner < 0 ? walkOfIsolated[vertex] : walkOfCorner[corner];
    }

    /** Returns the index of a corner in its walk; 0 for -1. */
    int placeOf(int corner) {
        return corner < 0 ? 0 : placeOfCorner[corner];
    }

    /** Returns where free edges end in a corner, as an offset from the centre of their node. */
    DecimalPoint portOf(int corner) {
        return portOfCorner.getOrDefault(corner, DecimalPoint.ORIGIN);
    }
}
