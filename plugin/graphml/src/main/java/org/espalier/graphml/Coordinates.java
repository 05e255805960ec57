package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.model.Point;
import org.jspecify.annotations.Nullable;

/** The positions in a plain file's data: which keys hold them, and how they lie in a plane whose y grows downwards. */
final class Coordinates {
    private enum Axes {
        DOWN,
        UP,
        DEGREES
    }

    private record Pair(String x, String y, Axes axes) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("x", "y", Axes.UP),
            new Pair("x_coordinate", "y_coordinate", Axes.DOWN),
            new Pair("longitude", "latitude", Axes.DEGREES),
            new Pair("lon", "lat", Axes.DEGREES),
            new Pair("lng", "lat", Axes.DEGREES),
            new Pair("long", "lat", Axes.DEGREES));
    private static final double POLE = 85;

    private final List<@Nullable Point> stored = new ArrayList<>();
    private final Axes axes;
    private final boolean wraps;

    /** With {@code boxed}, the nodes have widths and heights, as they have in programs that draw on a screen. */
    Coordinates(Structure file, List<Map<String, String>> nodes, boolean boxed, Warnings warnings) {
        Pair pair = choose(nodes);
        for (int v = 0; v < nodes.size(); v++) {
            if (pair == null) {
                warnOfUnread(nodes.get(v), file.nodes().get(v), warnings);
            }
            stored.add(
                    pair == null ? null : read(pair, nodes.get(v), file.nodes().get(v), warnings));
        }
        String crs = Values.lowerCase(PlainStyle.first(file.keys().properties(file.graph()), "crs"));
        boolean geographic = pair != null && (pair.axes() == Axes.DEGREES || namesDegrees(crs));
        if (geographic && fitsGlobe()) {
            axes = Axes.DEGREES;
        } else {
            axes = pair == null || pair.axes() == Axes.DOWN || (boxed && !geographic) ? Axes.DOWN : Axes.UP;
        }
        wraps = axes == Axes.DEGREES && longitudeSpan(true) < longitudeSpan(false) / 2;
    }

    /** Returns the pair of keys that the most nodes have numbers for. */
    private static @Nullable Pair choose(List<Map<String, String>> nodes) {
        Pair best = null;
        int most = 0;
        for (Pair pair : PAIRS) {
            int count = 0;
            for (Map<String, String> node : nodes) {
                if (looksNumeric(PlainStyle.first(node, pair.x())) && looksNumeric(PlainStyle.first(node, pair.y()))) {
                    count++;
                }
            }
            if (count > most) {
                most = count;
                best = pair;
            }
        }
        return best;
    }

    /** Keys of these names may mean something else, so where no node has numbers in them, that is no error. */
    private static void warnOfUnread(Map<String, String> properties, Structure.NodeItem node, Warnings warnings) {
        for (Pair pair : PAIRS) {
            if (!PlainStyle.first(properties, pair.x()).isEmpty()
                    && !PlainStyle.first(properties, pair.y()).isEmpty()) {
                warnings.add(
                        node.element(),
                        "a node is free, as its " + pair.x() + " and " + pair.y() + " are not both numbers");
            }
        }
    }

    /** NaN and a decimal comma count, so that they are refused and not passed over. */
    static boolean looksNumeric(String text) {
        String word = Values.lowerCase(text).replace("-", "");
        return !Double.isNaN(Values.parse(text.replace(',', '.')))
                || word.equals("nan")
                || word.equals("inf")
                || word.equals("infinity");
    }

    static boolean hasPosition(Map<String, String> node) {
        return choose(List.of(node)) != null;
    }

    private static @Nullable Point read(
            Pair pair, Map<String, String> properties, Structure.NodeItem node, Warnings warnings) {
        String x = PlainStyle.first(properties, pair.x());
        String y = PlainStyle.first(properties, pair.y());
        if (x.isEmpty() || y.isEmpty()) {
            if (!x.isEmpty() || !y.isEmpty()) {
                warnings.add(node.element(), "a node with only one of " + pair.x() + " and " + pair.y() + " is free");
            }
            return null;
        }
        String of = " of node " + Refusal.quote(node.id());
        return new Point(
                Values.finite(x, pair.x() + of, node.element()), Values.finite(y, pair.y() + of, node.element()));
    }

    private static boolean namesDegrees(String crs) {
        return !crs.contains("projcrs")
                && !crs.contains("projcs")
                && (crs.contains("4326") || crs.contains("longlat") || crs.contains("crs84") || crs.equals("wgs84"));
    }

    private boolean fitsGlobe() {
        for (Point point : stored) {
            if (point != null && (Math.abs(point.x()) > 360 || Math.abs(point.y()) > 90)) {
                return false;
            }
        }
        return true;
    }

    private double longitudeSpan(boolean wrapped) {
        double west = Double.POSITIVE_INFINITY;
        double east = -west;
        for (Point point : stored) {
            if (point != null) {
                double longitude = wrapped && point.x() < 0 ? point.x() + 360 : point.x();
                west = Math.min(west, longitude);
                east = Math.max(east, longitude);
            }
        }
        return east - west;
    }

    boolean isGeographic() {
        return axes == Axes.DEGREES;
    }

    /** Returns a node's place in the plane, not yet scaled. */
    @Nullable
    Point of(int node) {
        Point point = stored.get(node);
        return point == null ? null : project(point);
    }

    /** Degrees go by Mercator's projection, which keeps the angles between streets. */
    Point project(Point point) {
        return switch (axes) {
            case DOWN -> point;
            case UP -> new Point(point.x(), -point.y());
            case DEGREES -> {
                double latitude = Math.toRadians(Math.max(-POLE, Math.min(POLE, point.y())));
                double north = Math.toDegrees(StrictMath.log(StrictMath.tan(Math.PI / 4 + latitude / 2)));
                yield new Point(wraps && point.x() < 0 ? point.x() + 360 : point.x(), -north);
            }
        };
    }
}
