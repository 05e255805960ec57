package org.espalier.theorem.pair;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/** A drawing that grows: the places of vertices, and the bends of edges from source to target. */
final class Figure {
    private final Map<Integer, Vector> places = new TreeMap<>();
    private final Map<Integer, List<Vector>> bends = new TreeMap<>();

    Vector place(int vertex) {
        return Objects.requireNonNull(places.get(vertex), "a vertex is used before it is placed");
    }

    List<Vector> bends(int edge) {
        return bends.getOrDefault(edge, List.of());
    }

    void put(int vertex, Vector place) {
        places.put(vertex, place);
    }

    void route(int edge, List<Vector> points) {
        bends.put(edge, points);
    }

    /** Adds the image of another figure. */
    void add(Figure other, UnaryOperator<Vector> map) {
        other.places.forEach((vertex, place) -> put(vertex, map.apply(place)));
        other.bends.forEach(
                (edge, points) -> route(edge, points.stream().map(map).toList()));
    }

    /** Returns the greatest taxicab distance of a vertex or bend from a point, and at least 1. */
    Rational reachFrom(Vector centre) {
        return Stream.concat(places.values().stream(), bends.values().stream().flatMap(List::stream))
                .map(point -> Digits.taxicabLength(point.minus(centre)))
                .reduce(Rational.ONE, Digits::max);
    }
}
