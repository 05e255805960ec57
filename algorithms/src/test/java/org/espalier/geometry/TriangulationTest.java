package org.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.espalier.geometry.ExactPoint.orientation;
import static org.espalier.geometry.Triangulation.next;
import static org.espalier.geometry.Triangulation.previous;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangulationTest {
    private final Random random = new Random(6);

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 1000})
    void isConstrainedDelaunayOnALattice(int side) {
        for (int round = 0; round < 150; round++) {
            List<ExactPoint> points = framed(side, () -> ExactPoint.of(random.nextInt(side), random.nextInt(side)));
            Triangulation triangulation = validated(points, someConstraints(points));
            assertThat(IntStream.range(0, triangulation.halfEdgeCount())
                            .filter(h -> triangulation.twin(h) >= 0 && triangulation.constraint(h) < 0)
                            .filter(h -> breaksCircle(triangulation, points, h)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-320, 1e300})
    void isValidAtAnyScale(double unit) {
        for (int round = 0; round < 20; round++) {
            List<ExactPoint> points =
                    framed(9 * unit, () -> ExactPoint.of(random.nextInt(8) * unit, random.nextInt(8) * unit));
            validated(points, someConstraints(points));
        }
    }

    @Test
    void isValidForRationalPointsThatDoublesCannotTellApart() {
        for (int round = 0; round < 40; round++) {
            List<ExactPoint> points = framed(
                    9,
                    () -> ExactPoint.intersection(
                            ExactPoint.of(0, random.nextInt(5) * 1e-16),
                            ExactPoint.of(7, 3),
                            ExactPoint.of(random.nextInt(5) * 1e-16, 4),
                            ExactPoint.of(random.nextInt(4, 6), 0)));
            validated(points, someConstraints(points));
        }
    }

    @Test
    void takesAHubAndALongConstraintBetweenTwoRows() {
        int length = 3000;
        List<ExactPoint> points = new ArrayList<>(frame(length + 2));
        points.addAll(List.of(ExactPoint.of(0, 1), ExactPoint.of(length + 1, 1), ExactPoint.of(9, length)));
        List<Integer> constraints = new ArrayList<>(List.of(4, 5));
        for (int x = 1; x <= length; x++) {
            points.addAll(List.of(ExactPoint.of(x, 0), ExactPoint.of(x, 2)));
            constraints.addAll(List.of(6, points.size() - 1));
        }
        validated(points, constraints.stream().mapToInt(Integer::intValue).toArray());
    }

    @Test
    void namesTheRuleThatInputBreaks() {
        List<ExactPoint> frame = frame(5);
        assertRefused(frame.subList(0, 3), "four corners");
        assertRefused(List.of(frame.get(0), frame.get(3), frame.get(2), frame.get(1)), "counter-clockwise");
        assertRefused(with(frame, ExactPoint.of(5, 0)), "not inside");
        assertRefused(with(with(frame, ExactPoint.of(1, 2)), ExactPoint.of(1, 2)), "twice");
        assertRefused(with(frame, ExactPoint.of(0, 0)), "through a point", 0, 2);
        assertRefused(frame, "cross", 0, 2, 1, 3);
        assertRefused(frame, "the same", 0, 2, 2, 0);
        assertRefused(frame, "itself", 1, 1);
        assertRefused(frame, "pairs of indices", 0, 4);
    }

    private static void assertRefused(List<ExactPoint> points, String message, int... constraints) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Triangulation.of(points, constraints, Pace.unhurried()))
                .withMessageContaining(message);
    }

    /** Positive triangles that are glued along twins, with only the frame left over, tile the frame. */
    private static Triangulation validated(List<ExactPoint> points, int[] constraints) {
        Triangulation t = Triangulation.of(points, constraints, Pace.unhurried());
        assertThat(t.halfEdgeCount()).isEqualTo(3 * (2 * points.size() - 6));
        Set<Integer> found = new LinkedHashSet<>();
        for (int h = 0; h < t.halfEdgeCount(); h++) {
            int from = t.origin(h);
            int to = t.origin(next(h));
            assertThat(orientation(points.get(from), points.get(to), points.get(t.origin(previous(h)))))
                    .isPositive();
            if (t.twin(h) < 0) {
                assertThat(List.of(from, to)).isEqualTo(List.of(from % 4, (from + 1) % 4));
            } else {
                assertThat(List.of(t.twin(t.twin(h)), t.origin(t.twin(h)))).isEqualTo(List.of(h, to));
            }
            int code = t.constraint(h);
            if (code >= 0) {
                assertThat(List.of(from, to)).isEqualTo(List.of(constraints[code], constraints[code ^ 1]));
                assertThat(t.twin(h) < 0 || t.constraint(t.twin(h)) == (code ^ 1))
                        .isTrue();
                found.add(code / 2);
            }
        }
        assertThat(found).hasSize(constraints.length / 2);
        int visited = 0;
        for (int v = 0; v < points.size(); v++) {
            int h = t.firstOut(v);
            assertThat(t.origin(h)).isEqualTo(v);
            do {
                visited++;
                h = t.twin(previous(h));
            } while (h >= 0 && h != t.firstOut(v));
        }
        assertThat(visited).isEqualTo(t.halfEdgeCount());
        return t;
    }

    /** Exact for small whole coordinates. */
    private static boolean breaksCircle(Triangulation t, List<ExactPoint> points, int h) {
        ExactPoint far = points.get(t.origin(previous(t.twin(h))));
        double determinant = 0;
        for (int side : new int[] {h, next(h), previous(h)}) {
            ExactPoint a = points.get(t.origin(side)).plus(-far.x(), -far.y());
            ExactPoint b = points.get(t.origin(next(side))).plus(-far.x(), -far.y());
            ExactPoint c = points.get(t.origin(previous(side))).plus(-far.x(), -far.y());
            determinant += (a.x() * a.x() + a.y() * a.y()) * (b.x() * c.y() - b.y() * c.x());
        }
        return determinant > 0;
    }

    private int[] someConstraints(List<ExactPoint> points) {
        List<int[]> chosen = new ArrayList<>();
        for (int attempt = random.nextInt(60); attempt > 0; attempt--) {
            int v = random.nextInt(points.size());
            int w = random.nextInt(points.size());
            ExactPoint a = points.get(v);
            ExactPoint b = points.get(w);
            if (v != w
                    && points.stream().noneMatch(p -> p.compareTo(a) * p.compareTo(b) < 0 && orientation(a, b, p) == 0)
                    && chosen.stream().noneMatch(old -> clash(a, b, points.get(old[0]), points.get(old[1])))) {
                chosen.add(new int[] {v, w});
            }
        }
        return chosen.stream().flatMapToInt(IntStream::of).toArray();
    }

    private static boolean clash(ExactPoint a, ExactPoint b, ExactPoint c, ExactPoint d) {
        return Set.of(a, b).equals(Set.of(c, d))
                || (orientation(a, b, c) * orientation(a, b, d) < 0 && orientation(c, d, a) * orientation(c, d, b) < 0);
    }

    private List<ExactPoint> framed(double reach, Supplier<ExactPoint> source) {
        Set<ExactPoint> points = new LinkedHashSet<>(frame(reach));
        for (int i = random.nextInt(60); i > 0; i--) {
            points.add(source.get());
        }
        return List.copyOf(points);
    }

    private static List<ExactPoint> frame(double reach) {
        return List.of(
                ExactPoint.of(-reach, -reach),
                ExactPoint.of(reach, -reach),
                ExactPoint.of(reach, reach),
                ExactPoint.of(-reach, reach));
    }

    private static List<ExactPoint> with(List<ExactPoint> points, ExactPoint extra) {
        List<ExactPoint> all = new ArrayList<>(points);
        all.add(extra);
        return all;
    }
}
