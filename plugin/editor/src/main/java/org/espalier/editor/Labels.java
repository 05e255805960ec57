package org.espalier.editor;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.espalier.actions.Words;
import org.espalier.model.Box;
import org.espalier.render.Cells;
import org.espalier.render.Lines;

/** Paints the labels of one frame: inside their nodes where they fit, else beside them where there is room. */
final class Labels {
    private static final int SMALLEST = 6;
    private static final int CELL = 4;
    private static final double LEADING = 1.2;
    private static final int MOST_LINES_BESIDE = 4;
    private static final Color BACKING = Colors.faded(Color.WHITE, 0.8);

    private final Graphics2D canvas;
    private final int size;
    private final Cells cells;

    Labels(Graphics2D canvas, double scale, Rectangle2D sight) {
        this.canvas = canvas;
        size = (int) Math.min(32, Math.round(12 * scale));
        cells = new Cells(new Box(0, 0, sight.getWidth(), sight.getHeight()), CELL);
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Paints a label in the middle or at the top of a box, as large as fits, and returns whether it is dealt with. */
    boolean inside(String label, Rectangle2D box, Color color, boolean atTop) {
        if (label.isBlank()) {
            return true;
        }
        int least = Math.max(SMALLEST, size * 3 / 5);
        if (box.getHeight() < least * LEADING) {
            return false;
        }
        List<String> lines = Words.lines(label);
        for (int points = Math.max(size, SMALLEST + 1); points >= least; points--) {
            FontMetrics font = use(points);
            List<String> wrapped = Lines.wrap(lines, font::stringWidth, box.getWidth() - 2);
            double height = wrapped.size() * points * LEADING;
            if (width(wrapped, font) <= box.getWidth() - 2 && height <= box.getHeight()) {
                paint(wrapped, box.getCenterX(), atTop ? box.getY() + 3 : box.getCenterY() - height / 2, color);
                return true;
            }
        }
        return false;
    }

    /** Keeps later labels off this box. */
    void avoid(Rectangle2D box) {
        cells.take(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    /** Paints a label on the first side of a box that has room, if any has. */
    void beside(String label, Rectangle2D box) {
        beside(label, box, Colors.INK, false);
    }

    private void beside(String label, Rectangle2D box, Color color, boolean sideways) {
        int points = Math.max(8, Math.min(14, size - 1));
        FontMetrics font = use(points);
        List<String> lines = Lines.wrap(Words.lines(label), font::stringWidth, 16 * points);
        if (lines.size() > MOST_LINES_BESIDE) {
            lines = List.of(lines.get(0), lines.get(1), lines.get(2) + "\u2026");
        }
        double width = width(lines, font);
        double height = lines.size() * points * LEADING;
        double dx = (box.getWidth() + width) / 2 + CELL + 1;
        double dy = (box.getHeight() + height) / 2 + CELL;
        double[][] ways = {{0, dy}, {0, -dy}, {dx, 0}, {-dx, 0}};
        for (int i = 0; i < ways.length; i++) {
            double[] way = ways[(i + (sideways ? 2 : 0)) % ways.length];
            Rectangle2D place = new Rectangle2D.Double(
                    box.getCenterX() + way[0] - width / 2, box.getCenterY() + way[1] - height / 2, width, height);
            if (cells.isFree(place.getMinX(), place.getMinY(), place.getMaxX(), place.getMaxY())) {
                canvas.setColor(BACKING);
                canvas.fill(place);
                paint(lines, place.getCenterX(), place.getY(), color);
                avoid(place);
                return;
            }
        }
    }

    /** Paints an edge's label beside the middle of its course. */
    void along(String label, List<Point2D> course) {
        if (label.isBlank() || size < SMALLEST) {
            return;
        }
        double rest = 0;
        for (int i = 1; i < course.size(); i++) {
            rest += course.get(i - 1).distance(course.get(i)) / 2;
        }
        for (int i = 1; i < course.size(); i++) {
            Point2D from = course.get(i - 1);
            Point2D to = course.get(i);
            double share = rest / from.distance(to);
            if (share < 1) {
                double x = from.getX() + share * (to.getX() - from.getX());
                double y = from.getY() + share * (to.getY() - from.getY());
                boolean steep = Math.abs(to.getY() - from.getY()) > Math.abs(to.getX() - from.getX());
                beside(label, new Rectangle2D.Double(x, y, 0, 0), Colors.MUTED, steep);
                return;
            }
            rest -= from.distance(to);
        }
    }

    private FontMetrics use(int points) {
        canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, points));
        return canvas.getFontMetrics();
    }

    private void paint(List<String> lines, double centre, double top, Color color) {
        FontMetrics font = canvas.getFontMetrics();
        canvas.setColor(color);
        for (int i = 0; i < lines.size(); i++) {
            double baseline = top + (i * LEADING + 0.95) * font.getFont().getSize();
            canvas.drawString(lines.get(i), (float) (centre - font.stringWidth(lines.get(i)) / 2.0), (float) baseline);
        }
    }

    private static int width(List<String> lines, FontMetrics font) {
        return lines.stream().mapToInt(font::stringWidth).max().orElse(0);
    }
}
