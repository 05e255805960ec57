package org.espalier.theorem.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Edge;
import org.espalier.model.Style;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.verify.Verifier;

/** A construction that the verifier has passed, and what can be read off its geometry. */
record Drawn(Problem problem, Construction construction) {
    static Drawn of(Problem problem, Style style) {
        Pace pace = Pace.unhurried();
        // No drawing that the construction offers may be rejected, not even a first try.
        Construction construction = PinnedConstruction.draw(
                problem,
                style,
                drawing -> {
                    assertThat(Verifier.isPlane(problem.diagram(), drawing, pace))
                            .as("%s of %s", style, problem.diagram())
                            .isTrue();
                    return true;
                },
                pace);
        return new Drawn(problem, construction);
    }

    int mostBends() {
        return construction.drawing().routes().values().stream()
                .mapToInt(route -> route.bends().size())
                .max()
                .orElse(0);
    }

    DecimalPoint centre(int node) {
        return DecimalPoint.centreOf(problem.diagram().node(node).box());
    }

    int origin(int dart) {
        Edge edge = problem.diagram().edge(dart / 2);
        return dart % 2 == 0 ? edge.source() : edge.target();
    }

    List<DecimalPoint> polyline(int dart) {
        DecimalRoute route =
                Objects.requireNonNull(construction.drawing().routes().get(dart / 2));
        List<DecimalPoint> points = new ArrayList<>(route.bends());
        points.add(0, Decimals.moved(centre(origin(dart & ~1)), route.sourcePort(), BigDecimal.ONE));
        points.add(Decimals.moved(centre(origin(dart | 1)), route.targetPort(), BigDecimal.ONE));
        if (dart % 2 == 1) {
            Collections.reverse(points);
        }
        return points;
    }

    List<List<DecimalPoint>> polylines() {
        return IntStream.range(0, problem.realEdges())
                .mapToObj(e -> polyline(2 * e))
                .toList();
    }

    /** Returns the real darts at a node in the order that was asked for. */
    List<Integer> rotation(int node) {
        return IntStream.range(0, 2 * problem.realEdges())
                .filter(dart -> origin(dart) == node)
                .boxed()
                .sorted(Comparator.comparingInt(problem.embedding()::rank))
                .toList();
    }

    void assertRotations() {
        for (int node = 0; node < problem.diagram().nodes().size(); node++) {
            List<Integer> asked = rotation(node);
            List<Integer> seen = new ArrayList<>(asked);
            seen.sort(Comparator.comparing(
                    this::heading,
                    Comparator.comparing(Drawn::pointsUp)
                            .thenComparing((a, b) -> Decimals.cross(b, a).signum())));
            if (!asked.isEmpty()) {
                Collections.rotate(seen, -seen.indexOf(asked.get(0)));
                assertThat(seen).isEqualTo(asked);
            }
        }
    }

    private DecimalPoint heading(int dart) {
        DecimalPoint centre = centre(origin(dart));
        List<DecimalPoint> points = polyline(dart);
        return Decimals.minus(points.get(points.get(0).equals(centre) ? 1 : 0), centre);
    }

    private static boolean pointsUp(DecimalPoint way) {
        return way.y().signum() > 0 || (way.y().signum() == 0 && way.x().signum() > 0);
    }

    /** Returns the closed walk, along these edges only, that has a dart's face on its left. */
    List<DecimalPoint> face(int start, int edges) {
        List<DecimalPoint> points = new ArrayList<>();
        int dart = start;
        do {
            points.add(centre(origin(dart)));
            points.addAll(polyline(dart));
            List<Integer> around = rotation(origin(dart ^ 1)).stream()
                    .filter(other -> other < 2 * edges)
                    .toList();
            dart = around.get(Math.floorMod(around.indexOf(dart ^ 1) - 1, around.size()));
        } while (dart != start);
        points.add(points.get(0));
        return points;
    }

    static int signOfArea(List<DecimalPoint> walk) {
        return IntStream.range(1, walk.size())
                .mapToObj(i -> Decimals.cross(walk.get(i - 1), walk.get(i)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .signum();
    }

    static boolean encloses(List<DecimalPoint> walk, DecimalPoint point) {
        boolean inside = false;
        for (int i = 1; i < walk.size(); i++) {
            boolean fromBelow = walk.get(i - 1).y().compareTo(point.y()) <= 0;
            boolean toBelow = walk.get(i).y().compareTo(point.y()) <= 0;
            inside ^= fromBelow != toBelow && fromBelow == (Decimals.turn(walk.get(i - 1), walk.get(i), point) > 0);
        }
        return inside;
    }

    static double length(List<DecimalPoint> polyline) {
        return IntStream.range(1, polyline.size())
                .mapToDouble(i -> Decimals.distance(polyline.get(i - 1), polyline.get(i)))
                .sum();
    }
}
