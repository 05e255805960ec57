package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.geometry.Triangulation;
import org.espalier.model.Box;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;

/**
 * A triangulation of the committed drawing, inside a wide frame. Each node is one vertex, at its centre. The sides that
 * run along committed edges are walls; the others are portals, which new edges may cross.
 */
final class Mesh {
    private static final int FRAME_CORNERS = 4;
    /** Posts along each side of the frame keep the outer portals short and square to the drawing. */
    private static final int POSTS = 5;

    final Triangulation triangles;

    private final Scene scene;
    private final List<ExactPoint> points = new ArrayList<>();
    private final int[] vertexOfNode;
    private final int[] nodeOfVertex;
    private final int[] sideOfWall;
    private final boolean[] passable;

    /** Triangulates the skeleton and the given loose nodes, which lie at distinct points off its walls. */
    Mesh(Scene scene, Skeleton skeleton, int[] looseNodes, Box area, Pace pace) {
        this.scene = scene;
        PlaneMap map = skeleton.map();
        double margin = Math.max(4 * scene.spacing().unit(), 0.4 * Math.max(area.width(), area.height()));
        Box frame = Shapes.grown(area, 1.1 * margin);
        points.add(ExactPoint.of(frame.x(), frame.y()));
        points.add(ExactPoint.of(frame.right(), frame.y()));
        points.add(ExactPoint.of(frame.right(), frame.bottom()));
        points.add(ExactPoint.of(frame.x(), frame.bottom()));
        for (int v = 0; v < map.vertexCount(); v++) {
            points.add(map.point(v));
        }
        vertexOfNode = new int[scene.graph().nodeCount()];
        Arrays.setAll(vertexOfNode, v -> skeleton.vertexOf(v) < 0 ? -1 : FRAME_CORNERS + skeleton.vertexOf(v));
        for (int v : looseNodes) {
            vertexOfNode[v] = points.size();
            points.add(ExactPoint.of(scene.x(v), scene.y(v)));
        }
        addPosts(Shapes.grown(area, margin));
        nodeOfVertex = new int[points.size()];
        Arrays.fill(nodeOfVertex, -1);
        for (int v = 0; v < vertexOfNode.length; v++) {
            if (vertexOfNode[v] >= 0) {
                nodeOfVertex[vertexOfNode[v]] = v;
            }
        }
        int[] walls = new int[map.halfEdgeCount()];
        Arrays.setAll(walls, h -> FRAME_CORNERS + map.origin(h));
        triangles = Triangulation.of(points, walls, pace);
        sideOfWall = new int[walls.length];
        passable = new boolean[triangles.halfEdgeCount()];
        for (int side = 0; side < triangles.halfEdgeCount(); side++) {
            passable[side] = isPortal(side) && !(isFrame(start(side)) && isFrame(end(side)));
            if (triangles.constraint(side) >= 0) {
                sideOfWall[triangles.constraint(side)] = side;
            }
        }
    }

    private void addPosts(Box ring) {
        for (int i = 1; i <= POSTS; i++) {
            double x = ring.x() + ring.width() * i / (POSTS + 1);
            double y = ring.y() + ring.height() * i / (POSTS + 1);
            points.add(ExactPoint.of(x, ring.y()));
            points.add(ExactPoint.of(x, ring.bottom()));
            points.add(ExactPoint.of(ring.x(), y));
            points.add(ExactPoint.of(ring.right(), y));
        }
    }

    int vertexCount() {
        return points.size();
    }

    ExactPoint point(int vertex) {
        return points.get(vertex);
    }

    int vertexOf(int node) {
        return vertexOfNode[node];
    }

    /** Returns the side that runs along a half-edge of the skeleton's map, in its direction. */
    int sideAlong(int mapHalfEdge) {
        return sideOfWall[mapHalfEdge];
    }

    /** Returns the cosine of the wider of the two corners that a portal makes at its start. */
    double widerCorner(int portal) {
        int left = Triangulation.previous(portal);
        int right = Triangulation.next(triangles.twin(portal));
        return Math.min(-cosine(portal, left), cosine(portal, right));
    }

    private double cosine(int one, int other) {
        return (dx(one) * dx(other) + dy(one) * dy(other)) / Math.max(length(one) * length(other), Double.MIN_NORMAL);
    }

    boolean isPortal(int side) {
        return triangles.constraint(side) < 0 && triangles.twin(side) >= 0;
    }

    /** Returns whether a side is a portal on this side of the posts; a route round a post would be caught on it. */
    boolean isPassable(int side) {
        return passable[side];
    }

    /** Returns the next side that starts at the same vertex, counter-clockwise. */
    int nextRound(int side) {
        return triangles.twin(Triangulation.previous(side));
    }

    private boolean isFrame(int vertex) {
        return vertex < FRAME_CORNERS || vertex >= points.size() - 4 * POSTS;
    }

    int start(int side) {
        return triangles.origin(side);
    }

    int end(int side) {
        return triangles.origin(Triangulation.next(side));
    }

    boolean touches(int side, int vertex) {
        return start(side) == vertex || end(side) == vertex;
    }

    double length(int side) {
        return Shapes.length(dx(side), dy(side));
    }

    double dx(int side) {
        return point(end(side)).x() - point(start(side)).x();
    }

    double dy(int side) {
        return point(end(side)).y() - point(start(side)).y();
    }

    /** Returns how much of a side is covered by the box at its start. */
    double covered(int side) {
        int node = nodeOfVertex[start(side)];
        return node < 0 ? 0 : scene.reach(node, dx(side), dy(side));
    }

    /** Returns how far along a side the ellipse through the corners of the box at its start reaches. */
    double swept(int side) {
        int node = nodeOfVertex[start(side)];
        if (node < 0 || scene.halfWidth(node) == 0 || scene.halfHeight(node) == 0) {
            return covered(side);
        }
        double scaled = Shapes.length(dx(side) / scene.halfWidth(node), dy(side) / scene.halfHeight(node));
        return scaled == 0 ? 0 : Math.sqrt(2) * length(side) / scaled;
    }

    /** Returns the length of a portal between the boxes at its ends; negative if they overlap. */
    double opening(int portal) {
        return length(portal) - covered(portal) - covered(triangles.twin(portal));
    }
}
