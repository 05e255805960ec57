package org.espalier.theorem.partial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.planemap.PlaneMap;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.verify.Verifier;

/** Checks of exact drawings. */
final class Drawings {
    static final Comparator<DecimalPoint> BY_ANGLE = Comparator.<DecimalPoint, Boolean>comparing(
                    p -> p.y().signum() < 0 || (p.y().signum() == 0 && p.x().signum() < 0))
            .thenComparing((a, b) -> Decimals.cross(b, a).signum());

    private Drawings() {}

    /** Draws, and checks all that the theorem promises, and that the first ε was small enough. */
    static Construction assertDrawn(Problem problem) {
        AtomicInteger verdicts = new AtomicInteger();
        Construction result = PartialConstruction.draw(
                problem,
                drawing -> {
                    verdicts.incrementAndGet();
                    return Verifier.isPlane(problem.diagram(), drawing, Pace.unhurried());
                },
                Pace.unhurried());
        assertThat(verdicts).hasValue(1);
        Diagram diagram = problem.diagram();
        assertThat(result.drawing().routes()).hasSize((int)
                diagram.edges().stream().filter(e -> !e.isFixed()).count());
        assertThat(result.drawing().centres()).hasSize((int)
                diagram.nodes().stream().filter(v -> !v.isFixed()).count());
        assertThat((long) mostBends(result.drawing())).isLessThanOrEqualTo(result.mostBends());
        for (int node = 0; node < diagram.nodes().size(); node++) {
            assertRotation(problem, result.drawing(), node);
        }
        return result;
    }

    static int mostBends(ExactDrawing drawing) {
        return drawing.routes().values().stream()
                .mapToInt(route -> route.bends().size())
                .max()
                .orElse(0);
    }

    static DecimalPoint centre(Diagram diagram, ExactDrawing drawing, int node) {
        return drawing.centres()
                .getOrDefault(node, DecimalPoint.centreOf(diagram.node(node).box()));
    }

    /** Returns the points of a free edge, from the end of this dart. */
    static List<DecimalPoint> along(Diagram diagram, ExactDrawing drawing, int dart) {
        Edge edge = diagram.edge(dart / 2);
        List<DecimalPoint> points = new ArrayList<>(List.of(centre(diagram, drawing, edge.source())));
        points.addAll(Objects.requireNonNull(drawing.routes().get(dart / 2)).bends());
        points.add(centre(diagram, drawing, edge.target()));
        if (dart % 2 == 1) {
            Collections.reverse(points);
        }
        return points;
    }

    static BigDecimal twiceArea(List<DecimalPoint> polygon) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < polygon.size(); i++) {
            sum = sum.add(Decimals.cross(polygon.get(i), polygon.get((i + 1) % polygon.size())));
        }
        return sum;
    }

    /** Returns the free darts at a node in a corner, or all for the corner -1, by rank. */
    static List<Integer> fan(Problem problem, int node, int corner) {
        List<Integer> darts = new ArrayList<>();
        for (int dart = 0; dart < 2 * problem.diagram().edges().size(); dart++) {
            Edge edge = problem.diagram().edge(dart / 2);
            if (!edge.isFixed()
                    && (dart % 2 == 0 ? edge.source() : edge.target()) == node
                    && problem.embedding().corner(dart) == corner) {
                darts.add(dart);
            }
        }
        darts.sort(Comparator.comparingInt(problem.embedding()::rank));
        return darts;
    }

    /** Directions are in counter-clockwise order if their angle falls just once on the way round. */
    static void assertCounterClockwise(List<DecimalPoint> directions) {
        int falls = 0;
        for (int i = 0; i < directions.size(); i++) {
            falls += BY_ANGLE.compare(directions.get(i), directions.get((i + 1) % directions.size())) >= 0 ? 1 : 0;
        }
        assertThat(falls).isEqualTo(Math.min(1, directions.size()));
    }

    private static void assertRotation(Problem problem, ExactDrawing drawing, int node) {
        PlaneMap map = problem.skeleton().map();
        int vertex = problem.skeleton().vertexOf(node);
        int first = vertex < 0 ? -1 : map.firstOut(vertex);
        List<DecimalPoint> towards = new ArrayList<>();
        int corner = first;
        do {
            if (corner >= 0) {
                var far = map.point(map.origin(corner ^ 1));
                towards.add(new DecimalPoint(BigDecimal.valueOf(far.x()), BigDecimal.valueOf(far.y())));
            }
            for (int dart : fan(problem, node, corner)) {
                towards.add(along(problem.diagram(), drawing, dart).get(1));
            }
            corner = corner < 0 ? corner : map.nextAround(corner);
        } while (corner != first);
        DecimalPoint centre = centre(problem.diagram(), drawing, node);
        assertCounterClockwise(
                towards.stream().map(p -> Decimals.minus(p, centre)).toList());
    }
}
