package org.espalier.theorem.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Layer;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.RandomPairs;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;
import org.espalier.topology.planarity.PlaneGraph;
import org.junit.jupiter.api.Test;

class LemmasTest {
    private static final Set<Layer> BOTH_COLOURS = Set.of(Layer.RED, Layer.BLUE);

    @Test
    void theBookOfATreeHasOnePageAndStartsEachVertexAtItsDesignatedEdge() {
        for (int seed = 0; seed < 20; seed++) {
            RandomPairs.Sample sample = RandomPairs.trees(3 + seed, seed);
            List<int[]> fans = contractedRed(ForestPair.ofTwoForests(sample.diagram(), sample.layers()), Set.of());
            assertThat(assertIsBookOf(fans).length()).isEqualTo(fans.size());
        }
    }

    @Test
    void theBookOfAMultigraphSubdividesTwiceAndStartsOnTheLeftPage() {
        for (int seed = 0; seed < 20; seed++) {
            RandomPairs.Sample sample = RandomPairs.planarAndTree(6 + seed, seed);
            List<int[]> fans = contractedRed(
                    ForestPair.ofPlanarAndForest(sample.diagram(), sample.layers(), Pair.PACE), Set.of(Layer.RED));
            BookEmbedding book = assertIsBookOf(fans);
            assertThat(book.length())
                    .isEqualTo(fans.size() + 2 * (book.courses().size() - fans.size() + 1));
        }
    }

    @Test
    void antennasLeaveExclusiveEdgesBetweenLeavesOfTheSharedGraph() {
        Antennas pair = new Antennas(RandomPairs.nested(20, 1).embedding(), BOTH_COLOURS);
        PlaneGraph graph = pair.graph();
        assertThat(pair.layers()).containsAll(BOTH_COLOURS);
        for (int dart = 0; dart < 2 * graph.edgeCount(); dart++) {
            if (pair.layers().get(dart / 2) != Layer.BOTH) {
                assertThat(pair.layers().get(graph.nextAround(dart) / 2)).isEqualTo(Layer.BOTH);
                assertThat(graph.nextAround(graph.nextAround(dart))).isEqualTo(dart);
            }
        }
    }

    @Test
    void anExpansionIsStrictlyConvexAndClockwise() {
        Figure figure = new Figure();
        Expansion.expand(IntStream.range(0, 40).boxed().toList(), point(0, 0), figure);
        for (int v = 0; v < 40; v++) {
            assertThat(turn(figure.place(v), figure.place((v + 1) % 40), figure.place((v + 2) % 40)))
                    .isNegative();
            assertThat(figure.place(v).x().abs()).isLessThan(Rational.of(1, 14));
        }
    }

    @Test
    void redEdgesLeaveUpwardsAndBlueOnesToTheRight() {
        RandomPairs.Sample sample = RandomPairs.planarAndTree(25, 3);
        Antennas pair = new Antennas(
                ForestPair.ofPlanarAndForest(sample.diagram(), sample.layers(), Pair.PACE), Set.of(Layer.RED));
        Figure figure = new ContractedPair(walks(pair), pair.layers(), false, Pair.PACE).figure();
        for (int e = 0; e < sample.layers().size(); e++) {
            if (sample.layers().get(e) != Layer.BOTH) {
                Vector ray =
                        figure.bends(e).get(0).minus(figure.place(pair.graph().origin(2 * e)));
                boolean red = sample.layers().get(e) == Layer.RED;
                assertThat(red ? ray.y() : ray.x())
                        .isGreaterThan((red ? ray.x() : ray.y()).abs().times(Rational.of(2)));
            }
        }
    }

    @Test
    void aBlockFillsAThinPolygonWithStarShapedFaces() {
        int depth = 40;
        List<int[]> faces = new ArrayList<>();
        for (int v = 0; v < 3 * depth; v++) {
            int next = v - v % 3 + (v + 1) % 3;
            faces.add(new int[] {v, next, next + 3, v + 3});
        }
        faces.add(new int[] {3 * depth, 3 * depth + 1, 3 * depth + 2});
        Figure figure = new Figure();
        figure.put(0, point(0, 0));
        figure.put(1, point(1_000_000_000_000L, 1_000_000_000_000L));
        figure.put(2, point(7, 8));
        List<Vector> kernels = StarShapedDrawing.draw(new int[] {0, 1, 2}, faces, figure, Pair.PACE);
        assertThat(figure.place(2)).isEqualTo(point(7, 8));
        for (int f = 0; f < faces.size(); f++) {
            int[] face = faces.get(f);
            for (int i = 0; i < face.length; i++) {
                assertThat(turn(kernels.get(f), figure.place(face[i]), figure.place(face[(i + 1) % face.length])))
                        .isPositive();
            }
        }
    }

