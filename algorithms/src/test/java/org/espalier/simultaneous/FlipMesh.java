package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.espalier.geometry.Predicates;
import org.espalier.model.Point;

/** A straight-line triangulation of random points in a triangle, which flips turn into other ones. */
final class FlipMesh {
    record Link(int from, int to) implements Comparable<Link> {
        @Override
        public int compareTo(Link other) {
            return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
        }
    }

    final List<Point> points = new ArrayList<>();
    /** The third corner of the triangle on the left of each link. */
    private final Map<Link, Integer> apex = new TreeMap<>();

    /** Stacks the points, at least three, one by one into the triangles. */
    FlipMesh(int size, Random random) {
        double side = 200 * Math.sqrt(size);
        points.addAll(List.of(new Point(0, 0), new Point(side, 0), new Point(side / 2, side)));
        triangle(0, 1, 2);
        while (points.size() < size) {
            int v = points.size();
            points.add(new Point(side * random.nextDouble(), side * random.nextDouble()));
            apex.entrySet().stream()
                    .map(entry ->
                            new int[] {entry.getKey().from(), entry.getKey().to(), entry.getValue()})
                    .filter(t -> left(t[0], t[1], v) && left(t[1], t[2], v) && left(t[2], t[0], v))
                    .findFirst()
                    .ifPresentOrElse(
                            t -> {
                                triangle(t[0], t[1], v);
                                triangle(t[1], t[2], v);
                                triangle(t[2], t[0], v);
                            },
                            () -> points.remove(v));
        }
    }

    /** Returns each edge once, from its lower end. */
    List<Link> links() {
        List<Link> links = new ArrayList<>(List.of(new Link(0, 2)));
        apex.keySet().stream().filter(link -> link.from() < link.to()).forEach(links::add);
        return links;
    }

    /** Flips edges to shorter ones, which evens out the degrees. */
    void relax() {
        for (int round = 0; round < 12; round++) {
            links().forEach(link -> flip(link, true));
        }
    }

    void scramble(Set<Link> kept, int rounds, Random random) {
        for (int round = 0; round < rounds; round++) {
            for (Link link : links()) {
                if (!kept.contains(link) && random.nextInt(4) > 0) {
                    flip(link, false);
                }
            }
        }
    }

    private void flip(Link link, boolean onlyToShorter) {
        int a = link.from();
        int b = link.to();
        Integer c = apex.get(link);
        Integer d = apex.get(new Link(b, a));
        if (c != null && d != null && left(d, b, c) && left(c, a, d) && (!onlyToShorter || span(c, d) < span(a, b))) {
            apex.remove(link);
            apex.remove(new Link(b, a));
            triangle(d, b, c);
            triangle(c, a, d);
        }
    }

    private double span(int a, int b) {
        return Math.hypot(
                points.get(a).x() - points.get(b).x(),
                points.get(a).y() - points.get(b).y());
    }

    private void triangle(int a, int b, int c) {
        apex.put(new Link(a, b), c);
        apex.put(new Link(b, c), a);
        apex.put(new Link(c, a), b);
    }

    private boolean left(int a, int b, int c) {
        Point p = points.get(a);
        Point q = points.get(b);
        Point r = points.get(c);
        return Predicates.orientation(p.x(), p.y(), q.x(), q.y(), r.x(), r.y()) > 0;
    }
}
