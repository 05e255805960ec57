package org.espalier.readable.strands;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.espalier.geometry.ExactPoint;
import org.espalier.geometry.Triangulation;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.planemap.PlaneMap;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;

/** Puts loose nodes into the faces that an embedding gives them, with as much room as it finds. */
final class Seating {
    /** The face of a node that no edge ties to one. */
    static final int ANY_FACE = -1;

    private static final int NEAREST_TRIANGLES = 24;
    private static final int OTHER_TRIANGLES = 24;
    private static final int SAMPLES_PER_TRIANGLE = 4;

    private final Scene scene;
    private final Pricer pricer;
    private final Mesh mesh;
    private final Box area;
    private final SplittableRandom random;
    private final int[] faceOfTriangle;
    private final List<List<Integer>> trianglesOfFace = new ArrayList<>();
    private final Set<Point> taken = new HashSet<>();
    private int lastFound;

    /** Seats are chosen within the given area, which holds the whole map with room to spare. */
    Seating(Pricer pricer, Mesh mesh, PlaneMap map, Box area, SplittableRandom random) {
        this.pricer = pricer;
        this.mesh = mesh;
        this.area = area;
        this.random = random;
        scene = pricer.scene();
        faceOfTriangle = facesOfTriangles(map);
        for (int face = 0; face < map.faceCount(); face++) {
            trianglesOfFace.add(new ArrayList<>());
        }
        for (int t = 0; t < faceOfTriangle.length; t++) {
            trianglesOfFace.get(faceOfTriangle[t]).add(t);
        }
    }

    private int[] facesOfTriangles(PlaneMap map) {
        int[] faces = new int[mesh.triangles.halfEdgeCount() / 3];
        Arrays.fill(faces, map.halfEdgeCount() == 0 ? 0 : -1);
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        for (int h = 0; h < map.halfEdgeCount(); h++) {
            faces[mesh.sideAlong(h) / 3] = map.leftFace(h);
            queue.add(mesh.sideAlong(h) / 3);
        }
        while (!queue.isEmpty()) {
            int t = queue.remove();
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                if (mesh.isPortal(side) && faces[mesh.triangles.twin(side) / 3] < 0) {
                    faces[mesh.triangles.twin(side) / 3] = faces[t];
                    queue.add(mesh.triangles.twin(side) / 3);
                }
            }
        }
        return faces;
    }

    /** Puts a node back where it is held if that is a good seat in the face, and returns whether it was. */
    boolean keep(int node, int face) {
        Point place = scene.centre(node);
        pricer.ofNode(node, Pricer.UNBOUNDED);
        boolean good = !pricer.faults().isMisplaced() && !pricer.faults().hasHit() && isSeat(place, face);
        if (good) {
            sit(node, place);
        }
        return good;
    }

    /** Finds a node a seat in the face. Returns false if the face is too thin to hold a point that can be written. */
    boolean seat(int node, int face) {
        Point wanted = middleOfNeighbours(node);
        List<Integer> all = trianglesOfFace.get(face == ANY_FACE ? 0 : face);
        List<Integer> chosen = new ArrayList<>(all.stream()
                .sorted(Comparator.comparingDouble(t -> inside(t, 1, 1, 1).distanceTo(wanted)))
                .limit(NEAREST_TRIANGLES)
                .toList());
        for (int i = 0; i < OTHER_TRIANGLES; i++) {
            chosen.add(all.get(random.nextInt(all.size())));
        }
        List<Point> places = new ArrayList<>(List.of(wanted, scene.centre(node)));
        double spread = 2 * scene.spacing().unit();
        for (int t : chosen) {
            places.add(inside(t, 1, 1, 1));
            places.add(scene.nearestInGroup(
                    node,
                    wanted.x() + random.nextDouble(-spread, spread),
                    wanted.y() + random.nextDouble(-spread, spread)));
            for (int i = 1; i < SAMPLES_PER_TRIANGLE; i++) {
                places.add(inside(t, random.nextDouble(0.1, 1), random.nextDouble(0.1, 1), random.nextDouble(0.1, 1)));
            }
        }
        Point best = null;
        double bestPrice = Pricer.UNBOUNDED;
        for (Point place : places) {
            scene.hold(node, place.x(), place.y());
            double price = 2 * place.distanceTo(wanted) / scene.spacing().unit();
            price += price < bestPrice ? pricer.ofNode(node, bestPrice - price) : 0;
            if (price < bestPrice && isSeat(place, face)) {
                best = place;
                bestPrice = price;
            }
        }
        if (best != null) {
            sit(node, best);
        }
        return best != null;
    }

    private void sit(int node, Point place) {
        taken.add(place);
        scene.place(node, place.x(), place.y());
    }

    private Point middleOfNeighbours(int node) {
        double x = 0;
        double y = 0;
        int count = 0;
        for (int e : scene.graph().edgesAt(node)) {
            int other = scene.graph().opposite(e, node);
            if (scene.isOnPage(other)) {
                x += scene.x(other);
                y += scene.y(other);
                count++;
            }
        }
        return count == 0 ? scene.centre(node) : new Point(x / count, y / count);
    }

    private Point inside(int triangle, double first, double second, double third) {
        ExactPoint a = mesh.point(mesh.start(3 * triangle));
        ExactPoint b = mesh.point(mesh.start(3 * triangle + 1));
        ExactPoint c = mesh.point(mesh.start(3 * triangle + 2));
        double sum = first + second + third;
        return new Point(
                (first * a.x() + second * b.x() + third * c.x()) / sum,
                (first * a.y() + second * b.y() + third * c.y()) / sum);
    }

    private boolean isSeat(Point place, int face) {
        if (taken.contains(place)
                || place.x() < area.x()
                || place.x() > area.right()
                || place.y() < area.y()
                || place.y() > area.bottom()) {
            return false;
        }
        ExactPoint point = ExactPoint.of(place.x(), place.y());
        int triangle = locate(point);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (point.equals(mesh.point(mesh.start(side))) || (!mesh.isPortal(side) && sideOf(side, point) == 0)) {
                return false;
            }
        }
        return face == ANY_FACE || faceOfTriangle[triangle] == face;
    }

    /** Walks towards the point; choosing among the exits at random keeps the walk from going round in a circle. */
    private int locate(ExactPoint point) {
        int side = 3 * lastFound;
        int passed = 0;
        while (passed < 3) {
            if (sideOf(side, point) < 0) {
                side = 3 * (mesh.triangles.twin(side) / 3) + random.nextInt(3);
                passed = 0;
            } else {
                side = Triangulation.next(side);
                passed++;
            }
        }
        lastFound = side / 3;
        return lastFound;
    }

    private int sideOf(int side, ExactPoint point) {
        return ExactPoint.orientation(mesh.point(mesh.start(side)), mesh.point(mesh.end(side)), point);
    }
}