    @Test
    void aCactusHasConvexCyclesAndItsLeavesOnTheParabola() {
        // The triangle 0 1 2 holds the bridge 0 3, the cycle 3 4 5 6, and the leaves 7 at 4, 8 at 6 and 9 at 1.
        int[][] clockwise = {{2, 3, 1}, {0, 9, 2}, {1, 0}, {0, 4, 6}, {3, 7, 5}, {4, 6}, {5, 8, 3}, {4}, {6}, {1}};
        PlaneGraph graph = planeGraph(clockwise);
        List<Walk> walks = Walk.allOf(graph, Collections.nCopies(graph.edgeCount(), Layer.BOTH), Pair.PACE);
        Walk walk =
                Collections.max(walks, Comparator.comparingInt(w -> w.corners().size()));
        Rings rings = new Rings(graph, walks);
        int boundary = rings.cyclesOf(walk).stream()
                .filter(ring -> rings.darts(ring).length == 3)
                .findFirst()
                .orElseThrow();
        List<Vector> polygon = List.of(point(0, 0), point(900, 10), point(40, 3));
        Figure figure = new Figure();
        for (int i = 0; i < 3; i++) {
            figure.put(rings.vertices(boundary)[i], polygon.get(i));
        }
        KernelFrame frame = new KernelFrame(polygon, point(300, 5));
        CactusDrawing cactus =
                new CactusDrawing(walk.endingWith(rings.darts(boundary)[frame.topSide()]), rings, frame, figure);
        cactus.draw(0, Pair.PACE);
        for (int i = 0; i < 4; i++) {
            assertThat(turn(figure.place(3 + i), figure.place(3 + (i + 1) % 4), figure.place(3 + (i + 2) % 4)))
                    .isNegative();
        }
        Vector vertex = cactus.toWorld(Rational.of(1, 1_000_000), 0).apply(Parabola.at(Rational.ZERO));
        double scale = -frame.toLocal(vertex).y().toDouble();
        for (int v = 3; v < 10; v++) {
            Vector local = frame.toLocal(figure.place(v));
            double x = local.x().toDouble() / scale;
            double below = x * x - 1 - local.y().toDouble() / scale;
            assertThat(below).isBetween(v < 7 ? 1 : -1e-4, v < 7 ? Double.MAX_VALUE : 1e-4);
        }
    }

    private static PlaneGraph planeGraph(int[][] clockwise) {
        Map<List<Integer>, Integer> edges = new HashMap<>();
        List<int[]> rotations = new ArrayList<>();
        for (int v = 0; v < clockwise.length; v++) {
            int[] darts = new int[clockwise[v].length];
            for (int i = 0; i < darts.length; i++) {
                int u = clockwise[v][darts.length - 1 - i];
                int edge = edges.computeIfAbsent(List.of(Math.min(u, v), Math.max(u, v)), ends -> edges.size());
                darts[i] = 2 * edge + (v < u ? 0 : 1);
            }
            rotations.add(darts);
        }
        return new PlaneGraph(rotations);
    }

    private static List<Walk> walks(Antennas pair) {
        return Walk.allOf(pair.graph(), pair.layers(), Pair.PACE);
    }

    private static List<int[]> contractedRed(PairEmbedding embedding, Set<Layer> withAntennas) {
        Antennas pair = new Antennas(embedding, withAntennas);
        return walks(pair).stream()
                .map(walk -> walk.fan(Layer.RED, pair.layers()))
                .toList();
    }

    /** Asserts that no two edges on a page interleave, and that each vertex has its darts clockwise from the spine. */
    private static BookEmbedding assertIsBookOf(List<int[]> fans) {
        BookEmbedding book = new BookEmbedding(fans);
        Map<Integer, Integer> nextStop = new HashMap<>();
        List<int[]> pieces = new ArrayList<>();
        for (BookEmbedding.Course course : book.courses()) {
            List<Integer> stops = course.stops();
            nextStop.put(2 * course.edge(), stops.get(1));
            nextStop.put(2 * course.edge() + 1, stops.get(stops.size() - 2));
            for (int i = 1; i < stops.size(); i++) {
                List<Integer> ends = stops.subList(i - 1, i + 1);
                pieces.add(new int[] {Collections.min(ends), Collections.max(ends), i % 2});
            }
        }
        for (int[] a : pieces) {
            assertThat(pieces).noneMatch(b -> a[2] == b[2] && a[0] < b[0] && b[0] < a[1] && a[1] < b[1]);
        }
        for (int v = 0; v < fans.size(); v++) {
            int position = book.position(v);
            assertThat(Arrays.stream(fans.get(v))
                            .map(dart -> Math.floorMod(position - nextStop.getOrDefault(dart, 0), book.length()))
                            .toArray())
                    .isSorted();
        }
        return book;
    }

    private static Vector point(long x, long y) {
        return new Vector(Rational.of(x), Rational.of(y));
    }

    private static int turn(Vector a, Vector b, Vector c) {
        return b.minus(a).cross(c.minus(a)).signum();
    }
}
