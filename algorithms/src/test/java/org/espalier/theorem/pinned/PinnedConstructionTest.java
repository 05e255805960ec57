package org.espalier.theorem.pinned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Style;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.theorem.pinned.RandomProblems.Places;
import org.espalier.theorem.pinned.RandomProblems.Shape;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PinnedConstructionTest {
    private static final int[] SIZES = {1, 2, 3, 4, 6, 9, 14};

    @ParameterizedTest
    @EnumSource(Style.class)
    void realisesTheEmbeddingWithinTheBound(Style style) {
        Random random = new Random(1);
        for (Shape shape : Shape.values()) {
            for (Places places : Places.values()) {
                for (int n : SIZES) {
                    List<Edge> edges = RandomProblems.edges(shape, n, random);
                    boolean boxes = random.nextBoolean();
                    if (style == Style.ORTHOGONAL && !boxes) {
                        edges = RandomProblems.fourAtMost(edges, n);
                    }
                    Diagram diagram =
                            RandomProblems.diagram(RandomProblems.points(places, n, random), boxes ? 0.5 : 0, edges);
                    OptionalInt outer = edges.isEmpty() || random.nextInt(4) == 0
                            ? OptionalInt.empty()
                            : OptionalInt.of(random.nextInt(2 * edges.size()));
                    Drawn drawn = Drawn.of(RandomProblems.problem(diagram, edges.size(), outer), style);

                    drawn.assertRotations();
                    outer.ifPresent(dart -> assertThat(Drawn.signOfArea(
                                    drawn.face(dart, diagram.edges().size())))
                            .isNotPositive());
                    assertThat((long) drawn.mostBends())
                            .isLessThanOrEqualTo(drawn.construction().mostBends());
                    assertThat(drawn.construction().mostBends()).isLessThanOrEqualTo(bound(style, shape, n));
                    if (style == Style.ORTHOGONAL) {
                        drawn.polylines().forEach(PinnedConstructionTest::assertOrthogonal);
                    }
                }
            }
        }
    }

    private static long bound(Style style, Shape shape, int n) {
        if (style == Style.ORTHOGONAL) {
            return (shape == Shape.LOOPS ? 12L : 10L) * n + 6;
        }
        return switch (shape) {
            case LOOPS -> 4L * n + 3;
            case PARALLEL_EDGES -> 3L * n;
            default -> 5L * n / 2 + 1;
        };
    }

    private static void assertOrthogonal(List<DecimalPoint> polyline) {
        assertThat(IntStream.range(1, polyline.size())
                        .mapToObj(i -> Decimals.minus(polyline.get(i), polyline.get(i - 1))))
                .allMatch(way -> (way.x().signum() == 0) != (way.y().signum() == 0));
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void keepsTheNestingThatScaffoldingDescribes(Style style) {
        Random random = new Random(2);
        int enclosed = 0;
        for (int round = 0; round < 30; round++) {
            List<Edge> edges = new ArrayList<>();
            for (int v = 0; v < 9; v++) {
                edges.add(Edge.free(v, v / 3 * 3 + (v + 1) % 3));
            }
            for (int part = 1; part <= 3; part++) {
                edges.add(Edge.free(random.nextInt(3 * part), 3 * part));
            }
            Diagram diagram = RandomProblems.diagram(RandomProblems.points(Places.SCATTERED, 10, random), 0, edges);
            OptionalInt outer = OptionalInt.of(random.nextInt(2 * edges.size()));
            Drawn tied = Drawn.of(RandomProblems.problem(diagram, edges.size(), outer), Style.POLYLINE);
            Drawn drawn = Drawn.of(RandomProblems.problem(diagram, 9, outer), style);

            assertThat(drawn.construction().drawing().routes()).hasSize(9);
            for (int triangle = 0; triangle < 3; triangle++) {
                for (int v = 0; v < 10; v++) {
                    if (v / 3 != triangle) {
                        boolean inside = Drawn.encloses(tied.face(6 * triangle, 9), tied.centre(v));
                        assertThat(Drawn.encloses(drawn.face(6 * triangle, 9), drawn.centre(v)))
                                .isEqualTo(inside);
                        enclosed += inside ? 1 : 0;
                    }
                }
            }
        }
        assertThat(enclosed).isPositive();
    }

    @Test
    void gridDrawingsFitTheGridOfCorollary8() {
        Random random = new Random(3);
        for (int n = 2; n < 20; n++) {
            List<DecimalPoint> points = gridPoints(Places.DISTINCT_ROWS, n, random);
            assertThat(extent(points, DecimalPoint::x)).isLessThanOrEqualTo(n + 4 * n * n);
            assertThat(extent(points, DecimalPoint::y)).isLessThanOrEqualTo(2 * n + 4 * n * n);
        }
    }

    @Test
    void slopedBendLinesKeepTheGridQuadratic() {
        Random random = new Random(4);
        for (int n = 4; n < 20; n++) {
            List<DecimalPoint> points = gridPoints(Places.LATTICE, n, random);
            assertThat(Math.max(extent(points, DecimalPoint::x), extent(points, DecimalPoint::y)))
                    .isLessThanOrEqualTo(600 + 20 * n * n);
        }
    }

    private static List<DecimalPoint> gridPoints(Places places, int n, Random random) {
        List<DecimalPoint> points = Drawn.of(triangulation(places, n, 0, random), Style.GRID).polylines().stream()
                .flatMap(List::stream)
                .toList();
        assertThat(points.stream().map(point -> Decimals.times(point, BigDecimal.valueOf(2))))
                .allMatch(doubled -> doubled.x().scale() <= 0 && doubled.y().scale() <= 0);
        return points;
    }

    private static double extent(List<DecimalPoint> points, Function<DecimalPoint, BigDecimal> axis) {
        List<BigDecimal> values = points.stream().map(axis).toList();
        return Collections.max(values).subtract(Collections.min(values)).doubleValue();
    }

    private static Problem triangulation(Places places, int n, double size, Random random) {
        return RandomProblems.problem(RandomProblems.diagram(
                RandomProblems.points(places, n, random),
                size,
                RandomProblems.edges(Shape.SEPARATING_TRIANGLES, n, random)));
    }

    @ParameterizedTest
    @EnumSource(Places.class)
    void shortDrawingsKeepTheLengthOfTheorem11(Places places) {
        int n = 16;
        Drawn drawn = Drawn.of(triangulation(places, n, 0, new Random(8)), Style.SHORT);
        List<Integer> all = IntStream.range(0, n).boxed().toList();
        double treeLength = SpanningChains.of(all.stream().map(drawn::centre).toList(), List.of(all), Pace.unhurried())
                .forestLength();

        assertThat(drawn.polylines().stream().mapToDouble(Drawn::length).sum())
                .isLessThanOrEqualTo(18 * n * treeLength);
    }

    @Test
    void shortDrawingsDoNotPayForTheDistanceBetweenComponents() {
        List<Point> points = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < 12; v++) {
            int square = v / 4;
            points.add(new Point(1e6 * square + v % 2, v % 4 < 2 ? 0 : 1));
            edges.add(Edge.free(v, 4 * square + new int[] {1, 3, 0, 2}[v % 4]));
        }
        Drawn drawn = Drawn.of(RandomProblems.problem(RandomProblems.diagram(points, 0, edges)), Style.SHORT);

        // The straight drawing is plane and 12 long, and each square's tour is 4 long.
        assertThat(drawn.polylines()).allMatch(polyline -> Drawn.length(polyline) <= 3 * 4);
        assertThat(drawn.construction().guarantee()).contains("18n");
    }

    @ParameterizedTest
    @EnumSource(names = {"POLYLINE", "ORTHOGONAL"})
    void missesBoxesThatLeaveRoomAndFitsDoubles(Style style) {
        Random random = new Random(5);
        for (Places places : List.of(Places.ROW, Places.COLUMN, Places.LATTICE)) {
            Problem problem =
                    triangulation(places, 12, places == Places.LATTICE && style == Style.POLYLINE ? 6 : 30, random);
            Diagram shown = Drawn.of(problem, style).construction().drawing().roundedInto(problem.diagram());

            assertThat(Verifier.isPlane(shown, Pace.unhurried())).isTrue();
            assertThat(Verifier.inspect(shown, Pace.unhurried()).counts().hits())
                    .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void drawsAmongOverlappingBoxesAndIgnoresGroups(Style style) {
        Diagram crowd = triangulation(Places.LATTICE, 9, 130, new Random(6)).diagram();
        List<Node> nodes = new ArrayList<>(crowd.nodes());
        nodes.add(Node.fixed("group", new Box(-500.25, -500, 2000, 2000)).asGroup());
        List<Edge> edges = new ArrayList<>(crowd.edges());
        edges.add(0, Edge.free(0, 9));

        Drawn drawn = Drawn.of(RandomProblems.problem(Diagram.of(nodes, edges)), style);

        assertThat(drawn.construction().drawing().routes()).hasSize(21).doesNotContainKey(0);
    }

    @Test
    void refusesAFifthEdgeAtAPointButNotAFifthTie() {
        List<Edge> star = IntStream.range(1, 6).mapToObj(v -> Edge.free(0, v)).toList();
        Diagram diagram = RandomProblems.diagram(RandomProblems.points(Places.LATTICE, 6, new Random(7)), 0, star);

        assertThatThrownBy(() -> Drawn.of(RandomProblems.problem(diagram), Style.ORTHOGONAL))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("node 'v0' has 5 edges");
        assertThat(Drawn.of(RandomProblems.problem(diagram, 4, OptionalInt.empty()), Style.ORTHOGONAL)
                        .polylines())
                .hasSize(4);
    }

    @Test
    void refusesCentresOffTheGrid() {
        Diagram diagram =
                RandomProblems.diagram(List.of(new Point(0, 0), new Point(3.25, 1)), 0, List.of(Edge.free(0, 1)));

        assertThatThrownBy(() -> Drawn.of(RandomProblems.problem(diagram), Style.GRID))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("node 'v1' is at (3.25, 1)");
    }
}
