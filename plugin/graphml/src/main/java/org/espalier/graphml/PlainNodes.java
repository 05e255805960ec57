package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.actions.Details;
import org.espalier.model.Box;
import org.espalier.model.Point;

/** The boxes that ordinary data gives to nodes, at a scale that leaves room for labels and edges. */
final class PlainNodes {
    /** Sizes whose largest lies outside this range are in some other unit. */
    private static final double LEAST_SIZE = 8;

    private static final double GREATEST_SIZE = 200;
    private static final double RESCALED_SIZE = 60;
    /** A box with less room than this beside it becomes a dot. */
    private static final double LEAST_GAP = 6;

    private final Structure file;
    private final List<Details> details;
    private final Warnings warnings;
    private final Box[] boxes;
    private final boolean[] placed;
    private final Coordinates coordinates;
    private final Frame frame;

    /** Without {@code positioned}, yEd graphics say where nodes are, and the data only gives sizes. */
    PlainNodes(Structure file, List<Details> details, boolean positioned, boolean streets, Warnings warnings) {
        this.file = file;
        this.details = details;
        this.warnings = warnings;
        boxes = new Box[details.size()];
        placed = new boolean[details.size()];
        List<Map<String, String>> properties = new ArrayList<>();
        for (Details node : details) {
            properties.add(positioned ? node.properties() : Map.of());
        }
        double boxUnit = boxUnit();
        coordinates = new Coordinates(file, properties, boxUnit > 0, warnings);
        double largest = largest("size");
        double sizeUnit =
                largest > 0 && (largest < LEAST_SIZE || largest > GREATEST_SIZE) ? largest / RESCALED_SIZE : 1;
        for (int v = 0; v < boxes.length; v++) {
            boxes[v] = size(details.get(v), boxUnit, sizeUnit, streets);
            if (positioned) {
                warnOfUnusableSize(v);
            }
        }
        List<Spacing.Site> sites = sites();
        boolean finished = positioned && boxUnit > 0 && !coordinates.isGeographic() && mostlyApart(sites, boxUnit);
        frame = finished ? new Frame(Point.ORIGIN, boxUnit, false) : Frame.fitting(sites, coordinates.isGeographic());
        place(sites, finished);
        if (finished) {
            placeGroups();
        }
    }

    private void warnOfUnusableSize(int node) {
        Map<String, String> properties = details.get(node).properties();
        for (String name : List.of("width", "height", "size")) {
            String text = PlainStyle.first(properties, name);
            if (!text.isEmpty() && PlainStyle.size(properties, name) < 0 && Coordinates.looksNumeric(text)) {
                warnings.add(
                        file.nodes().get(node).element(),
                        "a node's " + name + " is ignored, as it is negative, not finite or written with a comma");
            }
        }
    }

    /** Positions that come with boxes are a finished drawing, unless most of the boxes would overlap. */
    private boolean mostlyApart(List<Spacing.Site> sites, double scale) {
        List<Spacing.Site> bare = new ArrayList<>();
        for (Spacing.Site site : sites) {
            Box box = boxes[site.index()];
            bare.add(new Spacing.Site(site.index(), site.centre(), box.width(), box.height()));
        }
        int overlapping = 0;
        for (double need : Spacing.needs(bare, Double.MIN_NORMAL)) {
            overlapping += need > scale ? 1 : 0;
        }
        return 2 * overlapping <= sites.size();
    }

    /** Returns the factor for the widths and heights in the data, or 0 if there are none. */
    private double boxUnit() {
        double largest = Math.min(largest("width"), largest("height"));
        if (largest < 0) {
            return 0;
        }
        return largest == 0 || largest >= LEAST_SIZE ? 1 : Math.scalb(32.0, -Math.max(-300, Math.getExponent(largest)));
    }

    private double largest(String name) {
        double largest = -1;
        for (Details node : details) {
            largest = Math.max(largest, PlainStyle.size(node.properties(), name));
        }
        return largest;
    }

