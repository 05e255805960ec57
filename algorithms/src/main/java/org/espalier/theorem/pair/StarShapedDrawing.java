package org.espalier.theorem.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * Case 1 of Theorem 3: a straight-line drawing of a 2-connected plane graph in a given strictly convex polygon, with
 * star-shaped faces. A new vertex in each face makes a triangulation, whose barycentric drawing is plane (Floater,
 * "One-to-one piecewise linear mappings over triangulations"), and that vertex sees the whole face. The drawing is rounded
 * to few digits, and is plane as long as every triangle keeps its orientation, which is tested exactly.
 */
final class StarShapedDrawing {
    private static final int FIRST_PRECISION = 18;

    /** A barycentric drawing loses fewer digits than this for each vertex. */
    private static final int MOST_DIGITS_PER_VERTEX = 8;

    private final Map<Integer, Integer> numbers = new LinkedHashMap<>();
    private final List<DecimalPoint> polygon = new ArrayList<>();
    private final List<int[]> triangles = new ArrayList<>();
    private final int vertexCount;

    private StarShapedDrawing(int[] outer, List<int[]> faces, Figure figure) {
        for (int vertex : outer) {
            numberOf(vertex);
            polygon.add(Digits.written(figure.place(vertex)));
        }
        faces.stream().flatMapToInt(Arrays::stream).forEach(this::numberOf);
        vertexCount = numbers.size() + faces.size();
        for (int f = 0; f < faces.size(); f++) {
            int[] face = faces.get(f);
            for (int i = 0; i < face.length; i++) {
                triangles.add(new int[] {numbers.size() + f, numberOf(face[i]), numberOf(face[(i + 1) % face.length])});
            }
        }
    }

    /**
     * Places the inner vertices, and returns for each face a point in the interior of its kernel.
     *
     * @param outer the vertices of the polygon, which the figure has
     * @param faces the vertices of each inner face, counter-clockwise
     */
    static List<Vector> draw(int[] outer, List<int[]> faces, Figure figure, Pace pace) {
        StarShapedDrawing block = new StarShapedDrawing(outer, faces, figure);
        List<DecimalPoint> places = block.solve(pace);
        block.numbers.forEach((vertex, number) -> figure.put(vertex, Vector.of(places.get(number))));
        return places.stream().skip(block.numbers.size()).map(Vector::of).toList();
    }

    private int numberOf(int vertex) {
        return numbers.computeIfAbsent(vertex, unnumbered -> numbers.size());
    }

    private List<DecimalPoint> solve(Pace pace) {
        List<int[]> edges = new ArrayList<>();
        for (int[] triangle : triangles) {
            edges.add(new int[] {triangle[0], triangle[1]});
            edges.add(new int[] {triangle[1], triangle[2]});
        }
        long enough = FIRST_PRECISION + (long) MOST_DIGITS_PER_VERTEX * vertexCount;
        for (DecimalPoint corner : polygon) {
            enough += corner.x().precision() + corner.y().precision();
        }
        for (int precision = FIRST_PRECISION; precision <= 2 * enough; precision *= 2) {
            List<DecimalPoint> places =
                    Barycentres.solve(edges, vertexCount, polygon, new MathContext(precision), pace);
            BigDecimal room = leastAltitude(places);
            if (room.signum() > 0) {
                List<DecimalPoint> rounded = rounded(places, Digits.toResolve(Rational.of(room)));
                if (leastAltitude(rounded).signum() > 0) {
                    return rounded;
                }
            }
        }
        throw new IllegalStateException("a block of the shared graph is not plane");
    }

    private List<DecimalPoint> rounded(List<DecimalPoint> places, int digits) {
        List<DecimalPoint> rounded = new ArrayList<>(polygon);
        for (DecimalPoint place : places.subList(polygon.size(), vertexCount)) {
            rounded.add(Decimals.rounded(place, digits));
        }
        return rounded;
    }

    /** Returns a lower bound on the altitudes of the triangles, or exactly 0 if one is flat or turned over. */
    private BigDecimal leastAltitude(List<DecimalPoint> places) {
        List<BigDecimal> altitudes = new ArrayList<>();
        for (int[] triangle : triangles) {
            DecimalPoint hub = places.get(triangle[0]);
            BigDecimal ax = places.get(triangle[1]).x().subtract(hub.x());
            BigDecimal ay = places.get(triangle[1]).y().subtract(hub.y());
            BigDecimal bx = places.get(triangle[2]).x().subtract(hub.x());
            BigDecimal by = places.get(triangle[2]).y().subtract(hub.y());
            BigDecimal area = ax.multiply(by).subtract(ay.multiply(bx));
            if (area.signum() <= 0) {
                return BigDecimal.ZERO;
            }
            altitudes.add(area.divide(ax.abs().add(ay.abs()).add(bx.abs()).add(by.abs()), MathContext.DECIMAL32));
        }
        return Collections.min(altitudes);
    }
}
