package org.espalier.render;

import java.util.ArrayList;
import java.util.List;
import org.espalier.actions.Words;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Text;

/** Sets labels inside their nodes where they fit, else beside them where there is room, else not at all. */
final class Labels {
    static final double SMALL = 11;
    private static final double SMALLEST = 7;
    private static final double LEADING = 1.2;
    private static final double MOST_OVERHANG = 260;
    private static final double CELL = 3;
    private static final int MOST_LINES_BESIDE = 3;

    private final Cells filled;
    private final Cells lined;
    private final List<Mark> marks = new ArrayList<>();
    private Box bounds;

    Labels(Box drawing) {
        bounds = drawing;
        Box field = Boxes.grown(drawing, MOST_OVERHANG);
        filled = new Cells(field, CELL);
        lined = new Cells(field, CELL);
    }

    List<Mark> marks() {
        return marks;
    }

    /** Returns the box round the drawing and its labels. */
    Box bounds() {
        return bounds;
    }

    /** Keeps labels off this box. */
    void avoid(Box box) {
        filled.take(box.x(), box.y(), box.right(), box.bottom());
    }

    /** Keeps labels off this line where they have a choice. */
    void shun(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            int steps = 1 + (int) (line.get(i - 1).distanceTo(line.get(i)) / CELL);
            for (int step = 0; step <= steps; step++) {
                Point at = Boxes.between(line.get(i - 1), line.get(i), (double) step / steps);
                lined.take(at);
            }
        }
    }

    /** Sets a label in the middle or at the top of a box, as large as fits, and returns whether it did. */
    boolean inside(String label, Box box, double largest, int color, boolean atTop) {
        List<String> lines = Words.lines(label);
        for (double size = largest; size >= Math.max(SMALLEST, largest * 0.6); size--) {
            List<String> wrapped = wrap(lines, (box.width() - 2) / size);
            double height = wrapped.size() * size * LEADING;
            if (width(wrapped, size) <= box.width() - 2 && height <= box.height()) {
                Point centre = atTop ? new Point(box.centre().x(), box.y() + height / 2 + 2) : box.centre();
                set(wrapped, Box.around(centre, width(wrapped, size), height), size, color, false);
                return true;
            }
        }
        return false;
    }

    /** Sets a label on the side of a box that the fewest lines pass, unless they cover more than this share of it. */
    void beside(String label, Box box, double size, int color, double mostCovered) {
        List<String> lines = wrap(Words.lines(label), 14);
        if (lines.size() > MOST_LINES_BESIDE) {
            lines = List.of(lines.get(0), lines.get(1), lines.get(2) + "\u2026");
        }
        double width = width(lines, size);
        double height = lines.size() * size * LEADING;
        double dx = (box.width() + width) / 2 + 2 * CELL;
        double dy = (box.height() + height) / 2 + CELL + 1;
        double[][] ways = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {0.8, 1}, {-0.8, 1}, {0.8, -1}, {-0.8, -1}};
        Box best = null;
        int least = Integer.MAX_VALUE;
        for (double[] way : ways) {
            Point centre =
                    new Point(box.centre().x() + way[0] * dx, box.centre().y() + way[1] * dy);
            Box place = Box.around(centre, width, height);
            if (width < MOST_OVERHANG && filled.countTaken(place) == 0 && lined.countTaken(place) < least) {
                best = place;
                least = lined.countTaken(place);
            }
        }
        if (best != null && least <= mostCovered * (width / CELL + 2) * (height / CELL + 2)) {
            set(lines, best, size, color, true);
        }
    }

    private void set(List<String> lines, Box place, double size, int color, boolean rim) {
        for (int i = 0; i < lines.size(); i++) {
            Point baseline = new Point(place.centre().x(), place.y() + (i * LEADING + 0.95) * size);
            marks.add(new Text(lines.get(i), baseline, true, size, color, rim));
        }
        avoid(place);
        bounds = Boxes.union(bounds, place);
    }

    private static List<String> wrap(List<String> lines, double ems) {
        return Lines.wrap(lines, line -> width(line, 1), ems);
    }

    private static double width(List<String> lines, double size) {
        return lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
    }

    /** Estimates a width without a font, so that an SVG is the same on every machine. */
    static double width(String line, double size) {
        double ems = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (" .,:;'|!ijlI()[]ftr-/".indexOf(c) >= 0) {
                ems += 0.34;
            } else if (c >= 0x2E80 || "mwMW@%".indexOf(c) >= 0) {
                ems += 0.95;
            } else {
                ems += Character.isUpperCase(c) ? 0.7 : 0.61;
            }
        }
        return ems * size;
    }
}
