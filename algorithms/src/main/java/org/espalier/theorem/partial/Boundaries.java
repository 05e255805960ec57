package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;

/** The facial walks of the fixed part, on the decimals with which it is written. */
final class Boundaries {
    private final PlaneMap map;
    private final DecimalPoint[] points;
    private final List<List<FacialWalk>> walksOfFace = new ArrayList<>();
    private final int[] walkOfCorner;
    private final int[] placeOfCorner;
    private final int[] walkOfIsolated;

    Boundaries(Diagram diagram, Skeleton skeleton, Pace pace) {
        map = skeleton.map();
        points = map.points().stream().map(Boundaries::written).toArray(DecimalPoint[]::new);
        for (int node = 0; node < diagram.nodes().size(); node++) {
            if (skeleton.vertexOf(node) >= 0) {
                points[skeleton.vertexOf(node)] =
                        DecimalPoint.centreOf(diagram.node(node).box());
            }
        }
        for (int face = 0; face < map.faceCount(); face++) {
            walksOfFace.add(new ArrayList<>());
        }
        walkOfCorner = new int[map.halfEdgeCount()];
        placeOfCorner = new int[map.halfEdgeCount()];
        walkOfIsolated = new int[map.vertexCount()];
        Arrays.fill(walkOfCorner, -1);
        for (int halfEdge = 0; halfEdge < walkOfCorner.length; halfEdge++) {
            if (walkOfCorner[halfEdge] < 0) {
                pace.poll();
                trace(halfEdge);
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

    private void trace(int first) {
        List<FacialWalk> walks = walksOfFace.get(map.leftFace(first));
        List<DecimalPoint> corners = new ArrayList<>();
        for (int h = first; walkOfCorner[h] < 0; h = map.nextAround(h) ^ 1) {
            walkOfCorner[h] = walks.size();
            placeOfCorner[h] = corners.size();
            corners.add(points[map.origin(h)]);
        }
        walks.add(new FacialWalk(corners));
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
}
