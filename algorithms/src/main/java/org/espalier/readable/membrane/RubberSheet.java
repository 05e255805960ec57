package org.espalier.readable.membrane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.Triangulation;
import org.espalier.model.Point;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A first drawing of a connected simple plane graph that has no twist in it: each face gets a ring of points and a
 * centre, the outer ring is nailed to a circle, and every other point lies at the mean of its neighbours (Tutte, "How to
 * Draw a Graph"). Nested parts shrink exponentially, so doubles may not hold the result.
 */
final class RubberSheet {
    private static final double NAIL = 1e3;
    private static final double LEAST_AREA = 1e-11;

    private final PlaneGraph graph;
    /** The corners of the triangles, counter-clockwise. Dart d has the point n + d, and a face the centre n + 2m + d. */
    private final IntList triangles = new IntList();

    private RubberSheet(PlaneGraph graph) {
        this.graph = graph;
    }

    static Optional<List<Point>> draw(PlaneGraph graph, int outerDart, Pace pace) {
        int size = graph.vertexCount();
        int[] faces = graph.firstDartsOfFaces();
        long faceCount = IntStream.range(0, faces.length)
                .filter(dart -> faces[dart] == dart)
                .count();
        boolean connected = size - graph.edgeCount() + faceCount == 2
                && IntStream.range(0, size).allMatch(v -> graph.firstOut(v) >= 0);
        return connected && size > 3 ? new RubberSheet(graph).draw(faces, outerDart, pace) : Optional.empty();
    }

    private Optional<List<Point>> draw(int[] faces, int outerDart, Pace pace) {
        int size = graph.vertexCount();
        for (int dart = 0; dart < faces.length; dart++) {
            int next = graph.nextInFace(dart);
            boolean outer = faces[dart] == faces[outerDart];
            if (outer || graph.nextInFace(graph.nextInFace(next)) != dart) {
                add(graph.origin(dart), graph.target(dart), size + dart);
                add(size + dart, graph.target(dart), size + next);
                if (!outer) {
                    add(size + dart, size + next, size + faces.length + faces[dart]);
                }
            } else if (faces[dart] == dart) {
                add(graph.origin(dart), graph.target(dart), graph.target(next));
            }
        }
        Forces forces = new Forces(size + 2 * faces.length);
        forces.clear(1e-12);
        for (int i = 0; i < triangles.size(); i++) {
            int to = triangles.get(Triangulation.next(i));
            forces.add(triangles.get(i), to, to, 0, 0, 0, 0, 0, 1);
        }
        long ring =
                Arrays.stream(faces).filter(face -> face == faces[outerDart]).count();
        for (int i = 0, dart = outerDart; i < ring; i++, dart = graph.nextInFace(dart)) {
            double angle = -2 * Math.PI * i / ring;
            forces.nail(size + dart, StrictMath.cos(angle), StrictMath.sin(angle), NAIL);
        }
        double[] places = forces.balance(100 + 20 * (int) Math.sqrt(size), 1e-24, pace);
        return isSound(places)
                ? Optional.of(IntStream.range(0, size)
                        .mapToObj(v -> new Point(places[2 * v], places[2 * v + 1]))
                        .toList())
                : Optional.empty();
    }

    private void add(int one, int two, int three) {
        triangles.add(one);
        triangles.add(two);
        triangles.add(three);
    }

    /** The margin is far above the rounding of coordinates within the unit circle, so the test is safe. */
    private boolean isSound(double[] at) {
        return IntStream.range(0, triangles.size() / 3).allMatch(t -> {
            int a = 2 * triangles.get(3 * t);
            int b = 2 * triangles.get(3 * t + 1);
            int c = 2 * triangles.get(3 * t + 2);
            return (at[b] - at[a]) * (at[c + 1] - at[a + 1]) - (at[b + 1] - at[a + 1]) * (at[c] - at[a]) > LEAST_AREA;
        });
    }
}
