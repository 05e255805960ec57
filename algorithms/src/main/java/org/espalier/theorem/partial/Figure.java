package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.geometry.Triangulation;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;

/** Walks that do not cross, triangulated by chords inside a frame, which also closes the unbounded face (Lemma 7). */
final class Figure {
    private static final BigDecimal MARGIN_ROUND_A_POINT = BigDecimal.valueOf(1000);

    private final List<DecimalPoint> points = new ArrayList<>();
    private final Map<DecimalPoint, Integer> numbers = new HashMap<>();
    private final Triangulation triangulation;
    private final int sidesOnWalks;

    private record Side(int low, int high) {}

    /** Throws IllegalArgumentException if the walks cross, or one passes through a vertex. */
    Figure(List<FacialWalk> walks, Pace pace) {
        this(walks, List.of(), pace);
    }

    /** Takes also edges that must be among the chords, each as a walk of its own. They do not bound the face. */
    Figure(List<FacialWalk> walks, List<FacialWalk> chords, Pace pace) {
        addFrame(Stream.concat(walks.stream(), chords.stream())
                .flatMap(walk -> walk.corners().stream())
                .toList());
        Set<Side> sides = new LinkedHashSet<>();
        walks.forEach(walk -> addSides(walk, sides));
        sidesOnWalks = sides.size();
        chords.forEach(chord -> addSides(chord, sides));
        triangulation = Triangulation.of(
                points.stream().map(p -> ExactPoint.ofDecimals(p.x(), p.y())).toList(),
                sides.stream()
                        .flatMapToInt(side -> IntStream.of(side.low(), side.high()))
                        .toArray(),
                pace);
    }

    int triangleCount() {
        return triangulation.halfEdgeCount() / 3;
    }

    /** Returns the triangle beyond one of the three sides, or -1 if that side is on a walk or the frame. */
    int neighbour(int triangle, int side) {
        int twin = triangulation.twin(3 * triangle + side);
        if (twin < 0) {
            return -1;
        }
        int constraint = triangulation.constraint(twin);
        return constraint >= 0 && constraint / 2 < sidesOnWalks ? -1 : twin / 3;
    }

    DecimalPoint corner(int triangle, int index) {
        return points.get(triangulation.origin(3 * triangle + index % 3));
    }

    int triangleAtFrame() {
        return triangulation.firstOut(0) / 3;
    }

    /** Returns a triangle in the face of a walk that has the walk's first vertex as a corner. */
    int triangleAt(FacialWalk walk) {
        int out = triangulation.firstOut(Objects.requireNonNull(numbers.get(walk.at(0))));
        while (!walk.isPoint()
                && !points.get(triangulation.origin(Triangulation.next(out))).equals(walk.at(-1))) {
            out = triangulation.twin(Triangulation.previous(out));
        }
        return out / 3;
    }

    /** Returns a lower bound on the distance between a vertex and any other vertex or edge. */
    BigDecimal clearance() {
        return IntStream.range(0, triangleCount())
                .mapToObj(this::leastHeight)
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }

    /** Returns a lower bound on the heights of a triangle. */
    BigDecimal leastHeight(int triangle) {
        BigDecimal twiceArea = Decimals.cross(side(triangle, 0), side(triangle, 1));
        return Decimals.shortQuotient(twiceArea, longestSide(triangle));
    }

    /** Returns an upper bound on the sides of a triangle. */
    BigDecimal longestSide(int triangle) {
        return Decimals.taxicabLength(side(triangle, 0))
                .max(Decimals.taxicabLength(side(triangle, 1)))
                .max(Decimals.taxicabLength(side(triangle, 2)));
    }

    /** Returns the side that leaves a corner, as a vector. */
    DecimalPoint side(int triangle, int index) {
        return Decimals.minus(corner(triangle, index + 1), corner(triangle, index));
    }

    private void addSides(FacialWalk walk, Set<Side> sides) {
        for (int corner = 0; corner < walk.size(); corner++) {
            int a = add(walk.at(corner));
            int b = add(walk.at(corner + 1));
            if (a != b) {
                sides.add(new Side(Math.min(a, b), Math.max(a, b)));
            } else if (!walk.isPoint()) {
                throw new IllegalArgumentException("an edge at " + walk.at(corner) + " has no length");
            }
        }
    }

    private int add(DecimalPoint point) {
        return numbers.computeIfAbsent(point, fresh -> {
            points.add(fresh);
            return points.size() - 1;
        });
    }

    private void addFrame(List<DecimalPoint> inside) {
        DecimalPoint low = new DecimalPoint(extreme(inside, DecimalPoint::x, 1), extreme(inside, DecimalPoint::y, 1));
        DecimalPoint high =
                new DecimalPoint(extreme(inside, DecimalPoint::x, -1), extreme(inside, DecimalPoint::y, -1));
        BigDecimal size = Decimals.taxicabLength(Decimals.minus(high, low));
        BigDecimal margin = size.signum() == 0 ? MARGIN_ROUND_A_POINT : Decimals.shortQuotient(size, 2);
        add(new DecimalPoint(low.x().subtract(margin), low.y().subtract(margin)));
        add(new DecimalPoint(high.x().add(margin), low.y().subtract(margin)));
        add(new DecimalPoint(high.x().add(margin), high.y().add(margin)));
        add(new DecimalPoint(low.x().subtract(margin), high.y().add(margin)));
    }

    /** Returns the least coordinate for the sign 1, and the greatest for -1. */
    private static BigDecimal extreme(List<DecimalPoint> all, Function<DecimalPoint, BigDecimal> axis, int sign) {
        return all.stream().map(axis).min((a, b) -> sign * a.compareTo(b)).orElse(BigDecimal.ZERO);
    }
}