    private static Box size(Details node, double boxUnit, double sizeUnit, boolean streets) {
        double width = PlainStyle.size(node.properties(), "width");
        double height = PlainStyle.size(node.properties(), "height");
        if (width >= 0 && height >= 0) {
            double most = Values.MAX_COORDINATE / 2;
            return new Box(0, 0, Math.min(most, width * boxUnit), Math.min(most, height * boxUnit));
        }
        double size = PlainStyle.size(node.properties(), "size");
        if (size >= 0) {
            double side = size == 0 ? 0 : Math.max(LEAST_SIZE, Math.rint(Math.min(GREATEST_SIZE, size / sizeUnit)));
            return new Box(0, 0, side, side);
        }
        if (streets && node.label().isEmpty()) {
            return new Box(0, 0, PlainStyle.DOT, PlainStyle.DOT);
        }
        return PlainStyle.boxFor(
                node.label().isEmpty() ? node.id() : node.label(), node.look().shape());
    }

    /** Returns the nodes that have a spot of their own, each with room for a label that hangs below it. */
    private List<Spacing.Site> sites() {
        List<Spacing.Site> sites = new ArrayList<>();
        Set<Point> taken = new HashSet<>();
        for (int v = 0; v < boxes.length; v++) {
            Point centre = coordinates.of(v);
            if (centre != null && !file.nodes().get(v).nested() && claim(taken, centre, v)) {
                Box box = boxes[v];
                String text = PlainStyle.caption(details.get(v), box);
                Box room = PlainStyle.boxFor(text, details.get(v).look().shape());
                boolean hangs = Labels.width(text) > box.width() || Labels.height(text) > box.height();
                double width = hangs ? Math.max(box.width(), room.width()) : box.width();
                sites.add(new Spacing.Site(v, centre, width, box.height() + (hangs ? room.height() / 2 : 0)));
            }
        }
        return sites;
    }

    private boolean claim(Set<Point> taken, Point centre, int node) {
        boolean first = taken.add(centre);
        if (!first) {
            warnings.add(file.nodes().get(node).element(), "a node on the same spot as an earlier one is free");
        }
        return first;
    }

    private void place(List<Spacing.Site> sites, boolean finished) {
        List<Spacing.Site> onPage = new ArrayList<>();
        Set<Point> taken = new HashSet<>();
        for (Spacing.Site site : sites) {
            int v = site.index();
            Point centre = frame.apply(site.centre());
            if (claim(taken, centre, v)) {
                onPage.add(new Spacing.Site(v, centre, boxes[v].width(), boxes[v].height()));
            }
        }
        double[] needs = finished ? new double[onPage.size()] : Spacing.needs(onPage, LEAST_GAP);
        for (int i = 0; i < needs.length; i++) {
            Spacing.Site site = onPage.get(i);
            double most = needs[i] > 1 ? dotSize(site, needs[i]) : Double.POSITIVE_INFINITY;
            boxes[site.index()] =
                    Box.around(site.centre(), Math.min(most, site.width()), Math.min(most, site.height()));
            placed[site.index()] = true;
        }
    }

    /** Returns a size at which a crowded node leaves a gap to a neighbour that shrinks too. */
    private static double dotSize(Spacing.Site site, double need) {
        double distance = (Math.min(site.width(), site.height()) + LEAST_GAP) / need;
        return Math.max(2, Math.min(PlainStyle.DOT, Math.floor(distance / 2)));
    }

    private void placeGroups() {
        for (int v = 0; v < boxes.length; v++) {
            Point centre = coordinates.of(v);
            if (centre != null
                    && file.nodes().get(v).nested()
                    && PlainStyle.size(details.get(v).properties(), "width") >= 0) {
                boxes[v] = Box.around(frame.apply(centre), boxes[v].width(), boxes[v].height());
                placed[v] = true;
            }
        }
    }

    Box box(int node) {
        return boxes[node];
    }

    boolean isPlaced(int node) {
        return placed[node];
    }

    /** Returns where a point in the file's own coordinates lies on the page. */
    Point onPage(Point stored) {
        return frame.apply(coordinates.project(stored));
    }
}
