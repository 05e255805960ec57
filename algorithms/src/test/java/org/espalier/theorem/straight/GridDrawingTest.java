package org.espalier.theorem.straight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.planemap.PlaneMap;
import org.espalier.theorem.hamilton.RandomPlaneGraphs;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class GridDrawingTest {
    private static final Pace PACE = Pace.unhurried();

    @Test
    void keepsRotationsAndOuterFaceOnALinearGrid() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            PlaneGraph graph = RandomPlaneGraphs.simple(random, 1 + seed % 30);
            check(graph, random.nextInt(2 * graph.edgeCount() + 1) - 1);
        }
    }

    @Test
    void drawsALongPathWithoutRecursion() {
        int last = 20_000;
        check(
                new PlaneGraph(IntStream.rangeClosed(0, last)
                        .mapToObj(v -> IntStream.of(2 * v - 1, 2 * v)
                                .filter(dart -> dart >= 0 && dart < 2 * last)
                                .toArray())
                        .toList()),
                0);
    }

    @Test
    void drawsTheEmptyGraph() {
        check(new PlaneGraph(List.of()), -1);
    }

    @Test
    void refusesLoopsAndParallelEdges() {
        for (List<int[]> rotations : List.of(List.of(new int[] {0, 1}), List.of(new int[] {0, 2}, new int[] {1, 3}))) {
            assertThatThrownBy(() -> GridDrawing.of(new PlaneGraph(rotations), -1, PACE))
                    .hasMessageContaining("needs a bend");
        }
    }

    private static void check(PlaneGraph graph, int outerDart) {
        GridDrawing drawing = GridDrawing.of(graph, outerDart, PACE);
        int size = Math.max(3, graph.vertexCount());
        List<ExactPoint> points = IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> ExactPoint.of(drawing.x(v), drawing.y(v)))
                .toList();
        assertThat(points).allMatch(p -> p.x() >= 0 && p.x() <= 2 * size - 4 && p.y() >= 0 && p.y() <= size - 2);
        PlaneMap.Builder builder = PlaneMap.builder();
        points.forEach(builder::addPoint);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.addSegment(points.get(graph.origin(2 * edge)), points.get(graph.target(2 * edge)));
        }
        PlaneMap map = builder.build(PACE);
        assertThat(map.vertexCount()).isEqualTo(graph.vertexCount());
        assertThat(map.halfEdgeCount()).isEqualTo(2 * graph.edgeCount());
        int[] darts = new int[map.halfEdgeCount()];
        for (int h = 0; h < darts.length; h++) {
            int dart = 2 * map.labelsAlong(h)[0];
            darts[h] = map.point(map.origin(h)).equals(points.get(graph.origin(dart))) ? dart : dart + 1;
        }
        assertThat(IntStream.range(0, darts.length))
                .allMatch(h -> darts[map.nextAround(h)] == graph.nextAround(darts[h]))
                .allMatch(h -> darts[h] != outerDart || map.leftFace(h) == 0);
    }
}
