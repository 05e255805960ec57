package org.espalier.graphml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** The routes that ordinary data gives to edges: a list of {@code bends}, or a {@code geometry} in well-known text. */
final class PlainEdges {
    private static final String LINE = "LINESTRING";
    private static final double SAME_SPOT = 1e-6;

    private PlainEdges() {}

    static boolean hasLine(Map<String, String> properties) {
        return PlainStyle.first(properties, "geometry").regionMatches(true, 0, LINE, 0, LINE.length());
    }

    /** Returns the points in the file's own coordinates, or null if the file does not draw this edge. */
    static @Nullable List<Point> stored(Structure.EdgeItem edge, Map<String, String> properties, boolean streets) {
        for (Map.Entry<String, String> property : properties.entrySet()) {
            if (property.getKey().equalsIgnoreCase("bends")) {
                String text = PlainStyle.first(properties, "bends");
                // A lone number is a count of bends, not a list.
                if (Double.isNaN(Values.parse(text))) {
                    return Values.points(text, "bends", edge.element());
                }
            }
        }
        if (streets && hasLine(properties)) {
            return line(PlainStyle.first(properties, "geometry"), edge.element());
        }
        // A street map leaves out the geometry of straight streets.
        return streets && edge.source() != edge.target() ? List.of() : null;
    }

    private static List<Point> line(String text, Element where) {
        int open = text.indexOf('(');
        if (open < 0 && Values.lowerCase(text).endsWith("empty")) {
            return List.of();
        }
        if (open < 0 || !text.endsWith(")")) {
            throw where.refusal("geometry is " + Refusal.quote(text) + ", which is not a whole LINESTRING");
        }
        List<Point> points = new ArrayList<>();
        StringTokenizer vertices = new StringTokenizer(text.substring(open + 1, text.length() - 1), ",");
        while (vertices.hasMoreTokens()) {
            StringTokenizer numbers = new StringTokenizer(vertices.nextToken());
            if (numbers.countTokens() < 2) {
                throw where.refusal("geometry is " + Refusal.quote(text) + ", in which a point lacks x or y");
            }
            points.add(new Point(
                    Values.coordinate(numbers.nextToken(), "geometry", where),
                    Values.coordinate(numbers.nextToken(), "geometry", where)));
        }
        return points;
    }

    /** Returns the route through these points, less those that repeat a neighbour or an end. */
    static Route route(List<Point> stored, boolean anyDirection, PlainNodes nodes, Box source, Box target) {
        List<Point> bends = new ArrayList<>();
        for (Point point : stored) {
            Point onPage = nodes.onPage(point);
            if (bends.isEmpty() || !onPage.equals(bends.get(bends.size() - 1))) {
                bends.add(onPage);
            }
        }
        Point from = source.centre();
        Point to = target.centre();
        if (anyDirection && bends.size() > 1) {
            Point first = bends.get(0);
            Point last = bends.get(bends.size() - 1);
            if (first.distanceTo(to) + last.distanceTo(from) < first.distanceTo(from) + last.distanceTo(to)) {
                Collections.reverse(bends);
            }
        }
        if (!bends.isEmpty() && bends.get(bends.size() - 1).distanceTo(to) < SAME_SPOT) {
            bends.remove(bends.size() - 1);
        }
        if (!bends.isEmpty() && bends.get(0).distanceTo(from) < SAME_SPOT) {
            bends.remove(0);
        }
        return Route.through(bends);
    }
}
