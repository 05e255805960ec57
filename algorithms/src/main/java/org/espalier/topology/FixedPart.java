package org.espalier.topology;

import org.espalier.model.Point;
import org.espalier.planemap.PlaneMap;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.OrderedPlanarity;

/** A plane map with the look-ups that the test needs. A half-edge also names the corner that follows it. */
final class FixedPart {
    private final PlaneMap map;
    private final Incidence faces;
    private final Buckets outgoing;
    /** The half-edges of each vertex in turn, in the map's order round it. */
    private final int[] rings;

    private final int[] placeInRings;
    private final int[] placeOnWalk;
    private final int[] bearings;
    private final int[] widestCorner;

    FixedPart(PlaneMap map) {
        this.map = map;
        int halfEdgeCount = map.halfEdgeCount();
        int[] origins = new int[halfEdgeCount];
        int[] leftFaces = new int[halfEdgeCount];
        bearings = new int[halfEdgeCount];
        placeOnWalk = IntList.unset(halfEdgeCount);
        int walked = 0;
        for (int h = 0; h < halfEdgeCount; h++) {
            origins[h] = map.origin(h);
            leftFaces[h] = map.leftFace(h);
            bearings[h] = Math.max(0, Bearings.of(point(origins[h]), point(map.origin(h ^ 1))));
            for (int g = h; placeOnWalk[g] < 0; g = nextOnWalk(g)) {
                placeOnWalk[g] = walked++;
            }
        }
        faces = new Incidence(map.vertexCount(), origins, leftFaces);
        outgoing = new Buckets(map.vertexCount(), origins);
        rings = new int[halfEdgeCount];
        placeInRings = new int[halfEdgeCount];
        widestCorner = new int[map.vertexCount()];
        for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
            int h = map.firstOut(vertex);
            widestCorner[vertex] = h;
            for (int place = outgoing.start(vertex); place < outgoing.end(vertex); place++) {
                rings[place] = h;
                placeInRings[h] = place;
                widestCorner[vertex] = width(h) > width(widestCorner[vertex]) ? h : widestCorner[vertex];
                h = map.nextAround(h);
            }
        }
    }

    PlaneMap map() {
        return map;
    }

    /** Returns the place of a vertex, rounded. */
    Point point(int vertex) {
        return new Point(map.point(vertex).x(), map.point(vertex).y());
    }

    /** Returns the half-edge that follows along the boundary of the face on the left. */
    int nextOnWalk(int halfEdge) {
        return map.previousAround(halfEdge ^ 1);
    }

    /** Returns a number that grows along each boundary walk, from some start. */
    int placeOnWalk(int halfEdge) {
        return placeOnWalk[halfEdge];
    }

    /** Returns a number that grows round each vertex, from some start. */
    int rank(int halfEdge) {
        return placeInRings[halfEdge];
    }

    int bearing(int halfEdge) {
        return bearings[halfEdge];
    }

    /** Returns a corner of a face at a vertex on its boundary, or -1 if the vertex is isolated. */
    int corner(int vertex, int face) {
        return faces.corner(vertex, face);
    }

    /** Returns the faces that touch all of some distinct vertices, ascending. */
    int[] commonFaces(int[] vertices) {
        for (int isolated : vertices) {
            if (map.firstOut(isolated) < 0) {
                int face = map.faceOfIsolated(isolated);
                for (int vertex : vertices) {
                    if (map.firstOut(vertex) < 0 ? map.faceOfIsolated(vertex) != face : corner(vertex, face) < 0) {
                        return new int[0];
                    }
                }
                return new int[] {face};
            }
        }
        return faces.commonFaces(vertices);
    }

    /** Returns the face into which a bearing points from a vertex; any face there if the bearing is unknown. */
    int faceTowards(int vertex, int bearing) {
        if (map.firstOut(vertex) < 0) {
            return map.faceOfIsolated(vertex);
        }
        int low = outgoing.start(vertex);
        int high = outgoing.end(vertex) - 1;
        int zero = bearings[rings[low]];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (Bearings.sweep(zero, bearings[rings[middle]]) <= Bearings.sweep(zero, bearing)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return map.leftFace(rings[low]);
    }

    /** Returns the bearing that halves the widest corner of a vertex. */
    int roomiestBearing(int vertex) {
        int corner = widestCorner[vertex];
        return corner < 0 ? Bearings.UNKNOWN : Bearings.turned(bearings[corner], width(corner) / 2);
    }

    private int width(int corner) {
        int next = map.nextAround(corner);
        return next == corner ? OrderedPlanarity.FULL_TURN : Bearings.sweep(bearings[corner], bearings[next]);
    }
}
